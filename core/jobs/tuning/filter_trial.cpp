#include "core/jobs/tuning/filter_trial.h"

#include "core/base/tr.h"
#include "core/metrology/statistics.h"
#include "core/signal/steadiness.h"

namespace steelyard {

FilterResponse responseOf(const FilterModel& model)
{
    constexpr double band = 1e-3;
    FilterResponse response{{model.outputRate}};
    std::vector<double>& values = response.step.values;
    std::size_t settled = 0;
    for (std::size_t length = 256; length <= Signal::mostValues && 2 * settled + 8 >= values.size(); length *= 4) {
        values = model.run(std::vector(length, model.smallStep));
        std::ranges::for_each(values, [&](double& value) { value /= model.smallStep; });
        settled = values.rend() - std::find_if(values.rbegin(), values.rend(),
                                               [](double value) { return !(std::abs(value - 1) <= band); });
    }
    values.resize(std::min(values.size(), settled + settled / 4 + 8));
    response.settling = model.settling.value_or(static_cast<double>(settled + 1) / model.outputRate);

    const auto passes = [&](double hertz) { return model.gainAt(hertz) > std::sqrt(0.5); };
    double low = model.inputRate * 1e-6;
    double high = low;
    while (high < model.inputRate / 2 && passes(high)) {
        low = std::exchange(high, high * 1.02);
    }
    for (int step = 0; high < model.inputRate / 2 && step < 20; ++step) {
        response.cutOff = (low + high) / 2;
        (passes(*response.cutOff) ? low : high) = *response.cutOff;
    }
    return response;
}

Replay replay(const FilterModel& model, const Signal& signal, double settling)
{
    std::vector<double> input = signal.at(model.inputRate).values;
    if (input.empty()) {
        return {};
    }
    const double rest = spreadOf(std::span(input).first(std::min<std::size_t>(input.size(), 16))).mean;
    std::ranges::for_each(input, [rest](double& value) { value -= rest; });
    Replay result{{model.outputRate, model.run(input)}};
    std::vector<double>& output = result.output.values;
    std::ranges::for_each(output, [rest](double& value) { value += rest; });
    // The noise is measured after the filter has settled, which needs a few settling times of signal.
    if (3 * settling <= result.output.seconds() && output.size() >= 8) {
        result.noise =
            spreadOf(std::span(output).subspan(static_cast<std::size_t>(settling * model.outputRate))).deviation;
    }
    return result;
}

Result<FilterStudy> studyFilter(const DeviceFilters& filters, const NumericSettings& choice, const Signal* signal)
{
    SY_ASSIGN(const FilterModel model, filters.design(choice));
    const FilterResponse response = responseOf(model);
    return FilterStudy{model, response, signal != nullptr ? replay(model, *signal, response.settling) : Replay()};
}

Result<Suggestion> suggestFilter(const DeviceFilters& filters, const NumericSettings& choice, const Signal& signal,
                                 double target, const std::stop_token& stop)
{
    constexpr std::size_t enoughValues = 40'000;
    if (!(target > 0)) {
        return fail(ErrorKind::BadInput, Tr::tr("The noise to reach must be above 0."));
    }
    SY_TRY(checkSteady(signal));
    const Signal part{signal.rate,
                      {signal.values.begin(), signal.values.begin() + static_cast<std::ptrdiff_t>(std::min(
                                                                          enoughValues, signal.values.size()))}};
    std::vector<FilterTrial> trials;
    for (const NumericSettings& candidate : filters.candidates(choice, part)) {
        if (stop.stop_requested()) {
            return cancelled();
        }
        if (const Result<FilterModel> model = filters.design(candidate)) {
            const double settling = responseOf(*model).settling;
            if (const std::optional<double> noise = replay(*model, part, settling).noise) {
                trials.push_back({candidate, *model, settling, *noise});
            }
        }
    }
    if (trials.empty()) {
        return fail(ErrorKind::BadInput, Tr::tr("The signal is too short for any filter to settle in it."));
    }
    std::ranges::sort(trials, {}, [](const FilterTrial& trial) { return std::pair(trial.settling, trial.noise); });
    Suggestion suggestion;
    for (const FilterTrial& trial : trials) {
        if (suggestion.front.empty() || trial.noise < suggestion.front.back().noise) {
            suggestion.chosen = suggestion.meetsTarget ? suggestion.chosen : suggestion.front.size();
            suggestion.meetsTarget |= trial.noise <= target;
            suggestion.front.push_back(trial);
        }
    }
    return suggestion;
}

QStringList describeFilter(const FilterModel& model, const FilterResponse& response, const Signal* signal)
{
    QStringList lines{Tr::tr("It settles to 0.1 % in %1 s.").arg(localSignificant(response.settling, 3))};
    if (response.cutOff) {
        lines.back() +=
            ' ' + Tr::tr("It damps what is faster than %1 Hz (−3 dB).").arg(localSignificant(*response.cutOff, 3));
    }
    if (model.approximate) {
        lines << Tr::tr("Approximate: the maker publishes only a table of this filter.");
    }
    if (signal != nullptr && signal->rate < 0.9 * model.inputRate) {
        lines << Tr::tr(
                     "The recording has %1 samples a second and the filter works on %2, so faster noise is not in it.")
                     .arg(localSignificant(signal->rate, 3), localSignificant(model.inputRate, 4));
    }
    return lines + model.notes;
}

QString describeNoise(const Signal& signal, std::optional<double> after)
{
    return after ? Tr::tr("Noise: %1 as recorded, %2 through this filter.")
                       .arg(Quantity{spreadOf(signal.values).deviation, signal.unit}.text(3),
                            Quantity{*after, signal.unit}.text(3))
                 : Tr::tr("The signal is too short for this filter to settle in it.");
}

} // namespace steelyard
