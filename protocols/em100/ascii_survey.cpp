#include "core/base/tr.h"
#include "protocols/em100/ascii_client.h"
#include "protocols/em100/ascii_codec.h"
#include "protocols/em100/module_survey.h"
#include "protocols/em100/survey.h"
#include "protocols/em100/table.h"

#include <QRegularExpression>

#include <cmath>

namespace steelyard::em100 {

namespace {

class AsciiSurveyor final : public ModuleSurveyor {
public:
    explicit AsciiSurveyor(SurveyLine& line) : line_(line), address_(line.link().address) {}

    // OP and CL only say which module is to listen. Whichever did so before is left listening.
    void begin() override
    {
        constexpr Duration longestReplyDelay = 355ms;
        line_.frameAs(lineSettings(line_.link().baud), lengthToCarriageReturn, longestReplyDelay);
        if (address_ == 0) {
            return;
        }
        foundOpen_ = whichIsOpen().value_or(0);
        if (line_.failure()) {
            foundOpen_.reset();
        }
        line_.ask(addressing("OP " + QByteArray::number(address_)));
        if (const int opened = whichIsOpen().value_or(address_); opened != address_) {
            line_.giveUp({ErrorKind::WrongDevice, Tr::tr("The module that answers is at address %1.").arg(opened)});
        }
    }

    void end() override
    {
        if (foundOpen_ && foundOpen_ != address_) {
            line_.askOnLeaving(
                addressing(foundOpen_ == 0 ? "CL" : QByteArray("OP " + QByteArray::number(*foundOpen_))));
        }
    }

    std::optional<SurveyQuestion> questionFor(const ParameterSpec& spec) override
    {
        const QByteArray& command = asciiTable().encoding(spec).command;
        return SurveyQuestion{QByteArray(command + '\r'), printable(command), classify, spec.is(Trait::Live),
                              canArriveAsCommand(command)};
    }

    std::vector<Inference> inferences() override
    {
        std::vector<Inference> all{
            {"reply-forms", Tr::tr("Whatever its width, a reply is its letter and then a sign or a separator."),
             Tr::tr("Needs a module that answers most questions."), [this] { return checkForms(); }},
            {"string-checksum", Tr::tr("The checksum of a weight string is the two's complement of its sum."),
             Tr::tr("Needs a weight within the module's range."), [this] { return checkChecksum(); }},
            {"out-of-range-letters", Tr::tr("A weight beyond CM or CI comes as a run of o or u."),
             Tr::tr("Put on a load beyond the maximum (CM), but within what the cell bears."),
             [this] { return checkOutOfRange(); }},
        };
        std::ranges::move(moduleInferences(), std::back_inserter(all));
        return all;
    }

private:
    static std::optional<SurveyAnswer::Kind> classify(const SurveyAnswer& heard)
    {
        const QByteArray text = bare(heard.bytes);
        if (text == "OK" || text == "ERR") {
            return text == "OK" ? SurveyAnswer::Kind::Acknowledgement : SurveyAnswer::Kind::Refusal;
        }
        return isLineOfText(heard.bytes) ? std::optional(SurveyAnswer::Kind::Value) : std::nullopt;
    }

    // Its OK counts as its value, so that it is sent only once.
    static SurveyQuestion addressing(const QByteArray& command)
    {
        const auto anyLine = [](const SurveyAnswer& heard) {
            return classify(heard) ? std::optional(SurveyAnswer::Kind::Value) : std::nullopt;
        };
        return {QByteArray(command + '\r'), printable(command), anyLine, true};
    }

    std::optional<int> whichIsOpen()
    {
        const std::optional<std::vector<Number>> numbers = parseNumbers(line_.ask(addressing("OP")).bytes, "O");
        return numbers ? std::optional(static_cast<int>(std::clamp(numbers->front().value, 0.0, 255.0))) : std::nullopt;
    }

    SurveyAnswer askKey(const QString& key) { return line_.ask(questionFor(asciiTable().at(key)).value()); }

    std::optional<Number> replyTo(const QString& key)
    {
        const std::optional<std::vector<Number>> numbers =
            parseNumbers(askKey(key).bytes, asciiTable().encoding(asciiTable().at(key)).replyPrefix);
        if (!numbers) {
            return std::nullopt;
        }
        return key == "AG_WEIGHT" ? numbers->back() : numbers->front();
    }

