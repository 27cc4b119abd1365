#include "core/tables/log_roles.h"

#include "core/base/tr.h"
#include "core/tables/headings.h"
#include "core/tables/time_columns.h"

#include <map>

namespace steelyard {

namespace {

bool isFree(const ColumnLayout& column)
{
    return !column.chosen && column.role == ColumnRole::Ignored;
}

// The words of a column that are in at least a tenth of the rows.
QStringList usualWordsIn(const RowSample& sample, int column, bool& allStatuses)
{
    std::map<QString, std::size_t> counts;
    for (const GridRow* row : sample) {
        ++counts[row->cells.value(column)];
    }
    counts.erase(QString());
    QStringList usual;
    std::size_t others = 0;
    std::size_t statuses = 0;
    for (const auto& [word, count] : counts) {
        usual << (10 * count >= sample.size() && count > 1 ? QStringList{word} : QStringList());
        (statusInCell(word) ? statuses : others) += count;
    }
    allStatuses = statuses > 0 && others <= std::max<std::size_t>(statuses / 10, statuses > 1 ? 1 : 0);
    return usual;
}

// What the words beside the values are: a status, a unit, a label, or the name of the row's channel.
void readTextColumns(const RowSample& sample, TableLayout& layout)
{
    std::vector<ColumnLayout>& columns = layout.columns;
    const auto isValue = [](const ColumnLayout& column) {
        return column.kind == CellKind::Number && matchOf(ColumnRole::Time, column.heading) == NameMatch::None;
    };
    const bool named = std::ranges::any_of(
        columns, [](const ColumnLayout& column) { return column.name.compare("value", Qt::CaseInsensitive) == 0; });
    const bool oneValue = named || std::ranges::count_if(columns, isValue) == 1;
    for (int index = 0; index < std::ssize(columns); ++index) {
        ColumnLayout& column = columns[index];
        if (!isFree(column)) {
            continue;
        }
        const NameMatch asChannel = matchOf(ColumnRole::ChannelName, column.heading);
        const bool tall = !layout.columnsWith(ColumnRole::ChannelName).empty();
        if (asChannel == NameMatch::Own && oneValue && !tall) {
            column.role = ColumnRole::ChannelName;
        } else if (tall && matchOf(ColumnRole::UnitName, column.heading) == NameMatch::Own) {
            column.role = ColumnRole::UnitName;
        } else if (tall && matchOf(ColumnRole::Status, column.heading) == NameMatch::Own &&
                   column.kind != CellKind::Number) {
            column.role = ColumnRole::Status;
        }
        if (column.kind != CellKind::Text || !isFree(column)) {
            continue;
        }
        bool allStatuses = false;
        const QStringList words = usualWordsIn(sample, index, allStatuses);
        ColumnLayout* const before =
            index > 0 && columns[index - 1].kind == CellKind::Number ? &columns[index - 1] : nullptr;
        ColumnLayout* const after = index + 1 < std::ssize(columns) && columns[index + 1].kind == CellKind::Number
                                        ? &columns[index + 1]
                                        : nullptr;
        const bool labels = after != nullptr && !words.isEmpty() && std::ranges::all_of(words, [](const QString& word) {
                                return word.endsWith(':') || word.endsWith('=');
                            });
        if (allStatuses &&
            (column.heading.isEmpty() || matchOf(ColumnRole::Status, column.heading) == NameMatch::Own)) {
            column.role = ColumnRole::Status;
        } else if (words.size() > 1 && oneValue && !tall && (labels || asChannel == NameMatch::Synonym)) {
            column.role = ColumnRole::ChannelName;
        } else if (labels && words.size() == 1) {
            column.label = words.front();
            after->name = after->heading.isEmpty() ? column.label.chopped(1).trimmed() : after->name;
        } else if (before != nullptr && !before->unit.known() && !words.isEmpty() &&
                   std::ranges::all_of(words, isUnit)) {
            column.label = words.front();
            before->unit = Unit(column.label);
        }
    }
}

void findRate(const QStringList& titles, const ReadOptions& options, TableLayout& layout)
{
    const std::vector<double> stated = options.rate ? std::vector{*options.rate} : ratesStatedIn(titles);
    layout.time = {.format = TimeLayout::Format::Rate, .rate = stated.empty() ? 0 : stated.front()};
    if (stated.size() > 1) {
        layout.doubts.push_back(
            {Doubt::Option::Rate, Tr::tr("Its title names two rates, %1 and %2 a second. Say which the sample rate is.")
                                      .arg(localNumber(stated[0]), localNumber(stated[1]))});
    } else if (!(layout.time.rate >= 1e-4 && layout.time.rate <= 1e7)) {
        layout.doubts.push_back(
            {Doubt::Option::Rate,
             Tr::tr("It has no column of times, so it needs a sample rate from 0.0001 to 10 million a second.")});
    }
}

} // namespace

void proposeLogRoles(const RowSample& sample, const QStringList& titles, bool more, const ReadOptions& options,
                     TableLayout& layout)
{
    std::vector<ColumnLayout>& columns = layout.columns;
    if (options.rate && (options.timeUnit || !layout.columnsWith(ColumnRole::Time).empty())) {
        layout.doubts.push_back(
            {Doubt::Option::Rate, Tr::tr("A sample rate takes the place of the times. Give one or the other.")});
    }
    const bool channelsChosen = !layout.columnsWith(ColumnRole::Reading).empty();
    if (layout.shape != TableShape::OneSeries) {
        readTextColumns(sample, layout);
        const std::vector<Doubt> doubts = layout.doubts;
        const QStringList notes = layout.notes;
        proposeTimeColumns(sample, options, layout);
        if (options.rate && layout.time.format != TimeLayout::Format::None) {
            layout.doubts = doubts;
            layout.notes = notes;
            for (ColumnLayout& column : columns) {
                if (column.role == ColumnRole::Time || column.role == ColumnRole::Date) {
                    layout.notes << Tr::tr("The rate that was given takes the place of %1.").arg(column.name);
                    column = {.heading = column.heading, .name = column.name, .kind = column.kind, .chosen = true};
                }
            }
        }
    }
    if (layout.columnsWith(ColumnRole::Time).empty()) {
        findRate(titles, options, layout);
    }
    const bool tall = !layout.columnsWith(ColumnRole::ChannelName).empty();
    const auto isNamedValue = [](const ColumnLayout& column) {
        return column.name.compare("value", Qt::CaseInsensitive) == 0;
    };
    const bool valueNamed = tall && std::ranges::any_of(columns, isNamedValue);
    const auto numberColumns = std::ranges::count_if(
        columns, [](const ColumnLayout& column) { return isFree(column) && column.kind == CellKind::Number; });
    for (int index = 0; index < std::ssize(columns) && !channelsChosen; ++index) {
        ColumnLayout& column = columns[index];
        // A channel may begin later than the sample ends.
        const bool late = more && column.kind == CellKind::Empty && !column.heading.isEmpty() &&
                          index < layout.usualWidth && matchOf(ColumnRole::Time, column.heading) == NameMatch::None;
        const bool onlyStatuses = column.kind == CellKind::Text && column.unit.known();
        if (!isFree(column) ||
            (valueNamed ? !isNamedValue(column) : column.kind != CellKind::Number && !late && !onlyStatuses)) {
            continue;
        }
        const std::vector<double> numbers = numbersIn(sample, layout, index);
        const bool counts = (namesCounter(column.heading) && countsEvenly(numbers, 1)) ||
                            (index == 0 && column.heading.isEmpty() && layout.shape != TableShape::OneSeries &&
                             numbers.size() > 7 && countsEvenly(numbers));
        const bool otherTime = matchOf(ColumnRole::Time, column.heading) == NameMatch::Own &&
                               std::ranges::is_sorted(numbers) && !column.unit.isLoad();
        if ((counts || otherTime) && numberColumns > 1) {
            layout.notes << Tr::tr("%1 only counts the rows or the time, and is left out.").arg(column.name);
        } else {
            column.role = ColumnRole::Reading;
        }
    }
    if (layout.columnsWith(ColumnRole::Reading).empty()) {
        layout.doubts.push_back({Doubt::Option::Columns, Tr::tr("It holds no samples.")});
    }
}

} // namespace steelyard
