#pragma once

#include "core/reports/report.h"

#include <QColor>

class QPainter;

namespace steelyard::ui {

// In the painter's font, with lines and text in `ink`. Series differ in shape as well as in colour.
void paintPlot(QPainter& painter, const QRectF& area, const Plot& plot, const QColor& ink);

} // namespace steelyard::ui
