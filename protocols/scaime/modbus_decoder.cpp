#include "core/base/tr.h"
#include "protocols/scaime/client.h"
#include "protocols/scaime/decoders.h"
#include "protocols/scaime/family.h"
#include "protocols/scaime/modbus_codec.h"

#include <QtEndian>

#include <map>

namespace steelyard::scaime {

namespace {

using modbus::crc16;
using modbus::grossRegister;
using modbus::netRegister;
using modbus::statusRegister;
using modbus::tareRegister;

constexpr int holdingRead = 0x03;
constexpr int inputRead = 0x04;
constexpr int singleWrite = 0x06;
constexpr int multipleWrite = 0x10;
constexpr qsizetype plainRequestLength = 8;

int octet(const QByteArray& frame, qsizetype index)
{
    return static_cast<quint8>(frame[index]);
}

quint16 wordAt(const QByteArray& frame, qsizetype index)
{
    return qFromBigEndian<quint16>(frame.constData() + index);
}

// A request's first register and their number make its subject.
int firstRegisterOf(const TrafficMessage& message)
{
    return static_cast<int>(message.subject >> 16U);
}

int registersOf(const TrafficMessage& message)
{
    return static_cast<int>(message.subject & 0xFFFFU);
}

// The first weight that the registers hold, or else the status.
std::pair<const ParameterSpec*, int> contentOf(int first, int count)
{
    static const std::array<std::pair<const char*, int>, 4> rows{
        {{"gross", grossRegister}, {"net", netRegister}, {"tare_weight", tareRegister}, {"status", statusRegister}}};
    for (const auto& [key, where] : rows) {
        if (where >= first && where + (where == statusRegister ? 1 : 2) <= first + count) {
            return {&modbusFamily().parameters().at(key), where};
        }
    }
    return {};
}

// The lengths that a frame which begins so can have, as a request or as a reply. Empty for no function that is known.
std::vector<qsizetype> possibleLengths(const QByteArray& bytes)
{
    const int function = octet(bytes, 1) & 0x7F;
    if (function != holdingRead && function != inputRead && function != singleWrite && function != multipleWrite) {
        return {};
    }
    if (function != octet(bytes, 1)) {
        return {5};
    }
    if (function == multipleWrite && (bytes.size() < 7 || octet(bytes, 6) == 2 * wordAt(bytes, 4))) {
        return {plainRequestLength, 9 + (bytes.size() < 7 ? 0 : octet(bytes, 6))};
    }
    if (function > inputRead || octet(bytes, 2) == 0 || octet(bytes, 2) % 2 != 0) {
        return {plainRequestLength};
    }
    const qsizetype reply = 5 + octet(bytes, 2);
    return {std::min(reply, plainRequestLength), std::max(reply, plainRequestLength)};
}

class ModbusConversation final : public Conversation {
public:
    explicit ModbusConversation(bool named) : named_(named) {}

    [[nodiscard]] SerialMatch matchBytes(const QByteArray& bytes, bool /*afterText*/) const override
    {
        if (bytes.size() < 3) {
            return {Fit::NotYet};
        }
        for (const qsizetype length : possibleLengths(bytes)) {
            if (bytes.size() < length) {
                // The awaited reply need not wait to be told from a request that would be longer.
                return beginsAwaitedReply(bytes) && modbus::frameLength(bytes) > 0 && bytes.left(3) != lastRead_.left(3)
                           ? SerialMatch{Fit::Weak, modbus::frameLength(bytes)}
                           : SerialMatch{Fit::NotYet};
            }
            if (crc16(bytes.left(length)) == 0) {
                return {Fit::Strong, length};
            }
        }
        return beginsAwaitedReply(bytes) ? SerialMatch{Fit::Weak, modbus::frameLength(bytes)} : SerialMatch();
    }

    void readBytes(TrafficMessage& message, const TrafficMessage* request) override
    {
        const QByteArray frame = message.bytes();
        const int function = octet(frame, 1);
        message.address = octet(frame, 0);
        message.checksum = crc16(frame) == 0 ? ChecksumState::Good : ChecksumState::Bad;
        const bool follows =
            request != nullptr && request->address == message.address && request->data[1] == (function & 0x7F);
        const bool confirms = follows && frame.size() == plainRequestLength && function > inputRead &&
                              message.sender != Sender::Master && request->bytes().startsWith(frame.left(6));
        const bool hasRegisters = function <= inputRead && frame.size() != plainRequestLength;
        if (!confirms && !hasRegisters && function <= multipleWrite) {
            readRequest(message, frame);
            return;
        }
        const bool answers = follows && (!hasRegisters || octet(frame, 2) == 2 * registersOf(*request));
        message.subject = answers ? request->subject : noSubject;
        message.spec = answers ? request->spec : nullptr;
        lastRead_.clear();
        if (message.checksum == ChecksumState::Bad) {
            message.kind = MessageKind::Damaged;
        } else if (!hasRegisters) {
            message.kind = confirms ? MessageKind::Acknowledgement : MessageKind::Refusal;
        } else {
            message.kind = MessageKind::Answer;
            const std::optional<modbus::Reply> reply =
                modbus::parseReply(frame, *message.address, registersOf(message));
            if (reply && message.spec != nullptr) {
                readRegisters(message, reply->registers);
            }
        }
    }

