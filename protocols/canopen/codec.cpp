#include "protocols/canopen/codec.h"

#include "core/base/tr.h"

namespace steelyard::canopen {

namespace {

constexpr std::uint32_t emergencyBase = 0x80;
constexpr std::uint32_t sdoReplyBase = 0x580;
constexpr std::uint32_t sdoRequestBase = 0x600;
constexpr std::uint32_t nodeStateBase = 0x700;

CanFrame sdoFrame(int node, unsigned specifier, ObjectAddress object, std::uint32_t data)
{
    const auto byte = [](unsigned bits) { return static_cast<std::uint8_t>(bits); };
    return CanFrame::of(sdoRequestBase + node,
                        {byte(specifier), byte(object.index), byte(object.index >> 8U), object.sub, byte(data),
                         byte(data >> 8U), byte(data >> 16U), byte(data >> 24U)});
}

bool isDataFrom(const CanFrame& frame, std::uint32_t id)
{
    return frame.id == id && !frame.extended && !frame.remote;
}

QString hex(std::uint32_t number, int digits)
{
    return QString("%1").arg(number, digits, 16, QChar('0')).toUpper();
}

QString abortReason(std::uint32_t code)
{
    switch (code) {
    case 0x05030000: return Tr::tr("a part of the message was repeated or lost (toggle bit)");
    case 0x05040000: return Tr::tr("the transfer timed out");
    case 0x05040001: return Tr::tr("it does not know this kind of request");
    case 0x05040005: return Tr::tr("it is out of memory");
    case 0x06010000: return Tr::tr("the parameter cannot be used that way");
    case 0x06010001: return Tr::tr("the parameter can only be written");
    case 0x06010002: return Tr::tr("the parameter can only be read");
    case 0x06020000: return Tr::tr("it has no such object");
    case 0x06040043: return Tr::tr("the value does not go with another setting");
    case 0x06040047: return Tr::tr("the value does not suit its present state");
    case 0x06060000: return Tr::tr("its hardware failed");
    case 0x06070010: return Tr::tr("the value has the wrong length");
    case 0x06070012: return Tr::tr("the value is too long");
    case 0x06070013: return Tr::tr("the value is too short");
    case 0x06090011: return Tr::tr("it has no such parameter (sub-index)");
    case 0x06090030: return Tr::tr("the value is out of range");
    case 0x06090031: return Tr::tr("the value is too high");
    case 0x06090032: return Tr::tr("the value is too low");
    case 0x06090036: return Tr::tr("the maximum would lie below the minimum");
    case 0x08000020: return Tr::tr("it cannot take or store the value now");
    default: return Tr::tr("it gives no reason");
    }
}

QString emergencyReason(std::uint16_t code)
{
    switch (code) {
    case 0: return Tr::tr("no error");
    case 0x8110: return Tr::tr("messages came too fast, and some were lost (overrun)");
    case 0x8120: return Tr::tr("the device has met many bus errors (error-passive)");
    case 0x8130: return Tr::tr("it no longer hears its master (node guarding or heartbeat)");
    case 0x8140: return Tr::tr("the device has rejoined the bus after too many errors (bus-off)");
    case 0x8210: return Tr::tr("a PDO was too short");
    case pdoTooLong: return Tr::tr("a PDO was too long");
    default: return Tr::tr("an unlisted emergency");
    }
}

} // namespace

QString ObjectAddress::text() const
{
    return QString("%1:%2").arg(hex(index, 4)).arg(sub);
}

std::uint32_t littleEndian(const CanFrame& frame, std::size_t start, std::size_t size)
{
    std::uint32_t number = 0;
    for (std::size_t index = 0; index < size; ++index) {
        number |= static_cast<std::uint32_t>(frame.data.at(start + index)) << (8 * index);
    }
    return number;
}

CanFrame sdoUpload(int node, ObjectAddress object)
{
    return sdoFrame(node, 0x40, object, 0);
}

CanFrame sdoDownload(int node, ObjectAddress object, std::uint32_t data, int size)
{
    const auto unused = static_cast<unsigned>(4 - size);
    return sdoFrame(node, 0x23U | (unused << 2U), object, data & (0xFFFFFFFFU >> (8 * unused)));
}

bool isSdoReplyAbout(const CanFrame& frame, int node, ObjectAddress object)
{
    return isDataFrom(frame, sdoReplyBase + node) && frame.size >= 4 && littleEndian(frame, 1, 2) == object.index &&
           frame.data[3] == object.sub;
}

std::optional<SdoReply> parseSdoReply(const CanFrame& frame, int node, ObjectAddress object)
{
    if (!isSdoReplyAbout(frame, node, object) || frame.size != 8) {
        return std::nullopt;
    }
    const unsigned specifier = frame.data[0];
    if (specifier == 0x80) {
        return SdoReply{SdoReply::Kind::Abort, littleEndian(frame, 4, 4)};
    }
    if (specifier == 0x60) {
        return SdoReply{SdoReply::Kind::Confirmation, 0};
    }
    if ((specifier & 0xE2U) != 0x42) {
        return std::nullopt;
    }
    const bool sized = (specifier & 1U) != 0;
    const std::size_t size = sized ? 4 - ((specifier >> 2U) & 3U) : 4;
    return SdoReply{SdoReply::Kind::Value, littleEndian(frame, 4, size), sized ? static_cast<int>(size) : 0};
}

std::optional<SdoConfirmation> parseConfirmation(const CanFrame& frame)
{
    const SdoConfirmation named{nodeOwning(frame.id).value_or(0),
                                {static_cast<std::uint16_t>(littleEndian(frame, 1, 2)), frame.data[3]}};
    const std::optional<SdoReply> reply = parseSdoReply(frame, named.node, named.object);
    return reply && reply->kind == SdoReply::Kind::Confirmation ? std::optional(named) : std::nullopt;
}

std::optional<std::uint32_t> pdoIdentifier(std::uint32_t cobId)
{
    constexpr std::uint32_t noRemoteRequests = 0x40000000;
    const std::uint32_t id = cobId & ~noRemoteRequests;
    return id <= CanFrame::largestStandardId ? std::optional(id) : std::nullopt;
}

QString abortText(std::uint32_t code)
{
    return Tr::tr("%1 (abort code %2)").arg(abortReason(code), hex(code, 8));
}

CanFrame nmtFrame(NmtCommand command, int node)
{
    Q_ASSERT(node > 0);
    return CanFrame::of(0, {static_cast<std::uint8_t>(command), static_cast<std::uint8_t>(node)});
}

CanFrame guardRequest(int node)
{
    return {.id = nodeStateBase + node, .remote = true, .size = 1};
}

std::optional<NmtState> parseNodeState(const CanFrame& frame, int node)
{
    const unsigned state = frame.data[0] & 0x7FU;
    if (!isDataFrom(frame, nodeStateBase + node) || frame.size != 1 ||
        (state != 0 && state != 4 && state != 5 && state != 127)) {
        return std::nullopt;
    }
    return static_cast<NmtState>(state);
}

QString nmtStateText(NmtState state)
{
    switch (state) {
    case NmtState::BootUp: return Tr::tr("booting");
    case NmtState::Stopped: return Tr::tr("stopped");
    case NmtState::Operational: return Tr::tr("operational");
    case NmtState::PreOperational: return Tr::tr("pre-operational");
    }
    return {};
}

std::optional<std::uint16_t> parseEmergency(const CanFrame& frame, int node)
{
    if (!isDataFrom(frame, emergencyBase + node) || frame.size < 2) {
        return std::nullopt;
    }
    return static_cast<std::uint16_t>(littleEndian(frame, 0, 2));
}

QString emergencyText(std::uint16_t code)
{
    return QString("%1 (%2)").arg(emergencyReason(code), hex(code, 4));
}

std::optional<int> nodeOwning(std::uint32_t id)
{
    const std::uint32_t base = id & ~0x7FU;
    const auto node = static_cast<int>(id & 0x7FU);
    const bool assigned = base == emergencyBase || (base >= 0x180 && base <= sdoRequestBase) || base == nodeStateBase;
    return assigned && node != 0 ? std::optional(node) : std::nullopt;
}

bool isBroadcast(std::uint32_t id)
{
    return id == 0 || id == 0x80 || id == 0x100 || id == 0x7E4 || id == 0x7E5;
}

} // namespace steelyard::canopen
