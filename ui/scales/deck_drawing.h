#pragma once

#include "ui/scales/cell_card.h"

namespace steelyard::ui {

// A scale from above, as a bridge, a platform or a round tank, with a card for each cell.
class DeckDrawing final : public QWidget {
    Q_OBJECT
public:
    // The deck's length runs that way.
    DeckDrawing(Qt::Orientation orientation, CellCard::Detail detail, QWidget* parent = nullptr);
    void follow(ScaleItem* scale);
    // Marks where the load is wanted.
    void markSpot(std::optional<DeckSpot> spot);
    [[nodiscard]] const QList<CellCard*>& cards() const { return cards_; }
    [[nodiscard]] QSize minimumSizeHint() const override;

Q_SIGNALS:
    void cellChosen(std::size_t position);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] std::size_t cellCount() const { return static_cast<std::size_t>(cards_.size()); }
    [[nodiscard]] int sectionCount() const { return static_cast<int>(cards_.size() + 1) / 2; }
    void showReading();
    void arrange();
    void arrangeDeck();
    void arrangeTank();
    // Along the deck and across it, each from 0 to 1. Beyond those lie the ramps.
    [[nodiscard]] QPointF pointAt(DeckSpot spot) const;
    [[nodiscard]] QPointF legOf(std::size_t position) const;
    void paintDeck(QPainter& painter) const;
    void paintTraffic(QPainter& painter) const;
    void paintSections(QPainter& painter) const;
    void paintTank(QPainter& painter) const;
    void paintLoad(QPainter& painter) const;

    Qt::Orientation orientation_;
    CellCard::Detail detail_;
    QPointer<ScaleItem> scale_;
    Layout layout_ = Layout::Platform;
    QList<CellCard*> cards_;
    QStringList sums_;
    std::optional<DeckSpot> spot_;
    QSizeF card_;
    QRectF frame_; // through the middles of the cards, or round the tank
};

} // namespace steelyard::ui
