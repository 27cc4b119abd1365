#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace steelyard::ui {

Banner::Banner(QWidget* parent) : QFrame(parent), symbol_(new QLabel), text_(plainLabel())
{
    auto* close = new QToolButton;
    close->setIcon(icon("disconnect"));
    close->setAutoRaise(true);
    close->setAccessibleName(tr("Close the message"));
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 5, 5, 5);
    layout->addWidget(symbol_);
    layout->addWidget(text_, 1);
    layout->addWidget(close, 0, Qt::AlignTop);
    fade_.setSingleShot(true);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    connect(&fade_, &QTimer::timeout, this, &QWidget::hide);
    hide();
}

QString Banner::text() const
{
    return isHidden() ? QString() : text_->text();
}

void Banner::present(const QString& message, Tone tone)
{
    tone_ = tone;
    symbol_->setPixmap(icon(tone == Tone::Bad ? "warning" : "info").pixmap(18));
    text_->setText(message);
    if (tone == Tone::Bad) {
        fade_.stop();
    } else {
        fade_.start(8000);
    }
    show();
    update();
}

void Banner::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    QColor colour = colourOf(tone_);
    painter.fillRect(0, 0, 4, height(), colour);
    colour.setAlpha(36);
    painter.fillRect(rect(), colour);
}

} // namespace steelyard::ui
