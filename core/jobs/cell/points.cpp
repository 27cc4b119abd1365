#include "core/jobs/cell/points.h"

#include "core/base/tr.h"
#include "core/metrology/units.h"

#include <cmath>

namespace steelyard {

namespace {

QString amountOf(const TestPoint& point)
{
    const Quantity load{point.plannedLoad(), point.unit};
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

QString TestPoint::instruction(bool severalCells) const
{
    if (kind == Kind::Substitute) {
        return Tr::tr("Take the weights off, and add material until the load is about the same");
    }
    if (kind == Kind::OnSubstitute) {
        return Tr::tr("Put the weights on again");
    }
    if (severalCells) {
        const QString each = plannedLoad() == 0
                                 ? Tr::tr("Take all load off every cell (load 0)")
                                 : Tr::tr("Let each cell carry the whole load of %1").arg(amountOf(*this));
        return soak ? Tr::tr("%1, with the cells at about %2 °C").arg(each, localNumber(*soak)) : each;
    }
    const QString loading = plannedLoad() == 0 ? Tr::tr("Take all load off the scale (load 0)")
                                               : Tr::tr("Put a load of %1 on the scale").arg(amountOf(*this));
    return soak ? Tr::tr("%1, with the cell at about %2 °C").arg(loading, localNumber(*soak)) : loading;
}

RigState TestPoint::setUp(RigState rig) const
{
    rig.load = Quantity{plannedLoad(), unit}.in(Unit("kg"), standardGravity).value_or(plannedLoad());
    rig.temperature = soak.value_or(rig.temperature);
    return rig;
}

void TestPoint::measureAs(const ReferenceReading& reading)
{
    measured = {plannedLoad(), reading};
    load = reading.mean;
}

void PointTaker::forget(std::size_t index)
{
    TestPoint& point = points_.at(index);
    point.load = point.plannedLoad();
    point.used = true;
    point.capture.reset();
    point.measured.reset();
    point.thermometer.reset();
}

double PointTaker::largestLoad() const
{
    double largest = 0;
    for (const TestPoint& point : points_) {
        largest = std::max(largest, std::abs(point.plannedLoad()));
    }
    return largest;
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
