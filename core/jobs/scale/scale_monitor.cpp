#include "core/jobs/scale/scale_monitor.h"

#include "core/base/tr.h"
#include "core/metrology/statistics.h"

#include <cmath>

namespace steelyard {

namespace {

constexpr Duration stableAfter = 1500ms;
constexpr Duration noiseOver = 5s;
constexpr Duration longestReadingGap = 10s;
// Parts of Max. OIML R 76 allows an indicator 4 % in all, and 20 % for its first zero.
constexpr double zeroRange = 0.02;
constexpr double firstZeroRange = 0.2;

template <typename Readings>
std::vector<double> loadsOfCell(const Readings& readings, std::size_t position)
{
    std::vector<double> loads(readings.size());
    std::ranges::transform(readings, loads.begin(), [position](const auto& taken) { return taken.loads[position]; });
    return loads;
}

double rangeOfLoads(const std::vector<double>& loads)
{
    return std::ranges::max(loads) - std::ranges::min(loads);
}

} // namespace

ScaleMonitor::ScaleMonitor(const Scale& scale) : scale_(scale), replies_(scale.cells.size()), loads_(scale) {}

double ScaleMonitor::interval() const
{
    constexpr double countsInInterval = 20;
    const ScaleReading& reading = status_.reading;
    return reading.calibrated ? scale_.tolerances.ranges.front().interval
                              : countsInInterval * std::pow(10, -reading.decimals);
}

void ScaleMonitor::add(Instant time, const ScaleReading& reading)
{
    if (reading.unit != status_.reading.unit) {
        *this = ScaleMonitor(scale_);
    }
    status_.reading = reading;
    status_.stable = false;
    replies_.add(time, reading.cells);
    if (!reading.total || (!recent_.empty() && time - recent_.back().time > longestReadingGap)) {
        recent_.clear();
        rest_.clear();
        loads_.interrupt();
    }
    if (reading.total) {
        followLoads(time);
    }
    updateStatus();
}

void ScaleMonitor::followLoads(Instant time)
{
    const std::size_t count = scale_.cells.size();
    CellLoads now(count);
    std::ranges::transform(status_.reading.cells, now.begin(), &Reading::value);
    recent_.push_back({time, now});
    while (recent_.size() > 2 && time - recent_[1].time >= stableAfter) {
        recent_.pop_front();
    }
    std::vector<double> totals(recent_.size());
    std::ranges::transform(recent_, totals.begin(), [](const Taken& taken) { return totalLoad(taken.loads); });
    double movement = 0;
    steadyLoads_.resize(count);
    for (std::size_t position = 0; position < count; ++position) {
        const std::vector<double> own = loadsOfCell(recent_, position);
        movement = std::max(movement, rangeOfLoads(own));
        steadyLoads_[position] = spreadOf(own).mean;
    }
    // A load that rolls along the deck leaves the total as it is, so the cells count too.
    status_.stable =
        time - recent_.front().time >= stableAfter && std::max(movement, rangeOfLoads(totals)) <= interval();
    if (!status_.stable) {
        rest_.clear();
    } else {
        rest_.push_back({time, now});
    }
    while (rest_.size() > 3 && time - rest_.front().time > noiseOver) {
        rest_.pop_front();
    }
    for (std::size_t position = 0; position < count && rest_.size() > 2; ++position) {
        noise_.resize(count);
        noise_[position] = spreadOf(loadsOfCell(rest_, position)).deviation;
    }
    if (status_.reading.calibrated && status_.stable) {
        loads_.addAtRest(time, steadyLoads_);
    } else if (status_.reading.calibrated) {
        loads_.addMoving(time, now, movement);
    }
}

Result<void> ScaleMonitor::checkSteady() const
{
    if (!status_.gross) {
        return fail(ErrorKind::NoValidValue, Tr::tr("There is no valid total. %1").arg(status_.reading.problem));
    }
    if (!status_.stable) {
        return fail(ErrorKind::NoValidValue, Tr::tr("The weight is still moving. Wait until it is stable."));
    }
    return {};
}

Result<void> ScaleMonitor::setZero()
{
    SY_TRY(checkSteady());
    if (status_.reading.calibrated) {
        const std::optional<CellLoads> baseline = baselineLoads(scale_);
        const double offset = totalLoad(steadyLoads_) - (baseline ? totalLoad(*baseline) : 0);
        const double limit = (baseline ? zeroRange : firstZeroRange) * scale_.tolerances.maximum();
        if (std::abs(offset) > limit) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("The scale is %1 from its empty weight, and Zero takes off at most %2. Empty the deck, "
                               "or use Tare.")
                            .arg(status_.text(offset), status_.text(limit)));
        }
        loads_.declareEmpty(steadyLoads_);
    }
    zero_ = steadyLoads_;
    status_.tare.reset();
    updateStatus();
    return {};
}

