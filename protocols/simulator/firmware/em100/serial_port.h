#pragma once

#include "protocols/simulator/firmware/em100/ascii_format.h"
#include "protocols/simulator/firmware/em100/ascii_request.h"
#include "protocols/simulator/firmware/em100/outbox.h"
#include "protocols/simulator/firmware/firmware.h"

namespace steelyard::sim::em100 {

// Lines, addressing, the reply delay and auto-transmit (5.7, 5.10). Address and baud are those it was started with.
class SerialPort {
public:
    SerialPort(Module& module, Outbox<SerialOutput>& outbox);

    void receive(std::uint8_t byte, Instant at);
    // A reading was made at `at`, and the next follows after `period`.
    void readingMade(Instant at, Duration period);

    [[nodiscard]] SerialFormat format() const { return format_; }
    [[nodiscard]] bool open() const { return address_ == 0 || opened_; }
    [[nodiscard]] bool streaming() const { return stream_ != nullptr; }

private:
    // Nothing if the request is not for this module or takes no reply; empty if a stream is the reply.
    using Reply = std::optional<std::string>;

    void lineEnded(Instant at);
    Reply answer(const AsciiRequest& request, Instant at);
    Reply answerOpen(const AsciiRequest& request);
    Reply answerClose(const AsciiRequest& request);
    Reply startStream(LineSource source);
    void reportCycles(Instant at);
    void send(const std::string& line, Instant at);

    Module& module_;
    Outbox<SerialOutput>& outbox_;
    int address_;
    SerialFormat format_;

    std::string line_;
    bool opened_ = false;
    Instant deafUntil_;
    Instant lineFreeAt_;
    LineSource stream_ = nullptr;
    unsigned startsReported_ = 0;
    unsigned resultsReported_ = 0;
};

} // namespace steelyard::sim::em100
