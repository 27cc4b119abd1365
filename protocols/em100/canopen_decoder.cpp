#include "core/base/tr.h"
#include "protocols/em100/canopen_driver.h"
#include "protocols/em100/decoders.h"

#include <bit>
#include <cmath>
#include <unordered_map>

namespace steelyard::em100 {

namespace {

using canopen::littleEndian;

// What a node's identifiers are, less its number.
enum Service : std::uint32_t { Emergency = 0x80, SdoReplies = 0x580, SdoRequests = 0x600, NodeState = 0x700 };
constexpr std::uint32_t syncIdentifier = 0x80;
constexpr std::uint16_t readingsIndex = 0x2900;

const EncodedTable<int>& frameNames()
{
    static const EncodedTable<int> built = [] {
        EncodedTable<int> t;
        t.add("NMT", 0, Tr::tr("Network command"), {}).action();
        t.add("GN", 0, canopenTable().at("GN").label, {}).measured().alias("weight").unit(UnitSource::Weight);
        t.add("TPDO1", 0, Tr::tr("Net or gross weight"), {}).measured().alias("weight").unit(UnitSource::Weight);
        return t;
    }();
    return built;
}

// The rows that every frame may need, found once.
struct OverheardRows {
    const ParameterSpec* nmt = &frameNames().at("NMT");
    const ParameterSpec* net = &frameNames().at("GN");
    const ParameterSpec* netOrGross = &frameNames().at("TPDO1");
    const ParameterSpec* state = &canopenTable().at("nmt_state");
    const ParameterSpec* vendor = &canopenTable().at("vendor_id");
    const ParameterSpec* qualifier = &canopenTable().at("qualifier");
    std::array<const ParameterSpec*, 4> pdos{&canopenTable().at("GG"), &canopenTable().at("GA"),
                                             &canopenTable().at("GT"), &canopenTable().at("GMV")};
};

struct OverheardObject {
    const ParameterSpec* spec = nullptr;
    Object object;
};

canopen::ObjectAddress objectIn(const CanFrame& frame)
{
    return {static_cast<std::uint16_t>(littleEndian(frame, 1, 2)), frame.data[3]};
}

// Two actions can share an object, and then what is written tells them apart.
const OverheardObject* rowOf(canopen::ObjectAddress address, std::uint32_t written)
{
    static const std::unordered_map<std::uint32_t, std::vector<OverheardObject>> rows = [] {
        std::unordered_map<std::uint32_t, std::vector<OverheardObject>> all;
        for (const ParameterSpec& spec : canopenTable().all()) {
            if (const Object& object = *canopenTable().encoding(spec).object; object.address.index != 0) {
                all[object.address.number()].push_back({&spec, object});
            }
        }
        return all;
    }();
    const auto found = rows.find(address.number());
    if (found == rows.end()) {
        return nullptr;
    }
    const auto triggered = [written](const OverheardObject& row) { return row.object.trigger == written; };
    const auto row = std::ranges::find_if(found->second, triggered);
    return row != found->second.end() ? &*row : &found->second.front();
}

double numberIn(std::uint32_t bits, ObjectType type)
{
    if (type == ObjectType::Float) {
        return fromFloat32(std::bit_cast<float>(bits));
    }
    return type == ObjectType::I32 ? static_cast<double>(std::bit_cast<std::int32_t>(bits)) : bits;
}

// Nobody has said where the point is, and the marker may have it applied.
bool mayBeResultMarker(double result)
{
    return std::ranges::any_of(std::array{1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6},
                               [result](double scale) { return Module::isResultMarker(result * scale); });
}

bool hasPdoShape(const CanFrame& frame, int pdo)
{
    constexpr std::uint32_t definedStatusBits = 0x03BB;
    const float size = std::abs(std::bit_cast<float>(littleEndian(frame, 0, 4)));
    return frame.size == 8 && (littleEndian(frame, 4, 4) & ~definedStatusBits) == 0 &&
           (pdo == 4 || size == 0 || (size >= 1e-6F && size <= 1e6F));
}

QString nmtCommandText(canopen::NmtCommand command)
{
    switch (command) {
    case canopen::NmtCommand::Start: return Tr::tr("start");
    case canopen::NmtCommand::Stop: return Tr::tr("stop");
    case canopen::NmtCommand::PreOperational: return canopen::nmtStateText(canopen::NmtState::PreOperational);
    case canopen::NmtCommand::ResetNode: return Tr::tr("restart");
    case canopen::NmtCommand::ResetCommunication: return Tr::tr("reset the communication");
    }
    return {};
}

class CanopenConversation final : public Conversation {
public:
    explicit CanopenConversation(bool named) : named_(named)
    {
        for (int node = 1; node <= canopen::highestNode; ++node) {
            for (int pdo = 1; pdo <= 4; ++pdo) {
                pdos_.at(0x80 + 0x100 * pdo + node) = {static_cast<std::uint8_t>(node), static_cast<std::uint8_t>(pdo)};
            }
        }
    }

