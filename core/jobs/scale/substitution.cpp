#include "core/jobs/scale/substitution.h"

#include "core/base/tr.h"
#include "core/jobs/scale/test_uncertainty.h"

#include <cmath>

namespace steelyard {

namespace {

// Shares of the load. The first keeps every later load near enough to the one that was planned.
constexpr double mostExchangeMismatch = 0.01;
constexpr double mostRepeatMismatch = 0.1;

bool standsOnSubstitute(const TestRow& row)
{
    return row.part == TestPart::Weighing && row.substitute > 0;
}

bool weighsSubstitute(const TestRow& row)
{
    return row.exchange && standsOnSubstitute(row);
}

double unroundedIndication(const TestRow& row, const Scale& scale)
{
    return errorOf(0, row.indication.value_or(0), scale.tolerances.intervalAt(row.load), row.added);
}

// The same weights are used each time, so their errors add in full, and cancel in full when they are taken away.
ReferenceMass withWeights(const ReferenceMass& load, const ReferenceMass& weights, double times)
{
    return {tidied(load.mass + times * weights.mass), std::abs(load.uncertainty + times * weights.uncertainty),
            std::abs(load.tolerance + times * weights.tolerance), std::abs(load.drift + times * weights.drift)};
}

// The range of the repeats with that load, if there are enough and they were read finely enough to show it.
std::optional<double> provenRepeatRange(const ScaleTest& test, const Scale& scale,
                                        const std::vector<std::optional<RowResult>>& results, double load)
{
    const double interval = scale.tolerances.intervalAt(load);
    std::vector<double> errors;
    for (std::size_t index = 0; index < test.rows.size(); ++index) {
        const TestRow& row = test.rows[index];
        if (row.part == TestPart::Repeatability && row.load == load && results[index] &&
            tidied(readingStep(test, scale, row, interval) / interval) <= 0.2) {
            errors.push_back(results[index]->error);
        }
    }
    if (std::ssize(errors) < repeatsBeforeSubstitution) {
        return {};
    }
    return tidied(std::ranges::max(errors) - std::ranges::min(errors));
}

} // namespace

Result<std::optional<double>> repeatLimitForSubstitution(const Tolerances& tolerances, double weights)
{
    const auto reach = [&](int part) { return tidied(part * weights) >= tolerances.maximum(); };
    if (!reach(5)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Substitution needs test weights of at least a fifth of Max, and these make %1 %.")
                        .arg(localFixed(std::floor(100 * weights / tolerances.maximum()), 0)));
    }
    if (reach(2)) {
        return std::nullopt;
    }
    return tidied((reach(3) ? 0.3 : 0.2) * tolerances.intervalAt(weights));
}

QString substitutionInstruction(const TestRow& row, const Scale& scale)
{
    const QString load = scale.weightText(row.load);
    const QString weights = scale.weightText(row.load - row.substitute);
    if (row.part == TestPart::Repeatability) {
        return Tr::tr("Empty the scale, and put any load of about %1 in the middle, the same one each time").arg(load);
    }
    if (!row.exchange) {
        return row.load == row.substitute
                   ? Tr::tr("Take the weights off, and leave the substitute as it is")
                   : Tr::tr("Leave the substitute as it is, with %1 of weights beside it").arg(weights);
    }
    if (!row.falling) {
        return Tr::tr("Take the weights off, and add substitute until the scale shows what it did, about %1").arg(load);
    }
    if (row.substitute == 0) {
        return Tr::tr("Take all the substitute off, and put %1 of weights in the middle").arg(weights);
    }
    return Tr::tr("Put on %1 of weights, and take substitute load off until the scale shows what it did, about %2")
        .arg(weights, load);
}

std::vector<std::optional<TrueLoad>> trueLoads(const ScaleTest& test, const Scale& scale, const WeightSet& weights)
{
    std::vector<std::optional<TrueLoad>> loads(test.rows.size());
    std::optional<TrueLoad> substitute;
    std::optional<double> firstRepeat;
    for (std::size_t index = 0; index < test.rows.size(); ++index) {
        const TestRow& row = test.rows[index];
        if (row.exchange) {
            substitute.reset();
        }
        if (!row.indication || !checkSubstituteMatches(test, index, scale)) {
            continue;
        }
        const double nominal = row.substitute > 0 ? tidied(row.load - row.substitute) : row.load;
        const ReferenceMass ofWeights = weights.referenceFor(nominal).value_or(ReferenceMass{nominal});
        if (weighsSubstitute(row) && loads[index - 1]) {
            substitute = loads[index - 1];
            substitute->mass = withWeights(substitute->mass, ofWeights, -1);
            substitute->mass.mass += unroundedIndication(row, scale) - unroundedIndication(test.rows[index - 1], scale);
            substitute->exchanges.push_back(index);
        }
        if (row.substitute <= 0) {
            loads[index] = TrueLoad{ofWeights};
        } else if (row.part != TestPart::Weighing) {
            firstRepeat = firstRepeat.value_or(unroundedIndication(row, scale));
            loads[index] = TrueLoad{{*firstRepeat}};
        } else if (substitute) {
            loads[index] = TrueLoad{withWeights(substitute->mass, ofWeights, 1), substitute->exchanges};
        }
    }
    return loads;
}

