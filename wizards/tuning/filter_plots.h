#pragma once

#include "core/jobs/tuning/filter_job.h"
#include "ui/chart/curve_plot.h"
#include "ui/reports/plot_view.h"

#include <QTabWidget>

namespace steelyard::wizards {

// All that is shown of one filter.
struct FilterPicture {
    using Curves = std::vector<ui::CurvePlot::Curve>;

    QString figures;
    Unit unit;
    Curves replay;
    Curves gain;
    Curves step;
    std::vector<Plot::Series> tradeOff;

    // It filters the whole signal, so it belongs on a worker.
    static FilterPicture of(const DeviceFilters& filters, const Result<NumericSettings>& choice,
                            const FilterJob::Snapshot& job);
};

class FilterPlots final : public QTabWidget {
    Q_OBJECT

public:
    FilterPlots();
    void present(const FilterPicture& picture);

private:
    ui::CurvePlot* replay_;
    ui::CurvePlot* gain_;
    ui::CurvePlot* step_;
    ui::PlotView* tradeOff_;
};

} // namespace steelyard::wizards
