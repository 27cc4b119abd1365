#include "core/tables/scale_tables.h"

#include "core/base/tr.h"
#include "core/metrology/tolerances.h"

namespace steelyard {

Result<std::vector<Placement>> placementsOf(const Table& table)
{
    std::vector<Placement> placements;
    for (const TablePoint& point : table.points) {
        if (point.cells.size() > mostCells) {
            return fail(ErrorKind::BadInput, Tr::tr("A scale has 1 to %1 cells.").arg(mostCells));
        }
        placements.push_back({point.load, point.cells});
    }
    return placements;
}

Result<IndicationTable> indicationsOf(const Table& table, const Unit& unit)
{
    const Unit fallback = unit.known() ? unit : table.readingUnit;
    const Unit usual = table.loadUnit.known() ? table.loadUnit : fallback;
    IndicationTable read{unit.known() ? unit : usual};
    const auto converted = [&](double value, const Unit& own) {
        return Quantity{value, own.known() ? own : usual}.in(read.unit).map(
            [](double inUnit) { return tidied(inUnit); });
    };
    for (const TablePoint& point : table.points) {
        IndicationRow& row = read.rows.emplace_back(IndicationRow{.line = point.line, .test = point.test});
        SY_ASSIGN(row.load, converted(point.load, table.loadUnit));
        SY_ASSIGN(row.indication, converted(point.reading, table.readingUnit));
        if (point.added) {
            SY_ASSIGN(row.added, converted(*point.added, table.addedUnit));
        }
    }
    return read;
}

} // namespace steelyard
