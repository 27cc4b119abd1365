#include "core/jobs/cell/graduation.h"

#include "core/base/tr.h"
#include "core/metrology/tolerances.h"

#include <cmath>

namespace steelyard {

namespace {

constexpr double fewestDivisions = 10;
constexpr double mostDivisions = 1e7;
constexpr double usualDivisions = 10'000;

double heaviestKnownLoad(const Recipe& recipe)
{
    if (const auto* const weights = std::get_if<WithWeights>(&recipe); weights != nullptr && !weights->loads.empty()) {
        return std::ranges::max(weights->loads);
    }
    if (const auto* const table = std::get_if<FromPoints>(&recipe); table != nullptr && !table->points.empty()) {
        return std::ranges::max(table->points, {}, &LoadPoint::load).load;
    }
    const auto* const substitution = std::get_if<BySubstitution>(&recipe);
    return substitution != nullptr ? substitution->weights : 0;
}

double downToThreeFigures(double number)
{
    const double place = std::pow(10, std::floor(std::log10(number)) - 2);
    return tidied(std::floor(number / place + 1e-6) * place);
}

// A data sheet or a rating gives the capacity. Otherwise it is estimated from the signal that the loads gave.
double defaultMaximum(const Curve& curve, const DeviceReach& reach)
{
    const bool rated = curve.fitted.empty() && curve.range.highest > 0;
    const double capacity = rated ? curve.range.highest : QString::number(reach.capacity, 'g', 2).toDouble();
    const double shown = downToThreeFigures(reach.limit > 0 ? std::min(capacity, reach.limit) : capacity);
    return rated ? shown : std::max(shown, tidied(curve.range.highest));
}

} // namespace

Result<void> checkGraduation(const CalibrationOptions& options)
{
    const auto named = [&](double value) { return Quantity{value, options.unit}.text(); };
    if (!(options.maximum.value_or(1) > 0 && options.division.value_or(1) > 0)) {
        return fail(ErrorKind::BadInput, Tr::tr("Max and the division must be above 0."));
    }
    const double heaviest = heaviestKnownLoad(options.recipe);
    if (options.maximum && *options.maximum < heaviest * (1 - 1e-9)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Max, %1, is below the test load of %2. It is in the unit that the weight is to show.")
                        .arg(named(*options.maximum), named(heaviest)));
    }
    const double top = options.maximum.value_or(heaviest);
    if (options.division && top > 0 &&
        (top / *options.division < fewestDivisions || top / *options.division > mostDivisions)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("A division of %1 does not suit %2: that must be from %3 to %4 divisions.")
                        .arg(named(*options.division), named(top), localFixed(fewestDivisions, 0),
                             localFixed(mostDivisions, 0)));
    }
    return {};
}

Graduation chooseGraduation(const CalibrationOptions& options, const Unit& unit, const WeightFormat& before,
                            const Curve& curve, const DeviceReach& reach)
{
    const bool kept = keepsUnit(options.recipe);
    if (kept && !before.calibrated()) {
        return {before,
                {Tr::tr("The weight stays in %1, and not calibrated, since this measures no span.").arg(unit.text())}};
    }
    const auto named = [&](double value) { return Quantity{value, unit}.text(); };
    Graduation chosen{kept ? before : WeightFormat{WeightFormat::State::Calibrated, unit}};
    WeightFormat& format = chosen.format;
    if (!kept) {
        format.stageUnit = before.stageUnit;
        format.maximum = options.maximum.value_or(defaultMaximum(curve, reach));
        format.division = tidied(std::pow(10, std::round(std::log10(*format.maximum / usualDivisions))));
    }
    format.maximum = options.maximum ? options.maximum : format.maximum;
    format.division = std::max(options.division.value_or(format.division), reach.step);

    chosen.sentences << (unit == Unit::ofUnnamedLoads()
                             ? Tr::tr(
                                   "No unit was named, so the weight is in the unit of the loads that were given: %1.")
                                   .arg(format.summary())
                             : Tr::tr("The weight is in %1: %2.").arg(unit.text(), format.summary()));
    if (!kept && !options.maximum) {
        chosen.sentences << Tr::tr("No Max was given, so it is about what the cell can bear and the device can show.");
    }
    if (!kept && !options.division) {
        chosen.sentences << (format.division == reach.step
                                 ? Tr::tr("No division was given, so it is the device's own step.")
                                 : Tr::tr("No division was given, so it is about a ten-thousandth of Max."));
    }
    if (options.division && *options.division < reach.step * (1 - 1e-9)) {
        chosen.warnings << Tr::tr("The device shows steps of %1, so the division cannot be %2.")
                               .arg(named(reach.step), named(*options.division));
    }
    if (kept && options.unit.known() && options.unit != unit) {
        chosen.warnings << Tr::tr("This measures no span, so the unit does not become %1.").arg(options.unit.text());
    }
    if (!kept && options.maximum && *options.maximum > furthestMaximum * reach.capacity) {
        chosen.warnings << Tr::tr("Max is far above the cell's capacity, which seems to be about %1.")
                               .arg(Quantity{reach.capacity, unit}.text(2));
    } else if (options.maximum && *options.maximum > reach.limit) {
        chosen.warnings << Tr::tr("The device shows no weight above %1, which is below Max.").arg(named(reach.limit));
    }
    return chosen;
}

} // namespace steelyard
