#include "core/jobs/cell/points.h"

#include "core/base/tr.h"
#include "core/metrology/units.h"

namespace steelyard {

namespace {

QString amountOf(const TestPoint& point)
{
    const Quantity load{point.load, point.unit};
    const Result<double> named = load.in(point.namedUnit, standardGravity);
    return (named ? Quantity{*named, point.namedUnit} : load).text(8);
}

} // namespace

QString TestPoint::name() const
{
    const QString amount = amountOf(*this);
    if (kind != Kind::Known) {
        return (kind == Kind::Substitute ? Tr::tr("%1 (material)") : Tr::tr("%1 (with the weights)")).arg(amount);
    }
    return soak ? Tr::tr("%1 at %2 °C").arg(amount, localNumber(*soak)) : amount;
}

QString TestPoint::instruction() const
{
    if (kind == Kind::Substitute) {
        return Tr::tr("Take the weights off, and add material until the load is about the same");
    }
    if (kind == Kind::OnSubstitute) {
        return Tr::tr("Put the weights on again");
    }
    const QString loading = load == 0 ? Tr::tr("Take all load off the scale (load 0)")
                                      : Tr::tr("Put a load of %1 on the scale").arg(amountOf(*this));
    return soak ? Tr::tr("%1, with the cell at about %2 °C").arg(loading, localNumber(*soak)) : loading;
}

RigState TestPoint::setUp(RigState rig) const
{
    rig.load = Quantity{load, unit}.in(Unit("kg"), standardGravity).value_or(load);
    rig.temperature = soak.value_or(rig.temperature);
    return rig;
}

Result<std::vector<TestPoint>> PointTaker::takenPoints() const
{
    std::vector<TestPoint> taken;
    for (const TestPoint& point : points_) {
        if (point.used && !point.capture) {
            return fail(ErrorKind::BadInput, Tr::tr("The point at %1 has not been taken.").arg(point.name()));
        }
        if (point.used) {
            taken.push_back(point);
        }
    }
    return taken;
}

Result<void> checkLoads(const std::vector<double>& loads)
{
    constexpr std::size_t mostLoads = 100;
    if (loads.size() < 2 || loads.size() > mostLoads) {
        return fail(ErrorKind::BadInput, Tr::tr("Give from 2 to %1 loads.").arg(mostLoads));
    }
    if (std::ranges::min(loads) == std::ranges::max(loads)) {
        return fail(ErrorKind::BadInput, Tr::tr("All loads are equal. At least two must differ."));
    }
    return {};
}

} // namespace steelyard
