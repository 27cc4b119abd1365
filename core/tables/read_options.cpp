#include "core/tables/read_options.h"

#include "core/base/enums.h"

#include <array>

namespace steelyard {

QStringList enumNames(ColumnRole /*any*/)
{
    return {"ignore", "load",   "reading", "temperature", "time", "date",  "added",
            "test",   "status", "channel", "unit",        "cell", "detail"};
}

QString roleText(ColumnRole role)
{
    return std::array{Tr::tr("Not used"), Tr::tr("Load"),    Tr::tr("Reading"),       Tr::tr("Temperature"),
                      Tr::tr("Time"),     Tr::tr("Date"),    Tr::tr("Added weights"), Tr::tr("Test"),
                      Tr::tr("Status"),   Tr::tr("Channel"), Tr::tr("Unit"),          Tr::tr("Cell"),
                      Tr::tr("Detail")}
        .at(static_cast<std::size_t>(role));
}

std::vector<ColumnRole> rolesOf(TableKind kind)
{
    using enum ColumnRole;
    switch (kind) {
    case TableKind::ThermalPoints: return {Temperature, Load, Reading};
    case TableKind::CellTest: return {Temperature, Load, Reading, Time, Date, Cell};
    case TableKind::ScaleTest: return {Load, Reading, Added, Test};
    case TableKind::Log: return {Time, Date, Reading, Status, ChannelName, UnitName};
    default: return {Load, Reading};
    }
}

QStringList enumNames(TableShape /*any*/)
{
    return {"columns", "rows", "one-series"};
}

QStringList enumNames(DateOrder /*any*/)
{
    return {"dmy", "mdy", "ymd"};
}

QStringList enumNames(TimeUnit /*any*/)
{
    return {"s", "ms", "us", "ns", "min", "h", "d"};
}

QStringList enumNames(Separator /*any*/)
{
    return {"tab", "semicolon", "bar", "comma", "spaces"};
}

QStringList enumNames(DecimalMark /*any*/)
{
    return {"point", "comma"};
}

double secondsIn(TimeUnit unit)
{
    return std::array{1.0, 1e-3, 1e-6, 1e-9, 60.0, 3600.0, 86'400.0}.at(static_cast<std::size_t>(unit));
}

Result<std::vector<ColumnChoice>> parseColumnChoices(const QString& text)
{
    std::vector<ColumnChoice> choices;
    for (const QString& part : text.split(',', Qt::SkipEmptyParts)) {
        const Result<ColumnRole> role = enumNamed<ColumnRole>(part.section('=', 0, 0).trimmed());
        const QString column = part.section('=', 1).trimmed();
        if (!role || column.isEmpty()) {
            return fail(
                ErrorKind::BadInput,
                Tr::tr("“%1” names no column. Write ROLE=N, with a column's number or heading. The roles are: %2.")
                    .arg(part.left(40), enumNames(ColumnRole()).join(", ")));
        }
        choices.push_back({*role, column});
    }
    return choices;
}

Error Doubt::error() const
{
    constexpr std::array flags{"--sheet",      "--shape",   "--first-line, --last-line",
                               "--columns",    "--decimal", "--time-unit",
                               "--date-order", "--rate"};
    return {ErrorKind::BadInput, QString("%1 (%2)").arg(text, flags.at(static_cast<std::size_t>(option)))};
}

} // namespace steelyard