    [[nodiscard]] Fit matchFrame(const CanFrame& frame) const override
    {
        if (frame.extended || frame.id > CanFrame::largestStandardId) {
            return Fit::No;
        }
        if (const Pdo pdo = pdos_.at(frame.id); pdo.number != 0) {
            const Make make = nodes_.at(pdo.node).make;
            if (frame.remote || frame.size < 6 || make == Make::Other) {
                return Fit::No;
            }
            if (make == Make::Flintec) {
                return Fit::Strong;
            }
            return hasPdoShape(frame, pdo.number) ? Fit::Weak : Fit::No;
        }
        if (frame.id == 0) {
            const bool isNmt = frame.size == 2 && frame.data[1] <= canopen::highestNode &&
                               !nmtCommandText(static_cast<canopen::NmtCommand>(frame.data[0])).isEmpty();
            return isNmt ? Fit::Weak : Fit::No;
        }
        if (frame.id <= syncIdentifier) {
            return frame.id == syncIdentifier && frame.size <= 1 && !frame.remote ? Fit::Weak : Fit::No;
        }
        const std::optional<int> node = canopen::nodeOwning(frame.id);
        if (!node || nodes_.at(*node).make == Make::Other || !fitsService(frame, *node)) {
            return Fit::No;
        }
        return nodes_.at(*node).make == Make::Flintec || showsMake(frame) ? Fit::Strong : Fit::Weak;
    }

    void readFrame(TrafficMessage& message, const CanFrame& frame) override
    {
        if (const Pdo pdo = pdos_.at(frame.id); pdo.number != 0) {
            readPdo(message, frame, pdo);
            return;
        }
        message.kind = MessageKind::Command;
        if (frame.id == 0 || frame.id == syncIdentifier) {
            message.spec = frame.id == 0 ? rows_.nmt : nullptr;
            message.address = frame.data[1] != 0 ? std::optional<int>(frame.data[1]) : std::nullopt;
            return;
        }
        message.address = canopen::nodeOwning(frame.id);
        Node& node = nodes_.at(*message.address);
        node.seen = true;
        switch (frame.id - *message.address) {
        case SdoRequests: readSdoRequest(message, frame, node); break;
        case SdoReplies: readSdoReply(message, frame, node); break;
        case NodeState: readNodeState(message, frame, node); break;
        case Emergency:
            message.kind = MessageKind::Event;
            message.spec = &canopenTable().at("emergency");
            break;
        default:
            message.spec = &canopenTable().at(QString("RPDO%1").arg((frame.id >> 8U) - 1));
            message.setNumber(frame.data[0]);
            if (message.spec->key == "RPDO1" && (frame.data[0] == 64 || frame.data[0] == 128)) {
                node.streamsNet = frame.data[0] == 64;
            }
        }
    }

    [[nodiscard]] HeardIdentity identity(std::optional<int> address, bool /*extended*/) const override
    {
        const Node& node = nodes_.at(address.value_or(0));
        return {isModule(node) ? QString("EM100-C") : Tr::tr("CANopen node"), node.serial, isModule(node),
                node.make == Make::Other};
    }

private:
    enum class Make { Unknown, Flintec, Other };
    struct Node {
        Make make = Make::Unknown;
        bool seen = false;
        std::optional<bool> streamsNet; // TPDO1 does not say which weight it carries
        std::optional<QString> serial;
        unsigned qualifier = 0;
        std::optional<Duration> qualifierAt;
    };
    struct Pdo {
        std::uint8_t node = 0;
        std::uint8_t number = 0;
    };

    [[nodiscard]] bool isModule(const Node& node) const
    {
        return node.make == Make::Flintec || (named_ && node.make == Make::Unknown);
    }

    [[nodiscard]] bool fitsService(const CanFrame& frame, int node) const
    {
        const std::uint32_t service = frame.id - node;
        if (frame.remote) {
            return service == NodeState;
        }
        switch (service) {
        case SdoRequests: return frame.size == 8 && (frame.data[0] == 0x40 || (frame.data[0] & 0xF2U) == 0x22);
        case SdoReplies: return canopen::parseSdoReply(frame, node, objectIn(frame)).has_value();
        case NodeState: return canopen::parseNodeState(frame, node).has_value();
        case Emergency: return frame.size == 8 && (named_ || nodes_.at(node).seen);
        default:
            return (service == 0x200 || service == 0x300 || service == 0x400) && frame.size == 1 &&
                   isModule(nodes_.at(node));
        }
    }

