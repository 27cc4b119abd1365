#include "core/recording/stroke_cache.h"

#include "core/recording/sample_cursor.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace steelyard {

bool joinsPrevious(std::span<const Stroke> strokes, std::size_t index)
{
    if (index == 0 || std::isnan(strokes[index - 1].last) || std::isnan(strokes[index].first)) {
        return false;
    }
    const Duration step = strokes[index].from - strokes[index - 1].to;
    if (step <= SampleCursor::shortestPause) {
        return true;
    }
    // Whether most steps among those strokes are much shorter. The answer is empty if time stands still there.
    const auto isQuicker = [step](std::span<const Stroke> side) {
        std::optional<int> lead;
        for (std::size_t each = 0; each < side.size(); ++each) {
            const Stroke& own = side[each];
            const Duration within = own.count > 1 ? (own.to - own.from) / (own.count - 1) : 0s;
            const Duration usual = within == 0s && each > 0 ? own.from - side[each - 1].to : within;
            if (usual > 0s) {
                lead = lead.value_or(0) + (usual < step / SampleCursor::usualStepsInAPause ? 1 : -1);
            }
        }
        return lead ? std::optional(*lead >= 0) : std::nullopt;
    };
    constexpr std::size_t reach = SampleCursor::neighboursKept + 1;
    const std::optional<bool> before = isQuicker(strokes.first(index).last(std::min(index, reach)));
    if (before == false) {
        return true;
    }
    const std::optional<bool> after = isQuicker(strokes.subspan(index, std::min(strokes.size() - index, reach)));
    return after == false || (!before && !after);
}

StrokeCache::Grid StrokeCache::Grid::of(const RecordingReader& reader, std::size_t channel, TimeRange range,
                                        int columns)
{
    // Only four bits of the width count, so that it stays the same while a view grows a little.
    const auto exact = static_cast<quint64>(std::max(1ns, (range.to - range.from) / std::max(1, columns)).count());
    const quint64 step = std::max<quint64>(1, std::bit_floor(exact) / 8);
    const Duration width(exact / step * step);
    const auto startOfColumn = [width](Duration time) { return time - (time % width + width) % width; };
    const Duration from = startOfColumn(range.from);
    const Duration to = startOfColumn(range.to) + width;
    const Summary all = reader.index().whole(channel);
    return {width, from, all.count > 0 ? std::clamp(startOfColumn(all.to), from, to) : from, to, all.count};
}

TimeRange StrokeCache::kept(const Grid& wanted) const
{
    if (wanted.width != grid_.width) {
        return {0s, 0s};
    }
    return {std::max(wanted.from, grid_.from), std::min(wanted.settled, grid_.settled)};
}

bool StrokeCache::isNearlyCurrent(const RecordingReader& reader, std::size_t channel, TimeRange range,
                                  int columns) const
{
    const Grid wanted = Grid::of(reader, channel, range, columns);
    const auto [from, to] = kept(wanted);
    return wanted.width == grid_.width &&
           wanted.settled - wanted.from - std::max(0ns, to - from) <= (wanted.to - wanted.from) / 16;
}

void StrokeCache::update(RecordingReader& reader, std::size_t channel, TimeRange range, int columns)
{
    const Grid wanted = Grid::of(reader, channel, range, columns);
    if (wanted == grid_) {
        return;
    }
    const TimeRange known = kept(wanted);
    grid_ = wanted;
    const auto read = [&](Duration from, Duration to) {
        std::vector<Stroke> all = reader.strokes(channel, {from, to}, static_cast<int>((to - from) / wanted.width));
        // The two beyond the ends sum up all the rest. Only their lines may show if the view moves before an update.
        for (Stroke& stroke : all) {
            if (stroke.from < from || stroke.from > to) {
                stroke.lowest = Summary().lowest;
                stroke.highest = Summary().highest;
                stroke.broken = false;
            }
        }
        return all;
    };
    const auto firstAt = [](std::vector<Stroke>& strokes, Duration time) {
        return std::ranges::lower_bound(strokes, time, {}, &Stroke::from);
    };
    if (known.from >= known.to) {
        strokes_ = read(wanted.from, wanted.to);
        return;
    }
    strokes_.erase(firstAt(strokes_, known.to), strokes_.end());
    if (wanted.from < known.from) {
        std::vector<Stroke> earlier = read(wanted.from, known.from);
        strokes_.erase(strokes_.begin(), firstAt(strokes_, known.from));
        strokes_.insert(strokes_.begin(), earlier.begin(), firstAt(earlier, known.from));
    } else if (const auto first = firstAt(strokes_, known.from); first != strokes_.begin()) {
        strokes_.erase(strokes_.begin(), first - 1); // one stays, for the line that enters the view
    }
    std::vector<Stroke> later = read(known.to, wanted.to);
    strokes_.insert(strokes_.end(), firstAt(later, known.to), later.end());
}

} // namespace steelyard
