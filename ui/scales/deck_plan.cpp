#include "ui/scales/deck_plan.h"

#include "ui/scales/deck_drawing.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QLabel>

namespace steelyard::ui {

DeckPlan::DeckPlan(Qt::Orientation orientation, QWidget* parent)
    : QWidget(parent), title_(plainLabel()), total_(new QLabel), state_(plainLabel()),
      drawing_(new DeckDrawing(orientation, CellCard::Detail::Brief))
{
    state_->setObjectName("scaleState");
    scaleFont(title_, 1.15, true);
    scaleFont(total_, orientation == Qt::Vertical ? 2 : 4.6, true);
    total_->setObjectName("total");
    total_->setAccessibleName(tr("Total"));
    total_->setAlignment(Qt::AlignRight);
    total_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(title_);
    layout->addWidget(total_);
    layout->addWidget(state_);
    layout->addWidget(drawing_, 1);
    showReading();
}

void DeckPlan::follow(ScaleItem* scale)
{
    if (scale_) {
        disconnect(scale_, nullptr, this, nullptr);
    }
    scale_ = scale;
    drawing_->follow(scale);
    if (scale != nullptr) {
        connect(scale, &ScaleItem::changed, this, &DeckPlan::showReading);
    }
    showReading();
}

void DeckPlan::markSpot(std::optional<DeckSpot> spot)
{
    drawing_->markSpot(spot);
}

void DeckPlan::showReading()
{
    title_->setText(scale_ ? scale_->scale().title() : QString());
    total_->setText(scale_ ? scale_->totalText() : QString());
    if (!scale_) {
        state_->setText(tr("No cells are connected."));
        return;
    }
    const Scale& scale = scale_->scale();
    const ScaleReading reading = scale_->current().value_or(ScaleReading());
    // The cells may have shown since then that the count's weight is right.
    const bool calibrated = reading.total ? reading.calibrated : scale.countKnown;
    state_->setText(reading.problem.isEmpty() ? scale.stateText(calibrated) : "⚠ " + reading.problem);
}

} // namespace steelyard::ui
