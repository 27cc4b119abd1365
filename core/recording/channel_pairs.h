#pragma once

#include "core/metrology/straight_line.h"
#include "core/recording/csv_export.h"

#include <QList>
#include <QPointF>

namespace steelyard {

// One channel against another. Each valid sample of the slower channel makes a pair with the faster one's value at that
// time, which lies on the line between two of its samples. There is no pair where one of those two is not valid, or
// where a pause lies between them.
struct ChannelPairing {
    std::size_t x = 0;
    std::size_t y = 0;
    TimeRange range;
};

struct PairedChannels {
    static constexpr qsizetype mostPoints = 20'000;

    ChannelInfo x;
    ChannelInfo y;
    qint64 pairs = 0;
    qint64 leftOut = 0; // samples of the slower channel, in the time that both cover
    // Every pair; or, of more than mostPoints, one for each small patch of the plot that holds any.
    QList<QPointF> points;
    // By least squares in y, over every pair. There is none unless x varies.
    std::optional<StraightLine> line;
    double scatter = 0; // the standard deviation of y about the line, which needs three pairs

    // The line's slope and offset with their units, and the counts.
    [[nodiscard]] QString describe() const;
};

// The value of the nearest sample, unless the time lies in a gap, in a pause, or beyond the channel's ends.
std::optional<double> measuredValueAt(RecordingReader& reader, std::size_t channel, Duration time);

// These take bounded memory, however long the recording is.
Result<PairedChannels> pairChannels(RecordingReader& reader, const ChannelPairing& pairing,
                                    const std::stop_token& stop = {});
// Writes a row of time, x and y for each pair, and gives their number.
Result<qint64> exportPairs(RecordingReader& reader, const ChannelPairing& pairing, const QString& path,
                           bool decimalComma, const std::stop_token& stop = {});

} // namespace steelyard
