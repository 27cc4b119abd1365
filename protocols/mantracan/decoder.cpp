#include "protocols/mantracan/decoder.h"

#include "core/base/tr.h"
#include "protocols/mantracan/driver.h"
#include "protocols/mantracan/table.h"

#include <QtEndian>

#include <bit>
#include <bitset>
#include <cmath>
#include <unordered_map>

namespace steelyard::mantracan {

namespace {

constexpr std::size_t mostNodesFollowed = 4096;

struct NumberedCommand {
    const ParameterSpec* spec = nullptr;
    unsigned spoiledBy = 0;
    bool remembered = false; // it says something about the device, or about later frames
};

// The commands stand at their numbers.
const std::array<NumberedCommand, 256>& numberedCommands()
{
    // SYS is shown under its own name, and judged as the weight is.
    static const ParameterSpec mainOutput = [] {
        ParameterSpec spec = table().at("SYS");
        spec.aliases << "weight";
        return spec;
    }();
    static const std::array<NumberedCommand, 256> built = [] {
        std::array<NumberedCommand, 256> commands{};
        for (const ParameterSpec& spec : table().all()) {
            const Command& command = table().encoding(spec);
            // The manual leaves open what 230 to 239 are. From 240 on, they can only be the stop frame's.
            const int number = command.number >= 230 ? command.number + 10 : command.number;
            if (number != 0 && commands.at(number).spec == nullptr) {
                const bool remembered = spec.key.startsWith("MSG") || spec.key.startsWith("SER") || spec.key == "STAT";
                commands.at(number) = {spec.key == "weight" ? &mainOutput : &spec, command.spoiledBy, remembered};
            }
        }
        return commands;
    }();
    return built;
}

std::uint32_t nodeKey(std::uint32_t id, bool extended)
{
    return id | (extended ? 0x8000'0000U : 0);
}

// Unknown for a frame that is no request. Some masters fill every frame up to eight bytes with zeros.
MessageKind requestKindOf(const CanFrame& frame)
{
    if (frame.size < 2 || frame.data[6] != 0 || frame.data[7] != 0) {
        return MessageKind::Unknown;
    }
    if (frame.data[0] == readDescriptor && qFromBigEndian<quint32>(&frame.data[2]) == 0) {
        return MessageKind::Read;
    }
    if (frame.data[0] != writeDescriptor) {
        return MessageKind::Unknown;
    }
    const ParameterSpec* const spec = numberedCommands().at(frame.data[1]).spec;
    if (frame.size == 2 || (spec != nullptr && spec->access == Access::Action)) {
        return MessageKind::Command;
    }
    return frame.size >= 6 ? MessageKind::Write : MessageKind::Unknown;
}

std::optional<Reply> replyIn(const CanFrame& frame)
{
    return parseReply(frame, {frame.id - 1, frame.extended}, frame.data[1]);
}

class NodeConversation final : public Conversation {
public:
    explicit NodeConversation(bool named) : named_(named) {}

    [[nodiscard]] Fit matchFrame(const CanFrame& frame) const override
    {
        if (frame.remote || frame.id == 0) {
            return Fit::No;
        }
        if (streamOf(frame) != nullptr) {
            return Fit::Strong;
        }
        const bool isReply = frame.data[0] == responseDescriptor || frame.data[0] == refusalDescriptor;
        if (isReply ? frame.id == 1 || !replyIn(frame) : requestKindOf(frame) == MessageKind::Unknown) {
            return Fit::No;
        }
        const Heard* const node = heardBefore(nodeKey(frame.id - (isReply ? 1 : 0), frame.extended));
        if (node != nullptr && (node->confirmed || (isReply && node->asked[frame.data[1]]))) {
            return Fit::Strong;
        }
        const bool exact = frame.size == 2 || frame.size == 6 || (!isReply && frame.size == 8);
        return named_ || (exact && numberedCommands().at(frame.data[1]).spec != nullptr) ? Fit::Weak : Fit::No;
    }

    void readFrame(TrafficMessage& message, const CanFrame& frame) override
    {
        if (const Stream* const stream = streamOf(frame)) {
            readStream(message, frame, *stream);
            return;
        }
        const MessageKind request = requestKindOf(frame);
        const std::optional<Reply> reply = request == MessageKind::Unknown ? replyIn(frame) : std::nullopt;
        const NumberedCommand& command = numberedCommands().at(frame.data[1]);
        message.address = static_cast<int>(frame.id) - (reply ? 1 : 0);
        message.subject = frame.data[1];
        message.spec = command.spec;
        Heard& node = heard(nodeKey(*message.address, frame.extended));
        if (!reply) {
            message.kind = request;
            message.expectsReply = true;
            node.asked.set(frame.data[1]);
            if (message.kind == MessageKind::Write) {
                message.setNumber(fromFloat32(std::bit_cast<float>(qFromBigEndian<quint32>(&frame.data[2]))));
                forgetStream(message, node);
            }
            return;
        }
        node.confirmed |= node.asked[frame.data[1]];
        if (reply->kind != Reply::Kind::Value) {
            message.kind = reply->kind == Reply::Kind::Refused ? MessageKind::Refusal : MessageKind::Acknowledgement;
            return;
        }
        message.kind = MessageKind::Answer;
        setValue(message, command, node, fromFloat32(reply->value));
        if (command.remembered && message.hasNumber) {
            remember(message, node);
        }
    }

    [[nodiscard]] HeardIdentity identity(std::optional<int> address, bool extended) const override
    {
        HeardIdentity identity{.model = "DCell/DSC", .confirmed = named_};
        if (const auto node = nodes_.find(nodeKey(address.value_or(0), extended)); node != nodes_.end()) {
            const NumericSettings& known = node->second.settings;
            identity.confirmed |= node->second.confirmed;
            if (known.contains("SERL") && known.contains("SERH")) {
                identity.serial = plainNumber(known.at("SERH") * 0x10000 + known.at("SERL"));
            }
        }
        return identity;
    }

private:
    struct Heard {
        bool confirmed = false; // it has answered a request
        std::bitset<256> asked;
        NumericSettings settings;
        unsigned status = 0;
        Duration statusAt{};
    };
    struct Stream {
        int address = 0;
        QString prefix;
        MessageLayout layout;
        std::uint8_t source = 0;
    };

    // Gives null for a node that has not been heard of.
    [[nodiscard]] const Heard* heardBefore(std::uint32_t key) const
    {
        if (key < standardNodes_.size()) {
            return standardNodes_[key];
        }
        const auto found = nodes_.find(key);
        return found != nodes_.end() ? &found->second : nullptr;
    }

    Heard& heard(std::uint32_t key)
    {
        if (key < standardNodes_.size() && standardNodes_[key] != nullptr) {
            return *standardNodes_[key];
        }
        if (nodes_.size() >= mostNodesFollowed && !nodes_.contains(key)) {
            beyondLimit_ = {};
            return beyondLimit_;
        }
        Heard& node = nodes_[key];
        if (key < standardNodes_.size()) {
            standardNodes_[key] = &node;
        }
        return node;
    }

    [[nodiscard]] const Stream* streamOf(const CanFrame& frame) const
    {
        const auto found = streams_.empty() ? streams_.end() : streams_.find(nodeKey(frame.id, frame.extended));
        return found != streams_.end() && found->second.layout.blank.size == frame.size ? &found->second : nullptr;
    }

    void setValue(TrafficMessage& message, const NumberedCommand& command, const Heard& node, double value) const
    {
        const bool whole = command.spec != nullptr && command.spec->form != Form::Float32;
        message.setNumber(whole ? std::round(value) : value);
        message.doubt = named_ || node.confirmed ? WeightDoubt::None : WeightDoubt::MakeUnknown;
        if ((node.status & command.spoiledBy) != 0 && message.time - node.statusAt < overheardStatusLasts) {
            Reading reading;
            applyStatus(reading, node.status & command.spoiledBy);
            message.status = reading.status;
        }
        if (command.spec == thermometer_ && std::round(value) == noThermometer) {
            message.status = ReadingStatus::Missing;
        }
    }

    void readStream(TrafficMessage& message, const CanFrame& frame, const Stream& stream)
    {
        const NumberedCommand& command = numberedCommands().at(stream.source);
        Heard& node = heard(nodeKey(stream.address, frame.extended));
        message.kind = MessageKind::Stream;
        message.address = stream.address;
        message.spec = command.spec;
        message.subject = stream.layout.position - 1;
        if (const std::optional<double> value = stream.layout.decode(frame)) {
            setValue(message, command, node, *value);
        } else {
            message.status = ReadingStatus::OverRange;
        }
        if (message.hasNumber && command.remembered && command.spec->key == "STAT") {
            remember(message, node);
        }
    }

    // A message's layout is known only where its settings were overheard being read.
    void remember(const TrafficMessage& message, Heard& node)
    {
        const QString& key = message.spec->key;
        if (key == "STAT") {
            node.status = static_cast<unsigned>(std::clamp(message.number, 0.0, 65'535.0));
            node.statusAt = message.time;
            return;
        }
        forgetStream(message, node);
        if (!message.spec->accept(message.number)) {
            return;
        }
        node.settings[key] = message.number;
        const QString prefix = key.left(4);
        const auto known = [&](const QString& suffix) { return node.settings.contains(prefix + suffix); };
        const QStringList needed{"IDL", "PL", "SRC", "FM", "SFM", "SP", "GAI", "OFS"};
        if (!std::ranges::all_of(needed, known) || (message.extended && !known("IDH"))) {
            return;
        }
        NumericSettings settings = node.settings;
        for (int byte = 1; byte <= 8; ++byte) {
            settings.try_emplace(QString("%1B%2").arg(prefix).arg(byte), 0);
        }
        const Result<MessageLayout> layout = MessageLayout::from(prefix, settings, message.extended);
        const bool enabled = !known("EN") || settings.at(prefix + "EN") != 0;
        // The manual does not say whether an offset is added or subtracted.
        if (layout && enabled && layout->offset == 0 && layout->gain != 0 && streams_.size() < mostNodesFollowed) {
            streams_[nodeKey(layout->blank.id, message.extended)] = {
                *message.address, prefix, *layout, static_cast<std::uint8_t>(settings.at(prefix + "SRC"))};
        }
    }

    void forgetStream(const TrafficMessage& message, Heard& node)
    {
        if (message.spec != nullptr && message.spec->key.startsWith("MSG")) {
            node.settings.erase(message.spec->key);
            std::erase_if(streams_, [&](const auto& entry) {
                return entry.second.address == message.address && message.spec->key.startsWith(entry.second.prefix);
            });
        }
    }

    bool named_;
    const ParameterSpec* thermometer_ = &table().at("TEMP");
    std::unordered_map<std::uint32_t, Heard> nodes_;
    std::array<Heard*, CanFrame::largestStandardId + 1> standardNodes_{}; // into nodes_, to spare each frame a search
    Heard beyondLimit_;
    std::unordered_map<std::uint32_t, Stream> streams_;
};

class NodeDecoder final : public ProtocolDecoder {
public:
    [[nodiscard]] std::unique_ptr<Conversation> follow(bool named) const override
    {
        return std::make_unique<NodeConversation>(named);
    }

    [[nodiscard]] MessageDetails details(const TrafficMessage& message) const override
    {
        const auto size = static_cast<int>(message.data.size());
        MessageDetails details;
        if (message.kind == MessageKind::Stream) {
            const auto start = static_cast<int>(message.subject);
            details.fields.push_back({Tr::tr("Value"), valueText(message), start, std::min(4, size - start)});
            return details;
        }
        const QString command = message.spec != nullptr ? subjectText(message) : hexText(message.subject, 2);
        details.fields = {{Tr::tr("Kind"), messageKindText(message.kind), 0, 1}, {Tr::tr("Command"), command, 1, 1}};
        if (message.kind == MessageKind::Write || message.kind == MessageKind::Answer) {
            details.fields.push_back({Tr::tr("Value"), valueText(message), 2, 4});
        }
        return details;
    }
};

} // namespace

const ProtocolDecoder& decoder()
{
    static const NodeDecoder instance;
    return instance;
}

} // namespace steelyard::mantracan
