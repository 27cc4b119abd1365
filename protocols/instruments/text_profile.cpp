#include "core/base/numbers.h"
#include "core/bus/line.h"
#include "protocols/instruments/basic_profile.h"
#include "protocols/instruments/reply_pattern.h"

#include <QRegularExpression>
#include <QStringDecoder>

namespace steelyard::instruments {

namespace {

// An adapter may add a byte of all zeros or all ones as it turns the line around.
qsizetype paddingBefore(const QByteArray& bytes)
{
    const auto isPadding = [](char byte) { return byte == '\0' || byte == '\xFF' || byte == '\r' || byte == '\n'; };
    return std::ranges::find_if_not(bytes, isPadding) - bytes.begin();
}

class TextProfile final : public BasicProfile {
public:
    TextProfile(InstrumentInfo named, ProfileFields& top)
        : BasicProfile(std::move(named), top, {.highest = 999}), requestEnd_(top.bytes("request_end", "\r\n")),
          replyEnd_(top.bytes("reply_end", "\n")), addressDigits_(top.whole("address_digits", 1, 3, 1)),
          decimalMark_(top.flag("decimal_comma") ? ',' : '.'), refusal_(top, "refusal", ReplyPattern::Role::Mark)
    {
        if (replyEnd_.isEmpty()) {
            top.complain("reply_end", Tr::tr("is empty."));
        }
        ProfileFields read = top.object("read");
        reading_ = questionOf(read);
        scaling_ = Scaling::of(read);
        takeRange(read);
        for (const auto& [name, status] :
             {std::pair{"fault", ReadingStatus::Fault}, std::pair{"over_range", ReadingStatus::OverRange},
              std::pair{"under_range", ReadingStatus::UnderRange}, std::pair{"not_ready", ReadingStatus::NotReady}}) {
            statuses_.emplace(status, ReplyPattern(read, name, ReplyPattern::Role::Mark, decimalMark_));
        }
        moving_ = ReplyPattern(read, "moving", ReplyPattern::Role::Mark, decimalMark_);
        if (top.offers("set")) {
            takeSetting(top.object("set"));
            refuseIfItSets(read, reading_);
        }
        read.refuseOthers();
        if (top.faultless() && info().usual.address && !reading_.request.contains("{address}")) {
            top.complain("address", Tr::tr("is of no use, since “read.request” has no {address}."));
        }
    }

    [[nodiscard]] Result<InstrumentReading> read(Line& line, const InstrumentLink& link) const override
    {
        const QString address = addressText(link);
        const auto understood = [&](const QString& text) { return readingOf(text, address).has_value(); };
        SY_ASSIGN(const QString reply, converse(line, link, reading_.request, understood));
        InstrumentReading reading = readingOf(reply, address).value();
        reading.time = line.now();
        return judged(std::move(reading));
    }

    [[nodiscard]] double nearestSetPoint(double value) const override
    {
        return setScaling_.value(roundToDecimals(setScaling_.raw(value), setDecimals_), setDecimals_);
    }

    [[nodiscard]] Result<void> writeSetPoint(Line& line, const InstrumentLink& link, double value) const override
    {
        // Adding zero turns a negative zero into a plain one.
        const double raw = roundToDecimals(setScaling_.raw(value), setDecimals_) + 0.0;
        const QString number = QString::asprintf("%0*.*f", setWidth_, setDecimals_, raw).replace('.', decimalMark_);
        const QByteArray request = QByteArray(setRequest_).replace("{value}", number.toLatin1());
        if (setReply_.isEmpty()) {
            const QByteArray bytes = onWire(request, link);
            return tell(line, link, bytes, shownBytes(bytes));
        }
        SY_TRY(converse(
            line, link, request, [&](const QString& text) { return setReply_.matches(text, addressText(link)); },
            true));
        return {};
    }

    [[nodiscard]] Result<double> readSetPoint(Line& line, const InstrumentLink& link) const override
    {
        const auto numberIn = [&](const QString& text) { return readBack_.reply.numberIn(text, addressText(link)); };
        SY_ASSIGN(const QString reply, converse(line, link, readBack_.request,
                                                [&](const QString& text) { return numberIn(text).has_value(); }));
        const ReplyPattern::Number number = numberIn(reply).value();
        if (!number.unit.isEmpty() && Unit(number.unit) != info().unit) {
            return fail(ErrorKind::WrongDevice, Tr::tr("Its set point is in “%1”, and the profile is for %2.")
                                                    .arg(number.unit.left(40), info().unit.text()));
        }
        return setScaling_.value(number.value, number.decimals);
    }

private:
    struct Question {
        QByteArray request;
        ReplyPattern reply;
    };

    QByteArray requestOf(ProfileFields& fields, bool sets) const
    {
        static const QRegularExpression placeholder(R"(\{(?!address\}|value\})[A-Za-z_]+\})");
        QByteArray request = fields.bytes("request");
        if (request.contains("{value}") != sets) {
            fields.complain("request", sets ? Tr::tr("must have {value} where the number stands.")
                                            : Tr::tr("cannot have {value}, since reading sets nothing."));
        } else if (request.contains("{address}") && !info().usual.address) {
            fields.complain("request", Tr::tr("has {address}, so the profile needs the field “address”."));
        } else if (const auto unknown = placeholder.match(QString::fromLatin1(request)); unknown.hasMatch()) {
            fields.complain("request",
                            Tr::tr("has %1, which is neither {value} nor {address}.").arg(unknown.captured().left(40)));
        }
        return request;
    }

    Question questionOf(ProfileFields& fields) const
    {
        return {requestOf(fields, false), ReplyPattern(fields, "reply", ReplyPattern::Role::GivesNumber, decimalMark_)};
    }

