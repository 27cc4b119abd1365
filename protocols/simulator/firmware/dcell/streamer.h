#pragma once

#include "protocols/simulator/firmware/dcell/dcell.h"
#include "protocols/simulator/firmware/dcell/parameters.h"
#include "protocols/simulator/firmware/firmware.h"

namespace steelyard::sim::dcell {

// The four stream messages, and what starts and stops them (chapter 3, "Streaming").
class Streamer {
public:
    Streamer(const Registers& registers, const DCellOptions& options) : registers_(registers), options_(options) {}

    void boot(Instant firstReading);
    void halt() { running_ = false; }
    // STRMON and STRMOFF.
    void command(bool on, Instant at);
    // Any frame on the bus may be the custom start or stop.
    void overhear(const CanFrame& frame, Instant at);

    [[nodiscard]] bool running() const { return running_; }
    [[nodiscard]] bool watchesForChanges() const;
    [[nodiscard]] std::optional<Instant> nextInterval() const;
    // Called at every reading and every interval.
    void send(Instant at, std::vector<CanOutput>& output);

private:
    struct Message {
        int block = 0; // the Number of its first parameter
        bool onChange = false;
        std::optional<Instant> due;
        std::optional<CanFrame> last;
    };

    void start(Instant at);
    [[nodiscard]] bool matches(const CanFrame& frame, int lowWord, int firstByte) const;
    [[nodiscard]] CanFrame compose(int block) const;

    const Registers& registers_;
    const DCellOptions& options_;
    bool running_ = false;
    Instant firstReading_;
    std::vector<Message> messages_; // the enabled ones
};

} // namespace steelyard::sim::dcell