bool substituteIsOn(const ScaleTest& test)
{
    const auto first = std::ranges::find_if(test.rows, weighsSubstitute);
    const auto last = std::find_if(test.rows.rbegin(), test.rows.rend(), standsOnSubstitute);
    return first != test.rows.end() && first->indication &&
           std::none_of(std::prev(last.base()), test.rows.end(),
                        [](const TestRow& row) { return row.indication && row.part == TestPart::Weighing; });
}

Result<void> checkSubstituteIsReady(const ScaleTest& test, std::size_t index)
{
    const TestRow& row = test.rows.at(index);
    if (!standsOnSubstitute(row)) {
        return {};
    }
    std::size_t weighedBy = index;
    while (weighedBy > 1 && !test.rows[weighedBy].exchange) {
        --weighedBy;
    }
    if (index == 0 || !test.rows[row.exchange ? index - 1 : weighedBy].indication) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The substitute is weighed against the loads before it, so take those first."));
    }
    // An exchange weighs its substitute anew, but any other row needs the one that was weighed.
    const bool gone =
        std::any_of(test.rows.begin() + std::ptrdiff_t(index) + 1, test.rows.end(), [](const TestRow& later) {
            return later.indication && later.part == TestPart::Weighing && (later.exchange || later.substitute <= 0);
        });
    if (gone && !row.exchange) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("The substitute has been changed since. Go back to the substitution at %1, and go on from there.")
                .arg(localNumber(test.rows[weighedBy].load)));
    }
    return {};
}

Result<void> checkSubstituteMatches(const ScaleTest& test, std::size_t index, const Scale& scale)
{
    const TestRow& row = test.rows.at(index);
    const bool repeat = row.part == TestPart::Repeatability && row.substitute > 0;
    if (!repeat && !weighsSubstitute(row)) {
        return {};
    }
    if (!repeat && (index == 0 || !test.rows[index - 1].indication || test.rows[index - 1].typed != row.typed)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("A substitution is compared with the load before it, so capture both or type both."));
    }
    const double wanted = repeat ? row.load : *test.rows[index - 1].indication;
    const double off = row.indication.value_or(0) - wanted;
    const double allowed = (repeat ? mostRepeatMismatch : mostExchangeMismatch) * std::abs(wanted);
    if (std::abs(off) <= allowed) {
        return {};
    }
    return fail(ErrorKind::BadInput,
                (off < 0 ? Tr::tr("The scale should show %1, give or take %2. Add about %3.")
                         : Tr::tr("The scale should show %1, give or take %2. Take about %3 off."))
                    .arg(scale.weightText(wanted), scale.weightText(allowed), scale.weightText(std::abs(off))));
}

void forgetLostSubstitutes(ScaleTest& test, std::size_t index)
{
    const TestRow& taken = test.rows.at(index);
    const bool emptied = taken.load == 0 && !taken.falling && substituteIsOn(test);
    if (!emptied && !weighsSubstitute(taken)) {
        return;
    }
    // The way down is taken again to its end, since what is taken there says that the substitute is gone.
    bool lost = !emptied;
    for (std::size_t later = index + 1; later < test.rows.size(); ++later) {
        TestRow& row = test.rows[later];
        lost |= row.exchange;
        if (lost && row.part == TestPart::Weighing) {
            row.indication.reset();
            row.added.reset();
        }
    }
}

SubstitutionReview reviewSubstitution(const ScaleTest& test, const Scale& scale,
                                      const std::vector<std::optional<RowResult>>& results)
{
    SubstitutionReview review;
    QStringList substitutes;
    bool compared = false;
    bool unweighed = false;
    for (std::size_t index = 0; index < test.rows.size(); ++index) {
        const TestRow& row = test.rows[index];
        unweighed |= row.indication && !results[index];
        compared |= row.part == TestPart::Repeatability && row.substitute > 0 && results[index];
        if (weighsSubstitute(row) && !row.falling && results[index]) {
            substitutes << scale.weightText(results[index]->reference);
        }
    }
    if (unweighed) {
        review.missing << Tr::tr("Some loads could not be judged, since their substitute was not weighed.");
    }
    if (!substitutes.isEmpty()) {
        const double weights = std::ranges::find_if(test.rows, weighsSubstitute)->load;
        review.notes << Tr::tr("Loads above %1 of test weights were built up by substitution. Weighed against the "
                               "load that it replaced, the substitute came to %2.")
                            .arg(scale.weightText(weights), substitutes.join("; "));
        const Result<std::optional<double>> limit = repeatLimitForSubstitution(scale.tolerances, weights);
        const std::optional<double> range = provenRepeatRange(test, scale, results, weights);
        if (!limit) {
            review.missing << limit.error().message;
        } else if (*limit && !range) {
            review.missing << Tr::tr("Substitution with so few weights needs three repeats with %1, read to a fifth of "
                                     "an interval or finer.")
                                  .arg(scale.weightText(weights));
        } else if (*limit) {
            (scale.tolerances.isWithin(weights, *range, **limit) ? review.notes : review.missing)
                << Tr::tr("The repeats with %1 lay within %2, and substitution with so few weights allows %3.")
                       .arg(scale.weightText(weights), Quantity{*range, scale.unit}.text(),
                            Quantity{**limit, scale.unit}.text());
        }
    }
    if (compared) {
        review.notes << Tr::tr("The repeats with a substitute are compared with the first of them.");
    }
    return review;
}

} // namespace steelyard
