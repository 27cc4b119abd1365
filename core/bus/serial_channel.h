#pragma once

#include "core/bus/links.h"
#include "core/bus/serial_request.h"

#include <utility>

namespace steelyard {

class Line;

// How one device uses the line.
struct LineSettings {
    SerialFormat format;
    // Tells its own kind's continuous transmission from another master's traffic.
    std::function<bool(const QByteArray&)> isStream;
    QByteArray endStream;
    QByteArray clearBuffer; // clears what other traffic has left in the device's buffer

    Duration gap{};       // of silence before a request, where that is what ends a frame
    bool selects = false; // it tells one device to listen, and from then on sends no address

    // In place of endStream for a stream that was found running, where its bytes show how to ask.
    std::function<QByteArray(const QByteArray&)> endFoundStream;
    // Puts the checksum that this device expects on a frame that was made without knowing it.
    std::function<QByteArray(const QByteArray&)> withChecksum;

    [[nodiscard]] bool sameAs(const LineSettings& other) const
    {
        return format == other.format && clearBuffer == other.clearBuffer;
    }
};

// Requests and replies on a serial line that may echo, delay, garble or belong to someone else.
class SerialChannel {
public:
    explicit SerialChannel(Line& line) : line_(line) {}

    // Call before each exchange: devices at different rates take turns. Listens before the first word.
    Result<void> use(const LineSettings& lineSettings);
    // Only sets the format, for a caller that goes on to listen.
    Result<void> tune(SerialFormat format);
    // A search that has done its own listening calls this, so that the channel does not listen again.
    void assumeFree() { listened_ = true; }
    void listenAgain() { listened_ = false; }

    // Sends a request again if it gets no reply, so it must do no harm when repeated. It fails as OddReply if the
    // replies keep coming intact but are not understood, or if the device answers every question but this one.
    Result<QByteArray> ask(const SerialRequest& request, int attempts = 3);
    // Asks until two replies in a row are the same. It serves a reply that has no checksum and does not change.
    Result<QByteArray> askUntilRepeated(const SerialRequest& request);
    // Sent exactly once. After NoReply or Garbled the outcome is unknown.
    Result<QByteArray> command(const SerialRequest& request);
    // Discards what came unasked, and makes sure that no other master sent it. Both of the above begin with this.
    Result<void> discardStray();
    // Once another master has been heard, nothing goes out until the line has been quiet for three seconds.
    Result<void> send(const QByteArray& bytes, const QString& meaning);
    // Returns as soon as there are bytes, which are not logged.
    Result<QByteArray> receive(Instant deadline);
    // Gives all that arrives in that time, up to a limit.
    Result<QByteArray> listen(Duration duration);
    // After something was heard: whether it goes on, as a master's polling does and a late reply does not.
    Result<bool> trafficGoesOn();
    static Error otherMaster(const QString& port);

    [[nodiscard]] SerialFormat format() const { return format_.value_or(SerialFormat{}); }
    // Adds the checksum of the device that used the line last.
    [[nodiscard]] QByteArray withChecksum(const QByteArray& frame) const;
    // Whether the reply to an earlier request may still come.
    [[nodiscard]] bool awaitsLateReply() const;

    // A stream holds the line until anyone else needs it; `yield` then ends the stream.
    void occupy(std::function<void()> yield) { yield_ = std::move(yield); }
    void vacate();
    // Asks for the end of a stream until the line is silent, and says whether it is.
    Result<bool> silence(const LineSettings& lineSettings);
    // True once after a stream was found running and was ended, which the user should be told.
    bool takeEndedStream() { return std::exchange(endedStream_, false); }

    // The device that was last told to listen, for protocols whose requests carry no address. Any trouble clears it.
    std::optional<int> selection;
    // Ends that listening before another kind of device is spoken to, whose frames it would answer.
    QByteArray deselectCommand;
    // An instrument has left a request unanswered, and the line has not been seen to fall quiet after a reply since.
    bool replyOwed = false;

private:
    Result<SerialLink*> link();
    Result<void> deselect();
    Result<void> checkFree(Duration quiet);
    Result<std::optional<QByteArray>> furtherTraffic();
    Error yieldToMaster();
    Result<QByteArray> awaitReply(const SerialRequest& request, ReplyFinder& finder);
    Result<QByteArray> askUntilAnswered(const SerialRequest& request, int attempts);
    void expectLateReply();
    [[nodiscard]] bool inDoubt() const;
    void doubt();

    Line& line_;
    int generation_ = 0;
    std::optional<SerialFormat> format_;
    LineSettings lineSettings_;
    std::function<void()> yield_;
    bool listened_ = false;
    bool echoes_ = false;
    bool masterHeard_ = false;
    bool crowded_ = false; // the last exchange brought more than one reply
    bool endedStream_ = false;
    QByteArray heard_; // in the last exchange
    Instant doubtUntil_;
    Instant lateReplyUntil_;
};

} // namespace steelyard
