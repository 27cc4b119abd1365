#include "ui/style/theme.h"

#include <QApplication>
#include <QIconEngine>
#include <QLabel>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>

namespace steelyard::ui {

namespace {

class TintedIcon final : public QIconEngine {
public:
    explicit TintedIcon(QString name) : name_(std::move(name)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIcon(name_); }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        QSvgRenderer(QString(":/icons/%1.svg").arg(name_)).render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(image.rect(), QApplication::palette().color(
                                           mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                           mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::Text));
        return image;
    }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(area, pixmap(area.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

private:
    QString name_;
};

// Fusion outlines a tick box in a darker shade of the window, which a dark window swallows.
class VisibleBoxes final : public QProxyStyle {
public:
    VisibleBoxes() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox && themeIsDark()) {
            painter->save();
            painter->setPen(colourOf(Tone::Quiet));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

} // namespace

void applyTheme(bool dark)
{
    const QColor window(dark ? 0x26292E : 0xF2F3F5);
    const QColor text(dark ? 0xE6E8EB : 0x1C1F23);
    const QColor faint(dark ? 0x8D949C : 0x7B828A);
    QPalette palette(dark ? QColor(0x33373D) : window, window);
    palette.setColor(QPalette::Base, dark ? 0x1B1D21 : 0xFFFFFF);
    palette.setColor(QPalette::AlternateBase, dark ? 0x222529 : 0xF7F8FA);
    palette.setColor(QPalette::Highlight, 0x1F6FB2);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, dark ? 0x6DB3F2 : 0x1F6FB2);
    palette.setColor(QPalette::PlaceholderText, faint);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, faint);
    }
    QApplication::setStyle(new VisibleBoxes);
    QApplication::setPalette(palette);
}

bool themeIsDark()
{
    return QApplication::palette().color(QPalette::Window).lightness() < 128;
}

QIcon icon(const QString& name)
{
    return QIcon(new TintedIcon(name));
}

QColor colourOf(Tone tone)
{
    const bool dark = themeIsDark();
    switch (tone) {
    case Tone::Good: return {dark ? QRgb(0x5FD08A) : QRgb(0x17753C)};
    case Tone::Caution: return {dark ? QRgb(0xF2B84B) : QRgb(0x9A5B00)};
    case Tone::Bad: return {dark ? QRgb(0xFF8078) : QRgb(0xB3261E)};
    case Tone::Quiet: break;
    }
    return QApplication::palette().color(QPalette::PlaceholderText);
}

QLabel* plainLabel(const QString& text, QWidget* parent)
{
    auto* label = new QLabel(text, parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

void scaleFont(QWidget* widget, double factor, bool bold)
{
    QFont font = widget->font();
    font.setPointSizeF(font.pointSizeF() * factor);
    font.setBold(bold);
    widget->setFont(font);
}

} // namespace steelyard::ui
