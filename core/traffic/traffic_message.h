#pragma once

#include "core/device/parameter.h"
#include "core/device/reading.h"
#include "core/traffic/message_bytes.h"

namespace steelyard {

class Family;

// Says whose wire the bytes came from. On a two-wire line that is not known.
enum class Sender : std::uint8_t { Unknown, Master, Device };

enum class MessageKind : std::uint8_t {
    Unknown,   // no protocol fits
    Ambiguous, // two protocols fit
    Read,
    Write,
    Command,
    Answer, // a reply with a value
    Acknowledgement,
    Refusal,
    Stream,  // a value that a device sends unasked
    Event,   // a heartbeat or an emergency
    Echo,    // a request, as a two-wire adapter returns it
    Damaged, // by its checksum, or by standing where a reply should
    BusError,
};

enum class ChecksumState : std::uint8_t { None, Good, Bad, Unchecked };

// Why a value that looks like a weight is not given as one.
enum class WeightDoubt : std::uint8_t { None, MakeUnknown, SenderUnknown, TwoSenders, Unverified };

QString messageKindName(MessageKind kind); // for scripts
QString messageKindText(MessageKind kind); // for people
QString checksumName(ChecksumState state);
QString checksumText(ChecksumState state);

// A part of a message. On CAN its range is within the data bytes, and is empty for the identifier.
struct MessageField {
    QString name;
    QString text;
    int start = 0;
    int length = 0;
};

// One frame, and what it means. It holds only numbers: words are made when they are asked for, from the message alone,
// so a copy can go to another thread.
struct TrafficMessage {
    Duration time{}; // of its last byte, on the clock of whoever fed the decoder
    const Family* family = nullptr;
    const ParameterSpec* spec = nullptr;
    double number = 0; // see hasNumber
    double net = 0;    // see hasNet
    MessageBytes data;
    std::uint32_t canId = 0;
    std::uint32_t subject = 0; // the protocol's own number for what is asked, which a reply shares
    std::optional<int> address;
    std::int32_t partner = 0; // how many messages on its reply is, or (below 0) back its request; 0 without one
    MessageKind kind = MessageKind::Unknown;
    Sender sender = Sender::Unknown;
    ChecksumState checksum : 4 = ChecksumState::None;
    WeightDoubt doubt : 4 = WeightDoubt::None;
    std::uint8_t bus = 0;
    std::optional<std::uint8_t> decimals;
    std::optional<bool> stable;
    std::optional<bool> atZero;
    ReadingStatus status : 8 = ReadingStatus::Valid;
    bool can : 1 = false;
    bool extended : 1 = false;
    bool remote : 1 = false;
    bool hasNumber : 1 = false;
    bool hasNet : 1 = false;
    bool expectsReply : 1 = false;
    bool namesSender : 1 = false; // of a serial reply: its bytes say whose it is
    bool unanswered : 1 = false;

    [[nodiscard]] bool isRequest() const { return kind >= MessageKind::Read && kind <= MessageKind::Command; }
    [[nodiscard]] bool isReply() const { return kind >= MessageKind::Answer && kind <= MessageKind::Refusal; }
    // Damaged, refused, unanswered or a bus error: what a view highlights.
    [[nodiscard]] bool isError() const;

    // These are empty where they are not known.
    [[nodiscard]] QString protocol() const;
    [[nodiscard]] QString key() const;
    // Nothing where it has none, or where its status says that the number is wrong.
    [[nodiscard]] std::optional<Value> value() const;
    // Whether it carries a weight beyond doubt. `spec` says which: gross, net, tare and so on.
    [[nodiscard]] bool hasWeight() const;
    // Whether that is the device's main reading, the one that the key `weight` stands for, or is streamed in its place.
    [[nodiscard]] bool hasMainWeight() const;
    [[nodiscard]] std::optional<Reading> weight() const;
    // What it says, in a line. Empty for an unknown frame.
    [[nodiscard]] QString text() const;
    [[nodiscard]] std::vector<MessageField> fields() const;

    [[nodiscard]] QByteArray bytes() const { return {data.view().data(), std::ssize(data)}; }
    // This must be a CAN message with at most eight bytes.
    [[nodiscard]] CanFrame frame() const;
    // Writes the bytes in hexadecimal, as a trace has them.
    [[nodiscard]] QString rawText() const;

    void setNumber(double value);
    void setReading(const Reading& reading);
};

} // namespace steelyard
