#include "core/base/tr.h"
#include "protocols/scaime/client.h"
#include "protocols/scaime/survey.h"
#include "protocols/scaime/table.h"
#include "protocols/scaime/values.h"

#include <bit>
#include <cmath>

namespace steelyard::scaime {

namespace {

class ScmbusSurveyor final : public Surveyor {
public:
    explicit ScmbusSurveyor(SurveyLine& line) : line_(line), address_(line.link().address) {}

    // It learns the CRC as the driver does, from reads that are harmless without one.
    void begin() override
    {
        line_.frameAs(lineSettings(line_.link().baud, address_), frameLength);
        for (const quint8 command : harmlessReads) {
            const SurveyAnswer answer = line_.ask(question(command, QString::number(command, 16), std::nullopt));
            if ((answer.hasValue() || answer.refused()) && !isFastFrame(answer.bytes) &&
                !samples_.contains(answer.bytes)) {
                samples_ << answer.bytes;
            }
        }
        const std::optional<int> fitting = fittingVariant();
        const quint8 version = harmlessReads.front();
        if (fitting && line_.ask(question(version, QString::number(version, 16), fitting)).hasValue()) {
            crcVariant_ = fitting;
        }
    }

    std::optional<SurveyQuestion> questionFor(const ParameterSpec& spec) override
    {
        return question(table().encoding(spec).read, spec.key, crcVariant_);
    }

    [[nodiscard]] bool holdsUserData(const ParameterSpec& spec) const override { return spec.key == "text"; }

    std::vector<Inference> inferences() override
    {
        const QString answers = Tr::tr("Needs a cell that answers these reads.");
        return {
            {"crc", Tr::tr("The CRC starts at 0, shifts either way, and covers the CR or not."), answers,
             [this] { return checkCrc(); }},
            {"filter-order-code", Tr::tr("The filter's order is read by 52, and not by 53."), answers,
             [this] { return checkFilterCode(); }},
            {"stability-code", Tr::tr("The stability criterion is read by 5E, and 84 is the legal checksum."), answers,
             [this] { return checkStabilityCode(); }},
            {"legal-crc-hexadecimal", Tr::tr("The legal checksum is hexadecimal."),
             Tr::tr("Needs a cell in legal mode, whose checksum has a digit above 9 or a fifth digit."),
             [this] { return checkLegalCrc(); }},
            {"fast-frame-sum", Tr::tr("A fast frame's checksum is a sum, with or without STX and the stuffing."),
             Tr::tr("Needs a cell that is set to fast frames."), [this] { return checkFastSum(); }},
            {"gross-formula", Tr::tr("The zero is taken off the points before they are scaled."),
             Tr::tr("Needs a calibrated cell under a load at rest, not zeroed since its start."),
             [this] { return checkGross(false); }},
            {"gravity-term", Tr::tr("The weight is multiplied by the factory's gravity, and divided by the cell's."),
             Tr::tr("Put a load on a cell whose gravity is not the factory's, and that has been restarted since."),
             [this] { return checkGross(true); }},
            {"rated-points", Tr::tr("500,000 points are the rated capacity."),
             Tr::tr("Needs a known load, and the capacity from the cell's label.")},
            {"gravity-range", Tr::tr("Gravity can be set from 9.7 to 9.9 m/s²."), needsAWrite()},
            {"span-after-stored-zero", Tr::tr("A cell may refuse to calibrate its span once the zero is stored."),
             needsAWrite()},
            {"stream-duration", Tr::tr("The duration of a stream is five digits of milliseconds."),
             Tr::tr("Needs a trace of a stream that Steelyard starts.")},
            {"output-second-character", Tr::tr("An output's second character can be written back as it was read."),
             needsAWrite()},
        };
    }

private:
    static bool isFastFrame(const QByteArray& frame)
    {
        return frame.size() >= 8 && frame.startsWith('\x02') && frame.endsWith('\x03') &&
               frame[frame.size() - 2] != '\r';
    }

    static bool isAction(quint8 command)
    {
        return std::ranges::any_of(table().all(), [command](const ParameterSpec& spec) {
            return spec.access == Access::Action && table().encoding(spec).write == command;
        });
    }

