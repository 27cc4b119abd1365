#include "core/recording/channel_pairs.h"

#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/metrology/units.h"
#include "core/recording/sample_cursor.h"

#include <cmath>

namespace steelyard {
namespace {

// The cursor stands at the last sample up to that time.
std::optional<double> valueToPair(const SampleCursor& cursor, Duration time, bool coded)
{
    const Sample* const from = cursor.current();
    const Sample* const to = cursor.next();
    if (from == nullptr || !from->valid() || time < from->time) {
        return std::nullopt;
    }
    if (time == from->time) {
        return from->value;
    }
    if (to == nullptr || !to->valid() || cursor.pausesHere()) {
        return std::nullopt;
    }
    return coded ? from->value
                 : std::lerp(from->value, to->value, toSeconds(time - from->time) / toSeconds(to->time - from->time));
}

// Gives the number of samples that found no partner.
Result<qint64> forEachPair(RecordingReader& reader, const ChannelPairing& pairing, const std::stop_token& stop,
                           const std::function<Result<void>(Duration, QPointF)>& take)
{
    const Summary allX = reader.index().whole(pairing.x);
    const Summary allY = reader.index().whole(pairing.y);
    const TimeRange shared{std::max({pairing.range.from, allX.from, allY.from}),
                           std::min({pairing.range.to, allX.to, allY.to})};
    if (allX.count == 0 || allY.count == 0 || shared.from > shared.to) {
        return 0;
    }
    const bool xIsSlower = reader.summary(pairing.x, shared).count <= reader.summary(pairing.y, shared).count;
    const std::size_t faster = xIsSlower ? pairing.y : pairing.x;
    const bool coded = reader.index().notes.channels[faster].coded;
    SampleCursor cursor(reader, faster, shared.from, stop);
    qint64 leftOut = 0;
    Result<void> taken;
    reader.forEach(xIsSlower ? pairing.x : pairing.y, shared, [&](const Sample& sample) {
        while (cursor.next() != nullptr && cursor.next()->time <= sample.time && cursor.current()->time < sample.time) {
            cursor.step();
        }
        const std::optional<double> other = valueToPair(cursor, sample.time, coded);
        if (other && sample.valid()) {
            taken = take(sample.time, xIsSlower ? QPointF(sample.value, *other) : QPointF(*other, sample.value));
        } else {
            ++leftOut;
        }
        // Rows of a table that share one time are paired in their order.
        if (cursor.next() != nullptr && cursor.next()->time == sample.time) {
            cursor.step();
        }
        return taken && !stop.stop_requested();
    });
    SY_TRY(std::move(taken));
    if (stop.stop_requested()) {
        return cancelled();
    }
    return leftOut;
}

// Sums about the running means, so that a large weight does not swamp its changes.
struct PairSums {
    qint64 count = 0;
    QPointF mean;
    QPointF lowest;
    QPointF highest;
    double xx = 0;
    double xy = 0;
    double yy = 0;

