// The part of LabRunner that waits: for a load, for a time, and always with an eye on the temperature.
#include "core/base/tr.h"
#include "core/jobs/lab/lab_runner.h"
#include "core/metrology/statistics.h"

namespace steelyard {
namespace {

constexpr Duration longestSilence = 1min;

// Far less than the smallest step, and more than any cell drifts.
double loadTolerance(const TestPlan& plan)
{
    double tolerance =
        plan.loads.size() > 1 ? 0.02 * (plan.loads.back() - plan.loads.front()) : std::numeric_limits<double>::max();
    for (std::size_t index = 1; index < plan.loads.size(); ++index) {
        tolerance = std::min(tolerance, 0.4 * (plan.loads[index] - plan.loads[index - 1]));
    }
    return tolerance;
}

} // namespace

void LabRunner::report(const std::vector<Glance>& glances)
{
    const Instant now = cells_.clock().now();
    progress_.step = run_.step;
    progress_.elapsed = now - begun_;
    progress_.left = 0s;
    for (int index = run_.step; index < std::ssize(steps_); ++index) {
        const Duration length = std::max(run_.plan.lengthOf(steps_[index]),
                                         steps_[index].kind == LabStep::Kind::Soak ? usualSoak_.value_or(0s) : 0s);
        progress_.left += index == run_.step ? std::max(length / 10, length - (now - stepBegun_)) : length;
    }
    std::vector<double> temperatures;
    progress_.departures.assign(run_.cells.size(), std::nullopt);
    for (std::size_t index = 0; index < glances.size(); ++index) {
        const LabCell& cell = run_.cells[index];
        if (glances[index].temperature && cell.failure.isEmpty()) {
            temperatures.push_back(*glances[index].temperature);
        }
        if (glances[index].reading && load_ && cell.atLeastLoad) {
            progress_.departures[index] = 1e6 *
                                          (*glances[index].reading - *cell.atLeastLoad -
                                           cell.slope.value_or(0) * (*load_ - run_.plan.loads.front())) /
                                          cell.fullScale;
        }
    }
    progress_.temperature = temperatures.empty() ? progress_.temperature : medianOf(temperatures);
    around_.progress(progress_);
}

Result<void> LabRunner::watch(Duration period, const Watcher& done)
{
    Clock& clock = cells_.clock();
    const TestPlan& plan = run_.plan;
    Instant glanced = clock.now();
    for (Instant heard = clock.now();;) {
        const Instant before = clock.now();
        const std::vector<std::size_t> active = cells_.active();
        const std::vector<Glance> glances = cells_.glance(stop_);
        if (stop_.stop_requested() || cells_.active().empty()) {
            return stop_.stop_requested() ? cancelled()
                                          : fail(ErrorKind::NoReply, Tr::tr("Every cell has left the run."));
        }
        for (const std::size_t cell : active) {
            if (const QString& failure = run_.cells[cell].failure; !failure.isEmpty()) {
                around_.notice(Tr::tr("%1 has left the run: %2").arg(run_.cells[cell].device.describe(), failure));
            }
        }
        report(glances);
        const double celsius = progress_.temperature.value_or(plan.safeTemperature);
        if (celsius < plan.lowestTemperature || celsius > plan.highestTemperature) {
            interrupted_ = false;
            return fail(ErrorKind::NoValidValue,
                        Tr::tr("The temperature has reached %1 °C, which is beyond the plan's limits.")
                            .arg(localFixed(celsius, 1)));
        }
        // A round is this late when the computer has slept. That is a gap, but no silence of the cells.
        const Duration late = clock.now() - std::exchange(glanced, clock.now()) - period;
        if (late > 5 * longestSilence ||
            std::ranges::any_of(glances, [](const Glance& each) { return each.reading && each.temperature; })) {
            heard = clock.now();
        }
        interrupted_ |= late > longestSilence || clock.now() - heard > longestSilence;
        // Without a temperature, nothing would notice a chamber that runs away.
        if (clock.now() - heard > 30 * longestSilence) {
            interrupted_ = false;
            return fail(ErrorKind::NoReply, Tr::tr("There has been no reading with a temperature for 30 minutes."));
        }
        SY_ASSIGN(const bool over, done(glances));
        if (over || interrupted_) {
            progress_.prompt.clear();
            return interrupted_ ? fail(ErrorKind::NoReply, Tr::tr("There was a gap in the readings.")) : Result<void>();
        }
        clock.sleepUntil(before + period, stop_);
    }
}

Result<void> LabRunner::waitUntil(Instant deadline)
{
    constexpr Duration period = 10s;
    Clock& clock = cells_.clock();
    SY_TRY(watch(period, [&](const std::vector<Glance>&) { return deadline - clock.now() < 2 * period; }));
    return clock.sleepUntil(deadline, stop_) ? Result<void>() : cancelled();
}

bool LabRunner::feels(const std::vector<Glance>& glances, double load) const
{
    std::vector<double> felt;
    for (const std::size_t index : cells_.active()) {
        const LabCell& cell = run_.cells[index];
        if (glances[index].reading && cell.atLeastLoad && cell.slope) {
            felt.push_back(run_.plan.loads.front() + (*glances[index].reading - *cell.atLeastLoad) / *cell.slope);
        }
    }
    return !felt.empty() && std::abs(medianOf(felt) - load) <= loadTolerance(run_.plan);
}

Result<void> LabRunner::learnLoad(double load)
{
    constexpr double leastResponse = 1e-3; // of full scale
    SY_ASSIGN(const std::vector<LabPoint> points, capture(load));
    const double rise = load - run_.plan.loads.front();
    std::vector<int> numb;
    for (const LabPoint& point : points) {
        LabCell& cell = run_.cells[point.cell];
        if (rise == 0 || !cell.atLeastLoad) {
            cell.atLeastLoad = point.reading;
        } else if (std::abs(point.reading - *cell.atLeastLoad) > leastResponse * cell.fullScale) {
            cell.slope = (point.reading - *cell.atLeastLoad) / rise;
        } else {
            numb.push_back(point.cell);
        }
    }
    if (numb.size() == points.size()) {
        return fail(ErrorKind::NoValidValue, Tr::tr("No cell felt the load."));
    }
    std::ranges::for_each(numb, [this](int cell) { run_.cells[cell].failure = Tr::tr("It does not feel the load."); });
    return {};
}

Result<void> LabRunner::applyLoad(double load)
{
    constexpr Duration machinesPatience = 10min;
    if (load_ == load) {
        return {};
    }
    load_.reset();
    const QString instruction = Tr::tr("Put on a load of %1 %2").arg(localNumber(load), run_.plan.unit.symbol());
    // Until the cells have felt two loads, their signals do not say which load is on.
    const bool known =
        std::ranges::any_of(cells_.active(), [this](std::size_t cell) { return run_.cells[cell].slope.has_value(); });
    if (around_.setLoad) {
        SY_TRY(around_.setLoad(load, stop_));
    } else if (!known && !run_.reference) {
        SY_TRY(around_.confirm(instruction, stop_));
    }
    const Instant start = cells_.clock().now();
    const Duration patience = around_.setLoad ? machinesPatience : fromSeconds(3600 * run_.plan.soak.timeoutHours);
    const Duration settling = fromSeconds(run_.plan.settleSeconds);
    std::optional<Instant> since;
    SY_TRY(
        watch(std::clamp<Duration>(settling / 5, 200ms, 2s), [&](const std::vector<Glance>& glances) -> Result<bool> {
            const auto byReference = [&](double shown) { return std::abs(shown - load) <= loadTolerance(run_.plan); };
            const bool on = run_.reference ? cells_.referenceLoad(stop_).map(byReference).value_or(false)
                                           : !known || feels(glances, load);
            const Instant now = cells_.clock().now();
            since = on ? since.value_or(now) : std::optional<Instant>();
            progress_.prompt = on || around_.setLoad ? QString() : instruction;
            if (!on && now - start > patience) {
                return fail(ErrorKind::NoValidValue,
                            Tr::tr("The load of %1 %2 has not come.").arg(localNumber(load), run_.plan.unit.symbol()));
            }
            return on && now - *since >= settling;
        }));
    const bool learns = !known && (load > run_.plan.loads.front() || run_.step == 0);
    if (learns) {
        SY_TRY(learnLoad(load));
    }
    load_ = load;
    return {};
}

} // namespace steelyard