    std::optional<double> numberOfKey(const QString& key) override
    {
        const std::optional<Number> number = replyTo(key);
        return number && number->status == ReadingStatus::Valid ? std::optional(number->value) : std::nullopt;
    }

    Evidence checkForms()
    {
        constexpr int mostListed = 5;
        int answered = 0;
        int asked = 0;
        QStringList odd;
        for (const ParameterSpec& spec : asciiTable().all()) {
            if (!spec.readable() || spec.form == Form::Text || (spec.is(Trait::Live) && spec.key != "GG")) {
                continue;
            }
            const SurveyAnswer answer = askKey(spec.key);
            ++asked;
            answered += answer.hasValue() ? 1 : 0;
            if (answer.hasValue() && !parseNumbers(answer.bytes, asciiTable().encoding(spec).replyPrefix)) {
                odd << QString("%1 “%2”").arg(spec.key, printable(bare(answer.bytes)));
            }
        }
        if (!odd.isEmpty()) {
            const QString list = odd.mid(0, mostListed).join(", ") + (odd.size() > mostListed ? ", …" : "");
            return {PointState::Contradicted, Tr::tr("These have another form: %1.").arg(list)};
        }
        if (2 * answered < asked) {
            return evidenceUnreadable();
        }
        return {PointState::Confirmed, Tr::tr("All %1 replies have that form.").arg(answered)};
    }

    Evidence checkChecksum()
    {
        const QByteArray string = bare(askKey("GW").bytes);
        if (parseDataString(string, 'W', Complement::Twos)) {
            return {PointState::Confirmed, Tr::tr("The checksum of “%1” fits.").arg(printable(string))};
        }
        if (parseDataString(string, 'W', Complement::Ones)) {
            return {PointState::Contradicted, Tr::tr("“%1” has the ones' complement.").arg(printable(string))};
        }
        static const QRegularExpression shape(R"(\AW[1-3]?([-+][\d.]+){2}[0-9A-F]{4}\z)");
        if (shape.match(QString::fromLatin1(string)).hasMatch()) {
            return {PointState::Contradicted, Tr::tr("The checksum of “%1” does not fit.").arg(printable(string))};
        }
        return evidenceUnreadable();
    }

    Evidence checkOutOfRange()
    {
        const std::optional<Number> gross = replyTo("GG");
        const std::optional<double> predicted = predictedCounts();
        const std::optional<double> decimals = numberOfKey("DP");
        const std::optional<double> lowest = numberOfKey("CI");
        std::optional<double> highest = 0;
        for (const char* key : {"CM1", "CM2", "CM3"}) {
            const std::optional<double> top = numberOfKey(key);
            highest = highest && top ? std::optional(std::max(*highest, *top)) : std::nullopt;
        }
        if (!gross || !predicted || !decimals || !lowest || !highest) {
            return evidenceUnreadable();
        }
        if (gross->status != ReadingStatus::Valid) {
            // A module also sends u while it warms up (WT), whatever its load.
            const bool explained = gross->status == ReadingStatus::OverRange
                                       ? *predicted > *highest
                                       : *predicted < -std::abs(*lowest) && numberOfKey("WT") == 0;
            return explained ? Evidence{PointState::Confirmed,
                                        Tr::tr("The load is beyond a limit, and the module sends letters.")}
                             : Evidence();
        }
        const double counts = std::round(gross->value * std::pow(10, *decimals));
        // A scale may go on showing nine steps more.
        const double margin = 9 * numberOfKey("DS").value_or(1);
        if (counts <= *highest + margin && counts >= -std::abs(*lowest) - margin) {
            return {};
        }
        return {PointState::Contradicted, Tr::tr("The load is beyond a limit, and the module sends digits.")};
    }

    SurveyLine& line_;
    int address_;
    std::optional<int> foundOpen_; // 0 for none; nothing while no module has been opened
};

} // namespace

std::unique_ptr<Surveyor> makeAsciiSurveyor(SurveyLine& line)
{
    return std::make_unique<AsciiSurveyor>(line);
}

} // namespace steelyard::em100