    [[nodiscard]] SurveyQuestion question(quint8 command, const QString& name, std::optional<int> variant) const
    {
        const auto spec = std::ranges::find(table().all(), command,
                                            [](const ParameterSpec& each) { return table().encoding(each).read; });
        const bool measures = table().encoding(*spec).coding == Coding::Measurement;
        const auto classify = [=, this](const SurveyAnswer& heard) -> std::optional<SurveyAnswer::Kind> {
            const QByteArray& frame = heard.bytes;
            if (measures && isFastFrame(frame)) {
                return SurveyAnswer::Kind::Value;
            }
            if (frame.size() < 4 || static_cast<quint8>(frame[0]) != address_) {
                return std::nullopt;
            }
            if (frame.size() == 4 && isAction(frame[1])) {
                return SurveyAnswer::Kind::Acknowledgement;
            }
            if (crcVariant_ && !crcFits(frame, *crcVariant_)) {
                return std::nullopt;
            }
            if (parseException(frame, address_)) {
                return SurveyAnswer::Kind::Refusal;
            }
            const bool fits = measures ? frame.size() > 4 : parseValue(frame, address_, command).has_value();
            return fits ? std::optional(SurveyAnswer::Kind::Value) : std::nullopt;
        };
        const QByteArray request = encodeRequest(address_, command, {}, variant);
        bool nearAction = false;
        for (unsigned bit = 0; bit < 8 && isUnchecked(request); ++bit) {
            nearAction |= isAction(command ^ (1U << bit));
        }
        return {request, Tr::tr("read %1").arg(name), classify, spec->is(Trait::Live), nearAction};
    }

    SurveyAnswer askKey(const QString& key) { return line_.ask(questionFor(table().at(key)).value()); }

    std::optional<QByteArray> charactersOf(const QString& key)
    {
        const SurveyAnswer answer = askKey(key);
        return answer.hasValue() ? parseValue(answer.bytes, address_, table().encoding(table().at(key)).read)
                                 : std::nullopt;
    }

    // Gives nothing for a value that the setting cannot have.
    std::optional<double> settingOf(const QString& key)
    {
        const ParameterSpec& spec = table().at(key);
        const std::optional<QByteArray> characters = charactersOf(key);
        if (!characters || !wellFormed(table().encoding(spec), *characters)) {
            return std::nullopt;
        }
        const Result<Value> value =
            decodeValue(spec, *characters).and_then([&](const Value& read) { return spec.accept(read); });
        return value ? std::optional(numberOf(*value)) : std::nullopt;
    }

    std::optional<double> measurementOf(const QString& key)
    {
        const SurveyAnswer answer = askKey(key);
        const std::optional<Measurement> measurement = isFastFrame(answer.bytes)
                                                           ? parseFastMeasurement(answer.bytes)
                                                           : parseStandardMeasurement(answer.bytes, address_);
        return answer.hasValue() && measurement ? measurement->value : std::nullopt;
    }

    // One reply can fit by chance, and another may be damaged.
    [[nodiscard]] std::optional<int> fittingVariant() const
    {
        std::array<std::ptrdiff_t, crcVariants> fits{};
        for (int variant = 0; variant < crcVariants; ++variant) {
            fits.at(variant) =
                std::ranges::count_if(samples_, [variant](const QByteArray& frame) { return crcFits(frame, variant); });
        }
        const auto best = static_cast<int>(std::ranges::max_element(fits) - fits.begin());
        return fits.at(best) > 1 ? std::optional(best) : std::nullopt;
    }

    [[nodiscard]] Evidence checkCrc() const
    {
        if (crcVariant_) {
            const QString shift = *crcVariant_ % 2 == 0 ? Tr::tr("It shifts the lowest bit first.")
                                                        : Tr::tr("It shifts the highest bit first.");
            const QString cover = *crcVariant_ < 2 ? Tr::tr("It covers the CR.") : Tr::tr("It leaves the CR out.");
            return {PointState::Confirmed, shift + ' ' + cover};
        }
        if (samples_.size() < 4 || fittingVariant()) {
            return evidenceUnreadable();
        }
        return {PointState::Contradicted, Tr::tr("None of the four ways fits the cell's replies.")};
    }

