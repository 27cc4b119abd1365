#include "ui/reports/deck_figure.h"

#include <QPainter>
#include <QPalette>

namespace steelyard::ui {

namespace {

QSizeF proportionsOf(const DeckFigure& deck)
{
    const double sections = std::ceil(static_cast<double>(deck.cells.size()) / 2);
    switch (deck.outline) {
    case DeckFigure::Outline::Bridge: return {std::max(5.0, 0.8 * sections), 1};
    case DeckFigure::Outline::Platform: return {std::max(1.5, 0.7 * sections), 1};
    case DeckFigure::Outline::Tank: break;
    }
    return {1, 1};
}

void paintTraffic(QPainter& painter, const QPointF& centre, const QString& name)
{
    const double line = painter.fontMetrics().height();
    const double words = painter.fontMetrics().horizontalAdvance(name) + line / 2;
    const double left = centre.x() - (words + 4 * line) / 2;
    painter.drawText(QRectF(left, centre.y() - line, words, 2 * line), Qt::AlignVCenter, name);
    const QPointF tip(left + words + 4 * line, centre.y());
    painter.drawLine(QPointF(left + words, centre.y()), tip);
    painter.setBrush(painter.pen().color());
    painter.drawPolygon(QPolygonF({tip, tip - QPointF(0.7 * line, line / 4), tip - QPointF(0.7 * line, -line / 4)}));
}

} // namespace

void paintDeck(QPainter& painter, const QRectF& area, const DeckFigure& deck, const QPalette& palette)
{
    const double line = painter.fontMetrics().height();
    const double radius = 0.8 * line;
    QRectF outline({}, proportionsOf(deck).scaled(area.size() - QSizeF(2 * line, 2 * line), Qt::KeepAspectRatio));
    outline.moveCenter(area.center());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(palette.color(QPalette::Text), line / 14));
    painter.setBrush(palette.alternateBase());
    if (deck.outline == DeckFigure::Outline::Tank) {
        painter.drawEllipse(outline);
    } else {
        painter.drawRect(outline);
    }
    if (deck.outline == DeckFigure::Outline::Bridge) {
        paintTraffic(painter, outline.center(), deck.trafficName);
    }
    QFont bold = painter.font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setBrush(palette.base());
    for (const DeckFigure::Cell& cell : deck.cells) {
        QRectF badge(0, 0, std::max(2 * radius, painter.fontMetrics().horizontalAdvance(cell.label) + line / 3),
                     2 * radius);
        badge.moveCenter(outline.topLeft() + QPointF(std::clamp(cell.at.x(), 0.0, 1.0) * outline.width(),
                                                     std::clamp(cell.at.y(), 0.0, 1.0) * outline.height()));
        painter.drawRoundedRect(badge, radius, radius);
        painter.drawText(badge, Qt::AlignCenter, cell.label);
    }
    painter.restore();
}

} // namespace steelyard::ui