    [[nodiscard]] HeardIdentity identity(std::optional<int> address, bool /*extended*/) const override
    {
        const auto cell = cells_.find(address.value_or(0));
        const bool confirmed = named_ || (cell != cells_.end() && cell->second.alike);
        return {.model = confirmed ? QString("AXD-C (Modbus)") : Tr::tr("Modbus device"), .confirmed = confirmed};
    }

private:
    struct Cell {
        bool alike = false; // any Modbus device may have these registers
        quint16 status = 0;
        std::optional<Duration> statusAt;
    };

    [[nodiscard]] bool beginsAwaitedReply(const QByteArray& bytes) const
    {
        return !lastRead_.isEmpty() && bytes.startsWith(lastRead_.left(2)) &&
               octet(bytes, 2) == 2 * wordAt(lastRead_, 4);
    }

    void readRequest(TrafficMessage& message, const QByteArray& frame)
    {
        const int function = octet(frame, 1);
        const quint16 count = function == singleWrite ? 1 : wordAt(frame, 4);
        message.kind = function <= inputRead ? MessageKind::Read : MessageKind::Write;
        message.subject = std::uint32_t{wordAt(frame, 2)} << 16U | count;
        message.spec = function == holdingRead ? contentOf(wordAt(frame, 2), count).first : nullptr;
        message.expectsReply = message.address != 0;
        message.address = message.expectsReply ? message.address : std::nullopt;
        lastRead_ = message.kind == MessageKind::Read ? frame : QByteArray();
        if (function == singleWrite) {
            message.setNumber(wordAt(frame, 4));
        }
    }

    void readRegisters(TrafficMessage& message, const std::vector<quint16>& words)
    {
        const int first = firstRegisterOf(message);
        const auto holds = [&](int where, int count) {
            return where >= first && where + count <= first + std::ssize(words);
        };
        const auto weightAt = [&](int where) {
            return modbus::signedPair({words.at(where - first), words.at(where - first + 1)});
        };
        Cell& cell = cells_[*message.address];
        if (holds(statusRegister, 1)) {
            cell.status = words.at(statusRegister - first);
            cell.statusAt = message.time;
            cell.alike = modbus::isStatusOfCell(cell.status);
        }
        const int where = contentOf(first, static_cast<int>(words.size())).second;
        if (where == statusRegister) {
            message.setNumber(cell.status);
            return;
        }
        const bool statusKnown = cell.statusAt && message.time - *cell.statusAt < overheardStatusLasts;
        const auto quantity = static_cast<unsigned>(where == tareRegister ? Quantity::Tare : Quantity::Gross);
        const Measurement measurement{static_cast<quint16>((statusKnown ? cell.status & ~3U : 0) | quantity),
                                      weightAt(where)};
        Reading reading = toReading(measurement, {});
        if (!statusKnown) {
            reading.stable = reading.atZero = std::nullopt;
        }
        if (where == grossRegister && measurement.has(StatusBit::Tared) && holds(netRegister, 2)) {
            reading.net = weightAt(netRegister);
        }
        message.setReading(reading);
        message.doubt = named_ || cell.alike ? WeightDoubt::None : WeightDoubt::MakeUnknown;
    }

    bool named_;
    std::map<int, Cell> cells_;
    QByteArray lastRead_; // while it is unanswered
};

class ModbusDecoder final : public ProtocolDecoder {
public:
    [[nodiscard]] std::unique_ptr<Conversation> follow(bool named) const override
    {
        return std::make_unique<ModbusConversation>(named);
    }

    [[nodiscard]] MessageDetails details(const TrafficMessage& message) const override
    {
        const QByteArray frame = message.bytes();
        const auto size = static_cast<int>(frame.size());
        MessageDetails details;
        details.fields = {{Tr::tr("Address"), QString::number(octet(frame, 0)), 0, 1},
                          {Tr::tr("Function"), hexText(octet(frame, 1), 2), 1, 1}};
        const QString registers =
            Tr::tr("registers from %1, %2 in all").arg(hexText(firstRegisterOf(message), 4)).arg(registersOf(message));
        int firstWord = size;
        if (message.kind == MessageKind::Refusal) {
            details.fields.push_back({Tr::tr("Exception"), QString::number(octet(frame, 2)), 2, 1});
            details.text = Tr::tr("Refused with Modbus exception %1").arg(octet(frame, 2));
        } else if (message.isRequest() || message.kind == MessageKind::Acknowledgement) {
            const bool single = octet(frame, 1) == singleWrite;
            details.fields.push_back({Tr::tr("First register"), hexText(wordAt(frame, 2), 4), 2, 2});
            details.fields.push_back(
                {single ? Tr::tr("Value") : Tr::tr("Registers"), QString::number(wordAt(frame, 4)), 4, 2});
            firstWord = 7;
            if (message.spec == nullptr && message.isRequest()) {
                details.text =
                    (message.kind == MessageKind::Read ? Tr::tr("Read %1") : Tr::tr("Write %1")).arg(registers);
            }
        } else {
            details.fields.push_back({Tr::tr("Bytes"), QString::number(octet(frame, 2)), 2, 1});
            firstWord = 3;
        }
        for (int start = firstWord, index = 0; start + 4 <= size; start += 2, ++index) {
            const QString name = message.subject == noSubject
                                     ? Tr::tr("Register")
                                     : Tr::tr("Register %1").arg(hexText(firstRegisterOf(message) + index, 4));
            details.fields.push_back({name, hexText(wordAt(frame, start), 4), start, 2});
        }
        details.fields.push_back({Tr::tr("Checksum"), checksumText(message.checksum), size - 2, 2});
        return details;
    }
};

} // namespace

const ProtocolDecoder& modbusDecoder()
{
    static const ModbusDecoder instance;
    return instance;
}

} // namespace steelyard::scaime
