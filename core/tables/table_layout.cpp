#include "core/tables/table_layout.h"

#include "core/base/enums.h"

namespace steelyard {

std::vector<int> TableLayout::columnsWith(ColumnRole role) const
{
    std::vector<int> found;
    for (int column = 0; column < std::ssize(columns); ++column) {
        if (columns[column].role == role) {
            found.push_back(column);
        }
    }
    return found;
}

QStringList TableLayout::describeColumns() const
{
    QStringList described;
    for (const ColumnLayout& column : columns) {
        if (column.role != ColumnRole::Ignored) {
            const bool namesUnit = column.heading.endsWith(column.unit.symbol());
            described << QString("%1 = %2").arg(nameOf(column.role),
                                                namesUnit ? column.name : column.unit.heading(column.name));
        }
    }
    return described;
}

QString TableLayout::describeTime() const
{
    const std::vector<int> clocks = columnsWith(ColumnRole::Time);
    const QString unit = clocks.empty() ? QString() : columns[clocks.front()].unit.symbol();
    switch (time.format) {
    case TimeLayout::Format::None: break;
    case TimeLayout::Format::Rate:
        return Tr::tr("The rows are taken to come at %1 a second.").arg(localSignificant(time.rate, 7));
    case TimeLayout::Format::Elapsed: return Tr::tr("The times are elapsed time in %1.").arg(unit);
    case TimeLayout::Format::Unix: return Tr::tr("The times are Unix time, counted from 1970 in %1.").arg(unit);
    case TimeLayout::Format::Stamps:
        return time.dateOrders.size() == 1
                   ? Tr::tr("The times are dates in the order %1.").arg(nameOf(time.dateOrders.front()))
                   : Tr::tr("The times are read from a clock.");
    }
    return {};
}

QString TableLayout::placeName(int line) const
{
    return (shape == TableShape::Rows ? Tr::tr("Column %1") : Tr::tr("Line %1")).arg(line);
}

} // namespace steelyard
