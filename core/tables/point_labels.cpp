#include "core/tables/point_labels.h"

#include "core/base/enums.h"
#include "core/tables/row_reader.h"

#include <QRegularExpression>

#include <set>

namespace steelyard {

namespace {

// "Load unit" and "LOAD_UNIT" both give "loadunit".
QString plainHeading(const ColumnLayout& column)
{
    static const QRegularExpression others("[^a-z0-9]");
    return column.heading.toLower().remove(others);
}

std::optional<int> unusedColumnNamed(const TableLayout& layout, const QString& name)
{
    for (const int index : layout.columnsWith(ColumnRole::Ignored)) {
        if (!layout.columns[index].chosen && plainHeading(layout.columns[index]) == name) {
            return index;
        }
    }
    return {};
}

std::set<QString> labelsInColumn(const RowSample& sample, std::optional<int> column)
{
    std::set<QString> labels;
    for (const GridRow* row : sample) {
        labels.insert(column ? row->cells.value(*column) : QString());
    }
    labels.erase(QString());
    return labels;
}

} // namespace

QStringList enumNames(TestPass /*any*/)
{
    return {"before", "after", "corrected-not-in-device", "check"};
}

QStringList enumNames(RunGap /*any*/)
{
    return {"none", "left-run", "unfinished", "tables-unchecked"};
}

void proposeRunColumns(const RowSample& sample, TableLayout& layout)
{
    // In other people's tables, "pass" may count the runs or hold a verdict.
    const std::set<QString> passes = labelsInColumn(sample, unusedColumnNamed(layout, "pass"));
    const std::optional<int> seconds = unusedColumnNamed(layout, "stepseconds");
    if (!seconds &&
        std::ranges::none_of(passes, [](const QString& pass) { return enumNamed<TestPass>(pass).has_value(); })) {
        return;
    }
    if (layout.kind != TableKind::CellTest) {
        if (passes.size() > 1 || labelsInColumn(sample, unusedColumnNamed(layout, "cell")).size() > 1) {
            layout.doubts.push_back({Doubt::Option::Lines, Tr::tr("The table holds several cells or passes. Say which "
                                                                  "lines to take.")});
        }
        return;
    }
    if (seconds && layout.columnsWith(ColumnRole::Time).empty()) {
        layout.columns[*seconds].role = ColumnRole::Time;
    }
    if (const std::optional<int> cell = unusedColumnNamed(layout, "cell");
        cell && layout.columnsWith(ColumnRole::Cell).empty()) {
        layout.columns[*cell].role = ColumnRole::Cell;
    }
    for (const char* name : {"runid", "model", "serial", "pass", "point", "soak", "loadunit", "readingunit",
                             "fullscale", "gap", "used", "simulated"}) {
        if (const std::optional<int> column = unusedColumnNamed(layout, name)) {
            layout.columns[*column].role = ColumnRole::Detail;
        }
    }
}

void proposeCellColumn(const RowSample& sample, TableLayout& layout)
{
    for (const char* name : {"cell", "cellno", "cellid", "loadcell", "zelle", "cellule", "serial", "serialno",
                             "serialnumber", "sn", "seriennummer"}) {
        const std::optional<int> column = unusedColumnNamed(layout, name);
        // A column that differs in most rows is a measurement.
        if (column && layout.columnsWith(ColumnRole::Cell).empty() &&
            2 * labelsInColumn(sample, column).size() <= sample.size()) {
            layout.columns[*column].role = ColumnRole::Cell;
        }
    }
}

LabelReader::LabelReader(const TableLayout& layout) : layout_(layout)
{
    for (const int column : layout.columnsWith(ColumnRole::Detail)) {
        columns_[plainHeading(layout.columns[column])] = column;
    }
    for (const int column : layout.columnsWith(ColumnRole::Cell)) {
        columns_["cell"] = column;
    }
}

Result<PointLabels> LabelReader::read(const GridRow& row)
{
    if (columns_.empty()) {
        return PointLabels();
    }
    const auto text = [&](const QString& name) {
        return columns_.contains(name) ? row.cells.value(columns_.at(name)) : QString();
    };
    const auto number = [&](const QString& name) -> Result<std::optional<double>> {
        if (text(name).isEmpty()) {
            return std::nullopt;
        }
        const CellValue cell = readValue(layout_, row, columns_.at(name));
        if (cell.problem != CellValue::Problem::None) {
            return fail(ErrorKind::BadInput, describeProblem(layout_, row, columns_.at(name), cell.problem));
        }
        return cell.value;
    };
    // Gives the word's place among `words`, and 0 where there is no such column.
    const auto choice = [&](const QString& name, const QStringList& words) -> Result<qsizetype> {
        const qsizetype place = columns_.contains(name) ? words.indexOf(text(name).toLower()) : 0;
        if (place < 0) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("%1, %2: “%3” is none of %4.")
                            .arg(layout_.placeName(row.line), name, text(name).left(40), words.join(", ")));
        }
        return place;
    };
    const auto whole = [](std::optional<double> value) {
        return value ? std::optional(static_cast<int>(std::clamp(*value, 0.0, 1e9))) : std::nullopt;
    };
    cell_ = text("cell").isEmpty() ? cell_ : text("cell");
    SY_ASSIGN(const qsizetype pass, choice("pass", enumNames(TestPass())));
    SY_ASSIGN(const qsizetype gap, choice("gap", enumNames(RunGap())));
    SY_ASSIGN(const qsizetype unused, choice("used", {"yes", "no"}));
    SY_ASSIGN(const qsizetype simulated, choice("simulated", {"no", "yes"}));
    SY_ASSIGN(const std::optional<double> point, number("point"));
    SY_ASSIGN(const std::optional<double> soak, number("soak"));
    SY_ASSIGN(const std::optional<double> fullScale, number("fullscale"));
    return PointLabels{.run = text("runid"),
                       .cell = cell_,
                       .model = text("model"),
                       .serial = text("serial"),
                       .pass = static_cast<TestPass>(pass),
                       .number = whole(point),
                       .soak = whole(soak),
                       .loadUnit = Unit(text("loadunit")),
                       .readingUnit = Unit(text("readingunit")),
                       .fullScale = fullScale,
                       .gap = static_cast<RunGap>(gap),
                       .used = unused == 0,
                       .simulated = simulated == 1};
}

} // namespace steelyard
