#include "core/base/tr.h"
#include "protocols/em100/ascii_codec.h"
#include "protocols/em100/decoders.h"
#include "protocols/em100/module.h"

#include <QRegularExpression>

#include <cmath>
#include <map>

namespace steelyard::em100 {

namespace {

// The commands that the driver sends on its own account, and so are in no table.
const EncodedTable<Encoding>& lineCommands()
{
    static const EncodedTable<Encoding> built = [] {
        EncodedTable<Encoding> t;
        t.add("OP", {"OP", "O"}, Tr::tr("Open the module"), {}).whole(0, 255).action().with(Trait::Readable);
        t.add("CL", {"CL"}, Tr::tr("Close the modules"), {}).action();
        for (const char* command : {"SG", "SN", "SX", "SMV", "SA", "SL", "SW"}) {
            t.add(command, {command}, Tr::tr("Start streaming"), {}).action();
        }
        t.add("GG_COUNTS", {}, Tr::tr("Gross weight without its decimal point"), {})
            .measured()
            .alias("weight")
            .unit(UnitSource::Weight)
            .unit("counts");
        t.add("GA_COUNTS", {}, Tr::tr("Result without its decimal point"), {})
            .measured()
            .unit(UnitSource::Weight)
            .unit("counts");
        return t;
    }();
    return built;
}

struct OverheardCommand {
    const ParameterSpec* spec = nullptr;
    QByteArray replyPrefix;
    qsizetype length = 0; // of the command, before its arguments
};

std::optional<OverheardCommand> commandIn(const QByteArray& line)
{
    static const QHash<QByteArray, OverheardCommand> known = [] {
        QHash<QByteArray, OverheardCommand> all;
        for (const EncodedTable<Encoding>* table : {&asciiTable(), &lineCommands()}) {
            for (const ParameterSpec& spec : table->all()) {
                const Encoding& encoding = table->encoding(spec);
                for (const QByteArray& form : {encoding.command, QByteArray(encoding.command).replace(" ", "")}) {
                    if (!form.isEmpty() && !all.contains(form)) {
                        all.insert(form, {&spec, encoding.replyPrefix, form.size()});
                    }
                }
            }
        }
        return all;
    }();
    static const QRegularExpression arguments(R"(\A( *[-+]?\d+(\.\d+)?){0,2} *\z)");
    for (qsizetype length = std::min<qsizetype>(line.size(), 4); length >= 2; --length) {
        const auto found = known.constFind(line.left(length));
        const bool runsOn = line.size() > length && line[length - 1] <= '9' && line[length] != ' ';
        if (found != known.constEnd() && !runsOn && arguments.match(QString::fromLatin1(line.mid(length))).hasMatch()) {
            return *found;
        }
    }
    return std::nullopt;
}

bool hasDataStringShape(const QByteArray& line)
{
    static const QRegularExpression shape(R"(\A[WL][1-3]?[-+][\d.ou]{3,}[-+][\d.ou]{3,}[0-9A-F]{4}\z)");
    return (line.startsWith('W') || line.startsWith('L')) && shape.match(QString::fromLatin1(line)).hasMatch();
}

double countsOf(const Number& number)
{
    return std::round(number.value * std::pow(10, number.decimals));
}

class AsciiConversation final : public Conversation {
public:
    [[nodiscard]] SerialMatch matchBytes(const QByteArray& bytes, bool afterText) const override
    {
        const SerialMatch text = afterText ? SerialMatch() : matchTextLine(bytes, 32);
        if (text.fit != Fit::Weak) {
            return text;
        }
        const QByteArray line = bytes.left(text.length - 1);
        if (line == "OK" || line == "ERR" || hasDataStringShape(line) || commandIn(line) || parseNumbers(line, {})) {
            return {Fit::Strong, text.length};
        }
        return line == "-99999" || parseText(line, line.left(1)) ? text : SerialMatch();
    }

    void readBytes(TrafficMessage& message, const TrafficMessage* request) override
    {
        const QByteArray line = bare(message.bytes());
        const std::optional<std::vector<Number>> numbers = parseNumbers(line, {});
        if (const std::optional<OverheardCommand> command = numbers ? std::nullopt : commandIn(line)) {
            readRequest(message, line, *command);
            return;
        }
        message.kind = MessageKind::Answer;
        message.address = open_;
        message.subject = noSubject;
        if (line == "OK" || line == "ERR") {
            readVerdict(message, request, line == "OK");
        } else if (request != nullptr && request->kind == MessageKind::Read && answers(line)) {
            message.subject = request->subject;
            message.spec = request->spec;
            readValue(message, line);
        } else {
            readUnasked(message, line, numbers);
        }
        // Where the modules did not take the OP, the one before is still open.
        if ((openLost_ || openUnconfirmed_) && message.doubt == WeightDoubt::None) {
            message.doubt = WeightDoubt::SenderUnknown;
        }
    }

