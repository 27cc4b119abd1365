#include "core/jobs/scale/scale_method.h"

#include "core/base/tr.h"

#include <cmath>

namespace steelyard {

namespace {

constexpr int mostLoadRounds = 20;

Result<void> checkSheetFigures(const ScaleMethodSetUp& setUp, std::size_t cells)
{
    constexpr double leastOutput = 0.1; // mV/V
    constexpr double mostOutput = 10;
    if (setUp.outputs.size() != cells || (!setUp.zeroBalances.empty() && setUp.zeroBalances.size() != cells)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The scale has %n cell(s). Give one figure for each, in the order of their positions.",
                           nullptr, static_cast<int>(cells)));
    }
    for (std::size_t cell = 0; cell < cells; ++cell) {
        if (!(setUp.outputs[cell] >= leastOutput && setUp.outputs[cell] <= mostOutput)) {
            return fail(ErrorKind::BadInput, Tr::tr("The output of cell %1 must lie from %2 to %3 mV/V.")
                                                 .arg(cell + 1)
                                                 .arg(localNumber(leastOutput), localNumber(mostOutput)));
        }
        if (!setUp.zeroBalances.empty() && std::abs(setUp.zeroBalances[cell]) > setUp.outputs[cell] / 5) {
            return fail(
                ErrorKind::BadInput,
                Tr::tr("The zero balance of cell %1 is over a fifth of its output. Give it in mV/V.").arg(cell + 1));
        }
    }
    if (!setUp.capacity) {
        return fail(ErrorKind::BadInput, Tr::tr("Give the capacity of one cell."));
    }
    return {};
}

Result<void> checkFiguresWithoutWeights(const ScaleMethodSetUp& setUp, const Scale& scale)
{
    if (setUp.method == ScaleMethod::DataSheet) {
        SY_TRY(checkSheetFigures(setUp, scale.cells.size()));
    }
    if (setUp.capacity && !(*setUp.capacity * static_cast<double>(scale.cells.size()) >= scale.tolerances.maximum())) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("Cells of %1 could not together bear the scale's Max of %2. Give one cell's capacity, in %3.")
                .arg(scale.weightText(*setUp.capacity), scale.weightText(scale.tolerances.maximum()),
                     scale.unit.text()));
    }
    if (setUp.deadLoad && (*setUp.deadLoad < 0 || setUp.content != 0)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Give either a dead load, which cannot be below 0, or what is on the scale now."));
    }
    for (const std::optional<double>& gravity : {setUp.siteGravity, setUp.makerGravity}) {
        if (gravity && !(*gravity >= 9.7 && *gravity <= 9.9)) {
            return fail(ErrorKind::BadInput, Tr::tr("Gravity must lie from 9.7 to 9.9 m/s²."));
        }
    }
    if (setUp.makerGravity && !setUp.siteGravity) {
        return fail(ErrorKind::BadInput, Tr::tr("To correct for gravity, also say where the scale stands."));
    }
    return {};
}

Result<void> checkKnownAmounts(const ScaleMethodSetUp& setUp)
{
    constexpr double worstReference = 5; // %
    if (setUp.method == ScaleMethod::Substitution &&
        !(setUp.weights > 0 && setUp.rounds >= 1 && setUp.rounds <= mostLoadRounds)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Substitution needs weights above 0, and from 1 to %1 rounds.").arg(mostLoadRounds));
    }
    if (setUp.method == ScaleMethod::Material &&
        (setUp.deliveries.empty() || std::ssize(setUp.deliveries) > mostLoadRounds ||
         std::ranges::count(setUp.deliveries, 0.0) > 0)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Give from 1 to %1 amounts of material, none of them 0.").arg(mostLoadRounds));
    }
    if (setUp.referencePercent && !(*setUp.referencePercent > 0 && *setUp.referencePercent <= worstReference)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The accuracy of the weights, ticket or meter must be above 0 and at most %1 %.")
                        .arg(worstReference));
    }
    return {};
}

Result<void> checkTrimFigures(const ScaleMethodSetUp& setUp, const Scale& scale)
{
    constexpr double largestTrim = 20; // %
    if (setUp.position >= scale.cells.size()) {
        return fail(ErrorKind::BadInput, Tr::tr("The scale has the positions 1 to %1.").arg(scale.cells.size()));
    }
    if (!(std::abs(setUp.trimPercent) <= largestTrim) || setUp.trimPercent == 0) {
        return fail(ErrorKind::BadInput, Tr::tr("A trim is up to %1 % either way, and not 0.").arg(largestTrim));
    }
    return {};
}

} // namespace

