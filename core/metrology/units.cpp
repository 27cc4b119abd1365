#include "core/metrology/units.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <array>
#include <cmath>
#include <numbers>

namespace steelyard {

namespace {

using enum Unit::Dimension;

struct KnownUnit {
    const char* spellings; // in any letter case; the first is the symbol
    Unit::Dimension dimension;
    double size;
    double zero = 0;
};

constexpr double poundInKilograms = 0.45359237;
constexpr std::array knownUnits{
    KnownUnit{"kg|kgs|kilo|kilogram|kilograms|kilogramm|kilogramme|kilogrammes", Mass, 1},
    KnownUnit{"t|tonne|tonnes|tonnen", Mass, 1000},
    KnownUnit{"g|gram|grams|gramm|gramme|grammes", Mass, 0.001},
    KnownUnit{"mg|milligram|milligrams", Mass, 1e-6},
    KnownUnit{"lb|lbs|pound|pounds", Mass, poundInKilograms},
    KnownUnit{"oz|ounce|ounces", Mass, poundInKilograms / 16},
    KnownUnit{"N|newton|newtons", Force, 1},
    KnownUnit{"kN", Force, 1000},
    KnownUnit{"lbf", Force, poundInKilograms* standardGravity},
    KnownUnit{"kgf|kp", Force, standardGravity},
    KnownUnit{"°C|ºC|C|degC|deg C|celsius", Temperature, 1},
    KnownUnit{"°F|ºF|F|degF|deg F|fahrenheit", Temperature, 5.0 / 9, 32},
    KnownUnit{"K|kelvin", Temperature, 1, 273.15},
    KnownUnit{"mV/V", Other, 1},
};

} // namespace

Unit::Unit(const QString& text) : symbol_(text.trimmed()), dimension_(symbol_.isEmpty() ? None : Other)
{
    for (const KnownUnit& unit : knownUnits) {
        const QStringList spellings = QString(unit.spellings).split('|');
        // Mg is a tonne, not a milligram.
        if (spellings.contains(symbol_, Qt::CaseInsensitive) && symbol_ != "Mg") {
            symbol_ = spellings.front();
            dimension_ = unit.dimension;
            size_ = unit.size;
            zero_ = unit.zero;
            return;
        }
    }
    if (const double multiple = symbol_.section(' ', 0, 0).toDouble();
        symbol_.count(' ') == 1 && std::isnormal(multiple) && multiple > 0) {
        if (const Unit one(symbol_.section(' ', 1)); one.isLoad()) {
            *this = one.times(multiple);
        }
    }
}

Unit Unit::times(double multiple) const
{
    Unit unit = plain();
    unit.multiple_ = multiple_ * multiple;
    unit.size_ *= unit.multiple_;
    if (unit.multiple_ != 1) {
        unit.symbol_.prepend(plainNumber(unit.multiple_) + ' ');
    }
    return unit;
}

Unit Unit::plain() const
{
    return multiple_ == 1 ? *this : Unit(symbol_.section(' ', 1));
}

QString Unit::text() const
{
    if (symbol_ == u"counts") {
        return Tr::tr("counts");
    }
    if (symbol_ == u"load units") {
        return Tr::tr("load units");
    }
    return multiple_ == 1 ? symbol_ : localNumber(multiple_) + ' ' + plain().symbol_;
}

QString Unit::after(const QString& number) const
{
    return known() ? number + (symbol_.front().isDigit() ? " × " : " ") + text() : number;
}

Result<Unit> Unit::ofLoad(const QString& text)
{
    if (Unit unit(text); unit.isLoad() && unit.multiple_ == 1) {
        return unit;
    }
    return fail(ErrorKind::BadInput,
                Tr::tr("There is no unit “%1”. Choose from: %2.").arg(text.left(40), loadUnits().join(", ")));
}

QString Unit::heading(const QString& name) const
{
    return known() ? QString("%1 (%2)").arg(name, text()) : name;
}

Result<double> Quantity::in(const Unit& other, std::optional<double> gravity) const
{
    if (unit == other) {
        return value;
    }
    if (unit.dimension_ == other.dimension_ && unit.dimension_ != Other) {
        return (value - unit.zero_) * unit.size_ / other.size_ + other.zero_;
    }
    if (unit.isLoad() && other.isLoad() && gravity) {
        return value * unit.size_ / other.size_ * (unit.dimension_ == Mass ? *gravity : 1 / *gravity);
    }
    const auto named = [](const Unit& one) { return one.known() ? one.text().left(40) : Tr::tr("no unit"); };
    return fail(ErrorKind::BadInput, Tr::tr("A value in %1 cannot be turned into %2.").arg(named(unit), named(other)));
}

QString Quantity::text(int significantDigits) const
{
    return unit.plain().after(localSignificant(value * unit.multiple_, significantDigits));
}

QStringList loadUnits()
{
    QStringList symbols;
    for (const KnownUnit& unit : knownUnits) {
        if (unit.dimension == Mass || unit.dimension == Force) {
            symbols << QString(unit.spellings).section('|', 0, 0);
        }
    }
    return symbols;
}

Result<double> unitFactor(const QString& from, const QString& to, double gravity)
{
    SY_ASSIGN(const Unit given, Unit::ofLoad(from));
    SY_ASSIGN(const Unit wanted, Unit::ofLoad(to));
    return Quantity{1, given}.in(wanted, gravity);
}

Result<double> gravityAt(double latitude, double height)
{
    if (std::abs(latitude) > 90 || height < -5000 || height > 10'000) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The latitude must lie from -90 to 90 degrees, and the height from -5000 to 10000 m."));
    }
    const double angle = latitude * std::numbers::pi / 180;
    return 9.780318 * (1 + 0.0053024 * std::pow(std::sin(angle), 2) - 0.0000058 * std::pow(std::sin(2 * angle), 2)) -
           0.000003085 * height;
}

} // namespace steelyard
