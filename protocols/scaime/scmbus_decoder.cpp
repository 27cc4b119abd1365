#include "core/base/tr.h"
#include "protocols/scaime/client.h"
#include "protocols/scaime/decoders.h"
#include "protocols/scaime/values.h"

#include <map>

namespace steelyard::scaime {

namespace {

constexpr quint8 firstStreamCommand = 0xE0; // gross, then net and converter points
constexpr qsizetype longestOverheardFrame = 24;

struct CommandMeaning {
    std::vector<const ParameterSpec*> specs; // several where settings are packed together
    MessageKind kind = MessageKind::Command;
};

const CommandMeaning& meaningOf(quint8 command)
{
    static const std::array<CommandMeaning, 256> built = [] {
        std::array<CommandMeaning, 256> meanings;
        const auto note = [&](quint8 code, const ParameterSpec& spec, MessageKind kind) {
            meanings.at(code).specs.push_back(&spec);
            meanings.at(code).kind = kind;
        };
        for (const ParameterSpec& spec : table().all()) {
            const Register& where = table().encoding(spec);
            if (spec.access != Access::Action && where.coding != Coding::Status) {
                note(where.read, spec, MessageKind::Read);
            }
            if (spec.access != Access::Read) {
                note(where.write, spec, spec.access == Access::Action ? MessageKind::Command : MessageKind::Write);
            }
        }
        return meanings;
    }();
    return built.at(command);
}

bool startsStream(quint8 command)
{
    return command >= firstStreamCommand && command < firstStreamCommand + 3;
}

const ParameterSpec& specOfQuantity(Quantity quantity)
{
    static const std::array specs{&table().at("gross"), &table().at("net"), &table().at("adc_points"),
                                  &table().at("tare_weight")};
    return *specs.at(static_cast<std::size_t>(quantity));
}

int addressIn(const QByteArray& frame)
{
    return static_cast<quint8>(frame[0]);
}

// Its status has the two reserved bits set, which no command with a value has.
std::optional<Measurement> measurementIn(const QByteArray& frame)
{
    if (frame.size() < 8 || (frame[1] & frame[2] & 0x80) == 0) {
        return std::nullopt;
    }
    const std::optional<Measurement> standard = parseStandardMeasurement(frame, addressIn(frame));
    return standard ? standard : parseFastMeasurement(frame);
}

std::optional<Value> settingIn(const ParameterSpec& spec, QByteArray characters, bool written)
{
    const Register& where = table().encoding(spec);
    if (written && where.coding == Coding::Address) {
        return characters.size() == 1 ? std::optional<Value>(static_cast<double>(addressIn(characters))) : std::nullopt;
    }
    if (written && where.field.writtenAlone && characters.size() == 1) {
        characters = QByteArray(where.width, characters[0]);
    }
    if (where.coding == Coding::Measurement || !wellFormed(where, characters)) {
        return std::nullopt;
    }
    const Result<Value> value = decodeValue(spec, characters);
    return value ? std::optional(*value) : std::nullopt;
}

unsigned fittingCrcVariants(const QByteArray& frame)
{
    unsigned variants = 0;
    for (int variant = 0; variant < crcVariants; ++variant) {
        variants |= crcFits(frame, variant) ? 1U << variant : 0;
    }
    return variants;
}

// Which CRC the frames of one address have fitted.
class CrcTally {
public:
    ChecksumState judge(const QByteArray& frame, bool isRequest)
    {
        const unsigned variants = fittingCrcVariants(frame);
        const int most = std::ranges::max(fits_);
        const bool learned = most > 0 && 4 * most >= frames_;
        bool fitsBest = false;
        for (std::size_t variant = 0; variant < fits_.size(); ++variant) {
            fitsBest |= (variants >> variant & 1U) != 0 && (most < 2 || fits_.at(variant) == most);
        }
        if (isUnchecked(frame) && !fitsBest && (isRequest || !learned)) {
            return ChecksumState::Unchecked;
        }
        ++frames_;
        for (std::size_t variant = 0; variant < fits_.size(); ++variant) {
            fits_.at(variant) += static_cast<int>(variants >> variant & 1U);
        }
        if (frames_ >= 1024) { // so that the counts cannot overflow
            frames_ /= 2;
            std::ranges::for_each(fits_, [](int& count) { count /= 2; });
        }
        if (fitsBest) {
            return ChecksumState::Good;
        }
        return learned ? ChecksumState::Bad : ChecksumState::Unchecked;
    }

