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

std::optional<double> LabRunner::report(const std::vector<Glance>& glances)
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
    const std::optional<double> fresh = temperatures.empty() ? std::nullopt : std::optional(medianOf(temperatures));
    if (!glances.empty()) {
        progress_.temperature = fresh;
    }
    around_.progress(progress_);
    return fresh;
}

Result<std::vector<Glance>> LabRunner::look()
{
    const Instant start = cells_.clock().now();
    const std::vector<std::size_t> active = cells_.active();
    std::vector<Glance> glances = cells_.glance(stop_);
    if (stop_.stop_requested() || cells_.active().empty()) {
        return stop_.stop_requested() ? cancelled() : fail(ErrorKind::NoReply, Tr::tr("Every cell has left the run."));
    }
    for (const std::size_t cell : active) {
        if (const QString& failure = run_.cells[cell].failure; !failure.isEmpty()) {
            around_.notice(Tr::tr("%1 has left the run: %2").arg(run_.cells[cell].device.describe(), failure));
        }
    }
    silentSince_ = cells_.silence().isEmpty() ? std::nullopt : std::optional(silentSince_.value_or(start));
    const std::optional<double> fresh = report(glances);
    if (fresh) {
        SY_TRY(noteTemperature(*fresh));
    }
    for (const std::optional<double>& celsius : {fresh, cells_.chamberTemperature()}) {
        if (celsius && (*celsius < run_.plan.lowestTemperature || *celsius > run_.plan.highestTemperature)) {
            return fail(ErrorKind::NoValidValue,
                        Tr::tr("The temperature has reached %1 °C, which is beyond the plan's limits.")
                            .arg(localFixed(*celsius, 1)));
        }
    }
    if (cells_.sensorsBeyondRange()) {
        return fail(ErrorKind::NoValidValue, Tr::tr("The cells' own sensors no longer give a temperature, so it may be "
                                                    "far beyond the plan's limits. Check the chamber."));
    }
    return glances;
}

Result<void> LabRunner::watch(Duration period, const Watcher& done)
{
    Clock& clock = cells_.clock();
    for (Instant glanced = clock.now();;) {
        const Instant before = clock.now();
        SY_ASSIGN(const std::vector<Glance> glances, look());
        const Instant previous = std::exchange(glanced, clock.now());
        // A round is this late when the computer has slept.
        const bool late = glanced - previous - period > longestSilence;
        if (late || (silentSince_ && glanced - *silentSince_ > longestSilence)) {
            interrupted_ = true;
            progress_.prompt.clear();
            const QString cause = silentSince_ ? cells_.silence() : Tr::tr("There was a gap in the readings.");
            silentSince_ = silentSince_.value_or(previous);
            return fail(ErrorKind::NoReply, cause);
        }
        SY_ASSIGN(const bool over, done(glances));
        if (over) {
            progress_.prompt.clear();
            return {};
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

Result<void> LabRunner::checkShown(double load)
{
    const auto compare = [&](EquipmentRole role, double shown) -> Result<void> {
        if (std::abs(shown - load) <= loadTolerance(run_.plan)) {
            return {};
        }
        return fail(ErrorKind::NoValidValue, Tr::tr("%1: it shows %2, where the load is to be %3.")
                                                 .arg(roleText(role), Quantity{shown, run_.plan.unit}.text(6),
                                                      Quantity{load, run_.plan.unit}.text()));
    };
    if (cells_.bench().has(EquipmentRole::Loader)) {
        SY_ASSIGN(const double shown, cells_.bench().read(EquipmentRole::Loader, stop_));
        SY_TRY(compare(EquipmentRole::Loader, shown));
    }
    if (cells_.hasReference()) {
        SY_ASSIGN(const double shown, cells_.referenceLoad(stop_));
        return compare(EquipmentRole::Reference, shown);
    }
    return {};
}

Result<void> LabRunner::learnLoad(double load)
{
    constexpr double leastResponse = 1e-3; // of full scale
    SY_ASSIGN(const std::vector<LabPoint> points, capture(load, false));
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
    const bool driven = drives(EquipmentRole::Loader);
    if (driven) {
        SY_TRY(order(EquipmentRole::Loader, load, stop_));
    } else if (!known && !cells_.hasReference()) {
        SY_TRY(around_.confirm(instruction, stop_));
    }
    const Instant start = cells_.clock().now();
    const Duration patience = driven ? machinesPatience : fromSeconds(3600 * run_.plan.soak.timeoutHours);
    const Duration settling = fromSeconds(run_.plan.settleSeconds);
    std::optional<Instant> since;
    SY_TRY(
        watch(std::clamp<Duration>(settling / 5, 200ms, 2s), [&](const std::vector<Glance>& glances) -> Result<bool> {
            const Result<void> shown = checkShown(load);
            const bool on = shown && (cells_.hasReference() || !known || feels(glances, load));
            const Instant now = cells_.clock().now();
            since = on ? since.value_or(now) : std::optional<Instant>();
            progress_.prompt = on || driven ? QString() : instruction;
            if (!on && now - start > patience) {
                return fail(ErrorKind::NoValidValue,
                            Tr::tr("The load of %1 %2 has not come.").arg(localNumber(load), run_.plan.unit.symbol()) +
                                (shown ? QString() : ' ' + shown.error().message));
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