    void takeSetting(ProfileFields set)
    {
        setRequest_ = requestOf(set, true);
        setReply_ = ReplyPattern(set, "reply", ReplyPattern::Role::Acknowledgement, decimalMark_);
        setDecimals_ = set.whole("decimals", 0, 9);
        setWidth_ = set.whole("width", 1, 20, 1);
        setScaling_ = Scaling::of(set, &scaling_);
        takeSetPointLimits(set);
        ProfileFields back = set.object("read_back");
        readBack_ = questionOf(back);
        refuseIfItSets(back, readBack_);
        back.refuseOthers();
        set.refuseOthers();
    }

    // A question may hold several commands, and none of them may be the set request with some number in it.
    void refuseIfItSets(ProfileFields& fields, const Question& question) const
    {
        static const QRegularExpression betweenCommands("[;\r\n]");
        const auto commandsOf = [](QByteArray request) {
            return QString::fromLatin1(request.replace(" ", "")).split(betweenCommands);
        };
        for (const QString& setting : commandsOf(setRequest_).filter("{value}")) {
            const QString anyValue = QRegularExpression::escape(setting).replace(R"(\{value\})", R"([-+]?[\d.,]+)");
            const QRegularExpression sets(QRegularExpression::anchoredPattern(anyValue),
                                          QRegularExpression::CaseInsensitiveOption);
            if (commandsOf(question.request).indexOf(sets) >= 0) {
                fields.complain("request", Tr::tr("is the set request, and reading must set nothing."));
            }
        }
    }

    [[nodiscard]] QString addressText(const InstrumentLink& link) const
    {
        return QString::number(link.address.value_or(0)).rightJustified(addressDigits_, '0');
    }

    [[nodiscard]] QByteArray onWire(QByteArray request, const InstrumentLink& link) const
    {
        return request.replace("{address}", addressText(link).toLatin1()) + requestEnd_;
    }

    // A degree sign comes in UTF-8 or in Latin-1.
    [[nodiscard]] QString lineOf(const QByteArray& frame) const
    {
        const QByteArray bytes = frame.chopped(replyEnd_.size()).mid(paddingBefore(frame));
        QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
        const QString text = utf8(bytes);
        return (utf8.hasError() ? QString::fromLatin1(bytes) : text).trimmed();
    }

    [[nodiscard]] std::optional<InstrumentReading> readingOf(const QString& text, const QString& address) const
    {
        InstrumentReading reading;
        reading.unit = info().unit;
        for (const auto& [status, pattern] : statuses_) {
            if (pattern.matches(text, address)) {
                reading.status = status;
                return reading;
            }
        }
        const std::optional<ReplyPattern::Number> number = reading_.reply.numberIn(text, address);
        if (!number) {
            return std::nullopt;
        }
        reading.value = scaling_.value(number->value, number->decimals);
        reading.decimals = scaling_.decimals(number->decimals);
        reading.unit = number->unit.isEmpty() ? info().unit : Unit(number->unit.left(20));
        if (!moving_.isEmpty()) {
            const bool moving = moving_.matches(text, address);
            reading.stable = !moving;
            reading.status = moving ? ReadingStatus::Unstable : ReadingStatus::Valid;
        }
        return reading;
    }

    // Gives the line that answers the request. One that `sets` is sent only once.
    Result<QString> converse(Line& line, const InstrumentLink& link, const QByteArray& request,
                             const std::function<bool(const QString&)>& answers, bool sets = false) const
    {
        const auto refuses = [&](const QString& text) { return refusal_.matches(text, addressText(link)); };
        const auto understood = [&](const QByteArray& frame) {
            return refuses(lineOf(frame)) || answers(lineOf(frame));
        };
        const auto length = [this](const QByteArray& heard) {
            const qsizetype end = heard.indexOf(replyEnd_, paddingBefore(heard));
            return end < 0 ? 0 : end + replyEnd_.size();
        };
        // Every whole line is taken as it stands. Otherwise the channel would look for an answer behind its first
        // characters, and so could skip a damaged minus sign.
        const auto explain = [&](const QByteArray& frame) {
            return std::optional(understood(frame) ? lineOf(frame) : Tr::tr("not understood"));
        };
        const QByteArray bytes = onWire(request, link);
        const QString meaning = shownBytes(bytes);
        const auto makeRequest = [&] {
            return SerialRequest{.bytes = bytes, .meaning = meaning, .frameLength = length, .explain = explain};
        };
        SY_ASSIGN(const QByteArray frame,
                  sets ? exchange(line, link, makeRequest(), understood) : ask(line, link, makeRequest, understood));
        if (refuses(lineOf(frame))) {
            return fail(ErrorKind::Refused, Tr::tr("It refuses “%1” with “%2”.").arg(meaning, shownBytes(frame)));
        }
        return lineOf(frame);
    }

    QByteArray requestEnd_;
    QByteArray replyEnd_;
    int addressDigits_;
    QChar decimalMark_;
    ReplyPattern refusal_;

    Question reading_;
    Scaling scaling_;
    std::map<ReadingStatus, ReplyPattern> statuses_;
    ReplyPattern moving_;

    QByteArray setRequest_;
    ReplyPattern setReply_;
    int setDecimals_ = 0;
    int setWidth_ = 1;
    Scaling setScaling_;
    Question readBack_;
};

} // namespace

std::shared_ptr<const InstrumentProfile> makeTextProfile(InstrumentInfo named, ProfileFields& top)
{
    return std::make_shared<TextProfile>(std::move(named), top);
}

} // namespace steelyard::instruments
