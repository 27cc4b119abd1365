#include "core/jobs/scale/weights.h"

#include "core/base/enums.h"
#include "core/base/numbers.h"
#include "core/metrology/units.h"

#include <array>
#include <cmath>
#include <numbers>

namespace steelyard {

namespace {

struct SmallWeight {
    double grams;
    std::array<double, 6> milligrams; // by class
};

// Below 100 g the tolerances are not proportional. A class that has no such piece keeps that of its lightest.
constexpr std::array smallWeights{SmallWeight{0.005, {0.006, 0.02, 0.06, 0.2, 1.6, 10}},
                                  SmallWeight{0.01, {0.008, 0.025, 0.08, 0.25, 1.6, 10}},
                                  SmallWeight{0.02, {0.01, 0.03, 0.1, 0.3, 1.6, 10}},
                                  SmallWeight{0.05, {0.012, 0.04, 0.12, 0.4, 1.6, 10}},
                                  SmallWeight{0.1, {0.016, 0.05, 0.16, 0.5, 1.6, 10}},
                                  SmallWeight{0.2, {0.02, 0.06, 0.2, 0.6, 2, 10}},
                                  SmallWeight{0.5, {0.025, 0.08, 0.25, 0.8, 2.5, 10}},
                                  SmallWeight{1, {0.03, 0.1, 0.3, 1, 3, 10}},
                                  SmallWeight{2, {0.04, 0.12, 0.4, 1.2, 4, 12}},
                                  SmallWeight{5, {0.05, 0.16, 0.5, 1.6, 5, 16}},
                                  SmallWeight{10, {0.06, 0.2, 0.6, 2, 6, 20}},
                                  SmallWeight{20, {0.08, 0.25, 0.8, 2.5, 8, 25}},
                                  SmallWeight{50, {0.1, 0.3, 1, 3, 10, 30}},
                                  SmallWeight{100, {0.16, 0.5, 1.6, 5, 16, 50}}};

// Of a certified weight since its calibration, in units of its uncertainty, as in the guide's example H1.
constexpr double certifiedDrift = 1.25;

} // namespace

QStringList enumNames(WeightClass /*any*/)
{
    return {"E2", "F1", "F2", "M1", "M2", "M3"};
}

Result<void> TestWeight::check() const
{
    if (!(kilograms > 0 && kilograms <= 1e6) || count < 1 || count > 10'000) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("A weight needs a mass above 0 and up to 1000 t, and a count from 1 to 10000."));
    }
    if (certifiedKilograms.has_value() != uncertaintyKilograms.has_value() || !(uncertaintyKilograms.value_or(1) > 0)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Give a certified mass together with its uncertainty, which is above 0."));
    }
    // More than this is a slip of the unit, or a weight that no longer belongs to its class.
    if (certifiedKilograms &&
        !(std::abs(*certifiedKilograms - kilograms) <= 10 * tolerance() && *uncertaintyKilograms <= 10 * tolerance())) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("A piece of %1 kg in class %2 may be off by %3 kg, and these certified figures are over ten "
                           "times that. Both are in kg, for one piece.")
                        .arg(localNumber(kilograms), nameOf(accuracy), localNumber(tolerance())));
    }
    return {};
}

double TestWeight::tolerance() const
{
    const auto column = static_cast<std::size_t>(accuracy);
    const auto* const small = std::ranges::lower_bound(smallWeights, tidied(1000 * kilograms), {}, &SmallWeight::grams);
    if (small != smallWeights.end()) {
        return tidied(small->milligrams.at(column) * 1e-6);
    }
    const bool beginsWithTwo = QString::number(kilograms, 'e', 3).startsWith("2.000");
    const auto milligramsPerKilogram =
        beginsWithTwo ? std::array{1.5, 5.0, 15.0, 50.0, 150.0, 500.0} : std::array{1.6, 5.0, 16.0, 50.0, 160.0, 500.0};
    return tidied(milligramsPerKilogram.at(column) * 1e-6 * kilograms);
}

QString TestWeight::describe() const
{
    return Tr::tr("%1 (%2 × %3 kg, class %4)")
        .arg(name, QString::number(count), localNumber(kilograms), nameOf(accuracy))
        .trimmed();
}

Result<QDate> parseDueDate(const QString& text)
{
    const QDate date = QDate::fromString(text.trimmed(), "yyyy-M-d");
    if (!date.isValid() && !text.trimmed().isEmpty()) {
        return fail(ErrorKind::BadInput, Tr::tr("“%1” is no date. Write one like 2027-03-31.").arg(text.left(40)));
    }
    return date;
}

WeightSet::WeightSet(std::vector<TestWeight> weights, const Unit& unit)
    : weights_(std::move(weights)), unitsPerKilogram_(Quantity{1, Unit("kg")}.in(unit, standardGravity).value_or(1))
{
    std::ranges::sort(weights_, std::greater(), &TestWeight::kilograms);
}

