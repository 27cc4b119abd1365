#include "core/tables/time_columns.h"

#include "core/base/enums.h"
#include "core/metrology/statistics.h"
#include "core/tables/headings.h"
#include "core/tables/stamps.h"
#include "core/tables/time_reader.h"

#include <cmath>

namespace steelyard {

namespace {

using Format = TimeLayout::Format;

// Unix time of the years 1998 to 2065 tells its unit by its size.
std::optional<TimeUnit> unixUnitOf(double value)
{
    for (const TimeUnit unit : {TimeUnit::Second, TimeUnit::Millisecond, TimeUnit::Microsecond, TimeUnit::Nanosecond}) {
        if (const double seconds = value * secondsIn(unit); seconds > 9e8 && seconds < 3e9) {
            return unit;
        }
    }
    return std::nullopt;
}

std::vector<double> stepsOf(const std::vector<double>& values)
{
    std::vector<double> steps;
    for (std::size_t index = 1; index < values.size(); ++index) {
        steps.push_back(values[index] - values[index - 1]);
    }
    return steps;
}

// A few steps may go the other way, as where a line is damaged or a clock was set.
bool mostlyRises(const std::vector<double>& values, bool strictly)
{
    const std::vector<double> steps = stepsOf(values);
    const auto others =
        std::ranges::count_if(steps, [strictly](double step) { return strictly ? step <= 0 : step < 0; });
    return !steps.empty() && std::ranges::max(steps) > 0 && others <= std::ssize(steps) / 20;
}

class TimeFinder {
public:
    TimeFinder(const RowSample& sample, const ReadOptions& options, TableLayout& layout)
        : sample_(sample), options_(options), layout_(layout), columns_(layout.columns)
    {}

    void find()
    {
        if (layout_.columnsWith(ColumnRole::Time).empty()) {
            chooseColumns();
        }
        const std::vector<int> times = layout_.columnsWith(ColumnRole::Time);
        if (times.empty()) {
            return;
        }
        if (columns_[times.front()].kind == CellKind::Stamp) {
            readAsStamps(times.front());
        } else {
            std::ranges::for_each(times, [this](int column) { readAsNumbers(column); });
        }
        surveySteps(times.front());
    }

private:
    [[nodiscard]] bool isLog() const { return layout_.kind == TableKind::Log; }
    void doubt(Doubt::Option option, const QString& text) { layout_.doubts.push_back({option, text}); }

    [[nodiscard]] std::optional<TimeUnit> statedUnit(const ColumnLayout& column) const
    {
        return timeUnitIn(column.unit.known() ? column.unit.symbol() : column.heading);
    }

    [[nodiscard]] std::vector<Stamp> stampsIn(int column) const
    {
        std::vector<Stamp> stamps;
        for (const GridRow* row : sample_) {
            if (const std::optional<Stamp> stamp = readStamp(row->cells.value(column))) {
                stamps.push_back(*stamp);
            }
        }
        return stamps;
    }

    // The higher, the surer that the column is the time; 0 if it is not.
    [[nodiscard]] int rankOf(int index) const
    {
        const ColumnLayout& column = columns_[index];
        if (column.chosen || column.role != ColumnRole::Ignored) {
            return 0;
        }
        if (column.kind == CellKind::Stamp) {
            return std::ranges::any_of(stampsIn(index), [](const Stamp& stamp) { return stamp.clock.has_value(); })
                       ? 5
                       : (isLog() ? 1 : 0);
        }
        const std::vector<double> values = numbersIn(sample_, layout_, index);
        const NameMatch named = matchOf(ColumnRole::Time, column.heading);
        const bool otherUnit = column.unit.known() && !statedUnit(column);
        if (column.kind != CellKind::Number || values.empty() ||
            (otherUnit && (named != NameMatch::Own || column.unit.isLoad()))) {
            return 0;
        }
        const bool rises = mostlyRises(values, false);
        if (named == NameMatch::Own) {
            // "Dead time" and the like may stand beside the real one.
            return rises ? (statedUnit(column) ? 6 : 4) : 2;
        }
        if (rises && unixUnitOf(values.front()) && isLog()) {
            return 4;
        }
        if (named == NameMatch::Synonym || (statedUnit(column) && rises && column.unit.symbol() != "d")) {
            // T is as often a temperature.
            const bool mayBeWarmth =
                column.name.compare("T", isLog() ? Qt::CaseSensitive : Qt::CaseInsensitive) == 0 && !statedUnit(column);
            return mayBeWarmth &&
                           !(isLog() && mostlyRises(values, true) && values.front() <= 2 * stepsOf(values).front())
                       ? 0
                       : 3;
        }
        const bool leads = isLog() && index == 0 && column.heading.isEmpty() && layout_.headerLines.empty() &&
                           !options_.rate && std::ranges::count(columns_, CellKind::Number, &ColumnLayout::kind) > 1;
        return leads && (options_.timeUnit ? rises : mostlyRises(values, true)) ? 1 : 0;
    }

