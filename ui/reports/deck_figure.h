#pragma once

#include "core/reports/report.h"

class QPainter;
class QPalette;

namespace steelyard::ui {

// In the painter's font, in the middle of the area.
void paintDeck(QPainter& painter, const QRectF& area, const DeckFigure& deck, const QPalette& palette);

} // namespace steelyard::ui
