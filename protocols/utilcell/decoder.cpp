#include "protocols/utilcell/decoder.h"

#include "core/base/tr.h"
#include "protocols/utilcell/codec.h"
#include "protocols/utilcell/table.h"

#include <QRegularExpression>

#include <map>

namespace steelyard::utilcell {

namespace {

constexpr qsizetype checkedWeightLength = 11;

bool hasRequestShape(const QByteArray& line)
{
    static const QRegularExpression shape(R"(\A[A-Z]{3}\d\d(\?|,[ -~]+)?\r\z)");
    return !line.isEmpty() && line[0] >= 'A' && shape.match(QString::fromLatin1(line)).hasMatch();
}

// Some commands stand for two rows of the table, which the rest of the request tells apart.
const ParameterSpec* specOfRequest(const QByteArray& line)
{
    const QByteArray command = line.left(3);
    const char tail = line[5];
    if (command == "ADR" && tail == '?') {
        return &table().at("serial");
    }
    if (command == "ZER" && tail == '\r') {
        return &table().at("zero");
    }
    if (line == "TRG00\r") {
        return &table().at("trigger_all");
    }
    const auto found = std::ranges::find(table().all(), QString::fromLatin1(command), &ParameterSpec::key);
    return found != table().all().end() ? &*found : nullptr;
}

// The weight, whatever its checksum says.
std::optional<int> weightIn(const QByteArray& line)
{
    return parseWeight(line.size() == checkedWeightLength ? QByteArray(line.left(8) + '\r') : line, Checksum::None);
}

int addressAfterField(const QByteArray& line)
{
    return line.right(3).left(2).toInt();
}

class CellConversation final : public Conversation {
public:
    [[nodiscard]] SerialMatch matchBytes(const QByteArray& bytes, bool afterText) const override
    {
        if (bytes[0] == '\x06' || bytes[0] == '\x15') {
            if (bytes.size() == 1) {
                return {Fit::NotYet};
            }
            return parseAcknowledgement(bytes.left(2)).has_value() ? SerialMatch{Fit::Strong, 2} : SerialMatch();
        }
        const SerialMatch text = afterText ? SerialMatch() : matchTextLine(bytes, 24);
        if (text.fit != Fit::Weak) {
            return text;
        }
        const QByteArray line = bytes.left(text.length);
        if (hasRequestShape(line)) {
            return {specOfRequest(line) != nullptr ? Fit::Strong : Fit::Weak, text.length};
        }
        if (weightIn(line) || parseField(line, addressAfterField(line))) {
            return {Fit::Strong, text.length};
        }
        return parseStatus(line) ? text : SerialMatch();
    }

    void readBytes(TrafficMessage& message, const TrafficMessage* request) override
    {
        const QByteArray line = message.bytes();
        if (hasRequestShape(line)) {
            readRequest(message, line);
            return;
        }
        message.kind = MessageKind::Answer;
        message.subject = noSubject;
        const QString asked = request != nullptr && request->kind == MessageKind::Read ? request->key() : QString();
        const bool asksWeight = asked == "VAL" || asked == "TRG";
        if (const std::optional<bool> done = parseAcknowledgement(line)) {
            message.kind = *done ? MessageKind::Acknowledgement : MessageKind::Refusal;
            answer(message, request);
        } else if (const std::optional<int> weight = weightIn(line)) {
            answer(message, asksWeight ? request : nullptr);
            readWeight(message, line, *weight);
        } else if (const std::optional<int> status = parseStatus(line)) {
            answer(message, asked == "STU" ? request : nullptr);
            message.setNumber(*status);
            if (message.address) {
                cells_[*message.address].faultAt =
                    (*status & faultBits) != 0 ? std::optional(message.time) : std::nullopt;
            }
        } else {
            const int address = addressAfterField(line);
            const bool fits = !asked.isEmpty() && !asksWeight && asked != "STU" && request->address == address;
            answer(message, fits ? request : nullptr);
            readField(message, address, parseField(line, address).value_or(QByteArray()));
        }
    }

    [[nodiscard]] HeardIdentity identity(std::optional<int> address, bool /*extended*/) const override
    {
        const auto cell = cells_.find(address.value_or(-1));
        return {"740D", cell != cells_.end() ? cell->second.serial : std::nullopt};
    }

private:
    struct Cell {
        std::optional<QString> serial;
        std::optional<Duration> faultAt;
        std::optional<Checksum> checksum; // as CHK has said
        bool sendsChecksum = false;
    };

