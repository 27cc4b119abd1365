#include "core/device/weight_format.h"

#include "core/base/json_values.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <cmath>

namespace steelyard {

Unit WeightFormat::unitOf(const ParameterSpec& spec) const
{
    switch (spec.unitSource) {
    case UnitSource::Weight: return unit;
    case UnitSource::Stage: return stageUnit;
    case UnitSource::Table: break;
    }
    return Unit(spec.unit);
}

int WeightFormat::decimals() const
{
    constexpr int mostDecimals = 9;
    const double step = division * unit.multiple();
    int count = 0;
    while (count < mostDecimals && std::abs(roundToDecimals(step, count) - step) > 1e-6 * step) {
        ++count;
    }
    return count;
}

QString WeightFormat::number(double weight) const
{
    return localFixed(std::round(weight / division) * division * unit.multiple(), decimals());
}

QString WeightFormat::text(double weight) const
{
    return unit.plain().after(number(weight));
}

bool WeightFormat::aboveMaximum(double gross) const
{
    return maximum && std::round(gross / division) > *maximum / division + 9 + 1e-6;
}

QString WeightFormat::summary() const
{
    if (!calibrated()) {
        return state == State::Unknown ? Tr::tr("unit unknown") : Tr::tr("not calibrated");
    }
    const QString step = Quantity{division, unit}.text();
    return maximum ? Tr::tr("Max %1, d = %2").arg(Quantity{*maximum, unit}.text(), step) : QString("d = %1").arg(step);
}

QJsonObject WeightFormat::toJson() const
{
    return {{"calibrated", state == State::Unknown ? QJsonValue() : QJsonValue(calibrated())},
            {"unit", unit.symbol()},
            {"max", orNull(maximum)},
            {"division", division},
            {"remark", remark}};
}

Result<double> columnFactor(const QString& what, const Unit& given, const Unit& wanted)
{
    static const QRegularExpression ownNumbers("^(counts?|points?|pts)$", QRegularExpression::CaseInsensitiveOption);
    const Unit signal("mV/V");
    const bool anyWillDo = wanted == Unit::counts() || wanted == Unit::ofUnnamedLoads();
    if (!given.known() || (anyWillDo && given != signal) ||
        (ownNumbers.match(given.symbol()).hasMatch() && wanted != signal)) {
        return 1;
    }
    if (Result<double> factor = Quantity{1, given}.in(wanted, standardGravity)) {
        return factor;
    }
    return fail(ErrorKind::BadInput,
                Tr::tr("%1 are in %2, and must be in %3.").arg(what, given.text().left(40), wanted.text()));
}

} // namespace steelyard
