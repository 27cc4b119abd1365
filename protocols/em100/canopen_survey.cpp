#include "core/base/tr.h"
#include "protocols/canopen/codec.h"
#include "protocols/em100/module_survey.h"
#include "protocols/em100/survey.h"
#include "protocols/em100/table.h"

#include <bit>
#include <cmath>

namespace steelyard::em100 {

namespace {

// It sends SDO reads only, so a node that is stopped stays so, and gives no survey.
class CanopenSurveyor final : public ModuleSurveyor {
public:
    explicit CanopenSurveyor(SurveyLine& line) : line_(line), node_(line.link().address) {}

    std::optional<SurveyQuestion> questionFor(const ParameterSpec& spec) override
    {
        const canopen::ObjectAddress address = objectOfKey(spec.key).address;
        return address.index != 0 ? std::optional(question(address, spec.key, spec.is(Trait::Live))) : std::nullopt;
    }

    [[nodiscard]] bool isOnlyOverheard(const ParameterSpec& spec) const override
    {
        return spec.key == "nmt_state" || spec.key == "emergency";
    }

    std::vector<Inference> inferences() override
    {
        std::vector<Inference> all{
            {"decimal-sub-indices", Tr::tr("The manual's sub-indices are decimal."),
             Tr::tr("Needs a module that refuses the sub-indices which it does not have."),
             [this] { return checkSubIndices(); }},
            {"float-decimal-point", Tr::tr("Weights that come as floats have the decimal point applied."),
             Tr::tr("Put a load on a module that is set to decimals (DP), with no zero set."),
             [this] { return checkPoint(); }},
            {"signal-pdo-format", Tr::tr("TPDO4 is a whole number of 0.0001 mV/V."),
             Tr::tr("Put a load on a module that other equipment has set to send its bridge signal."),
             [this] { return checkSignalPdo(); }},
            {"rpdo-length", Tr::tr("An RPDO is one byte."), Tr::tr("Needs a command.")},
            {"checkweigher-store", Tr::tr("The checkweigher's objects are stored with the general ones."),
             needsAWrite()},
            {"save-signature", Tr::tr("Object 1010:2 takes the signature “save”."), needsAWrite()},
        };
        std::ranges::move(moduleInferences(), std::back_inserter(all));
        return all;
    }

private:
    static bool isRoughly(double number, double wanted) { return std::abs(number - wanted) <= std::abs(wanted) / 5; }

    static const Object& objectOfKey(const QString& key)
    {
        return canopenTable().encoding(canopenTable().at(key)).object.value();
    }

    [[nodiscard]] SurveyQuestion question(canopen::ObjectAddress address, const QString& name, bool live) const
    {
        const auto classify = [this, address](const SurveyAnswer& heard) -> std::optional<SurveyAnswer::Kind> {
            if (!canopen::isSdoReplyAbout(heard.frame, node_, address)) {
                return std::nullopt;
            }
            const std::optional<canopen::SdoReply> reply = canopen::parseSdoReply(heard.frame, node_, address);
            return reply && reply->kind == canopen::SdoReply::Kind::Abort ? SurveyAnswer::Kind::Refusal
                                                                          : SurveyAnswer::Kind::Value;
        };
        return {canopen::sdoUpload(node_, address), Tr::tr("read %1").arg(name), classify, live};
    }

    std::optional<double> numberOfKey(const QString& key) override
    {
        const Object& object = objectOfKey(key);
        // Otherwise a sub-index of two digits may name another setting.
        if (object.address.sub > 9 && !hasDecimalSubIndices()) {
            return std::nullopt;
        }
        const SurveyAnswer answer = line_.ask(questionFor(canopenTable().at(key)).value());
        const std::optional<canopen::SdoReply> reply = canopen::parseSdoReply(answer.frame, node_, object.address);
        if (!reply || reply->kind != canopen::SdoReply::Kind::Value) {
            return std::nullopt;
        }
        const double number = object.type == ObjectType::Float ? fromFloat32(std::bit_cast<float>(reply->data))
                                                               : std::bit_cast<std::int32_t>(reply->data);
        return std::isfinite(number) ? std::optional(number) : std::nullopt;
    }

    bool hasDecimalSubIndices() { return checkSubIndices().state == PointState::Confirmed; }

    // The serial number is printed as 2900:12, and the object has no more than 13 entries.
    Evidence checkSubIndices()
    {
        const canopen::ObjectAddress asDecimal = objectOfKey("RS").address;
        const canopen::ObjectAddress asHexadecimal{asDecimal.index, 0x12};
        const SurveyAnswer decimal = line_.ask(question(asDecimal, asDecimal.text(), false));
        const SurveyAnswer hexadecimal = line_.ask(question(asHexadecimal, asHexadecimal.text(), false));
        const QString text = Tr::tr("The module has %1, and refuses %2.");
        if (decimal.hasValue() && hexadecimal.refused()) {
            return {PointState::Confirmed, text.arg(asDecimal.text(), asHexadecimal.text())};
        }
        if (decimal.refused() && hexadecimal.hasValue()) {
            return {PointState::Contradicted, text.arg(asHexadecimal.text(), asDecimal.text())};
        }
        return evidenceUnreadable();
    }

    Evidence checkPoint()
    {
        const std::optional<double> counts = predictedCounts();
        const std::optional<double> gross = numberOfKey("GG");
        const std::optional<double> decimals = numberOfKey("DP");
        if (!counts || !gross || !decimals) {
            return evidenceUnreadable();
        }
        constexpr double leastSteps = 20;
        if (*decimals == 0 || std::abs(*counts) < leastSteps * numberOfKey("DS").value_or(1) ||
            !keepsCalibratedZero()) {
            return {};
        }
        // The two differ at least tenfold, so a rough prediction will do.
        const double withPoint = *counts / std::pow(10, *decimals);
        const double tolerance = std::abs(isRoughly(*gross, *counts) ? *counts : withPoint) / 5;
        return comparePredictions(*gross, tolerance, withPoint, {*counts});
    }

    Evidence checkSignalPdo()
    {
        constexpr double leastSignal = 50;
        const std::optional<double> cobId = numberOfKey("tpdo4_id");
        const std::optional<std::uint32_t> id =
            cobId ? canopen::pdoIdentifier(static_cast<std::uint32_t>(static_cast<std::int32_t>(*cobId)))
                  : std::nullopt;
        const std::optional<CanFrame> frame = id ? line_.overhear(*id, 500ms, "TPDO4") : std::nullopt;
        const std::optional<double> signal = frame ? numberOfKey("GMV") : std::nullopt;
        if (!signal || std::abs(*signal) < leastSignal) {
            return {};
        }
        const std::uint32_t bits = canopen::littleEndian(*frame, 0, 4);
        const auto isSignal = [&](double number) { return isRoughly(number, *signal); };
        if (isSignal(std::bit_cast<std::int32_t>(bits))) {
            return {PointState::Confirmed, Tr::tr("As a whole number, it is the bridge signal (GMV).")};
        }
        if (isSignal(std::bit_cast<float>(bits)) || isSignal(std::bit_cast<float>(bits) * 1e4)) {
            return {PointState::Contradicted, Tr::tr("It is the bridge signal (GMV) as a float.")};
        }
        return evidenceUnreadable();
    }

    SurveyLine& line_;
    int node_;
};

} // namespace

std::unique_ptr<Surveyor> makeCanopenSurveyor(SurveyLine& line)
{
    return std::make_unique<CanopenSurveyor>(line);
}

} // namespace steelyard::em100
