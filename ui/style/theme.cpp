#include "ui/style/theme.h"

#include "ui/style/window_style.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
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

QPalette highContrastPalette(bool dark)
{
    const QColor ground(dark ? Qt::black : Qt::white);
    const QColor text(dark ? Qt::white : Qt::black);
    // Fusion shades handles and tabs from the colour of buttons, so on black that must be grey.
    QPalette palette(dark ? QColor(0x484848) : ground, ground);
    palette.setColor(QPalette::Base, ground);
    palette.setColor(QPalette::AlternateBase, dark ? 0x141414 : 0xF0F0F0);
    palette.setColor(QPalette::Mid, text);
    palette.setColor(QPalette::Highlight, dark ? 0xFFE000 : 0x00308F);
    palette.setColor(QPalette::HighlightedText, ground);
    palette.setColor(QPalette::Link, dark ? 0xFFE000 : 0x00308F);
    palette.setColor(QPalette::PlaceholderText, dark ? 0xD0D0D0 : 0x333333);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, dark ? 0x9A9A9A : 0x6A6A6A);
    }
    return palette;
}

QPalette ordinaryPalette(bool dark)
{
    const QColor window(dark ? 0x26292E : 0xF2F3F5);
    const QColor text(dark ? 0xE6E8EB : 0x1C1F23);
    const QColor faint(dark ? 0x9AA1A9 : 0x646B73);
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
    return palette;
}

} // namespace

void applyTheme(bool dark, bool highContrast)
{
    QApplication::setStyle(new WindowStyle);
    QApplication::setPalette(highContrast ? highContrastPalette(dark) : ordinaryPalette(dark));
}

bool themeIsHighContrast()
{
    return QApplication::palette().color(QPalette::Mid) == QApplication::palette().color(QPalette::Text);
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
    if (themeIsHighContrast()) {
        switch (tone) {
        case Tone::Good: return {dark ? QRgb(0x5CFF8F) : QRgb(0x005020)};
        case Tone::Caution: return {dark ? QRgb(0xFFC83C) : QRgb(0x663800)};
        case Tone::Bad: return {dark ? QRgb(0xFF9C94) : QRgb(0x9C0000)};
        case Tone::Quiet: break;
        }
    }
    switch (tone) {
    case Tone::Good: return {dark ? QRgb(0x5FD08A) : QRgb(0x17753C)};
    case Tone::Caution: return {dark ? QRgb(0xF2B84B) : QRgb(0x9A5B00)};
    case Tone::Bad: return {dark ? QRgb(0xFF8078) : QRgb(0xB3261E)};
    case Tone::Quiet: break;
    }
    return QApplication::palette().color(QPalette::PlaceholderText);
}

} // namespace steelyard::ui
