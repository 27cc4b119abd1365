#include "core/recording/recorded_signal.h"

#include "core/base/tr.h"

namespace steelyard {

Result<Signal> signalOf(RecordingReader& reader, std::size_t channel, TimeRange range)
{
    std::vector<Sample> samples;
    reader.forEach(channel, range, [&](const Sample& sample) {
        samples.push_back(sample);
        return samples.size() < Signal::mostValues;
    });
    return signalOf(samples, Unit(reader.index().notes.channels.at(channel).unit));
}

Result<Signal> signalOf(std::span<const Sample> samples, const Unit& unit)
{
    constexpr std::size_t fewestValues = 32;
    std::span<const Sample> longest;
    for (auto first = samples.begin(); first != samples.end();) {
        const auto end = std::ranges::find(first, samples.end(), false, &Sample::valid);
        longest = end - first > std::ssize(longest) ? std::span(first, end) : longest;
        first = std::ranges::find(end, samples.end(), true, &Sample::valid);
    }
    if (longest.size() < fewestValues || longest.back().time == longest.front().time) {
        return fail(ErrorKind::BadInput, Tr::tr("This needs at least %1 valid samples in a row.").arg(fewestValues));
    }
    const double step = toSeconds(longest.back().time - longest.front().time) / static_cast<double>(longest.size() - 1);
    Signal signal{1 / step, {}, unit};
    // The nearest sample, since a value between two would show less noise than there is.
    for (auto nearest = longest.begin(); signal.values.size() < longest.size();
         signal.values.push_back(nearest->value)) {
        const Duration wanted = longest.front().time + fromSeconds(step * static_cast<double>(signal.values.size()));
        while (nearest + 1 != longest.end() && (nearest + 1)->time - wanted <= wanted - nearest->time) {
            ++nearest;
        }
    }
    return signal;
}

} // namespace steelyard
