#include "ui/reports/plot_view.h"

#include "ui/reports/plot_chart.h"

#include <QBoxLayout>
#include <QChartView>

namespace steelyard::ui {

PlotView::PlotView(QWidget* parent) : QWidget(parent), view_(new QChartView)
{
    setMinimumHeight(10 * fontMetrics().height());
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Plot"));
    view_->setAccessibleName(tr("Plot"));
    view_->setRenderHint(QPainter::Antialiasing);
    view_->setFocusPolicy(Qt::NoFocus);
    view_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(view_);
}

void PlotView::present(Plot plot)
{
    plot_ = std::move(plot);
    setAccessibleDescription(plot_.yTitle);
    rebuild();
}

void PlotView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        rebuild();
    }
    QWidget::changeEvent(event);
}

void PlotView::showEvent(QShowEvent* event)
{
    if (outdated_) {
        rebuild();
    }
    QWidget::showEvent(event);
}

// A report has many tabs, so a plot is built only when it comes into sight.
void PlotView::rebuild()
{
    outdated_ = !isVisible();
    if (!outdated_) {
        const std::unique_ptr<QChart> old(view_->chart());
        view_->setChart(makeChart(plot_, palette(), font()).release());
    }
}

} // namespace steelyard::ui
