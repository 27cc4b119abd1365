#include "core/tables/cell_tables.h"

#include "core/base/tr.h"

namespace steelyard {

namespace {

auto cellKeyOf(const PointLabels& labels)
{
    return std::tuple(labels.run, labels.cell, labels.serial);
}

} // namespace

QString CellTable::name() const
{
    if (labels.cell.isEmpty() || labels.serial.isEmpty()) {
        return labels.cell + labels.serial;
    }
    return QString("%1 (%2)").arg(labels.cell, labels.serial);
}

std::vector<CellTable> cellTablesOf(const Table& table)
{
    std::vector<CellTable> cells;
    std::map<std::tuple<QString, QString, QString>, std::size_t> places;
    for (const TablePoint& point : table.points) {
        const auto [place, isNew] = places.try_emplace(cellKeyOf(point.labels), cells.size());
        if (isNew) {
            cells.push_back({point.labels});
        }
        Table& pass = cells[place->second].passes[point.labels.pass];
        pass.loadUnit = table.loadUnit;
        pass.readingUnit = table.readingUnit;
        pass.points.push_back(point);
    }
    return cells;
}

Result<CellReadings> cellReadingsOf(const Table& table, const Unit& loadUnit)
{
    std::vector<TablePoint> points = table.points;
    std::erase_if(points, [](const TablePoint& point) { return !point.labels.used; });
    // A spreadsheet may have sorted the rows.
    if (std::ranges::all_of(points, [](const TablePoint& point) { return point.labels.number.has_value(); })) {
        std::ranges::stable_sort(points, {}, [](const TablePoint& point) { return point.labels.number; });
    }
    const PointLabels first = points.empty() ? PointLabels() : points.front().labels;
    const Unit& own = first.loadUnit.known() ? first.loadUnit : table.loadUnit;
    if (own.dimension() == Unit::Dimension::Temperature || own == Unit("mV/V")) {
        return fail(ErrorKind::BadInput, Tr::tr("A column in %1 cannot be the load.").arg(own.symbol()));
    }
    CellReadings read{.loadUnit = loadUnit.known() ? loadUnit : own,
                      .readingUnit = first.readingUnit.known() ? first.readingUnit : table.readingUnit};
    for (const TablePoint& point : points) {
        const PointLabels& labels = point.labels;
        if (cellKeyOf(labels) != cellKeyOf(first) || labels.pass != first.pass || labels.loadUnit != first.loadUnit ||
            labels.readingUnit != first.readingUnit) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Line %1 has another cell, pass or unit than the lines before it.").arg(point.line));
        }
        SY_ASSIGN(const double load, Quantity{point.load, own.known() ? own : read.loadUnit}.in(read.loadUnit));
        read.rows.push_back({point.temperature.value_or(20), load, point.reading, point.seconds, labels.soak});
    }
    return read;
}

} // namespace steelyard
