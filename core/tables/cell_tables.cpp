#include "core/tables/cell_tables.h"

#include "core/base/tr.h"

namespace steelyard {

Result<CellReadings> cellReadingsOf(const Table& table, const Unit& loadUnit)
{
    const Unit& own = table.loadUnit;
    if (own.dimension() == Unit::Dimension::Temperature || own == Unit("mV/V")) {
        return fail(ErrorKind::BadInput, Tr::tr("A column in %1 cannot be the load.").arg(own.symbol()));
    }
    CellReadings read{.loadUnit = loadUnit.known() ? loadUnit : own, .readingUnit = table.readingUnit};
    for (const TablePoint& point : table.points) {
        SY_ASSIGN(const double load, Quantity{point.load, own.known() ? own : read.loadUnit}.in(read.loadUnit));
        read.rows.push_back({point.temperature.value_or(20), load, point.reading, point.seconds});
    }
    return read;
}

} // namespace steelyard
