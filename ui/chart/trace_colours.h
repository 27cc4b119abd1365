#pragma once

#include <QColor>

namespace steelyard::ui {

constexpr std::size_t traceColourCount = 12;

// Gives a colour for a chart whose text is in `ink`. They repeat after traceColourCount.
QColor traceColour(std::size_t index, const QColor& ink);
// Only the high-contrast themes and exported pictures write in pure black or white.
bool isHighContrastInk(const QColor& ink);

} // namespace steelyard::ui
