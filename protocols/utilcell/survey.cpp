#include "protocols/utilcell/survey.h"

#include "core/base/tr.h"
#include "protocols/utilcell/client.h"
#include "protocols/utilcell/codec.h"
#include "protocols/utilcell/table.h"

namespace steelyard::utilcell {

namespace {

class CellSurveyor final : public Surveyor {
public:
    explicit CellSurveyor(SurveyLine& line) : line_(line) {}

    void begin() override { line_.frameAs(lineSettings(line_.link().baud), lengthToCarriageReturn); }

    std::optional<SurveyQuestion> questionFor(const ParameterSpec& spec) override
    {
        return question(table().encoding(spec));
    }

    std::vector<Inference> inferences() override
    {
        return {
            {"reply-widths", Tr::tr("Replies have exactly the printed widths."),
             Tr::tr("Needs a cell that answers every question."), [this] { return checkWidths(); }},
            {"crc-polynomial", Tr::tr("The CRC-8 of a weight follows the appendix's table, and not its polynomial."),
             Tr::tr("Needs the checksum set to CRC-8 (CHK 2), which lasts until the cell restarts."),
             [this] { return checkCrc(); }},
            {"zero-before-gain", Tr::tr("The user zero (ZER) is taken off before the user gain (GAI)."), needsAWrite()},
            {"saturation", Tr::tr("The converter saturates at about 1.5 times the capacity."),
             Tr::tr("Needs an overload, which could harm the cell.")},
            {"address-by-serial", Tr::tr("A new address by serial number reaches the cell at whatever address it has."),
             needsAWrite()},
        };
    }

private:
    static std::optional<SurveyAnswer::Kind> classify(const SurveyAnswer& heard)
    {
        if (const std::optional<bool> acknowledged = parseAcknowledgement(heard.bytes)) {
            return *acknowledged ? SurveyAnswer::Kind::Acknowledgement : SurveyAnswer::Kind::Refusal;
        }
        const bool intact = isLineOfText(heard.bytes) && heard.bytes.front() >= ' ';
        return intact ? std::optional(SurveyAnswer::Kind::Value) : std::nullopt;
    }

    // Without its question mark, ZER stores a zero and TRG holds the weight.
    [[nodiscard]] SurveyQuestion question(const QByteArray& command) const
    {
        const QByteArray request = encodeRequest(command, line_.link().address, command == "VAL" ? "" : "?");
        return {request, printable(request), classify, command == "VAL", command == "ZER" || command == "TRG"};
    }

    Evidence checkWidths()
    {
        // Chapter 4 gives them without the CR. A sign may add a character, and a checksum two.
        static const std::map<QByteArray, std::vector<qsizetype>> printed{
            {"VAL", {8, 10}}, {"TRG", {8, 10}}, {"STU", {6}},  {"VER", {9}},  {"CAP", {12}},     {"ADR", {11}},
            {"FIL", {11}},    {"NOM", {11}},    {"BAU", {11}}, {"CHK", {11}}, {"GAI", {11, 12}}, {"ZER", {11, 12}}};
        QStringList odd;
        QStringList missing;
        for (const auto& [command, widths] : printed) {
            const SurveyAnswer answer = line_.ask(question(command));
            if (answer.hasValue() && std::ranges::count(widths, answer.bytes.size() - 1) == 0) {
                odd << QString("%1 “%2”").arg(command, printable(answer.bytes));
            } else if (!answer.hasValue() && command != "CHK") { // which software before 1.009 lacks
                missing << command;
            }
        }
        if (!odd.isEmpty()) {
            return {PointState::Contradicted, Tr::tr("These have another width: %1.").arg(odd.join(", "))};
        }
        if (!missing.isEmpty()) {
            return {PointState::Open, Tr::tr("These gave no value: %1.").arg(missing.join(", "))};
        }
        return {PointState::Confirmed, Tr::tr("Every reply has its printed width.")};
    }

    Evidence checkCrc()
    {
        constexpr qsizetype checkedWeightLength = 11;
        const std::optional<QByteArray> setting = parseField(line_.ask(question("CHK")).bytes, line_.link().address);
        if (!setting || setting->toInt() != static_cast<int>(Checksum::Crc8)) {
            return {};
        }
        const SurveyAnswer weight = line_.ask(question("VAL"));
        if (!weight.hasValue() || weight.bytes.size() != checkedWeightLength) {
            return evidenceUnreadable();
        }
        if (parseWeight(weight.bytes, Checksum::Crc8)) {
            constexpr unsigned namedPolynomial = 0x31;
            const QByteArray digits = weight.bytes.chopped(3);
            if (checksumOf(digits, Checksum::Crc8) == checksumOf(digits, Checksum::Crc8, namedPolynomial)) {
                return {PointState::Open, Tr::tr("Both give the same for this weight, so change the load.")};
            }
            return {PointState::Confirmed, Tr::tr("The checksum of “%1” fits.").arg(printable(weight.bytes))};
        }
        return {PointState::Contradicted, Tr::tr("The checksum of “%1” does not fit.").arg(printable(weight.bytes))};
    }

    SurveyLine& line_;
};

} // namespace

std::unique_ptr<Surveyor> makeSurveyor(SurveyLine& line)
{
    return std::make_unique<CellSurveyor>(line);
}

} // namespace steelyard::utilcell