    void noteDamage(bool inPlaceOfReply) override
    {
        if (!inPlaceOfReply && !streaming_ && everOpened_) {
            loseTrack();
        }
    }

    [[nodiscard]] HeardIdentity identity(std::optional<int> address, bool /*extended*/) const override
    {
        HeardIdentity identity{"EM100"};
        if (const auto module = modules_.find(address.value_or(-1)); module != modules_.end()) {
            const std::optional<double> serial = module->second.setting("RS");
            identity.serial = serial ? std::optional(plainNumber(*serial)) : std::nullopt;
            identity.model = module->second.model.value_or(identity.model);
        }
        return identity;
    }

private:
    struct Heard {
        std::map<QString, double> settings;
        std::map<const ParameterSpec*, qsizetype> widths; // of each reading's last line
        std::optional<QString> model;
        std::optional<Complement> checksum;
        int onesInARow = 0;

        [[nodiscard]] std::optional<double> setting(const QString& key) const
        {
            const auto found = settings.find(key);
            return found != settings.end() ? std::optional(found->second) : std::nullopt;
        }
    };

    Heard& module() { return modules_[openLost_ ? -2 : open_.value_or(-1)]; }

    // An OP may have gone by unseen.
    void loseTrack()
    {
        open_.reset();
        openLost_ = true;
        modules_.erase(-2);
    }

    void readRequest(TrafficMessage& message, const QByteArray& line, const OverheardCommand& command)
    {
        const ParameterSpec& spec = *command.spec;
        const QByteArray argument = line.mid(command.length).simplified().split(' ').front();
        message.spec = &spec;
        if (argument.isEmpty()) {
            message.kind = spec.readable() ? MessageKind::Read : MessageKind::Command;
        } else {
            message.kind = spec.access == Access::ReadWrite ? MessageKind::Write : MessageKind::Command;
            message.setNumber(spec.form == Form::Flags ? argument.toInt(nullptr, 2) : argument.toDouble());
            module().settings.erase(spec.key);
        }
        if (spec.key == "OP" && message.hasNumber && spec.accept(message.number)) {
            open_ = static_cast<int>(message.number);
            openLost_ = false;
            openUnconfirmed_ = true;
            everOpened_ = true;
        } else if (spec.is(Trait::Restarts)) {
            module().settings.erase("DP");
        }
        streaming_ = spec.key.startsWith('S') && lineCommands().find(spec.key);
        message.address = open_;
        message.expectsReply = !streaming_ && spec.key != "HW" && spec.key != "CL";
        if (spec.key == "CL") {
            openUnconfirmed_ = false;
            open_.reset();
        }
        awaited_ = command.replyPrefix;
        linesSinceRequest_ = 0;
        requestsHeard_ = true;
    }

    void readVerdict(TrafficMessage& message, const TrafficMessage* request, bool done)
    {
        message.kind = done ? MessageKind::Acknowledgement : MessageKind::Refusal;
        if (request != nullptr && (request->kind != MessageKind::Read || !done)) {
            message.address = request->address;
            message.subject = request->subject;
            message.spec = request->spec;
            openUnconfirmed_ = openUnconfirmed_ && !(done && message.key() == "OP");
        } else if (done && (everOpened_ || !requestsHeard_)) {
            loseTrack();
            message.address.reset();
        }
    }

    [[nodiscard]] bool answers(const QByteArray& line) const
    {
        if (hasDataStringShape(line)) {
            return line.left(1) == awaited_;
        }
        return parseNumbers(line, awaited_) || parseText(line, awaited_);
    }

