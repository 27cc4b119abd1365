#include "ui/chart/trace_colours.h"

#include <array>

namespace steelyard::ui {

QColor traceColour(std::size_t index, const QColor& ink)
{
    constexpr std::array<QRgb, traceColourCount> onLight{0x1F6FB2, 0xC2710C, 0x23874B, 0x8656B5, 0xD62F2F, 0x0E8C9E,
                                                         0xD0309A, 0x7A4B2A, 0x8A8A00, 0x6B747D, 0x2B2BD9, 0x6E1450};
    constexpr std::array<QRgb, traceColourCount> onDark{0x5AA9F0, 0xF5A03C, 0x4CC97A, 0xB48CF0, 0xFF6B5E, 0x3CD8DC,
                                                        0xFF70C8, 0xC49A7C, 0xDCDC46, 0xA0A8B0, 0x7878FF, 0xFFC8E6};
    if (ink.lightness() >= 128) {
        return {onDark.at(index % traceColourCount)};
    }
    return QColor(onLight.at(index % traceColourCount)).darker(isHighContrastInk(ink) ? 120 : 100);
}

bool isHighContrastInk(const QColor& ink)
{
    return ink.lightness() == 0 || ink.lightness() == 255;
}

} // namespace steelyard::ui
