#include "core/scales/weights.h"

#include "core/base/enums.h"
#include "core/base/numbers.h"
#include "core/metrology/units.h"

#include <cmath>

namespace steelyard {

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
    return {};
}

double TestWeight::relativeTolerance() const
{
    const bool beginsWithTwo = QString::number(kilograms, 'e', 3).startsWith("2.000");
    const auto milligramsPerKilogram =
        beginsWithTwo ? std::array{1.5, 5.0, 15.0, 50.0, 150.0, 500.0} : std::array{1.6, 5.0, 16.0, 50.0, 160.0, 500.0};
    return milligramsPerKilogram.at(static_cast<std::size_t>(accuracy)) * 1e-6;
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

WeightSet::WeightSet(std::vector<TestWeight> weights, const QString& unit)
    : weights_(std::move(weights)), unitsPerKilogram_(unitFactor("kg", unit).value_or(1))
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

double WeightSet::relativeTolerance() const
{
    return weights_.empty() ? 0 : std::ranges::max(weights_, {}, &TestWeight::relativeTolerance).relativeTolerance();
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
                return tidied(3 * load * weight.relativeTolerance()) > tolerances.limitAt(load);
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