double WeightSet::total() const
{
    return weights_.empty() ? 0 : loadNear(std::numeric_limits<double>::max());
}

double WeightSet::loadNear(double target) const
{
    double load = 0;
    for (const TestWeight& weight : weights_) {
        const double piece = weight.kilograms * unitsPerKilogram_;
        load += piece * std::min<double>(weight.count, std::floor((target - load) / piece + 1e-7));
    }
    // Seven figures, since pounds that are kept in kilograms do not come back exactly.
    return QString::number(load > 0 ? load : weights_.back().kilograms * unitsPerKilogram_, 'g', 7).toDouble();
}

const TestWeight& WeightSet::coarsest() const
{
    return *std::ranges::max_element(weights_, {}, [](const TestWeight& weight) {
        // Small pieces are relatively coarse, but make only a small part of a load.
        return TestWeight{.kilograms = 1, .accuracy = weight.accuracy}.tolerance();
    });
}

std::optional<std::vector<double>> WeightSet::piecesFor(double load) const
{
    // A load may be given as its certified value, a little off the nominal one.
    const double kilograms = load / unitsPerKilogram_;
    const double slack = 10 * TestWeight{.kilograms = kilograms, .accuracy = coarsest().accuracy}.tolerance();
    const double margin = std::min(slack, weights_.back().kilograms / 4);
    std::vector<double> counts;
    double rest = kilograms;
    for (const TestWeight& weight : weights_) {
        counts.push_back(std::clamp<double>(std::floor((rest + margin) / weight.kilograms), 0, weight.count));
        rest -= counts.back() * weight.kilograms;
    }
    return std::abs(rest) <= margin ? std::optional(counts) : std::nullopt;
}

std::optional<ReferenceMass> WeightSet::referenceFor(double load) const
{
    if (weights_.empty()) {
        return std::nullopt;
    }
    const std::optional<std::vector<double>> counts = piecesFor(load);
    if (!counts) {
        const double tolerance = doubtAt(load);
        return ReferenceMass{load, tolerance / std::numbers::sqrt3, tolerance, tolerance};
    }
    ReferenceMass sum;
    double nominal = 0;
    for (std::size_t index = 0; index < weights_.size(); ++index) {
        const TestWeight& weight = weights_[index];
        const double pieces = counts->at(index) * unitsPerKilogram_;
        const bool certified = weight.certifiedKilograms.has_value();
        nominal += pieces * weight.kilograms;
        sum.mass += pieces * weight.certifiedKilograms.value_or(weight.kilograms);
        sum.uncertainty += pieces * weight.doubt() / (certified ? 2 : std::numbers::sqrt3);
        sum.tolerance += pieces * weight.tolerance();
        sum.drift += pieces * weight.doubt() * (certified ? certifiedDrift : 1);
    }
    // A load that is nearer to the certified sum than to the nominal one has been corrected already.
    const bool corrected = std::abs(load - sum.mass) < std::abs(load - nominal);
    sum.mass = corrected ? load : tidied(load + sum.mass - nominal);
    return sum;
}

double WeightSet::doubtAt(double load) const
{
    if (weights_.empty()) {
        return 0;
    }
    const std::optional<std::vector<double>> counts = piecesFor(load);
    if (!counts) {
        return TestWeight{.kilograms = load / unitsPerKilogram_, .accuracy = coarsest().accuracy}.tolerance() *
               unitsPerKilogram_;
    }
    double sum = 0;
    for (std::size_t index = 0; index < weights_.size(); ++index) {
        sum += counts->at(index) * weights_[index].doubt() * unitsPerKilogram_;
    }
    return sum;
}

QStringList WeightSet::warnings(const Tolerances& tolerances, const QDate& today) const
{
    QStringList found;
    for (const TestWeight& weight : weights_) {
        if (weight.overdueOn(today)) {
            found
                << Tr::tr("%1 was due for calibration on %2.").arg(weight.describe(), weight.due.toString(Qt::ISODate));
        }
        // The limit is tightest, for its load, at the end of a band.
        if (std::ranges::any_of(tolerances.edges(), [&](double load) {
                const double made = std::min(load, weight.count * weight.kilograms * unitsPerKilogram_);
                return tidied(3 * made * weight.doubt() / weight.kilograms) > tolerances.limitAt(load);
            })) {
            found << Tr::tr("%1 is too coarse: its tolerance is over a third of the scale's limit.")
                         .arg(weight.describe());
        }
    }
    if (!weights_.empty() && total() < tolerances.maximum()) {
        found << Tr::tr("The weights make %1 % of the capacity. To go on by substitution, OIML R 76 asks for half; or "
                        "a third if the scale repeats within 0.3 e, a fifth within 0.2 e.")
                     .arg(localFixed(100 * total() / tolerances.maximum(), 0));
    }
    return found;
}

} // namespace steelyard