    // Then the cell computes it in a way that is not known, as one damaged frame would not show.
    [[nodiscard]] bool nothingFits() const { return frames_ >= 3; }

private:
    std::array<int, crcVariants> fits_{};
    int frames_ = 0;
};

class ScmbusConversation final : public Conversation {
public:
    [[nodiscard]] SerialMatch matchBytes(const QByteArray& bytes, bool /*afterText*/) const override
    {
        const qsizetype length = frameLength(bytes.left(longestOverheardFrame));
        if (length == 0) {
            return {bytes.size() < longestOverheardFrame ? Fit::NotYet : Fit::No};
        }
        const QByteArray frame = bytes.left(length);
        if (measurementIn(frame)) {
            return {Fit::Strong, length};
        }
        const auto command = static_cast<quint8>(frame[1]);
        const std::optional<QByteArray> characters = parseValue(frame, addressIn(frame), command);
        if (!characters) {
            return {};
        }
        const bool checked = isUnchecked(frame) || fittingCrcVariants(frame) != 0;
        if (hasKnownShape(command, *characters)) {
            return {checked ? Fit::Strong : Fit::Weak, length};
        }
        const auto isText = [](char byte) { return byte >= ' '; };
        return checked && std::ranges::all_of(*characters, isText) ? SerialMatch{Fit::Weak, length} : SerialMatch();
    }

    void readBytes(TrafficMessage& message, const TrafficMessage* request) override
    {
        const QByteArray frame = message.bytes();
        if (const std::optional<Measurement> measurement = measurementIn(frame)) {
            readMeasurement(message, request, *measurement);
            return;
        }
        const int address = addressIn(frame);
        const auto command = static_cast<quint8>(frame[1]);
        const QByteArray characters = frame.mid(2, frame.size() - 4);
        const CommandMeaning& meaning = meaningOf(command);
        const bool sameAddress = request != nullptr && request->address == address;
        message.address = address != 0 ? std::optional(address) : std::nullopt;
        message.subject = command;
        message.namesSender = true;
        message.spec = meaning.specs.empty() ? nullptr : meaning.specs.front();
        message.kind = meaning.kind;
        if (parseException(frame, address)) {
            message.kind = MessageKind::Refusal;
            message.subject = sameAddress ? request->subject : noSubject;
            message.spec = sameAddress ? request->spec : nullptr;
        } else if (sameAddress && mirrors(message, *request)) {
            message.kind = MessageKind::Acknowledgement;
        } else if (!characters.isEmpty() &&
                   (meaning.kind == MessageKind::Read || (sameAddress && request->subject == command &&
                                                          message.spec == nullptr && request->data.size() == 4))) {
            message.kind = MessageKind::Answer;
        }
        if (message.isRequest()) {
            const bool mayGoUnanswered =
                startsStream(command) || message.key() == "stop_transmission" || message.key() == "reset";
            message.expectsReply = address != 0 && !mayGoUnanswered;
            streamer_ = startsStream(command) ? message.address : std::nullopt;
            framesSinceRequest_ = 0;
        }
        if (check(message, frame) && message.spec != nullptr &&
            (message.kind == MessageKind::Answer || message.kind == MessageKind::Write)) {
            const std::optional<Value> value = settingIn(*message.spec, characters, message.kind == MessageKind::Write);
            if (value && std::holds_alternative<double>(*value)) {
                message.setNumber(numberOf(*value));
            } else if (!value && message.kind == MessageKind::Answer) {
                message.status = ReadingStatus::NotReady;
            }
        }
    }

