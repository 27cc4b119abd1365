#include "ui/style/window_style.h"

#include "ui/style/theme.h"

#include <QApplication>
#include <QPainter>
#include <QStyleOption>

namespace steelyard::ui {

namespace {

void drawOutline(QPainter* painter, const QRect& area, const QColor& colour, int width)
{
    const double inset = width / 2.0;
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(QPen(colour, width, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter->setBrush(Qt::NoBrush);
    painter->drawRect(QRectF(area).adjusted(inset, inset, -inset, -inset));
    painter->restore();
}

} // namespace

void WindowStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                const QWidget* widget) const
{
    const QPalette colours = QApplication::palette();
    const QColor focus = colours.color(QPalette::Link);
    if (element == PE_FrameFocusRect) {
        const bool onHighlight = option->state.testFlag(State_Selected);
        drawOutline(painter, option->rect, onHighlight ? colours.color(QPalette::Text) : focus, 2);
        return;
    }
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    const bool enabled = option->state.testFlag(State_Enabled);
    const QColor outline = themeIsHighContrast() && enabled ? colours.color(QPalette::Text) : colourOf(Tone::Quiet);
    switch (element) {
    case PE_FrameMenu: drawOutline(painter, option->rect, outline, 1); break;
    case PE_IndicatorCheckBox:
        // Fusion outlines it in a darker shade of the window, which a dark window swallows.
        if (themeIsDark() || themeIsHighContrast()) {
            drawOutline(painter, option->rect, outline, 1);
        }
        break;
    case PE_PanelButtonCommand:
    case PE_FrameLineEdit:
    case PE_Frame:
        if (option->state.testFlag(State_HasFocus)) {
            drawOutline(painter, option->rect, focus, themeIsHighContrast() ? 3 : 2);
        } else if (themeIsHighContrast()) {
            drawOutline(painter, option->rect, outline, 1);
        }
        break;
    default: break;
    }
}

// A flat button, as on the start page, has no panel that would show its focus.
void WindowStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const
{
    QProxyStyle::drawControl(element, option, painter, widget);
    if (element == CE_PushButton && option->state.testFlag(State_HasFocus)) {
        drawOutline(painter, option->rect, QApplication::palette().color(QPalette::Link), 2);
    }
}

int WindowStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const
{
    return metric == PM_MenuPanelWidth ? 1 : QProxyStyle::pixelMetric(metric, option, widget);
}

QSize WindowStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                    const QWidget* widget) const
{
    const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
    return type == CT_ItemViewItem ? size.expandedTo({0, option->fontMetrics.height() + 8}) : size;
}

} // namespace steelyard::ui