Result<void> ScaleMonitor::setTare()
{
    SY_TRY(checkSteady());
    const double gross = totalLoad(steadyLoads_) - status_.zero.value_or(0);
    if (gross < interval() / 2 || status_.aboveMaximum) {
        return fail(ErrorKind::BadInput, Tr::tr("Tare needs a load above zero, and not above Max."));
    }
    status_.tare = gross;
    updateStatus();
    return {};
}

void ScaleMonitor::clearZeroAndTare()
{
    zero_.reset();
    status_.tare.reset();
    updateStatus();
}

void ScaleMonitor::restartDiagnosis()
{
    replies_ = ReplyDiagnosis(scale_.cells.size());
    loads_ = LoadDiagnosis(scale_);
    updateStatus();
}

void ScaleMonitor::updateCells()
{
    const ScaleReading& reading = status_.reading;
    const std::size_t count = reading.cells.size();
    const std::optional<CellLoads> moved = loads_.fromBaseline();
    const bool loaded = std::abs(status_.gross.value_or(0)) > 5 * interval();
    status_.cells.assign(count, {});
    status_.sections.assign(scale_.layout == Layout::Tank || count < 4 ? 0 : (count + 1) / 2, 0.0);
    for (std::size_t position = 0; position < count; ++position) {
        CellStatus& cell = status_.cells[position];
        if (const Reading& own = reading.cells[position]; own.valid()) {
            cell.load = own.value - (zero_ ? (*zero_)[position] : 0);
            cell.share = loaded ? std::optional(*cell.load / *status_.gross) : std::nullopt;
            cell.counts = reading.calibrated ? own.value / scale_.countSize : own.value;
            cell.noise = noise_.empty() ? std::nullopt : std::optional(noise_[position]);
            cell.fromBaseline = moved ? std::optional((*moved)[position]) : std::nullopt;
        }
        if (!status_.sections.empty()) {
            std::optional<double>& sum = status_.sections[sectionOf(position, count)];
            sum = sum && cell.load ? std::optional(*sum + *cell.load) : std::nullopt;
        }
    }
}

void ScaleMonitor::updateStatus()
{
    constexpr double intervalsAboveMaximum = 9; // OIML R 76, 4.2.3
    const ScaleReading& reading = status_.reading;
    status_.zero = zero_ ? std::optional(totalLoad(*zero_)) : std::nullopt;
    status_.gross = reading.total ? std::optional(*reading.total - status_.zero.value_or(0)) : std::nullopt;
    status_.atZero = status_.gross && std::abs(*status_.shown()) <= interval() / 4;
    const WeighingRange& top = scale_.tolerances.ranges.back();
    status_.aboveMaximum =
        reading.calibrated && status_.gross.value_or(0) > top.maximum + intervalsAboveMaximum * top.interval;
    updateCells();
    status_.findings = replies_.findings();
    std::ranges::move(loads_.findings(), std::back_inserter(status_.findings));
    std::ranges::stable_sort(status_.findings, std::greater(), &ScaleFinding::severity);
    status_.unchecked =
        reading.calibrated
            ? loads_.unchecked()
            : QStringList{Tr::tr("drift, binding, rocking and return to zero (the scale is not calibrated)")};
}

} // namespace steelyard
