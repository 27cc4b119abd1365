#include "ui/scales/deck_drawing.h"

#include <QPainter>

#include <numbers>

namespace steelyard::ui {

namespace {

constexpr double cardGap = 6;

} // namespace

DeckDrawing::DeckDrawing(Qt::Orientation orientation, CellCard::Detail detail, QWidget* parent)
    : QWidget(parent), orientation_(orientation), detail_(detail)
{
    setObjectName("deck");
    setAccessibleName(tr("Plan of the deck"));
}

void DeckDrawing::follow(ScaleItem* scale)
{
    if (scale_) {
        disconnect(scale_, nullptr, this, nullptr);
    }
    scale_ = scale;
    qDeleteAll(std::exchange(cards_, {}));
    if (scale != nullptr) {
        layout_ = scale->scale().layout;
        connect(scale, &ScaleItem::changed, this, &DeckDrawing::showReading);
        for (std::size_t position = 0; position < scale->scale().cells.size(); ++position) {
            auto* card = new CellCard(position, detail_, this);
            connect(card, &CellCard::clicked, this, [this, position] { Q_EMIT cellChosen(position); });
            card->show();
            cards_ << card;
        }
    }
    arrange();
    updateGeometry();
    showReading();
}

void DeckDrawing::markSpot(std::optional<DeckSpot> spot)
{
    spot_ = spot;
    update();
}

void DeckDrawing::showReading()
{
    sums_.clear();
    update();
    if (!scale_) {
        return;
    }
    for (CellCard* card : std::as_const(cards_)) {
        card->showCell(*scale_);
    }
    if (const ScaleStatus* const status = scale_->status()) {
        for (const std::optional<double>& sum : status->sections) {
            sums_ << tr("Section %1").arg(sums_.size() + 1) + '\n' + status->text(sum);
        }
    }
    setAccessibleDescription(sums_.join("; ").replace('\n', ": "));
}

QSize DeckDrawing::minimumSizeHint() const
{
    const int line = fontMetrics().height();
    if (detail_ == CellCard::Detail::Brief || cards_.isEmpty()) {
        return {8 * line, 7 * line};
    }
    // Cards may be a little narrower than they like. Beyond that the plan is scrolled, so that no figure is lost.
    const QSize card(cards_.front()->sizeHint().width() - line, cards_.front()->sizeHint().height());
    if (layout_ == Layout::Tank) {
        return {3 * card.width(), std::max(2, sectionCount() + sectionCount() % 2) * (card.height() + 2)};
    }
    return {sectionCount() * card.width() + 4 * line, 2 * card.height() + 2 * line + 4};
}

void DeckDrawing::resizeEvent(QResizeEvent* /*event*/)
{
    arrange();
}

void DeckDrawing::arrange()
{
    if (cards_.isEmpty()) {
        return;
    }
    if (layout_ == Layout::Tank) {
        arrangeTank();
    } else {
        arrangeDeck();
    }
}

void DeckDrawing::arrangeDeck()
{
    const double line = fontMetrics().height();
    const bool upright = orientation_ == Qt::Vertical;
    // The sums are for the turned widget, in which the deck's length runs to the right.
    const auto turned = [upright](QSizeF size) { return upright ? size.transposed() : size; };
    const QSizeF room = turned(size()) - QSizeF(layout_ == Layout::Truck ? 3 * line : 0, 0);
    const int sections = sectionCount();
    // A lane of two lines stays free between the cards, for the load or the section sums.
    const QSizeF card =
        turned(cards_.front()->sizeHint()).boundedTo({room.width() / sections - cardGap / 2, room.height() / 2 - line});
    const double across = std::min(room.height() - card.height(), card.height() + 9 * line);
    const double sectionLength = layout_ == Layout::Truck ? 2.2 * across : 1.5 * across;
    const double along =
        std::min(room.width() - card.width(), (sections - 1) * std::max(sectionLength, card.width() + 4 * line));
    card_ = turned(card);
    frame_ = QRectF({}, turned({along, across}));
    frame_.moveCenter(QRectF(rect()).center());
    for (std::size_t position = 0; position < cellCount(); ++position) {
        QRectF area({}, card_);
        area.moveCenter(pointAt(spotOf(position, cellCount())));
        cards_[static_cast<qsizetype>(position)]->setGeometry(area.toRect());
    }
}

// The cards stand in a column on each side, in the order of their legs.
void DeckDrawing::arrangeTank()
{
    const double line = fontMetrics().height();
    const QSizeF wanted = cards_.front()->sizeHint();
    card_.setWidth(std::min(wanted.width(), width() * 0.34));
    const double diameter =
        std::min({height() - 2 * cardGap, std::max(width() - 2 * (card_.width() + line), width() * 0.3), 22 * line});
    frame_ = QRectF(0, 0, diameter, diameter);
    frame_.moveCenter(QRectF(rect()).center());
    std::array<std::vector<std::size_t>, 2> sides;
    for (std::size_t position = 0; position < cellCount(); ++position) {
        sides.at(legOf(position).x() < frame_.center().x() - 1 ? 0 : 1).push_back(position);
    }
    const auto rows = static_cast<double>(std::max(sides[0].size(), sides[1].size()));
    card_.setHeight(std::min(wanted.height(), height() / rows));
    const double column = std::min<double>(height(), std::max(diameter, rows * (card_.height() + cardGap)));
    const double outward = std::min(diameter / 2 + line + card_.width() / 2, (width() - card_.width()) / 2);
    for (double side = -1; std::vector<std::size_t> & positions : sides) {
        std::ranges::sort(positions, {}, [this](std::size_t position) { return legOf(position).y(); });
        for (double row = 0.5; const std::size_t position : positions) {
            QRectF area({}, card_);
            area.moveCenter(frame_.center() +
                            QPointF(side * outward, (row / static_cast<double>(positions.size()) - 0.5) * column));
            cards_[static_cast<qsizetype>(position)]->setGeometry(area.toRect());
            row += 1;
        }
        side = 1;
    }
}

QPointF DeckDrawing::pointAt(DeckSpot spot) const
{
    // Upright, it is the same plan turned clockwise, and not its mirror image.
    const bool upright = orientation_ == Qt::Vertical;
    return frame_.topLeft() +
           QPointF((upright ? 1 - spot.y : spot.x) * frame_.width(), (upright ? spot.x : spot.y) * frame_.height());
}

QPointF DeckDrawing::legOf(std::size_t position) const
{
    const double angle =
        std::numbers::pi * (1 + (2 * static_cast<double>(position) + 1) / static_cast<double>(cellCount()));
    return frame_.center() + QPointF(std::cos(angle), std::sin(angle)) * frame_.width() / 2;
}

void DeckDrawing::paintEvent(QPaintEvent* /*event*/)
{
    if (cards_.isEmpty()) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colourOf(Tone::Quiet), 1.5));
    QColor steel = colourOf(Tone::Quiet);
    steel.setAlpha(55);
    painter.setBrush(steel);
    if (layout_ == Layout::Tank) {
        paintTank(painter);
    } else {
        paintDeck(painter);
    }
    if (spot_) {
        paintLoad(painter);
    }
}

