#include "core/recording/resampling.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <cmath>

namespace steelyard {
namespace {

// Times that were decimal seconds have been cut to whole nanoseconds.
constexpr Duration sameMoment = 2ns;

Duration timeOfRow(double row, double hertz)
{
    return Duration(std::llround(row * 1e9 / hertz));
}

// The first cause that spoils a value stands. Short of that, a remark on a valid sample is passed on.
ReadingStatus worseStatus(ReadingStatus earlier, ReadingStatus later)
{
    return later == ReadingStatus::Valid || !Sample{.status = earlier}.valid() ? earlier : later;
}

// From when all the channels that take part from the start have begun, until the first of those that last to the end.
TimeRange sharedSpan(const RecordingIndex& index)
{
    const TimeRange all = index.extent();
    TimeRange shared = all;
    for (std::size_t channel = 0; channel < index.channels.size(); ++channel) {
        const Summary own = index.whole(channel);
        if (own.count < 2) {
            continue;
        }
        // As long as a channel may have to wait for its turn.
        const Duration wait = std::max<Duration>((own.to - own.from) / (own.count - 1) * 2,
                                                 std::min<Duration>(1s, (all.to - all.from) / 10));
        if (own.from - all.from <= wait) {
            shared.from = std::max(shared.from, own.from);
        }
        if (all.to - own.to <= wait) {
            shared.to = std::min(shared.to, own.to);
        }
    }
    return shared.from <= shared.to ? shared : all;
}

// Whether a channel that is there at that row's time covers only a part of the interval that it is averaged over.
bool isPartlyCovered(RecordingReader& reader, double hertz, qint64 row, const std::stop_token& stop)
{
    const TimeBase alone{hertz, row, row};
    const TimeRange shared = sharedSpan(reader.index());
    const TimeRange interval = alone.interval(row);
    if (shared.holds(interval.from) && shared.holds(interval.to)) {
        return false;
    }
    for (std::size_t channel = 0; channel < reader.index().channels.size(); ++channel) {
        const Summary own = reader.index().whole(channel);
        if (own.count > 0 && TimeRange{own.from - sameMoment, own.to + sameMoment}.holds(alone.time(row)) &&
            Resampler(reader, channel, alone, stop).next().pastAnEnd) {
            return true;
        }
    }
    return false;
}

// The mean of a line that is given piece by piece.
class LineMean {
public:
    void add(Duration length, double from, double to, ReadingStatus status)
    {
        if (length_ == 0s) {
            pivot_ = from;
        }
        area_ += ((from - pivot_) + (to - pivot_)) / 2 * static_cast<double>(length.count());
        length_ += length;
        status_ = worseStatus(status_, status);
    }

    [[nodiscard]] Resampler::Value over(Duration wanted, Duration time) const
    {
        if (length_ + 3 * sameMoment < wanted) {
            return {{time, 0, ReadingStatus::Missing}, true};
        }
        return {{time, pivot_ + area_ / static_cast<double>(length_.count()), status_}};
    }

private:
    double pivot_ = 0; // the area is taken about this, so that a steady value comes out exactly
    double area_ = 0;
    Duration length_{};
    ReadingStatus status_ = ReadingStatus::Valid;
};

} // namespace

Result<void> checkResamplingRate(double hertz)
{
    // Times are written to the microsecond.
    if (!(hertz >= 1e-6 && hertz <= 1e6)) {
        return fail(ErrorKind::BadInput, Tr::tr("The rate to resample at must be above 0: from %1 to %2 Hz.")
                                             .arg(localFixed(1e-6, 6), localFixed(1e6, 0)));
    }
    return {};
}

Result<TimeBase> TimeBase::of(RecordingReader& reader, double hertz, TimeRange range, const std::stop_token& stop)
{
    SY_TRY(checkResamplingRate(hertz));
    if (reader.index().counts().samples == 0) {
        return fail(ErrorKind::BadInput, Tr::tr("There are no samples to resample."));
    }
    const TimeRange shared = sharedSpan(reader.index());
    const double from = toSeconds(std::clamp(range.from, shared.from, shared.to + 1s) - 1ns);
    const double to = toSeconds(std::clamp(range.to, shared.from - 1s, shared.to) + 1ns);
    TimeBase base{hertz, std::llround(std::ceil(from * hertz)), std::llround(std::floor(to * hertz))};
    const qint64 channels = std::ssize(reader.index().channels);
    if (const qint64 rows = base.last - base.first + 1; rows > mostResampledValues / channels) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("%1 Hz would give %2 values of each channel, and the limit is %3 for all channels together. "
                           "Choose a lower rate or a shorter part.")
                        .arg(localNumber(hertz))
                        .arg(rows)
                        .arg(mostResampledValues));
    }
    if (base.first <= base.last && isPartlyCovered(reader, hertz, base.first, stop)) {
        ++base.first;
    }
    if (base.first <= base.last && isPartlyCovered(reader, hertz, base.last, stop)) {
        --base.last;
    }
    if (stop.stop_requested()) {
        return cancelled();
    }
    if (base.first > base.last) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("At %1 Hz, no row falls in the part that was chosen. The channels share the time from %2 s "
                   "to %3 s.")
                .arg(localNumber(hertz), localFixed(toSeconds(shared.from), 3), localFixed(toSeconds(shared.to), 3)));
    }
    return base;
}

