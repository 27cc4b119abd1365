#pragma once

#include "core/reports/report.h"

class QPainter;
class QPalette;

namespace steelyard::ui {

// Paints the deck in the middle of the area, in the painter's font.
void paintDeck(QPainter& painter, const QRectF& area, const DeckFigure& deck, const QPalette& palette);

} // namespace steelyard::ui
