#include "protocols/mantracan/survey.h"

#include "core/base/tr.h"
#include "protocols/mantracan/codec.h"
#include "protocols/mantracan/message_layout.h"
#include "protocols/mantracan/table.h"

#include <cmath>

namespace steelyard::mantracan {

namespace {

class DeviceSurveyor final : public Surveyor {
public:
    explicit DeviceSurveyor(SurveyLine& line)
        : line_(line), node_{static_cast<std::uint32_t>(line.link().address), line.link().extended}
    {}

    std::optional<SurveyQuestion> questionFor(const ParameterSpec& spec) override
    {
        const int number = numberOnBus(spec);
        return number != 0 ? std::optional(question(number, spec.key, spec.is(Trait::Live))) : std::nullopt;
    }

    [[nodiscard]] bool holdsUserData(const ParameterSpec& spec) const override { return spec.key.startsWith("USR"); }

    std::vector<Inference> inferences() override
    {
        const QString plainRefusals = Tr::tr("Needs a device that refuses the numbers which it does not know.");
        return {
            {"message-byte-numbers", Tr::tr("MSG1B4 is command 147, MSG2B4 167, MSG3B4 187 and MSG4B1 204."),
             plainRefusals, [this] { return checkByteNumbers(); }},
            {"stop-block-numbers", Tr::tr("SONB8 is command 229 or 239, and the stop frame begins at 230 or 240."),
             plainRefusals, [this] { return checkStopBlock(); }},
            {"message-offset-sign", Tr::tr("A stream message's offset is subtracted."),
             Tr::tr("Needs a running stream whose message carries a reading and has an offset."),
             [this] { return checkOffsetSign(); }},
            {"identifier-range", Tr::tr("11-bit identifiers work above 0x3FF."),
             Tr::tr("Needs a device that is set to an 11-bit identifier above 0x3FF."),
             [this] { return checkIdentifierRange(); }},
            {"link-restart", Tr::tr("IDSIZE, STRMTYPE and the start and stop frames need a restart."), needsAWrite()},
            {"start-up-zeros", Tr::tr("Until its first reading, a device gives 0 for every output."),
             Tr::tr("Needs a trace of the weight while the power is switched on.")},
            {"action-reads", Tr::tr("Reading an action's number may run the action."),
             Tr::tr("Needs such a read, which could be a command.")},
        };
    }

private:
    static constexpr int lastStartByte = 229;
    static constexpr int printedGap = 10;

    [[nodiscard]] SurveyQuestion question(int number, const QString& key, bool live = false) const
    {
        const auto command = static_cast<std::uint8_t>(number);
        const auto classify = [this, command](const SurveyAnswer& heard) -> std::optional<SurveyAnswer::Kind> {
            if (!isReplyTo(heard.frame, node_, command)) {
                return std::nullopt;
            }
            return heard.frame.data[0] == refusalDescriptor ? SurveyAnswer::Kind::Refusal : SurveyAnswer::Kind::Value;
        };
        return {readFrame(node_, command), Tr::tr("read %1").arg(key), classify, live};
    }

    SurveyAnswer askNumber(int number) { return line_.ask(question(number, QString::number(number))); }

    // It asks what the driver asks to find the numbering, and no other number that may not exist.
    int numberOnBus(const ParameterSpec& spec)
    {
        const int number = table().encoding(spec).number;
        if (number < lastStartByte || (number == lastStartByte && !askNumber(lastStartByte).refused())) {
            return number;
        }
        return askNumber(240).refused() && askNumber(241).refused() ? number : number + printedGap;
    }

    SurveyAnswer askKey(const QString& key) { return line_.ask(questionFor(table().at(key)).value()); }

    std::optional<double> valueOf(const QString& key)
    {
        const CanFrame frame = askKey(key).frame;
        const std::optional<Reply> reply = parseReply(frame, node_, frame.data[1]);
        if (!reply || reply->kind != Reply::Kind::Value || !std::isfinite(reply->value)) {
            return std::nullopt;
        }
        return table().at(key).form == Form::Float32 ? reply->value : std::round(reply->value);
    }

