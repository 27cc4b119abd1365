#include "ui/chart/themed_plot.h"

#include "ui/chart/trace_colours.h"

#include <QBuffer>
#include <QPdfWriter>

namespace steelyard::ui {

ThemedPlot::ThemedPlot()
{
    setMinimumHeight(90);
    layer("overlay")->setMode(QCPLayer::lmLogical); // or every frame would clear and blend a second buffer
    setLocale(QLocale(QLocale().language(), QLocale().territory()));
    for (QCPAxis* axis : {xAxis, yAxis, yAxis2}) {
        axis->setNumberPrecision(9);
        axis->setSubTicks(false);
    }
    axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignTop | Qt::AlignRight);
    takeColours(QApplication::palette().color(QPalette::Base), QApplication::palette().color(QPalette::Text));
}

QCPAxis* ThemedPlot::valueAxis(int index)
{
    while (index > axisRect()->axisCount(QCPAxis::atRight)) {
        QCPAxis* const added = axisRect()->addAxis(QCPAxis::atRight);
        added->setNumberPrecision(yAxis2->numberPrecision());
        added->setSubTicks(false);
        takeColours(legend->brush().color(), xAxis->tickLabelColor());
    }
    return index == 0 ? yAxis : axisRect()->axis(QCPAxis::atRight, index - 1);
}

QColor ThemedPlot::colourOfTrace(std::size_t index) const
{
    return traceColour(index, ink());
}

// Opaque, which is drawn much faster.
QColor ThemedPlot::tint(const QColor& colour, double share) const
{
    const QColor paper = legend->brush().color();
    return QColor::fromRgbF(std::lerp(paper.redF(), colour.redF(), share),
                            std::lerp(paper.greenF(), colour.greenF(), share),
                            std::lerp(paper.blueF(), colour.blueF(), share));
}

void ThemedPlot::takeColours(const QColor& paper, const QColor& ink)
{
    const auto blend = [&](double share) { return tint(ink, share); };
    setBackground(paper);
    legend->setBrush(paper);
    legend->setTextColor(ink);
    legend->setBorderPen(blend(0.15));
    for (QCPAxis* axis : axisRect()->axes()) {
        axis->setBasePen(QPen(blend(0.55), 0));
        axis->setTickPen(QPen(blend(0.55), 0));
        axis->setTickLabelColor(ink);
        axis->setLabelColor(ink);
        axis->grid()->setPen(QPen(blend(0.12), 0));
        axis->grid()->setZeroLinePen(QPen(blend(0.25), 0));
    }
    for (const auto& [line, orientation] : handles_) {
        line->setPen(QPen(ink, 1, Qt::DashLine));
    }
}

void ThemedPlot::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        takeColours(QApplication::palette().color(QPalette::Base), QApplication::palette().color(QPalette::Text));
        replot(rpQueuedReplot);
    }
    QCustomPlot::changeEvent(event);
}

QByteArray ThemedPlot::picture(bool pdf, int height)
{
    takeColours(Qt::white, Qt::black);
    QBuffer image;
    image.open(QIODevice::WriteOnly);
    if (pdf) {
        QPdfWriter writer(&image);
        writer.setCreator("Steelyard");
        writer.setResolution(72); // a point for each pixel
        writer.setPageSize(QPageSize(QSize(width(), height), {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        QCPPainter painter(&writer);
        painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
        toPainter(&painter, width(), height);
    } else {
        toPixmap(width(), height, 2).save(&image, "PNG");
    }
    takeColours(QApplication::palette().color(QPalette::Base), QApplication::palette().color(QPalette::Text));
    return image.data();
}

std::size_t ThemedPlot::addHandle(Qt::Orientation orientation)
{
    auto* line = new QCPItemStraightLine(this);
    line->setLayer("axes");
    line->setVisible(false);
    line->setPen(QPen(xAxis->tickLabelColor(), 1, Qt::DashLine));
    handles_.emplace_back(line, orientation);
    return handles_.size() - 1;
}

void ThemedPlot::placeHandle(std::size_t handle, std::optional<double> place)
{
    const auto& [line, orientation] = handles_.at(handle);
    const bool upright = orientation == Qt::Vertical;
    line->setVisible(place.has_value());
    for (double along = 0; QCPItemPosition * point : {line->point1, line->point2}) {
        upright ? point->setTypeY(QCPItemPosition::ptAxisRectRatio) : point->setTypeX(QCPItemPosition::ptAxisRectRatio);
        point->setCoords(upright ? place.value_or(0) : along, upright ? along : place.value_or(0));
        ++along;
    }
}

std::optional<std::size_t> ThemedPlot::handleAt(const QPointF& point) const
{
    constexpr double reach = 7;
    for (std::size_t handle = handles_.size(); handle-- > 0;) {
        if (handles_[handle].first->visible() && handles_[handle].first->selectTest(point, false) < reach) {
            return handle;
        }
    }
    return std::nullopt;
}

void ThemedPlot::mousePressEvent(QMouseEvent* event)
{
    dragged_ = handleAt(event->position());
    if (!dragged_) {
        QCustomPlot::mousePressEvent(event);
    }
}

void ThemedPlot::mouseMoveEvent(QMouseEvent* event)
{
    const std::optional<std::size_t> handle = dragged_ ? dragged_ : handleAt(event->position());
    const bool upright = handle && handles_[*handle].second == Qt::Vertical;
    setCursor(handle ? (upright ? Qt::SplitHCursor : Qt::SplitVCursor) : Qt::ArrowCursor);
    if (dragged_) {
        handleDragged(*dragged_, upright ? xAxis->pixelToCoord(event->position().x())
                                         : yAxis->pixelToCoord(event->position().y()));
    } else {
        QCustomPlot::mouseMoveEvent(event);
    }
}

void ThemedPlot::mouseReleaseEvent(QMouseEvent* event)
{
    if (!std::exchange(dragged_, std::nullopt)) {
        QCustomPlot::mouseReleaseEvent(event);
    }
}

} // namespace steelyard::ui
