#pragma once

#include "core/device/reading.h"

#include <limits>
#include <span>

namespace steelyard {

struct Sample {
    Duration time{}; // since the recording began
    double value = 0;
    ReadingStatus status = ReadingStatus::Valid;

    // Whether it has a value.
    [[nodiscard]] bool valid() const { return status == ReadingStatus::Valid || status == ReadingStatus::Unstable; }
};

struct SampleCounts {
    qint64 samples = 0;  // that the device gave, valid or not
    qint64 repeated = 0; // of those, polled again before the device had a new value
    qint64 lost = 0;
    qint64 corrupt = 0; // messages that failed their check

    SampleCounts& operator+=(const SampleCounts& more);
    [[nodiscard]] QString describe() const;
};

struct ChannelInfo {
    QString name;
    QString unit;
    QString source; // the device, in words
    bool simulated = false;
    bool coded = false; // its values are flags or codes, and nothing lies between two of them

    [[nodiscard]] bool isTemperature() const;
    [[nodiscard]] QString title() const;
};

struct Marker {
    Duration time{};
    QString text;
};

struct TimeRange {
    Duration from = Duration::min();
    Duration to = Duration::max();

    [[nodiscard]] bool holds(Duration time) const { return from <= time && time <= to; }
};

// Sums up a run of samples. It is stored as it lies in memory, so its members never change.
struct Summary {
    static constexpr double none = std::numeric_limits<double>::quiet_NaN();

    qint64 count = 0;
    qint64 valid = 0; // the values below are of these alone
    Duration from{};
    Duration to{};
    double first = none; // none where that sample is not valid
    double last = none;
    double lowest = std::numeric_limits<double>::infinity();
    double highest = -std::numeric_limits<double>::infinity();
    Duration lowestAt{};
    Duration highestAt{};
    double mean = 0;
    double squares = 0; // about the mean
    qint64 offset = 0;  // of the chunk that holds the detail

    static Summary of(std::span<const Sample> samples);
    static Summary of(std::span<const Summary> parts);
    void append(const Summary& later);
    [[nodiscard]] double deviation() const;
    [[nodiscard]] QString describe() const;
};

} // namespace steelyard