    // A value proves that its number exists only if the device refuses one that does not.
    Evidence checkAnswered(const QStringList& keys)
    {
        QStringList refused;
        bool allAnswer = true;
        for (const QString& key : keys) {
            if (askKey(key).refused()) {
                refused << key;
            }
            allAnswer &= valueOf(key).has_value();
        }
        if (!refused.isEmpty()) {
            return {PointState::Contradicted, Tr::tr("The device refuses %1.").arg(refused.join(", "))};
        }
        if (!allAnswer || !(askNumber(lastStartByte).refused() || askNumber(240).refused())) {
            return evidenceUnreadable();
        }
        return {PointState::Confirmed, Tr::tr("The device answers these numbers, and refuses one that it lacks.")};
    }

    Evidence checkByteNumbers()
    {
        // A device that has no messages at all says nothing about their numbers.
        return valueOf("MSG1B3") ? checkAnswered({"MSG1B4", "MSG2B4", "MSG3B4", "MSG4B1"}) : evidenceUnreadable();
    }

    Evidence checkStopBlock()
    {
        QStringList keys{"SONB8", "SOFFIDL", "SOFFIDH"};
        for (int byte = 1; byte <= 8; ++byte) {
            keys << QString("SOFFB%1").arg(byte);
        }
        Evidence evidence = valueOf("SONB7") ? checkAnswered(keys) : evidenceUnreadable();
        if (evidence.state == PointState::Confirmed) {
            evidence.text = Tr::tr("SONB8 is %1, and the stop frame begins at %2.")
                                .arg(numberOnBus(table().at("SONB8")))
                                .arg(numberOnBus(table().at("SOFFIDL")));
        }
        return evidence;
    }

    std::optional<Evidence> checkOffsetOf(const MessageSlot& message)
    {
        NumericSettings settings;
        for (const QString& key : message.parameters) {
            const std::optional<double> value = valueOf(key);
            if (!value) {
                return std::nullopt;
            }
            settings[key] = *value;
        }
        const std::optional<double> number = valueOf(message.key + "SRC");
        const auto source = std::ranges::find_if(table().all(), [&](const ParameterSpec& spec) {
            return spec.is(Trait::Live) && table().encoding(spec).number == number;
        });
        const Result<MessageLayout> layout = MessageLayout::from(message.key, settings, node_.extended);
        if (valueOf(message.key + "EN") != 1 || source == table().all().end() || !layout || layout->gain == 0 ||
            layout->offset == 0) {
            return std::nullopt;
        }
        const Duration interval = fromSeconds(valueOf(message.key + "INT").value_or(0) / 1000);
        const std::optional<double> before = valueOf(source->key);
        const std::optional<CanFrame> frame =
            line_.overhear(layout->blank.id, std::min<Duration>(2 * interval + 200ms, 3s), message.key);
        const std::optional<double> after = valueOf(source->key);
        const std::optional<double> streamed =
            frame && frame->size == layout->blank.size ? layout->decode(*frame) : std::nullopt;
        if (!before || !after || !streamed) {
            return std::nullopt;
        }
        const double shift = 2 * layout->offset / layout->gain;
        const double rounding = layout->format == 0 ? std::abs(*after) * 1e-6 : 1 / std::abs(layout->gain);
        const double tolerance = std::max(std::abs(*after - *before) + rounding, std::abs(shift) / 8);
        return comparePredictions(*streamed, tolerance, *after, {*after + shift});
    }

    Evidence checkOffsetSign()
    {
        for (const MessageSlot& message : Composer().messages(line_.link())) {
            if (std::optional<Evidence> evidence = message.carriesValue ? checkOffsetOf(message) : std::nullopt) {
                return *evidence;
            }
        }
        return {};
    }

    Evidence checkIdentifierRange()
    {
        constexpr std::uint32_t printedLimit = 0x3FF;
        const std::optional<double> stored = valueOf("NODEIDL");
        if (node_.extended || !stored) {
            return {};
        }
        const QString text = Tr::tr("It is set to identifier %1, and answers on %2.").arg(*stored).arg(node_.id);
        if (node_.id > printedLimit) {
            return {PointState::Confirmed, text};
        }
        if (*stored == node_.id + printedLimit + 1) {
            return {PointState::Contradicted, text};
        }
        return {};
    }

    SurveyLine& line_;
    Node node_;
};

} // namespace

std::unique_ptr<Surveyor> makeSurveyor(SurveyLine& line)
{
    return std::make_unique<DeviceSurveyor>(line);
}

} // namespace steelyard::mantracan