    // The vendor's number does, and so do the maker's own readings.
    static bool showsMake(const CanFrame& frame)
    {
        const std::uint32_t service = frame.id & ~0x7FU;
        const canopen::ObjectAddress object = objectIn(frame);
        if ((service != SdoRequests && service != SdoReplies) || frame.data[0] == 0x80) {
            return false;
        }
        return (object.index == readingsIndex && rowOf(object, 0) != nullptr) ||
               (object.number() == 0x1018'01 && littleEndian(frame, 4, 4) == flintecVendorId);
    }

    void readPdo(TrafficMessage& message, const CanFrame& frame, Pdo pdo)
    {
        const Node& node = nodes_.at(pdo.node);
        message.kind = MessageKind::Stream;
        message.address = pdo.node;
        message.subject = pdo.number;
        if (!isModule(node)) {
            message.doubt = WeightDoubt::MakeUnknown;
            return;
        }
        const std::uint32_t bits = littleEndian(frame, 0, 4);
        const std::uint32_t qualifier = littleEndian(frame, 4, 2);
        const double value = numberIn(bits, pdo.number == 4 ? ObjectType::I32 : ObjectType::Float);
        message.spec = rows_.pdos.at(pdo.number - 1);
        message.setReading(withQualifier({.value = value}, qualifier, pdo.number == 1));
        if (pdo.number == 1 && (qualifier & taredQualifier) != 0 && node.streamsNet.value_or(true)) {
            message.spec = node.streamsNet ? rows_.net : rows_.netOrGross;
        } else if (pdo.number == 2 && mayBeResultMarker(value)) {
            message.status = ReadingStatus::NotReady;
        } else if (pdo.number == 4 && (bits == 0x7FFFFFFF || bits == 0x80000000)) {
            message.status = bits == 0x7FFFFFFF ? ReadingStatus::UnderRange : ReadingStatus::OverRange;
        }
    }

    static void readSdoRequest(TrafficMessage& message, const CanFrame& frame, Node& node)
    {
        const bool sized = (frame.data[0] & 1U) != 0;
        const std::uint32_t bits = littleEndian(frame, 4, sized ? 4 - (frame.data[0] >> 2U & 3U) : 4);
        const OverheardObject* const row = rowOf(objectIn(frame), bits);
        message.subject = objectIn(frame).number();
        message.spec = row != nullptr ? row->spec : nullptr;
        message.expectsReply = true;
        if (frame.data[0] == 0x40) {
            message.kind = MessageKind::Read;
            return;
        }
        const bool isAction = row != nullptr && row->spec->access == Access::Action;
        message.kind = isAction ? MessageKind::Command : MessageKind::Write;
        if (!isAction || row->spec->form != Form::None) {
            message.setNumber(numberIn(bits, row != nullptr ? row->object.type : ObjectType::U32));
        } else if (row->spec->key == "SG" || row->spec->key == "SN") {
            node.streamsNet = row->spec->key == "SN";
        }
    }

    void readSdoReply(TrafficMessage& message, const CanFrame& frame, Node& node)
    {
        using Kind = canopen::SdoReply::Kind;
        const canopen::SdoReply reply = canopen::parseSdoReply(frame, *message.address, objectIn(frame)).value();
        const OverheardObject* const row = rowOf(objectIn(frame), 0);
        message.subject = objectIn(frame).number();
        message.spec = row != nullptr ? row->spec : nullptr;
        if (reply.kind != Kind::Value) {
            message.kind = reply.kind == Kind::Abort ? MessageKind::Refusal : MessageKind::Acknowledgement;
            return;
        }
        message.kind = MessageKind::Answer;
        if (row == nullptr || !isOfType(reply, row->object.type)) {
            message.spec = nullptr;
            message.setNumber(reply.data);
            return;
        }
        if (showsMake(frame)) {
            node.make = Make::Flintec;
        } else if (row->spec == rows_.vendor) {
            node.make = Make::Other;
        }
        message.setNumber(numberIn(reply.data, row->object.type));
        message.doubt = isModule(node) ? WeightDoubt::None : WeightDoubt::MakeUnknown;
        learnFrom(message, node, reply.data);
    }

    void learnFrom(TrafficMessage& message, Node& node, std::uint32_t bits)
    {
        const QString& key = message.spec->key;
        const std::uint32_t index = message.subject >> 8U;
        if (message.spec == rows_.qualifier) {
            node.qualifier = bits;
            node.qualifierAt = message.time;
        } else if (message.spec == rows_.pdos[1] && mayBeResultMarker(message.number)) {
            message.status = ReadingStatus::NotReady;
        } else if (key == u"GG" || key == u"GN") {
            if (message.hasNumber && node.qualifierAt && message.time - *node.qualifierAt < overheardStatusLasts) {
                message.setReading(withQualifier({.value = message.number}, node.qualifier, true));
            }
        } else if (key == u"RS") {
            node.serial = plainNumber(bits);
        } else if (index >= 0x1800 && index < 0x1804 && key.endsWith(u"_id")) {
            if (const std::optional<std::uint32_t> id = canopen::pdoIdentifier(bits);
                id && *id > 0x100 && *id <= SdoReplies) {
                pdos_.at(*id) = {static_cast<std::uint8_t>(*message.address),
                                 static_cast<std::uint8_t>(index - 0x17FF)};
            }
        }
    }

    void readNodeState(TrafficMessage& message, const CanFrame& frame, Node& node) const
    {
        message.spec = rows_.state;
        message.kind = frame.remote ? MessageKind::Read : MessageKind::Event;
        if (const std::optional<canopen::NmtState> state = canopen::parseNodeState(frame, *message.address)) {
            message.setNumber(static_cast<int>(*state));
            node.streamsNet = state == canopen::NmtState::BootUp ? std::nullopt : node.streamsNet;
        }
    }

    bool named_;
    OverheardRows rows_;
    std::array<Node, canopen::highestNode + 1> nodes_;
    std::array<Pdo, CanFrame::largestStandardId + 1> pdos_; // by identifier
};

class CanopenDecoder final : public ProtocolDecoder {
public:
    [[nodiscard]] std::unique_ptr<Conversation> follow(bool named) const override
    {
        return std::make_unique<CanopenConversation>(named);
    }

