#pragma once

#include "core/bus/links.h"

#include <functional>

namespace steelyard {

class Line;

// How one device uses the line.
struct SerialManners {
    SerialFormat format;
    // Tells its own kind's continuous transmission from another master's traffic.
    std::function<bool(const QByteArray&)> isStream;
    QByteArray endStream;
    QByteArray hush; // clears what other traffic has left in the device's buffer

    Duration gap{};       // of silence before a request, where that is what ends a frame
    bool selects = false; // it tells one device to listen, and from then on sends no address

    [[nodiscard]] bool sameAs(const SerialManners& other) const { return format == other.format && hush == other.hush; }
};

struct SerialRequest {
    QByteArray bytes;
    QString meaning;
    Duration timeout = 250ms; // on top of the time on the wire
    // The length of the frame, good or bad, that the bytes begin with; 0 while it is incomplete.
    std::function<qsizetype(const QByteArray&)> frameLength;
    // What the frame says, or nothing if it is no answer to this request.
    std::function<std::optional<QString>(const QByteArray&)> explain;
    bool replyNamesRequest = false; // so that a late reply cannot be taken for another's
    bool replyMirrorsRequest = false;
};

// Requests and replies on a serial line that may echo, delay, garble or belong to someone else.
class SerialChannel {
public:
    explicit SerialChannel(Line& line) : line_(line) {}

    // Call before each exchange: devices at different rates take turns. Listens before the first word.
    Result<void> use(const SerialManners& manners);
    // Only sets the format, for those who go on to listen.
    Result<void> tune(SerialFormat format);
    // For a search that has done its own listening.
    void assumeFree() { listened_ = true; }
    void listenAgain() { listened_ = false; }

    // For a request that does no harm when repeated.
    Result<QByteArray> ask(const SerialRequest& request, int attempts = 3);
    // For a reply that has no checksum and does not change: asks until two in a row are the same.
    Result<QByteArray> askUntilRepeated(const SerialRequest& request);
    // Sent exactly once. After NoReply or Garbled the outcome is unknown.
    Result<QByteArray> command(const SerialRequest& request);
    Result<void> send(const QByteArray& bytes, const QString& meaning);
    // Returns as soon as there are bytes, which are not logged.
    Result<QByteArray> receive(Instant deadline);
    // All that arrives in that time, up to a limit.
    Result<QByteArray> listen(Duration duration);
    // After something was heard: whether it goes on, as a master's polling does and a late reply does not.
    Result<bool> trafficGoesOn();
    static Error otherMaster(const QString& port);

    [[nodiscard]] SerialFormat format() const { return format_.value_or(SerialFormat{}); }

    // A stream holds the line until anyone else needs it; `yield` then ends the stream.
    void occupy(std::function<void()> yield) { yield_ = std::move(yield); }
    void vacate();
    // Asks for the end of a stream until the line is silent, and says whether it is.
    Result<bool> silence(const SerialManners& manners);

    // The device that was last told to listen, for protocols whose requests carry no address. Any trouble clears it.
    std::optional<int> selection;
    // Ends that listening before another kind of device is spoken to, whose frames it would answer.
    QByteArray farewell;

private:
    Result<SerialLink*> link();
    Result<void> sayFarewell();
    Result<void> checkFree();
    Result<void> discardStray();
    Result<QByteArray> awaitReply(const SerialRequest& request);
    [[nodiscard]] bool inDoubt() const;
    void doubt();

    Line& line_;
    int generation_ = 0;
    std::optional<SerialFormat> format_;
    SerialManners manners_;
    std::function<void()> yield_;
    bool listened_ = false;
    bool echoes_ = false;
    Instant doubtUntil_;
};

// A request as the traffic log shows it.
QString printable(const QByteArray& bytes);

// A frame length for replies that end in CR.
qsizetype lengthToCarriageReturn(const QByteArray& bytes);

} // namespace steelyard
