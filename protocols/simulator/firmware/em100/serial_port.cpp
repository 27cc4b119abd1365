#include "protocols/simulator/firmware/em100/serial_port.h"

#include "protocols/simulator/firmware/em100/ascii_commands.h"

namespace steelyard::sim::em100 {
namespace {

constexpr std::size_t longestLine = 32;

constexpr auto streamCommands = std::to_array<std::pair<std::string_view, LineSource>>({
    {"SG", grossLine},
    {"SN", netLine},
    {"SX", adcLine},
    {"SMV", signalLine},
    {"SA", averageLine},
    {"SL", averageDataLine},
    {"SW", netDataLine},
});

bool namesAnAddress(const AsciiRequest& request)
{
    return request.arguments.size() == 1 && request.arguments[0] >= 0 &&
           request.arguments[0] <= specOf(Key::Address).highest;
}

} // namespace

SerialPort::SerialPort(Module& module, Outbox<SerialOutput>& outbox)
    : module_(module), outbox_(outbox), address_(module.settings()[Key::Address]),
      format_{.baud = module.settings()[Key::Baud]}
{}

void SerialPort::receive(std::uint8_t byte, Instant at)
{
    if (at < deafUntil_) {
        return;
    }
    stream_ = nullptr;
    if (byte == '\r') {
        lineEnded(at);
    } else if (byte != '\n' && byte != 0 && line_.size() <= longestLine) {
        line_.push_back(static_cast<char>(byte));
    }
}

void SerialPort::readingMade(Instant at, Duration period)
{
    if (stream_ == averageLine) {
        reportCycles(at);
    } else if (stream_ != nullptr && lineFreeAt_ < at + period) {
        // A line that is too slow loses readings; it does not fall behind.
        send(stream_(module_), at);
    }
}

void SerialPort::lineEnded(Instant at)
{
    const std::string line = std::exchange(line_, {});
    if (line.empty()) {
        return;
    }
    // 5.10.8. Taken first, so that TD and DX are acknowledged with the timing that the master knows.
    const Settings& settings = module_.settings();
    const std::chrono::milliseconds delay(settings[Key::FullDuplex] == 1 ? 0 : settings[Key::ReplyDelay]);

    const auto request = line.size() <= longestLine ? parseRequest(line) : std::nullopt;
    if (const Reply reply = answer(request.value_or(AsciiRequest{}), at)) {
        deafUntil_ = at + delay;
        lineFreeAt_ = std::max(lineFreeAt_, deafUntil_);
        if (!reply->empty()) {
            send(*reply, at);
        }
    }
}

SerialPort::Reply SerialPort::answer(const AsciiRequest& request, Instant at)
{
    const bool bare = request.arguments.empty();
    if (request.name == "HW" && bare) {
        module_.hold(); // a broadcast (5.6.16)
        return std::nullopt;
    }
    if (request.name == "OP" && namesAnAddress(request)) {
        return answerOpen(request);
    }
    if (!open()) {
        return std::nullopt;
    }
    if (request.name == "OP" && bare) {
        return replyToRead("OP", "O:" + unsignedText(address_, 3), module_);
    }
    if (request.name == "CL" && (bare || namesAnAddress(request))) {
        return answerClose(request);
    }
    for (const auto& [name, source] : streamCommands) {
        if (request.name == name && bare) {
            return startStream(source);
        }
    }
    return execute(request, module_, at);
}

// 5.10.7
SerialPort::Reply SerialPort::answerOpen(const AsciiRequest& request)
{
    opened_ = request.arguments[0] == address_;
    return open() ? Reply("OK") : std::nullopt;
}

// 5.10.6
SerialPort::Reply SerialPort::answerClose(const AsciiRequest& request)
{
    if (address_ != 0 && !request.arguments.empty() && request.arguments[0] != address_) {
        return std::nullopt;
    }
    opened_ = false;
    return "OK";
}

SerialPort::Reply SerialPort::startStream(LineSource source)
{
    if (!module_.options().streamsInHalfDuplex && module_.settings()[Key::FullDuplex] == 0) {
        return "ERR";
    }
    stream_ = source;
    const Checkweigher& checkweigher = module_.checkweigher();
    startsReported_ = checkweigher.cyclesFinished(); // a cycle under way is still announced
    resultsReported_ = checkweigher.cyclesFinished();
    return source == averageLine ? "OK" : "";
}

// SA sends a marker when a cycle starts and the average when it ends (5.7.5).
void SerialPort::reportCycles(Instant at)
{
    const Checkweigher& checkweigher = module_.checkweigher();
    const bool started = std::exchange(startsReported_, checkweigher.cyclesStarted()) != checkweigher.cyclesStarted();
    const bool ended = std::exchange(resultsReported_, checkweigher.cyclesFinished()) != checkweigher.cyclesFinished();
    if (started) {
        send("-99999", at);
    }
    if (ended) {
        send(averageLine(module_), at);
    }
}

void SerialPort::send(const std::string& line, Instant at)
{
    // A master that asks faster than the line can answer overflows the transmit buffer.
    constexpr int transmitBufferSize = 512;
    const Instant start = std::max(at, lineFreeAt_);
    if (start - std::max(at, deafUntil_) <= format_.timeOf(transmitBufferSize)) {
        outbox_.post({start, format_, line + '\r'});
        lineFreeAt_ = start + format_.timeOf(std::ssize(line) + 1);
    }
}

} // namespace steelyard::sim::em100