QStringList enumNames(ScaleMethod /*any*/)
{
    return {"data-sheet", "rated", "substitution", "material", "zero", "trim"};
}

QString methodText(ScaleMethod method)
{
    return std::array{Tr::tr("From each cell's data sheet"),
                      Tr::tr("From the cells' factory adjustment"),
                      Tr::tr("By substitution"),
                      Tr::tr("By weighed-in material"),
                      Tr::tr("Zero only"),
                      Tr::tr("Corner trim")}
        .at(static_cast<std::size_t>(method));
}

QString methodAdvice(ScaleMethod method)
{
    switch (method) {
    case ScaleMethod::DataSheet:
    case ScaleMethod::Rated:
        return Tr::tr("It needs no weights. With the site's gravity, it gives about 0.1 % on a structure that stands "
                      "freely. It replaces an earlier corner adjustment.");
    case ScaleMethod::Substitution:
        return Tr::tr("For few weights: put them on, replace them with material, and put them on again. It is as good "
                      "as the scale repeats, and keeps a corner adjustment.");
    case ScaleMethod::Material:
        return Tr::tr("Add amounts that a weighbridge ticket, a flow meter or a reference instrument gives. It is "
                      "as good as they are, and keeps a corner adjustment.");
    case ScaleMethod::ZeroOnly: return Tr::tr("The span and the corners stay as they are.");
    case ScaleMethod::Trim:
        return Tr::tr("If a weight over one cell reads 0.2 % too low, trim that cell by 0.2. Its zero and the other "
                      "cells stay as they are.");
    }
    return {};
}

Result<void> ScaleMethodSetUp::check(const Scale& scale) const
{
    if (scale.halfWritten && !setsSpan()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("An earlier change reached only some of the cells, so the span is wrong too. Finish or undo "
                           "it in the history, or calibrate the span."));
    }
    if (isWithoutWeights()) {
        SY_TRY(checkFiguresWithoutWeights(*this, scale));
    } else if (measuresSpan()) {
        SY_TRY(checkKnownAmounts(*this));
    } else if (method == ScaleMethod::Trim) {
        SY_TRY(checkTrimFigures(*this, scale));
    } else if (content != 0 && !scale.countKnown) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The scale is not calibrated, so it cannot be made to show a content. Calibrate its span."));
    }
    for (const CalibrationLoad& each : loads(scale)) {
        if (!(tidied(each.load) >= 0 && tidied(each.load) <= scale.tolerances.maximum())) {
            return fail(
                ErrorKind::BadInput,
                Tr::tr("At the step “%1” the scale would bear %2. That must lie from 0 to its Max of %3.")
                    .arg(each.title, scale.weightText(each.load), scale.weightText(scale.tolerances.maximum())));
        }
    }
    return {};
}

std::vector<CalibrationLoad> ScaleMethodSetUp::loads(const Scale& scale) const
{
    using enum CalibrationLoad::Kind;
    if (method == ScaleMethod::Trim || (isWithoutWeights() && deadLoad)) {
        return {};
    }
    std::vector<CalibrationLoad> all{{Start, 0, 0, Tr::tr("Empty"), Tr::tr("Empty the scale.")}};
    if (content != 0) {
        all = {{Start, content, 0, Tr::tr("Known content"),
                Tr::tr("Leave just the known content of %1 on the scale.").arg(scale.weightText(content))}};
    }
    for (int round = 0; method == ScaleMethod::Substitution && round <= rounds; ++round) {
        const QString amount = scale.weightText(weights);
        if (round > 0) {
            all.push_back({Substitute, all.back().load, 0, Tr::tr("Material %1").arg(round),
                           Tr::tr("Take the weights off, and add about %1 of material.").arg(amount)});
        }
        all.push_back({Weights, all.back().load + weights, weights, Tr::tr("Weights %1").arg(round + 1),
                       Tr::tr("Put on the weights of %1, spread evenly.").arg(amount)});
    }
    for (std::size_t index = 0; method == ScaleMethod::Material && index < deliveries.size(); ++index) {
        const double amount = deliveries[index];
        all.push_back({Delivery, all.back().load + amount, amount, Tr::tr("Amount %1").arg(index + 1),
                       (amount > 0 ? Tr::tr("Add the weighed %1.") : Tr::tr("Take out the weighed %1."))
                           .arg(scale.weightText(std::abs(amount)))});
    }
    return all;
}

} // namespace steelyard