    void readUnasked(TrafficMessage& message, const QByteArray& line, const std::optional<std::vector<Number>>& numbers)
    {
        static const QHash<char, QString> streamed{{'G', "GG"}, {'N', "GN"},  {'W', "GW"}, {'L', "GL"},
                                                   {'A', "GA"}, {'M', "GMV"}, {'S', "GS"}, {'-', "GA"}};
        const bool oneNumber = numbers && numbers->size() == 1 && !line.contains(':') && line[1] < 'A';
        const bool shaped = streamed.contains(line[0]) && (oneNumber || hasDataStringShape(line) || line == "-99999");
        // Soon after a request, it may be the late reply of a module that is closed by now.
        const bool flows = streaming_ || linesSinceRequest_ >= 2;
        linesSinceRequest_ = std::min(linesSinceRequest_ + 1, 2);
        if (!shaped || !flows) {
            message.address.reset();
            if (numbers && numbers->front().status == ReadingStatus::Valid) {
                message.setNumber(numbers->front().value);
            }
            return;
        }
        message.kind = MessageKind::Stream;
        message.spec = &asciiTable().at(streamed[line[0]]);
        // Replies to other questions begin with the same letters, so only a run of like lines is a stream.
        const bool isFirst = !streaming_ && std::exchange(lastStreamed_, message.spec) != message.spec;
        readValue(message, line);
        if (isFirst && message.checksum == ChecksumState::None) {
            message.doubt = WeightDoubt::Unverified;
        }
    }

    void readValue(TrafficMessage& message, const QByteArray& line)
    {
        const ParameterSpec& spec = *message.spec;
        const std::optional<std::vector<Number>> numbers = parseNumbers(line, {});
        if (hasDataStringShape(line)) {
            readDataString(message, line);
        } else if (spec.form == Form::Text) {
            module().model = spec.key == "FPN" ? parseText(line, line.left(1)) : module().model;
        } else if (!numbers) {
            message.status = line == "-99999" ? ReadingStatus::NotReady : ReadingStatus::Fault;
        } else if (spec.is(Trait::Live) && spec.form != Form::Flags) {
            readPlainReading(message, line, numbers->front());
        } else if (numbers->front().status == ReadingStatus::Valid) {
            readSetting(message, numbers->front().value);
        }
    }

    void readSetting(TrafficMessage& message, double value)
    {
        const ParameterSpec& spec = *message.spec;
        if (spec.form == Form::Flags) {
            value = spec.key == "IS" ? std::floor(value / 1000) : plainNumber(value).toInt(nullptr, 2);
        }
        message.setNumber(value);
        if (!spec.accept(value)) {
            return;
        }
        if (!open_ && (spec.key == "AD" || spec.key == "OP")) {
            openUnconfirmed_ = false;
            Heard known = module();
            message.address = open_ = static_cast<int>(value);
            openLost_ = false;
            modules_.try_emplace(*open_, std::move(known));
        }
        module().settings[spec.key] = value;
    }

    // Nothing checks such a line, but a lost digit or point makes it shorter than the one before.
    void readPlainReading(TrafficMessage& message, const QByteArray& line, const Number& number)
    {
        const ParameterSpec& spec = *message.spec;
        const bool isWeight = spec.form == Form::Decimal;
        message.status = number.status;
        if (number.status != ReadingStatus::Valid) {
            return;
        }
        message.setNumber(isWeight ? number.value : countsOf(number));
        message.decimals = isWeight ? number.decimals : 0;
        if ((spec.key == "GA" || spec.key == "GL") && Module::isResultMarker(countsOf(number))) {
            message.status = ReadingStatus::NotReady;
            return;
        }
        const qsizetype width = std::exchange(module().widths[&spec], line.size());
        if (width > line.size() || spec.key == "GW" || spec.key == "GL") {
            message.doubt = WeightDoubt::Unverified;
        } else if (spec.key == "GG" || spec.key == "GN") {
            module().settings["DP"] = number.decimals;
        }
    }

    std::optional<DataString> checkDataString(TrafficMessage& message, const QByteArray& line)
    {
        Heard& heard = module();
        std::optional<DataString> string = parseDataString(line, line[0], heard.checksum.value_or(Complement::Twos));
        message.checksum = ChecksumState::Good;
        if (string) {
            heard.checksum = heard.checksum.value_or(Complement::Twos);
            return string;
        }
        // Damage can make one string fit the other complement, but not three in a row.
        string = heard.checksum ? std::nullopt : parseDataString(line, line[0], Complement::Ones);
        heard.onesInARow = string ? heard.onesInARow + 1 : 0;
        if (heard.onesInARow >= 3) {
            heard.checksum = Complement::Ones;
        } else if (string) {
            message.checksum = ChecksumState::Unchecked;
            message.doubt = WeightDoubt::Unverified;
        } else {
            message.checksum = ChecksumState::Bad;
            message.kind = MessageKind::Damaged;
        }
        return string;
    }

