#pragma once

#include "core/bus/can_channel.h"
#include "core/bus/clock.h"
#include "core/bus/port.h"
#include "core/bus/serial_channel.h"
#include "core/bus/traffic_log.h"

namespace steelyard {

class DriverJournal;

struct LineCounters {
    int exchanges = 0;
    int timeouts = 0;
    int garbled = 0; // replies that were malformed or failed their checksum
    int stray = 0;   // bytes that answered no request, such as a late reply
};

// A port as drivers see it, on its bus's thread. It opens the link when needed, and again after a loss.
class Line {
public:
    Line(Port port, Clock& clock, TrafficLog& log, DriverJournal* journal = nullptr);

    [[nodiscard]] const Port& port() const { return port_; }
    [[nodiscard]] Clock& clock() const { return clock_; }
    [[nodiscard]] Instant now() const { return clock_.now(); }
    SerialChannel& serial() { return serial_; }
    CanChannel& can() { return can_; }
    LineCounters& counters() { return counters_; }
    // This is null where no record is kept, as in a benchmark.
    [[nodiscard]] DriverJournal* journal() const { return journal_; }

    // A reading that is being taken again and again.
    struct Watch {
        const void* device = nullptr;
        std::optional<double> streamedBits; // a second, while it is streamed
    };
    // Each routine that polls or streams on this line enters its watch here, under its own address.
    std::map<const void*, Watch>& watches() { return watches_; }

    // Every wait ends early when this token is stopped.
    [[nodiscard]] const std::stop_token& stop() const { return stop_; }
    void beginJob(std::stop_token stop, bool routine = false);
    // For putting a device back, which a cancelled job must still do.
    void uninterrupted(const std::function<void()>& work);
    Result<void> pause(Duration duration);

    Result<Link*> link();
    // Frees the port until the link is next needed.
    void close() { link_.reset(); }
    // Counts the times that the link was opened: after a change, another device may be on the far end.
    [[nodiscard]] int generation() const { return generation_; }

    // Passes a link's result on, and lets go of a link that failed.
    template <typename T>
    Result<T> watch(Result<T> result)
    {
        if (failedWith(result, ErrorKind::PortLost)) {
            link_.reset();
        }
        return result;
    }

    [[nodiscard]] const TrafficLog& traffic() const { return log_; }
    void log(TrafficEntry::Direction direction, std::variant<QByteArray, CanFrame> payload, QString meaning);

private:
    Port port_;
    Clock& clock_;
    TrafficLog& log_;
    DriverJournal* journal_;
    std::unique_ptr<Link> link_;
    int generation_ = 0;
    std::stop_token stop_;
    bool routine_ = false;
    LineCounters counters_;
    std::map<const void*, Watch> watches_;
    SerialChannel serial_{*this};
    CanChannel can_{*this};
};

} // namespace steelyard