    void chooseColumns()
    {
        std::vector<int> ranks;
        ranks.reserve(columns_.size());
        for (int column = 0; column < std::ssize(columns_); ++column) {
            ranks.push_back(rankOf(column));
        }
        const auto best = std::ranges::max_element(ranks);
        if (best == ranks.end() || *best == 0) {
            return;
        }
        const ColumnLayout& first = columns_[best - ranks.begin()];
        // Runs side by side each have a column of times, under the same name.
        for (std::size_t column = best - ranks.begin(); column < columns_.size(); ++column) {
            const bool twin = isLog() && !first.heading.isEmpty() && ranks[column] > 1 &&
                              columns_[column].kind == first.kind &&
                              matchOf(ColumnRole::Time, columns_[column].heading) != NameMatch::None &&
                              stemOf(columns_[column].heading) == stemOf(first.heading);
            if (twin || &columns_[column] == &first) {
                columns_[column].role = ColumnRole::Time;
            }
        }
    }

    void readAsStamps(int timeColumn)
    {
        TimeLayout& time = layout_.time;
        time.format = Format::Stamps;
        const std::vector<Stamp> clocks = stampsIn(timeColumn);
        std::vector<Stamp> dates = clocks;
        if (!clocks.front().date) {
            for (int column = 0; column < std::ssize(columns_) && layout_.columnsWith(ColumnRole::Date).empty();
                 ++column) {
                if (column != timeColumn && !columns_[column].chosen && columns_[column].kind == CellKind::Stamp &&
                    stampsIn(column).front().date) {
                    columns_[column].role = ColumnRole::Date;
                }
            }
            const std::vector<int> dateColumns = layout_.columnsWith(ColumnRole::Date);
            dates = dateColumns.empty() ? std::vector<Stamp>() : stampsIn(dateColumns.front());
        }
        std::erase_if(dates, [](const Stamp& stamp) { return !stamp.date; });
        if (!dates.empty()) {
            findDateOrders(dates);
        } else if (std::ranges::all_of(clocks, &Stamp::mayBeMinutes)) {
            const QString& heading = columns_[timeColumn].heading;
            time.minutesFirst = options_.timeUnit ? options_.timeUnit == TimeUnit::Second
                                                  : heading.contains("mm:ss") || heading.contains("min:s");
            if (!options_.timeUnit && !time.minutesFirst && !heading.contains("h:m", Qt::CaseInsensitive)) {
                doubt(Doubt::Option::TimeUnit,
                      Tr::tr("The times could be hours and minutes, or minutes and seconds. Give the unit of "
                             "their last part: min or s."));
            }
            return;
        }
        if (options_.timeUnit) {
            layout_.notes << Tr::tr(
                "The times are dates or times of day, so the unit of time that was given is ignored.");
        }
    }

