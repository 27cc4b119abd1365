#include "core/tables/test_data.h"

namespace steelyard {

std::vector<LoadPoint> TestData::loadPoints() const
{
    std::vector<LoadPoint> plain;
    plain.reserve(points.size());
    for (const ThermalPoint& point : points) {
        plain.push_back({point.load, point.reading});
    }
    return plain;
}

TestData testDataOf(const Table& table)
{
    // In a header, F may stand for force.
    const auto unlessTemperature = [](const Unit& unit) {
        return unit.dimension() == Unit::Dimension::Temperature ? Unit() : unit;
    };
    TestData data{{}, unlessTemperature(table.loadUnit), unlessTemperature(table.readingUnit)};
    for (const TablePoint& point : table.points) {
        data.points.push_back({point.temperature.value_or(0), point.load, point.reading});
    }
    return data;
}

} // namespace steelyard
