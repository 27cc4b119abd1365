#include "core/jobs/lab/soak_watch.h"

#include "core/metrology/statistics.h"

namespace steelyard {

void SoakWatch::take(const Glance& glance, Instant at)
{
    if (!glance.reading || !glance.temperature || std::abs(*glance.temperature - setPoint_) > rule_.band) {
        moments_.clear();
        return;
    }
    moments_.emplace_back(at, glance);
    while (moments_.size() > 6 && at - moments_[1].first >= fromSeconds(60 * rule_.minutes)) {
        moments_.pop_front();
    }
}

bool SoakWatch::settled() const
{
    if (moments_.size() < 6 || moments_.back().first - moments_.front().first < fromSeconds(60 * rule_.minutes)) {
        return false;
    }
    std::vector<double> temperatures;
    std::vector<double> readings;
    std::vector<double> steps;
    for (const auto& [at, glance] : moments_) {
        steps.push_back(readings.empty() ? 0 : *glance.reading - readings.back());
        temperatures.push_back(*glance.temperature);
        readings.push_back(*glance.reading);
    }
    // Steps show the noise without the drift.
    const std::size_t third = readings.size() / 3;
    const double chance = 3 * spreadOf(std::span(steps).subspan(1)).deviation / std::sqrt(static_cast<double>(third));
    const double drift =
        1.5 * (spreadOf(std::span(readings).last(third)).mean - spreadOf(std::span(readings).first(third)).mean);
    return std::ranges::max(temperatures) - std::ranges::min(temperatures) <= rule_.spread + 1e-9 &&
           std::abs(drift) <= 1e-6 * rule_.drift * fullScale_ + moments_.back().second.resolution + chance;
}

} // namespace steelyard
