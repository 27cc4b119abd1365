#include "protocols/em100/module_survey.h"

#include "core/base/tr.h"
#include "protocols/em100/module.h"

#include <cmath>

namespace steelyard::em100 {

std::vector<Inference> ModuleSurveyor::moduleInferences()
{
    return {
        {"span-from-zero", Tr::tr("The signal for the span (AG) counts from the signal at zero (AZ)."),
         Tr::tr("Put a load on a module whose AZ is not 0, with no zero set and no tare on its signal."),
         [this] { return checkSpan(); }},
        {"no-result-marker", Tr::tr("A result of 999999 or −99999 means that there is none yet."),
         Tr::tr("Needs a module whose checkweigher has been off (MT 0) since its start."),
         [this] { return checkResultMarker(); }},
        {"unlock-once", Tr::tr("One CE opens one protected command."), needsAWrite()},
        {"wider-ranges", Tr::tr("Where two ranges are printed, the wider holds."), needsAWrite()},
    };
}

std::optional<double> ModuleSurveyor::predictedCounts()
{
    const std::optional<double> signal = numberOfKey("GMV");
    const std::optional<double> zero = numberOfKey("AZ");
    const std::optional<double> span = numberOfKey("AG");
    const std::optional<double> counts = numberOfKey("AG_WEIGHT");
    if (!signal || !zero || !counts || span.value_or(0) == 0) {
        return std::nullopt;
    }
    return (*signal - *zero) * *counts / *span;
}

bool ModuleSurveyor::keepsCalibratedZero()
{
    const std::optional<double> status = numberOfKey("IS");
    return status && (static_cast<qint64>(*status) & zeroedBit) == 0;
}

Evidence ModuleSurveyor::checkSpan()
{
    if (!keepsCalibratedZero()) {
        return {};
    }
    const std::optional<double> before = predictedCounts();
    const std::optional<double> gross = numberOfKey("GG");
    const std::optional<double> after = predictedCounts();
    const std::optional<double> decimals = numberOfKey("DP");
    const std::optional<double> step = numberOfKey("DS");
    const double zero = numberOfKey("AZ").value_or(0);
    const double span = numberOfKey("AG").value_or(0);
    if (!before || !gross || !after || !decimals || !step || span == zero) {
        return evidenceUnreadable();
    }
    // GMV, AZ and AG are each rounded to 0.0001 mV/V.
    const double rounding = (2 * numberOfKey("AG_WEIGHT").value_or(0) + std::abs(*after)) / std::abs(span) + *step;
    return comparePredictions(*gross * std::pow(10, *decimals), std::abs(*after - *before) + rounding, *after,
                              {*after * span / (span - zero)});
}

Evidence ModuleSurveyor::checkResultMarker()
{
    const std::optional<double> result = numberOfKey("GA");
    const std::optional<double> decimals = numberOfKey("DP");
    if (!result || !decimals) {
        return evidenceUnreadable();
    }
    if (numberOfKey("MT") != 0) {
        return {};
    }
    const QString text = Tr::tr("With its checkweigher off, the module gives the result %1.").arg(localNumber(*result));
    if (Module::isResultMarker(*result) || Module::isResultMarker(*result * std::pow(10, *decimals))) {
        return {PointState::Confirmed, text};
    }
    // Any other number may be left from a cycle before it was switched off.
    return {*result == 0 ? PointState::Contradicted : PointState::Open, text};
}

} // namespace steelyard::em100
