#include "core/base/tr.h"
#include "protocols/em100/ascii_driver.h"

namespace steelyard::em100 {

Result<void> AsciiDriver::startStream(const ParameterSpec& channel)
{
    static const QHash<QString, QByteArray> commands{{"GG", "SW"}, {"GN", "SW"},   {"GW", "SW"}, {"GL", "SL"},
                                                     {"GA", "SA"}, {"GMV", "SMV"}, {"GS", "SX"}};
    if (!commands.contains(channel.key)) {
        return cannotStream(channel);
    }
    SY_TRY(refreshDecimals());
    SY_TRY(learnFormat(channel));
    SY_ASSIGN(streamRisk_, client_.foresee(commands[channel.key]));
    SY_TRY(borrow(streamLoan, 0));
    mayStillStream_ = true;
    SY_TRY(client_.announce(commands[channel.key]));
    streamed_ = &channel;
    splitter_ = {};
    lastStreamed_ = line().now();
    line().serial().occupy([this] {
        streamed_ = nullptr;
        mayStillStream_ = !line().serial().silence(lineSettings(link().baud)).value_or(false);
    });
    return {};
}

Result<std::vector<Reading>> AsciiDriver::collect(const ParameterSpec& channel, Instant deadline)
{
    if (streamed_ != &channel) {
        SY_TRY(startStream(channel));
    }
    std::vector<Reading> readings;
    bool refused = false;
    do {
        SY_ASSIGN(const QByteArray bytes, line().serial().receive(deadline));
        for (const QByteArray& text : splitter_.feed(bytes)) {
            const std::optional<Reading> reading = toReading(channel, text);
            refused |= text == "ERR";
            if (text == "OK" && streamRisk_ && channel.key != "GA") { // only SA is acknowledged
                const Accident accident = *std::exchange(streamRisk_, std::nullopt);
                stopStream();
                return accident.actions.isEmpty() ? Result<std::vector<Reading>>(readings) : fail(report(accident));
            }
            if (reading) {
                streamRisk_.reset();
                lastStreamed_ = reading->time;
                line().log(TrafficEntry::Direction::Received, QByteArray(text + '\r'), channel.key);
            }
            if (reading && reading->status != ReadingStatus::NotReady) {
                readings.push_back(*reading);
            } else if (!reading && text.size() > 6) { // not its echo, an OK or a marker
                ++line().counters().garbled;
            }
        }
    } while (line().now() < deadline);
    // Results come only when something is weighed.
    if (refused || (channel.key != "GA" && line().now() - lastStreamed_ > 3s)) {
        SY_TRY(sample(channel));
        return fail(ErrorKind::Unsupported, Tr::tr("The module does not send continuously, so it is read by asking "
                                                   "each time. It may need full duplex (DX set to 1)."));
    }
    return readings;
}

void AsciiDriver::stopStream()
{
    if (streamed_ != nullptr) {
        line().serial().vacate();
    }
    if (!mayStillStream_) {
        returned(streamLoan);
    }
}

} // namespace steelyard::em100
