#include "ui/widgets/elided_label.h"

#include <QEvent>
#include <QStylePainter>

namespace steelyard::ui {

ElidedLabel::ElidedLabel(Qt::TextElideMode mode) : mode_(mode)
{
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

QString ElidedLabel::shownText() const
{
    return fontMetrics().elidedText(text(), mode_, contentsRect().width());
}

bool ElidedLabel::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip) {
        setToolTip(shownText() == text() ? QString() : "<p>" + text().toHtmlEscaped());
    }
    return QLabel::event(event);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/)
{
    QStylePainter(this).drawItemText(contentsRect(), static_cast<int>(alignment()), palette(), isEnabled(), shownText(),
                                     foregroundRole());
}

} // namespace steelyard::ui
