#include "core/metrology/units.h"

#include "core/base/tr.h"

#include <array>
#include <cmath>
#include <numbers>

namespace steelyard {

namespace {

struct LoadUnit {
    const char* name;
    double size; // in kg, or in N
    bool isForce;
};

constexpr double poundInKilograms = 0.45359237;
constexpr std::array knownUnits{LoadUnit{"kg", 1, false},
                                LoadUnit{"t", 1000, false},
                                LoadUnit{"g", 0.001, false},
                                LoadUnit{"lb", poundInKilograms, false},
                                LoadUnit{"N", 1, true},
                                LoadUnit{"kN", 1000, true},
                                LoadUnit{"lbf", poundInKilograms* standardGravity, true}};

Result<double> inNewtons(const QString& name, double gravity)
{
    for (const LoadUnit& unit : knownUnits) {
        if (name.compare(unit.name, Qt::CaseInsensitive) == 0) {
            return unit.size * (unit.isForce ? 1 : gravity);
        }
    }
    return fail(ErrorKind::BadInput,
                Tr::tr("There is no unit “%1”. Choose from: %2.").arg(name.left(40), loadUnits().join(", ")));
}

} // namespace

QStringList loadUnits()
{
    QStringList names;
    for (const LoadUnit& unit : knownUnits) {
        names << unit.name;
    }
    return names;
}

Result<double> unitFactor(const QString& from, const QString& to, double gravity)
{
    SY_ASSIGN(const double given, inNewtons(from, gravity));
    SY_ASSIGN(const double wanted, inNewtons(to, gravity));
    return given / wanted;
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