    [[nodiscard]] MessageDetails details(const TrafficMessage& message) const override
    {
        const CanFrame frame = message.frame();
        const std::uint32_t service = frame.id & ~0x7FU;
        MessageDetails details;
        if (message.kind == MessageKind::Stream) {
            describePdo(message, frame, details);
        } else if (frame.id == 0) {
            const QString command = nmtCommandText(static_cast<canopen::NmtCommand>(frame.data[0]));
            const QString node = message.address ? QString::number(*message.address) : Tr::tr("all");
            details.fields = {{Tr::tr("Command"), command, 0, 1}, {Tr::tr("Node"), node, 1, 1}};
            details.text = Tr::tr("NMT: %1 (node: %2)").arg(command, node);
        } else if (frame.id == syncIdentifier) {
            details.text = "SYNC";
        } else if (service == SdoRequests || service == SdoReplies) {
            describeSdo(message, frame, details);
        } else if (service == Emergency) {
            details.textValue = canopen::emergencyText(static_cast<std::uint16_t>(littleEndian(frame, 0, 2)));
            details.fields = {{Tr::tr("Emergency"), *details.textValue, 0, 2},
                              {Tr::tr("Error register"), hexText(frame.data[2], 2), 2, 1}};
        } else if (!frame.remote) {
            details.fields = {{subjectText(message), valueText(message), 0, 1}};
        }
        return details;
    }

private:
    static void describePdo(const TrafficMessage& message, const CanFrame& frame, MessageDetails& details)
    {
        if (message.spec == nullptr) {
            details.text = Tr::tr("TPDO%1 of a node whose make is not known").arg(message.subject);
            return;
        }
        const QString status = canopenTable().at("qualifier").describe(static_cast<double>(littleEndian(frame, 4, 2)));
        details.fields = {{subjectText(message), valueText(message), 0, 4}, {Tr::tr("Status"), status, 4, 2}};
    }

    static void describeSdo(const TrafficMessage& message, const CanFrame& frame, MessageDetails& details)
    {
        const QString object = Tr::tr("object %1").arg(objectIn(frame).text());
        details.fields = {
            {Tr::tr("Kind"), QString("%1 (%2)").arg(messageKindText(message.kind), hexText(frame.data[0], 2)), 0, 1},
            {Tr::tr("Object"), objectIn(frame).text(), 1, 3}};
        if (message.kind == MessageKind::Refusal) {
            const QString cause = canopen::abortText(littleEndian(frame, 4, 4));
            details.fields.push_back({Tr::tr("Refusal"), cause, 4, 4});
            details.text =
                Tr::tr("Refused: %1").arg((message.spec != nullptr ? subjectText(message) : object) + ": " + cause);
            return;
        }
        if (message.hasNumber) {
            details.fields.push_back({Tr::tr("Value"), valueText(message), 4, 4});
        }
        if (message.spec == nullptr) {
            const QString what = message.hasNumber ? object + " = " + valueText(message) : object;
            details.text = message.kind == MessageKind::Read    ? Tr::tr("Read %1").arg(what)
                           : message.kind == MessageKind::Write ? Tr::tr("Write %1").arg(what)
                                                                : messageKindText(message.kind) + ": " + what;
        }
    }
};

} // namespace

const ProtocolDecoder& canopenDecoder()
{
    static const CanopenDecoder instance;
    return instance;
}

} // namespace steelyard::em100