Duration TimeBase::time(qint64 row) const
{
    return timeOfRow(static_cast<double>(row), hertz);
}

TimeRange TimeBase::interval(qint64 row) const
{
    return {timeOfRow(static_cast<double>(row) - 0.5, hertz), timeOfRow(static_cast<double>(row) + 0.5, hertz)};
}

Resampler::Resampler(RecordingReader& reader, std::size_t channel, const TimeBase& base, const std::stop_token& stop)
    : base_(base), row_(base.first), coded_(reader.index().notes.channels[channel].coded),
      cursor_(reader, channel, base.interval(base.first).from, stop)
{}

ReadingStatus Resampler::statusOfStep() const
{
    const ReadingStatus status = worseStatus(cursor_.current()->status, cursor_.next()->status);
    return Sample{.status = status}.valid() && cursor_.pausesHere() ? ReadingStatus::Missing : status;
}

double Resampler::onLine(Duration time) const
{
    const Sample& from = *cursor_.current();
    const Sample& to = *cursor_.next();
    if (time == to.time) {
        return to.value;
    }
    return std::lerp(from.value, to.value,
                     static_cast<double>((time - from.time).count()) /
                         static_cast<double>((to.time - from.time).count()));
}

// The cursor stands at the last sample up to that time, if there is one.
Resampler::Value Resampler::at(Duration time) const
{
    const Sample* const from = cursor_.current();
    if (from != nullptr && std::chrono::abs(time - from->time) <= sameMoment) {
        return {{time, from->value, from->status}};
    }
    if (from == nullptr || time < from->time || cursor_.next() == nullptr) {
        return {{time, 0, ReadingStatus::Missing}, true};
    }
    return {{time, coded_ ? from->value : onLine(time), statusOfStep()}};
}

Resampler::Value Resampler::next()
{
    const Duration time = base_.time(row_);
    const TimeRange interval = base_.interval(row_++);
    LineMean mean;
    qint64 passed = 0;
    Duration covered = interval.from;
    const auto walkTo = [&](Duration end) {
        for (; cursor_.next() != nullptr; cursor_.step(), ++passed) {
            const Duration from = std::max(covered, cursor_.current()->time);
            const Duration to = std::min(end, cursor_.next()->time);
            // A step that only a rounded time brings into the interval does not count.
            if (from <= to && from + sameMoment < interval.to && to - sameMoment > interval.from) {
                mean.add(to - from, onLine(from), onLine(to), statusOfStep());
            }
            if (cursor_.next()->time > end) {
                break;
            }
        }
        covered = end;
    };
    walkTo(time + sameMoment);
    const Value point = at(time);
    const Duration step = cursor_.meanStep();
    walkTo(interval.to);
    // The margin keeps a rate that equals the channel's own from being smoothed.
    const Duration length = interval.to - interval.from;
    const bool goesDown = passed > 2 || (step > 0s && length > step + step / 20);
    return goesDown && !coded_ ? mean.over(length, time) : point;
}

} // namespace steelyard