    [[nodiscard]] HeardIdentity identity(std::optional<int> /*address*/, bool /*extended*/) const override
    {
        return {"AXD-C"};
    }

private:
    struct Cell {
        CrcTally crc;
        SumLearner sum;
        std::optional<double> lastFast;
        bool lastWasSuspect = false;
    };

    static bool hasKnownShape(quint8 command, const QByteArray& characters)
    {
        const CommandMeaning& meaning = meaningOf(command);
        if (startsStream(command)) {
            return parseDecimal(characters).has_value();
        }
        if (characters.isEmpty()) {
            return command >= unknownCommand || (!meaning.specs.empty() && meaning.kind != MessageKind::Write);
        }
        return !meaning.specs.empty() && meaning.kind != MessageKind::Command &&
               (isUnavailable(characters) || wellFormed(table().encoding(*meaning.specs.front()), characters) ||
                settingIn(*meaning.specs.front(), characters, meaning.kind == MessageKind::Write));
    }

    // An acknowledgement is the request itself. Only an action takes so long that a repeat would look the same.
    static bool mirrors(const TrafficMessage& message, const TrafficMessage& request)
    {
        const bool inTime = request.kind == MessageKind::Command || message.sender == Sender::Device ||
                            message.time - request.time < 250ms;
        return request.kind != MessageKind::Read && message.sender != Sender::Master && inTime &&
               message.bytes().chopped(1) == request.bytes().chopped(1);
    }

    // False if the frame is damaged.
    bool check(TrafficMessage& message, const QByteArray& frame)
    {
        CrcTally& crc = cells_[addressIn(frame)].crc;
        message.checksum = crc.judge(frame, message.isRequest());
        if (message.checksum == ChecksumState::Unchecked && !isUnchecked(frame) && !crc.nothingFits()) {
            message.doubt = WeightDoubt::Unverified;
        }
        if (message.checksum != ChecksumState::Bad) {
            return true;
        }
        message.expectsReply = message.isRequest();
        message.subject = message.isRequest() ? noSubject : message.subject;
        message.kind = MessageKind::Damaged;
        return false;
    }

    void readMeasurement(TrafficMessage& message, const TrafficMessage* request, const Measurement& measurement)
    {
        const QByteArray frame = message.bytes();
        const bool fast = measurement.sumVariants != 0;
        message.spec = &specOfQuantity(measurement.quantity());
        const bool polled = request != nullptr && request->kind == MessageKind::Read;
        const bool asked = polled && request->spec == message.spec && (fast || request->address == addressIn(frame));
        const bool betweenRequests = !streamer_ && framesSinceRequest_ < 2;
        framesSinceRequest_ = std::min(framesSinceRequest_ + 1, 2);
        message.kind = asked || betweenRequests ? MessageKind::Answer : MessageKind::Stream;
        message.subject = asked ? request->subject : noSubject;
        message.namesSender = !fast;
        if (!fast) {
            message.address = addressIn(frame);
            if (check(message, frame)) {
                message.setReading(toReading(measurement, {}));
            } else if (polled) { // its address and quantity may be what is damaged
                message.address = request->address;
                message.subject = request->subject;
            }
            return;
        }
        message.address = asked ? request->address : streamer_;
        checkFast(message, measurement);
        if (!asked && betweenRequests) {
            message.doubt = WeightDoubt::SenderUnknown;
        }
    }

