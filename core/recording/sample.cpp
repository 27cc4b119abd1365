#include "core/recording/sample.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <cmath>

namespace steelyard {

SampleCounts& SampleCounts::operator+=(const SampleCounts& more)
{
    samples += more.samples;
    repeated += more.repeated;
    lost += more.lost;
    corrupt += more.corrupt;
    return *this;
}

QString SampleCounts::describe() const
{
    return Tr::tr("%1 samples, %2 repeated, %3 lost, %4 corrupt").arg(samples).arg(repeated).arg(lost).arg(corrupt);
}

bool ChannelInfo::isTemperature() const
{
    return unit.startsWith(u'°') || unit == "K";
}

QString ChannelInfo::title() const
{
    return unit.isEmpty() ? name : QString("%1 (%2)").arg(name, unit);
}

Summary Summary::of(std::span<const Sample> samples)
{
    if (samples.empty()) {
        return {};
    }
    Summary all{.count = std::ssize(samples),
                .from = samples.front().time,
                .to = samples.back().time,
                .first = samples.front().valid() ? samples.front().value : none,
                .last = samples.back().valid() ? samples.back().value : none};
    // About the first value, so that a large weight does not swamp its noise.
    double pivot = 0;
    double sum = 0;
    for (const Sample& sample : samples) {
        if (!sample.valid()) {
            continue;
        }
        pivot = all.valid++ == 0 ? sample.value : pivot;
        sum += sample.value - pivot;
        all.squares += (sample.value - pivot) * (sample.value - pivot);
        if (sample.value < all.lowest) {
            all.lowest = sample.value;
            all.lowestAt = sample.time;
        }
        if (sample.value > all.highest) {
            all.highest = sample.value;
            all.highestAt = sample.time;
        }
    }
    const double shift = all.valid > 0 ? sum / static_cast<double>(all.valid) : 0;
    all.mean = pivot + shift;
    all.squares = std::max(0.0, all.squares - sum * shift);
    return all;
}

Summary Summary::of(std::span<const Summary> parts)
{
    Summary all;
    for (const Summary& part : parts) {
        all.append(part);
    }
    return all;
}

void Summary::append(const Summary& later)
{
    if (count == 0 || later.count == 0) {
        *this = count == 0 ? later : *this;
        return;
    }
    if (later.valid > 0) {
        const double step = later.mean - mean;
        const double share = static_cast<double>(later.valid) / static_cast<double>(valid + later.valid);
        mean += step * share;
        squares += later.squares + step * step * share * static_cast<double>(valid);
    }
    if (later.lowest < lowest) {
        lowest = later.lowest;
        lowestAt = later.lowestAt;
    }
    if (later.highest > highest) {
        highest = later.highest;
        highestAt = later.highestAt;
    }
    count += later.count;
    valid += later.valid;
    to = later.to;
    last = later.last;
}

QString Summary::describe() const
{
    if (valid == 0) {
        return Tr::tr("no valid samples");
    }
    return Tr::tr("mean %1, deviation %2, peak %3, valley %4, of %5 samples")
        .arg(localSignificant(mean, 7), localSignificant(deviation(), 3), localSignificant(highest, 8),
             localSignificant(lowest, 8), QString::number(valid));
}

double Summary::deviation() const
{
    return valid > 1 ? std::sqrt(squares / static_cast<double>(valid - 1)) : 0;
}

} // namespace steelyard