    void add(QPointF point)
    {
        if (count++ == 0) {
            lowest = highest = point;
        }
        lowest = {std::min(lowest.x(), point.x()), std::min(lowest.y(), point.y())};
        highest = {std::max(highest.x(), point.x()), std::max(highest.y(), point.y())};
        const QPointF before = point - mean;
        mean += before / static_cast<double>(count);
        const QPointF after = point - mean;
        xx += before.x() * after.x();
        xy += before.x() * after.y();
        yy += before.y() * after.y();
    }
};

Result<QList<QPointF>> thinnedPairs(RecordingReader& reader, const ChannelPairing& pairing, const PairSums& sums,
                                    const std::stop_token& stop)
{
    constexpr std::size_t across = 200;
    constexpr std::size_t up = PairedChannels::mostPoints / across;
    const auto patchOf = [](double part, double whole, std::size_t patches) {
        const double share = part / whole;
        return share > 0 ? static_cast<std::size_t>(std::min(share, 1.0) * static_cast<double>(patches - 1)) : 0;
    };
    const QPointF size = sums.highest - sums.lowest;
    std::vector<bool> filled(across * up);
    QList<QPointF> points;
    SY_TRY(forEachPair(reader, pairing, stop, [&](Duration, QPointF point) -> Result<void> {
        const QPointF place = point - sums.lowest;
        const std::size_t patch = patchOf(place.x(), size.x(), across) * up + patchOf(place.y(), size.y(), up);
        if (!filled[patch]) {
            filled[patch] = true;
            points << point;
        }
        return {};
    }));
    return points;
}

} // namespace

QString PairedChannels::describe() const
{
    const QString counts = Tr::tr("Pairs: %1. Left out, as not valid or in a gap: %2.").arg(pairs).arg(leftOut);
    if (!line) {
        return (pairs == 0 ? Tr::tr("The two channels have no valid samples at the same time.")
                           : Tr::tr("No line can be fitted, because “%1” does not vary.").arg(x.name)) +
               ' ' + counts;
    }
    const Unit unitOfX(x.unit);
    const Unit unitOfY(y.unit);
    QStringList parts{Tr::tr("Slope: %1 per %2.")
                          .arg(Quantity{line->gain, unitOfY}.text(6),
                               unitOfX.known() ? unitOfX.text() : Tr::tr("unit of “%1”").arg(x.name)),
                      Tr::tr("At %1: %2.").arg(Quantity{0, unitOfX}.text(), Quantity{line->at(0), unitOfY}.text(7))};
    if (pairs > 2) {
        parts << Tr::tr("Deviation from the line: %1.").arg(Quantity{scatter, unitOfY}.text(3));
    }
    return (parts << counts).join(' ');
}

std::optional<double> measuredValueAt(RecordingReader& reader, std::size_t channel, Duration time)
{
    const SampleCursor cursor(reader, channel, time + 1ns, {});
    const std::optional<Sample> found = valueToPair(cursor, time, true) ? reader.nearest(channel, time) : std::nullopt;
    return found && found->valid() ? std::optional(found->value) : std::nullopt;
}

Result<PairedChannels> pairChannels(RecordingReader& reader, const ChannelPairing& pairing, const std::stop_token& stop)
{
    const std::vector<ChannelInfo>& channels = reader.index().notes.channels;
    PairedChannels paired{channels.at(pairing.x), channels.at(pairing.y)};
    PairSums sums;
    const auto add = [&](Duration, QPointF point) -> Result<void> {
        sums.add(point);
        if (sums.count <= PairedChannels::mostPoints) {
            paired.points << point;
        }
        return {};
    };
    SY_ASSIGN(paired.leftOut, forEachPair(reader, pairing, stop, add));
    paired.pairs = sums.count;
    if (sums.count > PairedChannels::mostPoints) {
        SY_ASSIGN(paired.points, thinnedPairs(reader, pairing, sums, stop));
    }
    if (const double slope = sums.xy / sums.xx; sums.lowest.x() < sums.highest.x() && std::isfinite(slope)) {
        paired.line = {slope, slope * sums.mean.x() - sums.mean.y()};
        const double squares = std::max(0.0, sums.yy - slope * sums.xy);
        paired.scatter = sums.count > 2 ? std::sqrt(squares / static_cast<double>(sums.count - 2)) : 0;
    }
    return paired;
}

Result<qint64> exportPairs(RecordingReader& reader, const ChannelPairing& pairing, const QString& path,
                           bool decimalComma, const std::stop_token& stop)
{
    constexpr qint64 pairsAFlush = 100'000;
    SY_TRY(checkDistinct(path, reader.path()));
    const std::vector<ChannelInfo>& channels = reader.index().notes.channels;
    qint64 pairs = 0;
    SY_TRY(replaceFile(path, [&](const QString& draft) -> Result<void> {
        SY_ASSIGN(const std::unique_ptr<CsvSink> sink, CsvSink::create(draft, {true, decimalComma}));
        sink->describe({.channels = {channels.at(pairing.x), channels.at(pairing.y)}});
        Duration last = Duration::min();
        const auto write = [&](Duration time, QPointF point) -> Result<void> {
            // The sink would mix up the cells of two rows that share a time.
            if (++pairs % pairsAFlush == 0 || time == last) {
                SY_TRY(sink->flush());
            }
            last = time;
            sink->add(0, std::array{Sample{time, point.x()}}, {});
            sink->add(1, std::array{Sample{time, point.y()}}, {});
            return {};
        };
        SY_TRY(forEachPair(reader, pairing, stop, write));
        return sink->close();
    }));
    return pairs;
}

} // namespace steelyard
