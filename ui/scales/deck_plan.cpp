#include "ui/scales/deck_plan.h"

#include "core/base/numbers.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>

namespace steelyard::ui {

class DeckDrawing final : public QWidget {
public:
    struct Cell {
        QString weight;
        QString share;
        double fill = 0;
        bool faulty = false;
    };

    explicit DeckDrawing(Qt::Orientation orientation) : orientation_(orientation) {}

    std::vector<Cell> cells;
    std::optional<DeckSpot> spot;

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        if (cells.empty()) {
            return;
        }
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const double line = fontMetrics().height();
        const double sections = std::ceil(static_cast<double>(cells.size()) / 2);
        const bool upright = orientation_ == Qt::Vertical;
        const QSizeF box(std::min(6.2 * line, width() / (upright ? 2 : sections) - 4),
                         std::min(3.4 * line, height() / (upright ? sections : 2) - 4));
        QRectF deck = QRectF(rect()).adjusted(box.width() / 2 + 1, box.height() / 2 + 1, -box.width() / 2 - 1,
                                              -box.height() / 2 - 1);
        deck.setHeight(std::min(deck.height(), (upright ? 6 * sections : 12) * line));
        const auto place = [&](DeckSpot at) {
            return deck.topLeft() +
                   QPointF((upright ? at.y : at.x) * deck.width(), (upright ? at.x : at.y) * deck.height());
        };
        painter.setPen(colourOf(Tone::Quiet));
        painter.setBrush(palette().alternateBase());
        painter.drawRoundedRect(deck, 4, 4);
        for (std::size_t position = 0; position < cells.size(); ++position) {
            QRectF area({}, box);
            area.moveCenter(place(spotOf(position, cells.size())));
            paintCell(painter, area, position);
        }
        if (spot) {
            // Drawn further in than it is meant, so that it hides no figure.
            const QPointF inward = deck.center() - place(*spot);
            const QPointF centre =
                place(*spot) + QPointF(std::clamp(inward.x(), -box.width() * 0.6, box.width() * 0.6),
                                       std::clamp(inward.y(), -box.height() * 0.6, box.height() * 0.6)) *
                                   0.9;
            icon("weight").paint(&painter, QRectF(centre.x() - line, centre.y() - line, 2 * line, 2 * line).toRect());
        }
    }

private:
    void paintCell(QPainter& painter, const QRectF& area, std::size_t position) const
    {
        const Cell& cell = cells[position];
        painter.setPen(cell.faulty ? QPen(colourOf(Tone::Bad), 2) : QPen(colourOf(Tone::Quiet)));
        painter.setBrush(palette().base());
        painter.drawRoundedRect(area, 4, 4);
        QColor tint = palette().color(QPalette::Link);
        tint.setAlpha(60);
        painter.fillRect(area.adjusted(1, 1 + (area.height() - 2) * (1 - cell.fill), -1, -1), tint);
        painter.setPen(cell.faulty ? colourOf(Tone::Bad) : palette().color(QPalette::Text));
        const bool roomy =
            area.height() >= 3 * fontMetrics().height() && area.width() >= fontMetrics().horizontalAdvance(cell.weight);
        painter.drawText(area, Qt::AlignCenter,
                         roomy ? DeckPlan::tr("Cell %1").arg(position + 1) + '\n' + cell.weight + '\n' + cell.share
                               : QString("%1: %2").arg(position + 1).arg(cell.faulty ? "⚠" : cell.share));
    }

    Qt::Orientation orientation_;
};

DeckPlan::DeckPlan(Qt::Orientation orientation, QWidget* parent)
    : QWidget(parent), title_(plainLabel()), total_(new QLabel), state_(plainLabel()),
      drawing_(new DeckDrawing(orientation))
{
    state_->setObjectName("scaleState");
    scaleFont(title_, 1.15, true);
    scaleFont(total_, orientation == Qt::Vertical ? 2 : 4.6, true);
    total_->setObjectName("total");
    total_->setAccessibleName(tr("Total"));
    total_->setAlignment(Qt::AlignRight);
    total_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    drawing_->setAccessibleName(tr("Plan of the deck"));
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
    if (scale != nullptr) {
        connect(scale, &ScaleItem::changed, this, &DeckPlan::showReading);
    }
    showReading();
}

void DeckPlan::markSpot(std::optional<DeckSpot> spot)
{
    drawing_->spot = spot;
    drawing_->update();
}

void DeckPlan::showReading()
{
    drawing_->cells.clear();
    drawing_->update();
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
    // Near zero, shares are only noise.
    const bool loaded = std::abs(reading.total.value_or(0)) * (reading.calibrated ? 1 : scale.countSize) >
                        5 * scale.tolerances.ranges.front().interval;
    drawing_->cells.resize(scale.cells.size());
    QStringList spoken;
    for (std::size_t position = 0; position < reading.cells.size(); ++position) {
        const Reading& own = reading.cells[position];
        const double share = loaded ? own.value / *reading.total : 0;
        drawing_->cells[position] = {own.valid() ? reading.text(own.value) : statusText(own.status),
                                     loaded ? localFixed(roundToDecimals(100 * share, 1) + 0.0, 1) + " %" : "–",
                                     std::clamp(share, 0.0, 1.0), !own.valid()};
        spoken << drawing_->cells[position].weight;
    }
    drawing_->setAccessibleDescription(spoken.join("; "));
}

} // namespace steelyard::ui