    void findDateOrders(const std::vector<Stamp>& dates)
    {
        std::vector<DateOrder>& orders = layout_.time.dateOrders;
        const Stamp& first = dates.front();
        if (first.order || options_.dateOrder) {
            orders = {first.order.value_or(options_.dateOrder.value_or(DateOrder::DayFirst))};
            if (options_.dateOrder.value_or(orders.front()) != orders.front()) {
                layout_.notes << Tr::tr("The dates show their own order, which is not the one that was given.");
            }
            return;
        }
        orders = {DateOrder::DayFirst, DateOrder::MonthFirst};
        if ((*first.date)[2] < 100) {
            orders.push_back(DateOrder::YearFirst);
        }
        // A damaged date fits no order, and so says nothing against any.
        const auto misfits = [&](DateOrder order) {
            return std::ranges::count_if(dates, [order](const Stamp& date) { return !date.day(order); });
        };
        const auto fewest = misfits(std::ranges::min(orders, {}, misfits));
        std::erase_if(orders, [&](DateOrder order) { return misfits(order) > fewest; });
        if (first.dotted && orders.front() == DateOrder::DayFirst) {
            orders.resize(1);
        }
    }

    void readAsNumbers(int index)
    {
        ColumnLayout& column = columns_[index];
        const std::vector<double> values = numbersIn(sample_, layout_, index);
        const double typical = values.empty() ? 0 : medianOf(values);
        std::optional<TimeUnit> unit = options_.timeUnit ? options_.timeUnit : statedUnit(column);
        unit = unit ? unit : unixUnitOf(typical);
        if (!unit && column.unit.known()) {
            doubt(Doubt::Option::TimeUnit,
                  Tr::tr("“%1” is no known unit of time. Give the unit of the times.").arg(column.unit.symbol()));
        } else if (!unit && isLog()) {
            std::vector<double> steps = stepsOf(values);
            std::erase(steps, 0);
            const double step = steps.empty() ? 1 : std::abs(medianOf(steps));
            // A spreadsheet counts days since 1900.
            if (step >= 5 || (typical > 3e4 && typical < 6e4 && step < 1e-3)) {
                doubt(Doubt::Option::TimeUnit,
                      Tr::tr("%1 goes up by %2 a row, and nothing says in what unit. Give the unit of the times.")
                          .arg(column.name, localSignificant(step, 4)));
            } else {
                layout_.notes << Tr::tr("%1 has no unit, and is taken for the time in seconds.").arg(column.name);
            }
        }
        column.unit = Unit(nameOf(unit.value_or(TimeUnit::Second)));
        layout_.time.format = unit && unixUnitOf(typical) == unit ? Format::Unix : Format::Elapsed;
    }

    void surveySteps(int timeColumn)
    {
        TimeLayout& time = layout_.time;
        TimeReader reader(layout_, timeColumn);
        std::vector<double> steps;
        std::optional<Duration> last;
        std::vector<double> repeats; // of each stamp
        for (const GridRow* row : sample_) {
            const Result<std::optional<Duration>> read = reader.read(*row);
            if (!read) {
                doubt(reader.unsettled(), read.error().message);
                return;
            }
            if (*read) {
                if (last && *last != **read) {
                    steps.push_back(toSeconds(**read - *last));
                }
                ++(std::exchange(last, *read) == *read ? repeats.back() : repeats.emplace_back());
            }
        }
        if (steps.empty()) {
            if (!repeats.empty() && repeats.front() > 1 && isLog() &&
                layout_.columnsWith(ColumnRole::ChannelName).empty()) {
                doubt(Doubt::Option::Rate, Tr::tr("Its times are all the same, so it needs a sample rate."));
            }
            return;
        }
        time.newestFirst = isLog() && steps.size() > 1 &&
                           std::ranges::count_if(steps, [](double step) { return step > 0; }) <= std::ssize(steps) / 20;
        time.usualStep = fromSeconds(std::abs(medianOf(steps)));
        if (spreadOf(repeats).mean >= 1.25 && layout_.columnsWith(ColumnRole::ChannelName).empty()) {
            // The first and the last stamp may have only some of their rows.
            const double usual =
                repeats.size() > 2 ? medianOf({repeats.begin() + 1, repeats.end() - 1}) : std::ranges::max(repeats);
            time.rowsPerStamp = std::max(2, static_cast<int>(usual));
        }
    }

    const RowSample& sample_;
    const ReadOptions& options_;
    TableLayout& layout_;
    std::vector<ColumnLayout>& columns_;
};

} // namespace

void proposeTimeColumns(const RowSample& sample, const ReadOptions& options, TableLayout& layout)
{
    TimeFinder(sample, options, layout).find();
}

} // namespace steelyard
