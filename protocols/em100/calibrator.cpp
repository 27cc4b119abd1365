#include "protocols/em100/calibrator.h"

#include "core/base/tr.h"
#include "core/device/unchecked_line.h"

#include <cmath>

namespace steelyard::em100 {

namespace {

constexpr double stepsPerMillivolt = 10'000;
constexpr double largestSignal = 33'000;
constexpr double certainCounts = 99'999; // chapter 5's limit; the dictionary allows ten times as many
constexpr double fewestCounts = 1000;

// AG and its counts as the two whole numbers whose ratio comes closest.
std::pair<double, double> spanFor(double countsPerStep)
{
    const double size = std::abs(countsPerStep);
    const auto widest = static_cast<int>(std::clamp(certainCounts / size, 1.0, largestSignal));
    const auto error = [&](int signal) { return std::abs(std::round(signal * size) / (signal * size) - 1); };
    int best = widest;
    for (int signal = widest; signal > widest / 2; --signal) {
        best = error(signal) < error(best) ? signal : best;
    }
    return {std::copysign(best, countsPerStep), std::round(best * size)};
}

} // namespace

Result<InputScale> SignalCalibrator::inputScale(const QString& /*stage*/)
{
    return InputScale{Unit("mV/V"), 1 / stepsPerMillivolt, 2};
}

Result<Reading> SignalCalibrator::readInput(const QString& /*stage*/)
{
    constexpr double ratedInput = 3; // mV/V
    SY_ASSIGN(Reading reading, confirmedReading([this] { return device_.sample(device_.parameters().at("GMV")); }));
    reading.value /= stepsPerMillivolt;
    if (reading.status == ReadingStatus::NotReady || std::abs(reading.value) >= ratedInput) {
        reading.status = reading.value < 0 ? ReadingStatus::UnderRange : ReadingStatus::OverRange;
        reading.cause.clear();
    }
    return reading;
}

Result<StraightLine> SignalCalibrator::presentLine(const QString& /*stage*/)
{
    SY_ASSIGN(const double zero, device_.readNumber("AZ"));
    SY_ASSIGN(const double signal, device_.readNumber("AG"));
    SY_ASSIGN(const double counts, device_.readNumber("AG_WEIGHT"));
    SY_ASSIGN(const double decimals, device_.readNumber("DP"));
    const double gain = signal == 0 ? 0 : counts / std::pow(10, decimals) / signal * stepsPerMillivolt;
    return StraightLine{gain, gain * zero / stepsPerMillivolt};
}

Result<double> SignalCalibrator::displayStep(const PlannedSettings& afterChanges)
{
    SY_ASSIGN(const double step, afterChanges.number("DS"));
    SY_ASSIGN(const double decimals, afterChanges.number("DP"));
    return step / std::pow(10, decimals);
}

Result<double> SignalCalibrator::displayLimit(const PlannedSettings& afterChanges)
{
    double counts = 0;
    for (const char* key : {"CM1", "CM2", "CM3"}) {
        SY_ASSIGN(const double maximum, afterChanges.number(key));
        counts = std::max(counts, maximum);
    }
    SY_ASSIGN(const double decimals, afterChanges.number("DP"));
    return counts / std::pow(10, decimals);
}

Result<SignalCalibrator::Display> SignalCalibrator::displayFor(const LoadRange& range)
{
    SY_ASSIGN(const double present, device_.readNumber("DP"));
    SY_ASSIGN(const double step, device_.readNumber("DS"));
    SY_ASSIGN(const double minimum, device_.readNumber("CI"));
    QString top = "CM1";
    Display display;
    for (const char* key : {"CM1", "CM2", "CM3"}) {
        SY_ASSIGN(const double maximum, device_.readNumber(key));
        if (maximum > display.maximum) {
            display.maximum = maximum;
            top = key;
        }
    }
    const double heaviest = std::max(-range.lowest, range.highest);
    const double most = std::max(certainCounts, display.maximum);
    double decimals = present;
    while (decimals > 0 && heaviest * std::pow(10, decimals) > most) {
        --decimals;
    }
    while (decimals < 5 && heaviest > 0 && heaviest * std::pow(10, decimals) < fewestCounts / 10) {
        ++decimals;
    }
    display.countsPerUnit = std::pow(10, decimals);
    display.step = step / display.countsPerUnit;
    const double counts = heaviest * display.countsPerUnit;
    if (counts > 999'999) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The cell cannot show these loads: it counts in whole numbers up to %1. "
                           "Choose another unit.")
                        .arg(999'999));
    }
    const double lifted = std::min(counts > certainCounts ? 999'999 : certainCounts, std::ceil(1.2 * counts));
    display.assignments = {{"DP", decimals}};
    if (display.maximum < std::min(lifted, 1.02 * counts)) {
        display.maximum = lifted;
        display.assignments.push_back({top, lifted});
        display.notes << Tr::tr("%1 is widened, since it would cut the reading off.").arg(asciiTable().at(top).name());
    }
    if (minimum > 1.02 * range.lowest * display.countsPerUnit) {
        display.assignments.push_back({"CI", -lifted});
        display.notes << Tr::tr("%1 is widened, since it would cut the reading off.").arg(asciiTable().at("CI").name());
    }
    if (decimals != present) {
        display.notes << Tr::tr("The number of decimals (DP) changes so that the loads can be shown. Set points and "
                                "limits are in counts: check them.");
    }
    display.notes
        << Tr::tr("The module will show weights up to %1.").arg(localNumber(display.maximum / display.countsPerUnit));
    return display;
}

Result<std::optional<SelfCalibration>> SignalCalibrator::selfCalibration(const std::vector<double>& loads,
                                                                         double maximum)
{
    // The captures judge stability themselves; the module's own rule is in counts of the old calibration.
    const std::vector<Assignment> undisturbed{{"ZT", 0.0}, {"NR", 65'535.0}};
    if (loads == std::vector{0.0}) {
        SY_ASSIGN(const Display display, displayFor({}));
        return SelfCalibration{undisturbed, {{"IZ"}}, {"AZ", "AG", "AG_WEIGHT"}, {}, display.step};
    }
    if (loads.size() != 2 || loads[0] != 0 || loads[1] < 0) {
        return std::nullopt;
    }
    SY_ASSIGN(const Display display, displayFor({0, std::max(loads[1], maximum)}));
    const double counts = loads[1] * display.countsPerUnit;
    // The module takes whole counts, and no fewer than 1 % of its maximum.
    if (std::abs(counts - std::round(counts)) > 1e-6 || counts < display.maximum / 100) {
        return std::nullopt;
    }
    SelfCalibration steps{.temporarily = display.assignments,
                          .atEachLoad = {{"CZ"}, {"CG", std::round(counts)}},
                          .keep = {"AZ", "AG", "AG_WEIGHT"},
                          .notes = display.notes,
                          .tolerance = display.step};
    for (const Assignment& assignment : display.assignments) {
        steps.keep << assignment.key;
    }
    steps.temporarily.insert(steps.temporarily.end(), undisturbed.begin(), undisturbed.end());
    return steps;
}

Result<std::vector<Proposal>> SignalCalibrator::propose(const QString& /*stage*/, const StraightLine& line,
                                                        const LoadRange& range)
{
    SY_ASSIGN(const Display display, displayFor(range));
    const double zero = std::round(line.readingFor(0) * stepsPerMillivolt);
    const auto [signal, counts] = spanFor(line.gain * display.countsPerUnit / stepsPerMillivolt);
    Proposal proposal{.assignments = display.assignments,
                      .beforehand = {{"RZ"}},
                      .notes = display.notes,
                      .tolerance = display.step + std::abs(line.gain) / stepsPerMillivolt};
    proposal.assignments.insert(proposal.assignments.end(), {{"AZ", zero}, {"AG_WEIGHT", counts}, {"AG", signal}});
    // The manual leaves open whether AG counts from the zero or from no signal. The check will tell.
    std::vector<Proposal> proposals{proposal};
    if (zero != 0 && std::abs(signal + zero) <= largestSignal) {
        proposal.assignments.back().value = signal + zero;
        proposals.push_back(proposal);
    }
    return proposals;
}

} // namespace steelyard::em100