void DeckDrawing::paintDeck(QPainter& painter) const
{
    // The deck reaches past the outer cards along its length, so that the section sums lie on it.
    const bool upright = orientation_ == Qt::Vertical;
    const QPointF overhang = upright ? QPointF(0, card_.height() / 2 - 2) : QPointF(card_.width() / 2 - 2, 0);
    painter.drawRoundedRect(QRectF(frame_.topLeft() - overhang, frame_.bottomRight() + overhang), 3, 3);
    if (layout_ == Layout::Truck) {
        paintTraffic(painter);
    }
    if (detail_ == CellCard::Detail::Full) {
        paintSections(painter);
    }
}

// A ramp at each end, and arrows that lead from the first section to the last.
void DeckDrawing::paintTraffic(QPainter& painter) const
{
    const double line = fontMetrics().height();
    const bool upright = orientation_ == Qt::Vertical;
    const QSizeF deck = upright ? frame_.size().transposed() : frame_.size();
    const double end = (deck.width() + (upright ? card_.height() : card_.width())) / 2 - 2;
    const double ramp = 1.5 * line;
    const double half = deck.height() / 2;
    painter.save();
    painter.translate(frame_.center());
    painter.rotate(upright ? 90 : 0);
    painter.setBrush(Qt::NoBrush);
    std::vector<double> arrows;
    for (const double side : {-1, 1}) {
        painter.drawPolyline(QPolygonF({{side * end, -half},
                                        {side * (end + ramp), -0.8 * half},
                                        {side * (end + ramp), 0.8 * half},
                                        {side * end, half}}));
        arrows.push_back(side * (end + ramp / 2));
    }
    for (int plate = 1; plate < sectionCount(); ++plate) {
        arrows.push_back(((plate - 0.5) / (sectionCount() - 1) - 0.5) * deck.width());
    }
    painter.setPen(QPen(palette().color(QPalette::WindowText), 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (const double middle : arrows) {
        const double reach = std::abs(middle) > end ? 0.45 * line : 0.8 * line;
        const QPointF tip(middle + reach, 0);
        painter.drawLine(QPointF(middle - reach, 0), tip);
        painter.drawPolyline(QPolygonF({tip + QPointF(-5, -5), tip, tip + QPointF(-5, 5)}));
    }
    painter.restore();
}

void DeckDrawing::paintSections(QPainter& painter) const
{
    painter.setPen(palette().color(QPalette::WindowText));
    for (qsizetype section = 0; section < sums_.size(); ++section) {
        QRectF area({}, card_);
        area.moveCenter(pointAt({spotOf(static_cast<std::size_t>(section), cellCount()).x, 0.5}));
        painter.drawText(area, Qt::AlignCenter, sums_[section]);
    }
}

void DeckDrawing::paintTank(QPainter& painter) const
{
    painter.drawEllipse(frame_);
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(frame_.center(), frame_.width() / 9, frame_.width() / 9);
    painter.setBrush(palette().windowText());
    for (std::size_t position = 0; position < cellCount(); ++position) {
        const QRectF card = cards_[static_cast<qsizetype>(position)]->geometry();
        const double edge = card.center().x() < frame_.center().x() ? card.right() : card.left();
        painter.drawLine(legOf(position), QPointF(edge, card.center().y()));
        painter.drawEllipse(legOf(position), 5, 5);
    }
}

// It is drawn further in than it is meant, so that no card hides it.
void DeckDrawing::paintLoad(QPainter& painter) const
{
    const double line = fontMetrics().height();
    QPointF centre = pointAt(*spot_);
    if (layout_ == Layout::Tank) {
        centre = frame_.center() + QPointF(spot_->x - 0.5, spot_->y - 0.5) * frame_.width() / 2;
        for (std::size_t position = 0; position < cellCount(); ++position) {
            if (const DeckSpot own = spotOf(position, cellCount()); own.x == spot_->x && own.y == spot_->y) {
                centre = frame_.center() + (legOf(position) - frame_.center()) * 0.6;
            }
        }
    } else {
        const QPointF inward = frame_.center() - centre;
        const QPointF clear(card_.width() / 2 + line, card_.height() / 2 + line);
        // Across the deck, but along it for a cell that stands alone in the middle of its section.
        const bool alone = cellCount() % 2 == 1 && spot_->x == 1 && spot_->y == 0.5;
        if ((orientation_ == Qt::Vertical) != alone) {
            centre.rx() += std::clamp(inward.x(), -clear.x(), clear.x());
        } else {
            centre.ry() += std::clamp(inward.y(), -clear.y(), clear.y());
        }
    }
    icon("weight").paint(&painter, QRectF(centre.x() - line, centre.y() - line, 2 * line, 2 * line).toRect());
}

} // namespace steelyard::ui
