#pragma once

#include "core/traffic/traffic_message.h"

namespace steelyard {

// How well some bytes fit a protocol.
enum class Fit {
    No,
    NotYet, // they may be the start of a frame
    Weak,   // they have the right shape, but so might another protocol's
    Strong,
};

struct SerialMatch {
    Fit fit = Fit::No;
    qsizetype length = 0;
};

// What the traffic has shown of who a device is.
struct HeardIdentity {
    QString model;
    std::optional<QString> serial;
    bool confirmed = true; // false while it might be another maker's device on the same protocol
    bool foreign = false;  // it has said that it is
};

// Follows one protocol on one bus, and remembers what earlier frames have settled. It does no I/O.
class Conversation {
public:
    virtual ~Conversation() = default;

    // Whether a frame begins at the first byte. `afterText` says that text of no known frame stands just before it.
    [[nodiscard]] virtual SerialMatch matchBytes(const QByteArray& /*bytes*/, bool /*afterText*/) const { return {}; }
    [[nodiscard]] virtual Fit matchFrame(const CanFrame& /*frame*/) const { return Fit::No; }

    // Fills in a message that has matched. `request` is the last one on a serial line, while it may still be answered.
    // A reply to it takes its subject. CAN frames are paired afterwards, by address and subject.
    virtual void readBytes(TrafficMessage& /*message*/, const TrafficMessage* /*request*/) {}
    virtual void readFrame(TrafficMessage& /*message*/, const CanFrame& /*frame*/) {}
    // Bytes were lost that may have held a request. `inPlaceOfReply` says that a reply was due at that moment.
    virtual void noteDamage(bool /*inPlaceOfReply*/) {}

    [[nodiscard]] virtual HeardIdentity identity(std::optional<int> address, bool extended) const = 0;
};

struct MessageDetails {
    std::vector<MessageField> fields;
    std::optional<QString> textValue; // of a parameter that is no number
    QString text;                     // where kind, key and value do not say it all
};

// What a Family offers to those who overhear its devices.
class ProtocolDecoder {
public:
    virtual ~ProtocolDecoder() = default;

    // `named` means that the user has said that the devices are of this family.
    [[nodiscard]] virtual std::unique_ptr<Conversation> follow(bool named) const = 0;
    // Describes a message that one of its conversations has read.
    [[nodiscard]] virtual MessageDetails details(const TrafficMessage& message) const = 0;
};

// How long an overheard status is held against the weights that follow it.
constexpr Duration overheardStatusLasts = 5s;
// The subject of a serial reply that does not belong to the last request.
constexpr std::uint32_t noSubject = 0xFFFF'FFFF;

// The length of the line of printable text that the bytes begin with, and its CR. Its fit is Weak.
SerialMatch matchTextLine(const QByteArray& bytes, qsizetype longest);
// A number as a field shows it, such as 0x0A.
QString hexText(std::uint32_t number, int digits);
// The key with its label, or the protocol's number for it where there is no key.
QString subjectText(const TrafficMessage& message);
// The value with its meaning and unit, or the status that spoils it.
QString valueText(const TrafficMessage& message);

} // namespace steelyard
