#pragma once

#include "core/tables/table_file.h"

#include <QDateTime>

#include <stop_token>

namespace steelyard {

// Takes the samples of a log. Times never fall within a channel.
class LogSink {
public:
    virtual ~LogSink() = default;
    // Channels are numbered in the order in which they are added.
    virtual Result<void> addChannel(const QString& name, const Unit& unit) = 0;
    virtual void add(std::size_t channel, Duration time, double value, ReadingStatus status) = 0;
    // Called after some thousands of lines.
    virtual Result<void> pause() { return {}; }
};

struct LogReport {
    ReadReport read;
    QDateTime started; // not valid unless the log has dates
    Duration duration{};
};

enum class LogExtent { Whole, FirstLines };

// A line that cannot be read becomes a gap, and later times do not shift. Reading the whole uses the file's grid up.
Result<LogReport> readLog(TableFile& file, LogSink& sink, LogExtent extent = LogExtent::Whole,
                          const std::stop_token& stop = {});

} // namespace steelyard
