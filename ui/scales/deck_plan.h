#pragma once

#include "ui/model/scale_item.h"

#include <QWidget>

class QLabel;

namespace steelyard::ui {

class DeckDrawing;

// A scale's total, and its deck from above with what each cell bears.
class DeckPlan final : public QWidget {
    Q_OBJECT
public:
    // The deck's length runs that way.
    explicit DeckPlan(Qt::Orientation orientation, QWidget* parent = nullptr);
    void follow(ScaleItem* scale);
    // Where the load is wanted.
    void markSpot(std::optional<DeckSpot> spot);

private:
    void showReading();

    QPointer<ScaleItem> scale_;
    QLabel* title_;
    QLabel* total_;
    QLabel* state_;
    DeckDrawing* drawing_;
};

} // namespace steelyard::ui
