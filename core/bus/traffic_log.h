#pragma once

#include "core/base/result.h"
#include "core/bus/can_frame.h"

#include <QFile>

#include <chrono>
#include <deque>
#include <memory>
#include <mutex>
#include <variant>
#include <vector>

namespace steelyard {

class TraceFile;

struct TrafficEntry {
    enum class Direction { Sent, Received };

    std::chrono::system_clock::time_point time;
    QString port;
    Direction direction = Direction::Sent;
    std::variant<QByteArray, CanFrame> payload;
    QString meaning;
    bool routine = false; // from watching a reading, which would drown the rest

    [[nodiscard]] QString timeText() const;
    [[nodiscard]] QString rawText() const;
    [[nodiscard]] QString line() const;
};

// What went over every bus. Safe to call from any thread.
class TrafficLog {
public:
    static constexpr std::size_t capacity = 5000;

    // From now on every entry also goes to that file.
    Result<void> traceTo(const QString& path);
    // This is null if no trace is written. The file can be closed once the buses have ended.
    [[nodiscard]] std::shared_ptr<TraceFile> trace() const;
    void add(TrafficEntry entry);
    // The entries still held that `cursor` has not passed; moves it on.
    std::vector<TrafficEntry> takeNew(std::uint64_t& cursor) const;

private:
    mutable std::mutex mutex_;
    std::deque<TrafficEntry> recent_;
    std::uint64_t total_ = 0;
    std::shared_ptr<TraceFile> trace_;
};

} // namespace steelyard