    // To ask by 53 would be a write, if the inference holds.
    Evidence checkFilterCode()
    {
        if (askKey("lowpass_order").refused()) {
            return {PointState::Contradicted, Tr::tr("The device refuses %1.").arg("52")};
        }
        if (!settingOf("lowpass_order") || !settingOf("lowpass_inv_a")) {
            return evidenceUnreadable();
        }
        return {PointState::Confirmed, Tr::tr("52 gives an order, and 54 a coefficient.")};
    }

    Evidence checkStabilityCode()
    {
        const std::optional<QByteArray> reply = charactersOf("legal_crc");
        if (reply && reply->size() == 2) {
            return {PointState::Contradicted, Tr::tr("84 gives two characters, as the stability criterion has.")};
        }
        if (!reply || reply->size() < 4 || !settingOf("stability")) {
            return evidenceUnreadable();
        }
        return {PointState::Confirmed, Tr::tr("5E gives a criterion, and 84 is as wide as a checksum.")};
    }

    Evidence checkLegalCrc()
    {
        const QByteArray digits = charactersOf("legal_crc").value_or(QByteArray());
        const std::optional<quint32> number = parseHexadecimal(digits);
        if (!number || digits.size() < 4) {
            return evidenceUnreadable();
        }
        if (*number <= 0xFFFF && !parseDecimal(digits)) {
            return {PointState::Confirmed, Tr::tr("“%1” has a digit above 9.").arg(printable(digits))};
        }
        if (*number > 0xFFFF && parseDecimal(digits)) {
            return {PointState::Contradicted, Tr::tr("“%1” fits 16 bits only as a decimal.").arg(printable(digits))};
        }
        return {};
    }

    Evidence checkFastSum()
    {
        unsigned fitting = ~0U;
        for (const char* key : {"gross", "net", "tare_weight", "adc_points"}) {
            const SurveyAnswer answer = askKey(key);
            if (!answer.hasValue() || !isFastFrame(answer.bytes)) {
                return {};
            }
            fitting &= parseFastMeasurement(answer.bytes).value_or(Measurement()).sumVariants;
        }
        if (fitting == 0) {
            return {PointState::Contradicted, Tr::tr("No one way of summing fits the cell's fast frames.")};
        }
        return {PointState::Confirmed,
                (fitting & 2U) != 0 ? Tr::tr("The sum fits without STX.") : Tr::tr("The sum fits with STX.")};
    }

    Evidence checkGross(bool ofGravity)
    {
        const std::optional<double> zero = settingOf("user_zero");
        const std::optional<double> scale = settingOf("user_scale");
        const std::optional<double> span = settingOf("span_coefficient");
        const std::optional<double> gravity = settingOf("gravity");
        const std::optional<double> interval = settingOf("scale_interval");
        const std::optional<double> before = measurementOf("adc_points");
        const std::optional<double> gross = measurementOf("gross");
        const std::optional<double> after = measurementOf("adc_points");
        if (!zero || !scale || !span || !gravity || !interval || !before || !gross || !after) {
            return evidenceUnreadable();
        }
        const double ratio = factoryGravity / *gravity;
        const double gain = *scale * *span / 1e6 * ratio;
        const double points = (*before + *after) / 2;
        // The weight is filtered and rounded, and the points are neither.
        const double tolerance = (2 * std::abs(*after - *before) + 5) * std::abs(gain) + *interval;
        const double predicted = (points - *zero) * gain;
        return comparePredictions(*gross, tolerance, predicted,
                                  ofGravity ? std::vector{predicted / ratio, predicted / ratio / ratio}
                                            : std::vector{points * gain - *zero});
    }

    SurveyLine& line_;
    int address_;
    QByteArrayList samples_; // distinct replies that end in a CRC
    std::optional<int> crcVariant_;
};

} // namespace

std::unique_ptr<Surveyor> makeScmbusSurveyor(SurveyLine& line)
{
    return std::make_unique<ScmbusSurveyor>(line);
}

} // namespace steelyard::scaime