    void checkFast(TrafficMessage& message, const Measurement& measurement)
    {
        Cell& cell = cells_[message.address.value_or(-1)];
        if (!cell.sum.admits(measurement.sumVariants)) {
            message.kind = MessageKind::Damaged;
            message.checksum = ChecksumState::Bad;
            return;
        }
        message.checksum = ChecksumState::Good;
        message.setReading(toReading(measurement, {}));
        const bool suspect =
            !cell.lastWasSuspect && cell.lastFast && differByUncheckedBit(*cell.lastFast, message.number);
        message.doubt = suspect || !cell.sum.learned() ? WeightDoubt::Unverified : WeightDoubt::None;
        cell.lastWasSuspect = suspect;
        cell.lastFast = message.number;
    }

    std::map<int, Cell> cells_;
    std::optional<int> streamer_; // a fast frame does not say whose it is
    int framesSinceRequest_ = 2;
};

class ScmbusDecoder final : public ProtocolDecoder {
public:
    [[nodiscard]] std::unique_ptr<Conversation> follow(bool /*named*/) const override
    {
        return std::make_unique<ScmbusConversation>();
    }

    [[nodiscard]] MessageDetails details(const TrafficMessage& message) const override
    {
        const QByteArray frame = message.bytes();
        const auto size = static_cast<int>(frame.size());
        const std::optional<Measurement> measurement = measurementIn(frame);
        const bool fast = measurement && measurement->sumVariants != 0;
        MessageDetails details;
        details.fields.push_back(fast ? MessageField{Tr::tr("Start byte"), "STX", 0, 1}
                                      : MessageField{Tr::tr("Address"), QString::number(addressIn(frame)), 0, 1});
        if (measurement) {
            const QString status = table().at("status").describe(static_cast<double>(measurement->status));
            details.fields.push_back({Tr::tr("Status"), status, 1, 2});
            details.fields.push_back({subjectText(message), valueText(message), 3, size - 5});
        } else {
            describeCommand(message, frame, details);
        }
        const MessageField check{Tr::tr("Checksum"), checksumText(message.checksum), size - (fast ? 2 : 1), 1};
        const MessageField end{Tr::tr("End"), fast ? "ETX" : "CR", size - (fast ? 1 : 2), 1};
        details.fields.push_back(fast ? check : end);
        details.fields.push_back(fast ? end : check);
        return details;
    }

private:
    static void describeCommand(const TrafficMessage& message, const QByteArray& frame, MessageDetails& details)
    {
        const auto command = static_cast<quint8>(frame[1]);
        const QByteArray characters = frame.mid(2, frame.size() - 4);
        const auto length = static_cast<int>(characters.size());
        const CommandMeaning& meaning = meaningOf(command);
        if (message.kind == MessageKind::Refusal) {
            const QString cause = command == unknownCommand ? Tr::tr("unknown command") : Tr::tr("the command failed");
            details.fields.push_back({Tr::tr("Refusal"), cause, 1, 1});
            return;
        }
        details.fields.push_back({Tr::tr("Command"), hexText(command, 2), 1, 1});
        if (startsStream(command) && message.kind == MessageKind::Command) {
            details.text = Tr::tr("Stream %1 for %2 ms")
                               .arg(specOfQuantity(static_cast<Quantity>(command - firstStreamCommand)).key)
                               .arg(characters.toInt());
        }
        if (length > 0 && meaning.specs.empty()) {
            details.fields.push_back({Tr::tr("Value"), QString::fromLatin1(characters), 2, length});
        }
        for (const ParameterSpec* spec : meaning.specs) {
            const std::optional<Value> value =
                length > 0 ? settingIn(*spec, characters, meaning.kind == MessageKind::Write) : std::nullopt;
            if (value) {
                details.fields.push_back(
                    {QString("%1 (%2)").arg(spec->label, spec->key), spec->describe(*value), 2, length});
            }
            if (value && spec->form == Form::Text && message.kind != MessageKind::Damaged) {
                details.textValue = plainText(*value);
            }
        }
    }
};

} // namespace

const ProtocolDecoder& scmbusDecoder()
{
    static const ScmbusDecoder instance;
    return instance;
}

} // namespace steelyard::scaime