    void readRequest(TrafficMessage& message, const QByteArray& line)
    {
        const int address = line.mid(3, 2).toInt();
        message.spec = specOfRequest(line);
        message.expectsReply = address >= 1 && address <= highestAddress;
        message.address = message.expectsReply ? std::optional(address) : std::nullopt;
        message.kind = line[5] == '?' || line.startsWith("VAL") ? MessageKind::Read : MessageKind::Command;
        if (line[5] == ',') {
            message.kind = MessageKind::Write;
            bool isNumber = false;
            const double number = line.mid(6).split(',').front().trimmed().toDouble(&isNumber);
            if (isNumber) {
                message.setNumber(number);
            }
        }
        if (message.kind != MessageKind::Read && line.startsWith("CHK")) {
            for (auto& [where, cell] : cells_) {
                cell.checksum.reset();
            }
        }
    }

    static void answer(TrafficMessage& message, const TrafficMessage* request)
    {
        if (request != nullptr) {
            message.spec = request->spec;
            message.address = request->address;
            message.subject = request->subject;
        }
    }

    void readWeight(TrafficMessage& message, const QByteArray& line, int weight)
    {
        Cell& cell = cells_[message.address.value_or(-1)];
        // Either a restart has switched the checksum off, or two characters are lost and it stands for the last digits.
        if (std::exchange(cell.sendsChecksum, line.size() == checkedWeightLength) && !cell.sendsChecksum) {
            message.doubt = WeightDoubt::Unverified;
        }
        if (line.size() == checkedWeightLength) {
            const auto fits = [&](Checksum kind) {
                return cell.checksum.value_or(kind) == kind && parseWeight(line, kind);
            };
            message.checksum = fits(Checksum::Crc8) || fits(Checksum::Xor) ? ChecksumState::Good : ChecksumState::Bad;
        }
        if (message.checksum == ChecksumState::Bad) {
            message.kind = MessageKind::Damaged;
            return;
        }
        if (message.spec == nullptr) {
            message.spec = &table().at("VAL");
            message.doubt = WeightDoubt::SenderUnknown;
        }
        message.setNumber(weight);
        message.decimals = 0;
        if (cell.faultAt && message.time - *cell.faultAt < overheardStatusLasts) {
            message.status = ReadingStatus::Fault;
        }
    }

    void readField(TrafficMessage& message, int address, const QByteArray& field)
    {
        message.address = address;
        message.namesSender = true;
        if (message.key() != "VER") {
            message.setNumber(field.toDouble());
        }
        if (message.key() == "serial") {
            cells_[address].serial = QString::number(field.toLongLong());
        } else if (message.key() == "CHK") {
            const int kind = field.toInt();
            cells_[address].checksum =
                kind == 1 || kind == 2 ? std::optional(static_cast<Checksum>(kind)) : std::nullopt;
        }
    }

    std::map<int, Cell> cells_;
};

class CellDecoder final : public ProtocolDecoder {
public:
    [[nodiscard]] std::unique_ptr<Conversation> follow(bool /*named*/) const override
    {
        return std::make_unique<CellConversation>();
    }

    [[nodiscard]] MessageDetails details(const TrafficMessage& message) const override
    {
        const QByteArray line = message.bytes();
        const auto length = static_cast<int>(line.size()) - 1;
        MessageDetails details;
        const auto field = [&](const QString& name, int start, int size) {
            details.fields.push_back({name, QString::fromLatin1(line.mid(start, size)), start, size});
        };
        if (message.isRequest()) {
            field(Tr::tr("Command"), 0, 3);
            field(Tr::tr("Address"), 3, 2);
            if (length > 5) {
                field(line[5] == '?' ? Tr::tr("Question") : Tr::tr("Value"), 5, length - 5);
            }
            details.text = message.spec == nullptr ? QString::fromLatin1(line.left(length)) : QString();
        } else if (length == 1) {
            details.fields.push_back({Tr::tr("Reply"), line[0] == '\x06' ? "ACK" : "NAK", 0, 1});
        } else if (weightIn(line)) {
            field(Tr::tr("Weight"), 0, 8);
            if (line.size() == checkedWeightLength) {
                field(Tr::tr("Checksum"), 8, 2);
            }
        } else if (message.namesSender) {
            field(Tr::tr("Value"), 0, length - 3);
            field(Tr::tr("Address"), length - 2, 2);
            details.textValue = message.hasNumber ? std::nullopt : std::optional(details.fields.front().text);
        } else {
            field(Tr::tr("Status"), 0, length);
        }
        details.fields.push_back({Tr::tr("End"), "CR", length, 1});
        return details;
    }
};

} // namespace

const ProtocolDecoder& decoder()
{
    static const CellDecoder instance;
    return instance;
}

} // namespace steelyard::utilcell