    void readDataString(TrafficMessage& message, const QByteArray& line)
    {
        const std::optional<DataString> string = checkDataString(message, line);
        if (!string) {
            return;
        }
        const Heard& heard = module();
        const bool isResult = line[0] == 'L';
        const Number& main = isResult && string->gross.status == ReadingStatus::Valid ? string->first : string->gross;
        const std::optional<double> point = main.decimals > 0 ? main.decimals : heard.setting("DP");
        const auto scaled = [&](const Number& number) { return countsOf(number) / std::pow(10, point.value_or(0)); };
        message.spec =
            point ? &asciiTable().at(isResult ? "GA" : "GG") : &lineCommands().at(isResult ? "GA_COUNTS" : "GG_COUNTS");
        Reading reading{.status = main.status,
                        .value = scaled(main),
                        .stable = string->stable(),
                        .decimals = static_cast<int>(std::min(point.value_or(0), 9.0))};
        if (!isResult && string->tared() && string->first.status == ReadingStatus::Valid) {
            reading.net = scaled(string->first);
        }
        const double gross = countsOf(string->gross);
        const auto limit = [&](const char* key) { return heard.setting(key).value_or(HUGE_VAL); };
        if (reading.valid() && gross > std::max({limit("CM1"), limit("CM2"), limit("CM3")})) {
            reading.status = ReadingStatus::OverRange;
        } else if (reading.valid() && gross < -std::abs(limit("CI"))) {
            reading.status = ReadingStatus::UnderRange;
        } else if (isResult && Module::isResultMarker(countsOf(main))) {
            reading.status = ReadingStatus::NotReady;
        }
        message.setReading(reading);
    }

    std::map<int, Heard> modules_; // -1 is the one that needs no opening, and -2 stands for one that is not known
    std::optional<int> open_;
    bool openLost_ = false;
    bool openUnconfirmed_ = false;
    bool everOpened_ = false;
    bool requestsHeard_ = false;
    bool streaming_ = false;
    int linesSinceRequest_ = 2;
    const ParameterSpec* lastStreamed_ = nullptr;
    QByteArray awaited_; // the prefix of the last request's reply
};

class AsciiDecoder final : public ProtocolDecoder {
public:
    [[nodiscard]] std::unique_ptr<Conversation> follow(bool /*named*/) const override
    {
        return std::make_unique<AsciiConversation>();
    }

    [[nodiscard]] MessageDetails details(const TrafficMessage& message) const override
    {
        static const QRegularExpression startOfValue("[-+:.]|[ou]{3}");
        const QByteArray line = bare(message.bytes());
        const QString text = QString::fromLatin1(line);
        const auto length = static_cast<int>(line.size());
        MessageDetails details;
        const auto field = [&](const QString& name, qsizetype start, qsizetype end) {
            if (end > start) {
                details.fields.push_back({name, text.mid(start, end - start).trimmed(), static_cast<int>(start),
                                          static_cast<int>(end - start)});
            }
        };
        const qsizetype value = text.contains(startOfValue) ? text.indexOf(startOfValue) : length;
        if (message.isRequest()) {
            const qsizetype command = commandIn(line).value_or(OverheardCommand()).length;
            field(Tr::tr("Command"), 0, command);
            field(Tr::tr("Value"), command, length);
        } else if (hasDataStringShape(line)) {
            const qsizetype gross = std::max(line.lastIndexOf('+'), line.lastIndexOf('-'));
            field(Tr::tr("Reply"), 0, value);
            field(line[0] == 'W' ? Tr::tr("Net weight") : Tr::tr("Result"), value, gross);
            field(Tr::tr("Gross weight"), gross, length - 4);
            field(Tr::tr("Status"), length - 4, length - 2);
            field(Tr::tr("Checksum"), length - 2, length);
        } else {
            field(Tr::tr("Reply"), 0, value);
            field(Tr::tr("Value"), value, length);
            if (message.kind == MessageKind::Answer && !message.hasNumber) {
                details.textValue = parseText(line, line.left(1));
            }
        }
        details.fields.push_back({Tr::tr("End"), "CR", length, 1});
        return details;
    }
};

} // namespace

const ProtocolDecoder& asciiDecoder()
{
    static const AsciiDecoder instance;
    return instance;
}

} // namespace steelyard::em100
