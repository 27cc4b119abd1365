#pragma once

#include "core/tables/log_reader.h"

namespace steelyard {

// Puts the rows of one run of a log in time, whatever its stamps do: they may repeat, be coarse, or go backwards.
class Timeline {
public:
    struct Value {
        std::size_t channel = 0;
        double value = 0;
        ReadingStatus status = ReadingStatus::Valid;
    };

    Timeline(const TimeLayout& layout, LogSink& sink) : layout_(layout), sink_(sink) {}

    void add(int line, Duration stamp, const std::vector<Value>& values);
    // For a row without a time, which lies somewhere after the last one.
    void addAfterLast(const std::vector<Value>& values);
    void finish();

    [[nodiscard]] bool begun() const { return first_.has_value(); }
    [[nodiscard]] Duration duration() const { return latest_ - first_.value_or(latest_); }
    [[nodiscard]] QStringList notes() const;

private:
    Duration withoutStepsBack(int line, Duration stamp);
    // Spreads the rows that share a stamp evenly up to `next`.
    void flush(std::optional<Duration> next);
    void put(Duration time, const std::vector<Value>& values);

    const TimeLayout& layout_;
    LogSink& sink_;
    std::optional<Duration> first_;
    Duration latest_{};
    std::optional<Duration> stamp_; // the latest, with `shift_` added
    Duration shift_{};
    bool wasFarBack_ = false;
    std::vector<std::vector<Value>> waiting_;
    qint64 stepsBack_ = 0;
    int firstStepBack_ = 0; // its line
    qint64 restarts_ = 0;
};

} // namespace steelyard
