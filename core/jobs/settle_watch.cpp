#include "core/jobs/settle_watch.h"

#include <cmath>
#include <numeric>

namespace steelyard {

void SettleWatch::add(Instant time, const std::vector<double>& cells, double step)
{
    constexpr double steadyShare = 2e-4;
    latest_ = cells;
    now_ = time;
    band_ = std::max(2 * step, steadyShare * std::abs(std::reduce(cells.begin(), cells.end())));
    if (differsFrom(resting_, band_)) {
        resting_ = cells;
        restingSince_ = time;
    }
    // A load that is taken off and put back has moved, although it then reads the same.
    if (!cells.empty() && movedSinceCapture()) {
        captured_.clear();
    }
}

bool SettleWatch::differsFrom(const std::vector<double>& cells, double by) const
{
    return !std::ranges::equal(latest_, cells, [by](double one, double other) { return std::abs(one - other) <= by; });
}

std::optional<Duration> SettleWatch::steadyFor() const
{
    return latest_.empty() ? std::nullopt : std::optional(now_ - restingSince_);
}

void SettleWatch::noteCapture()
{
    captured_ = latest_;
}

bool SettleWatch::movedSinceCapture() const
{
    constexpr double leastMoveInBands = 10;
    return differsFrom(captured_, leastMoveInBands * band_);
}

bool SettleWatch::shows(const ExpectedWeight& expected) const
{
    return !latest_.empty() &&
           std::abs(std::reduce(latest_.begin(), latest_.end()) - expected.value) <= expected.tolerance;
}

bool SettleWatch::captureIsDue(const std::optional<ExpectedWeight>& expected) const
{
    if (!movedSinceCapture()) {
        return false;
    }
    return expected ? shows(*expected) && steadyFor() >= recognisedSettling : steadyFor() >= unrecognisedSettling;
}

} // namespace steelyard
