#include "ui/chart/curve_plot.h"

#include "ui/chart/themed_plot.h"
#include "ui/chart/trace_colours.h"

namespace steelyard::ui {

CurvePlot::Curve CurvePlot::Curve::of(const QString& name, const Signal& signal, double start)
{
    Curve curve{name};
    const auto add = [&](std::vector<double>::const_iterator value) {
        curve.points.emplace_back(start + static_cast<double>(value - signal.values.begin()) / signal.rate, *value);
    };
    constexpr std::ptrdiff_t mostStretches = 10'000;
    const std::ptrdiff_t stretch = 1 + std::ssize(signal.values) / mostStretches;
    for (auto first = signal.values.begin(); first != signal.values.end();) {
        const auto last = first + std::min(stretch, signal.values.end() - first);
        const auto [lowest, highest] = std::minmax_element(first, last);
        add(std::min(lowest, highest));
        if (lowest != highest) {
            add(std::max(lowest, highest));
        }
        first = last;
    }
    return curve;
}

CurvePlot::Curve CurvePlot::Curve::of(const QString& name, const std::vector<Vibration>& spectrum)
{
    Curve curve{name};
    for (const Vibration& tone : spectrum) {
        curve.points.emplace_back(tone.hertz, tone.amplitude);
    }
    return curve;
}

CurvePlot::CurvePlot(const QString& xTitle, const QString& yTitle, Qt::Orientations logarithmic, QWidget* parent)
    : QWidget(parent), plot_(new ThemedPlot)
{
    plot_->setAccessibleName(yTitle);
    plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot_->handleDragged = [this](std::size_t handle, double place) { Q_EMIT handleDragged(handle, place); };
    for (const auto& [axis, title] : {std::pair{plot_->xAxis, xTitle}, {plot_->yAxis, yTitle}}) {
        axis->setLabel(title);
        if (logarithmic.testFlag(axis->orientation())) {
            axis->setScaleType(QCPAxis::stLogarithmic);
            axis->setTicker(QSharedPointer<QCPAxisTickerLog>::create());
            axis->setRange(0.1, 10);
        }
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(plot_);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void CurvePlot::setXTitle(const QString& title)
{
    plot_->xAxis->setLabel(title);
}

void CurvePlot::setXTickCount(int count)
{
    plot_->xAxis->ticker()->setTickCount(count);
}

void CurvePlot::setYTitle(const QString& title)
{
    plot_->yAxis->setLabel(title);
}

void CurvePlot::placeLegendBelow()
{
    constexpr int columns = 4;
    // The blank element keeps the plot wide while the legend is empty.
    auto* row = new QCPLayoutGrid;
    plot_->plotLayout()->addElement(1, 0, row);
    row->addElement(0, 0, new QCPLayoutElement(plot_));
    row->addElement(0, 1, plot_->legend);
    row->setColumnStretchFactor(0, 0.001);
    plot_->plotLayout()->setRowStretchFactor(1, 0.001);
    plot_->legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    plot_->legend->setWrap(columns);
    plot_->legend->setRowSpacing(0);
}

QStringList CurvePlot::legend() const
{
    QStringList names;
    for (int index = 0; plot_->legend->visible() && index < plot_->graphCount(); ++index) {
        names << plot_->graph(index)->name();
    }
    return names;
}

void CurvePlot::present(const std::vector<Curve>& curves)
{
    plot_->clearGraphs();
    for (const Curve& curve : curves) {
        QCPGraph* const graph = plot_->addGraph();
        const QColor colour = plot_->colourOfTrace(plot_->graphCount() - 1);
        graph->setName(curve.name);
        // Once the colours are used up, curves that have a name differ in their dashes.
        constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
        const std::size_t round = curve.name.isEmpty() ? 0 : (plot_->graphCount() - 1) / traceColourCount;
        graph->setPen(QPen(colour, 0, dashes.at(round % dashes.size())));
        graph->setAntialiased(curve.points.size() < 2000);
        graph->setLineStyle(curve.joined ? QCPGraph::lsLine : QCPGraph::lsNone);
        if (curve.dots) {
            graph->setScatterStyle({curve.points.size() > 1 ? QCPScatterStyle::ssDisc : QCPScatterStyle::ssDiamond,
                                    curve.points.size() > 1 ? 5.0 : 14.0});
        }
        QList<QCPGraphData> data;
        std::ranges::transform(curve.points, std::back_inserter(data),
                               [](const QPointF& point) { return QCPGraphData(point.x(), point.y()); });
        graph->data()->set(data);
    }
    plot_->legend->setVisible(curves.size() > 1 && !curves.front().name.isEmpty());
    plot_->yAxis->setRange(1, 2); // A flat curve keeps the size of the range, which would otherwise grow each time.
    plot_->rescaleAxes();
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        const QCPRange range = axis->range();
        if (axis->scaleType() == QCPAxis::stLogarithmic) {
            axis->setRange(std::max(range.lower, range.upper * 1e-5) / 1.3, range.upper * 1.3);
        } else {
            axis->scaleRange(axis == plot_->yAxis ? 1.15 : 1.02);
        }
    }
    fitted_ = view();
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void CurvePlot::renew(const std::vector<Curve>& curves)
{
    const QRectF before = view();
    const bool moved = plot_->graphCount() > 0 && before != fitted_;
    present(curves);
    if (moved) {
        plot_->xAxis->setRange(before.left(), before.right());
        plot_->yAxis->setRange(before.top(), before.bottom());
    }
}

QRectF CurvePlot::view() const
{
    const QCPRange x = plot_->xAxis->range();
    const QCPRange y = plot_->yAxis->range();
    return {QPointF(x.lower, y.lower), QPointF(x.upper, y.upper)};
}

std::size_t CurvePlot::addHandle(Qt::Orientation orientation)
{
    return plot_->addHandle(orientation);
}

void CurvePlot::placeHandle(std::size_t handle, std::optional<double> place)
{
    plot_->placeHandle(handle, place);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace steelyard::ui
