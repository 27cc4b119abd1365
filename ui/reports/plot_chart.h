#pragma once

#include "core/reports/report.h"

#include <memory>

class QChart;
class QFont;
class QPalette;

namespace steelyard::ui {

// The chart of a result plot, for the screen and for PDFs alike. Series differ in shape as well as in colour. Qt Charts
// works only on the application's thread.
std::unique_ptr<QChart> makeChart(const Plot& plot, const QPalette& palette, const QFont& font);

} // namespace steelyard::ui
