#include "wizards/tuning/filter_plots.h"

namespace steelyard::wizards {

namespace {

ui::CurvePlot::Curve gainCurve(const FilterStudy& study)
{
    constexpr int points = 600;
    const FilterModel& model = study.model;
    const double lowest = study.response.cutOff.value_or(model.inputRate / 10) / 20;
    ui::CurvePlot::Curve gain;
    gain.points.reserve(points);
    for (int step = 0; step < points; ++step) {
        const double hertz = lowest * std::pow(model.inputRate / 2 / lowest, static_cast<double>(step) / points);
        gain.points.emplace_back(hertz, std::max(-100.0, 20 * std::log10(model.gainAt(hertz))));
    }
    return gain;
}

} // namespace

FilterPicture FilterPicture::of(const DeviceFilters& filters, const Result<NumericSettings>& choice,
                                const FilterJob::Snapshot& job)
{
    using Curve = ui::CurvePlot::Curve;
    const Signal* const signal = job.signal.get();
    const Result<FilterStudy> study =
        choice.and_then([&](const NumericSettings& all) { return studyFilter(filters, all, signal); });
    if (!study) {
        return {"⚠ " + study.error().message};
    }
    FilterPicture picture{.gain = {gainCurve(*study)}, .step = {Curve::of({}, study->response.step)}};
    QStringList lines = describeFilter(study->model, study->response, signal);
    lines.front().prepend(FilterPlots::tr("This filter: %1.").arg(study->model.description) + ' ');
    if (signal != nullptr) {
        lines << describeNoise(*signal, study->replayed.noise)
              << (job.unsteadiness.isEmpty() ? describePeaks(job.peaks, signal->unit) : "⚠ " + job.unsteadiness);
        picture.unit = signal->unit;
        picture.replay = {Curve::of(FilterPlots::tr("As recorded"), *signal),
                          Curve::of(FilterPlots::tr("Filtered"), study->replayed.output)};
    }
    if (job.suggestion && job.family->filters() == &filters) {
        Plot::Series& best = picture.tradeOff.emplace_back(
            Plot::Series{.name = FilterPlots::tr("The calmest of each speed"), .joined = true});
        std::ranges::transform(job.suggestion->front, std::back_inserter(best.points),
                               [](const FilterTrial& trial) { return QPointF(trial.settling, trial.noise); });
    }
    if (const std::optional<double> noise = study->replayed.noise) {
        picture.tradeOff.push_back({FilterPlots::tr("This filter"), {{study->response.settling, *noise}}});
    }
    picture.figures = lines.join('\n');
    return picture;
}

FilterPlots::FilterPlots()
    : replay_(new ui::CurvePlot(tr("Seconds"), tr("Weight"))),
      gain_(new ui::CurvePlot("Hz", tr("Gain (dB)"), Qt::Horizontal)),
      step_(new ui::CurvePlot(tr("Seconds"), tr("Share of the step"))), tradeOff_(new ui::PlotView)
{
    setAccessibleName(tr("Plots"));
    addTab(replay_, tr("Signal"));
    addTab(gain_, tr("Frequencies"));
    addTab(step_, tr("Settling"));
    addTab(tradeOff_, tr("Noise and speed"));
    replay_->placeLegendBelow();
}

void FilterPlots::present(const FilterPicture& picture)
{
    replay_->setYTitle(picture.unit.heading(tr("Weight")));
    replay_->present(picture.replay);
    gain_->present(picture.gain);
    step_->present(picture.step);
    tradeOff_->present({.xTitle = tr("Settling time (s)"),
                        .yTitle = picture.unit.heading(tr("Noise")),
                        .series = picture.tradeOff,
                        .logarithmic = true});
    if (picture.gain.empty()) {
        return; // a slip in typing must not switch the plot
    }
    const bool hadSignal = isTabEnabled(indexOf(replay_));
    setTabEnabled(indexOf(replay_), !picture.replay.empty());
    setTabEnabled(indexOf(tradeOff_), !picture.replay.empty());
    if (!hadSignal && !picture.replay.empty()) {
        setCurrentWidget(replay_);
    }
}

} // namespace steelyard::wizards
