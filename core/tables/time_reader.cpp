#include "core/tables/time_reader.h"

#include "core/base/enums.h"
#include "core/tables/row_reader.h"

#include <cmath>

namespace steelyard {

TimeReader::TimeReader(const TableLayout& layout, int column) : layout_(layout), column_(column)
{
    secondsEach_ = secondsIn(enumNamed<TimeUnit>(layout.columns.at(column).unit.symbol()).value_or(TimeUnit::Second));
    if (const std::vector<int> dates = layout.columnsWith(ColumnRole::Date); !dates.empty()) {
        dateColumn_ = dates.front();
    }
    for (const DateOrder order : layout.time.dateOrders) {
        calendars_.push_back({order});
    }
}

Result<std::optional<Duration>> TimeReader::read(const GridRow& row)
{
    if (layout_.time.format != TimeLayout::Format::Stamps) {
        return readNumber(row);
    }
    const std::optional<Stamp> clock = readStamp(row.cells.value(column_));
    const std::optional<Stamp> date = dateColumn_ ? readStamp(row.cells.value(*dateColumn_)) : clock;
    if (!clock || !date || date->date.has_value() == calendars_.empty()) {
        return std::nullopt;
    }
    return date->date ? readDated(*date, *clock, row) : readClock(*clock);
}

Result<std::optional<Duration>> TimeReader::readNumber(const GridRow& row)
{
    const CellValue cell = readValue(layout_, row, column_);
    if (cell.problem == CellValue::Problem::Ambiguous) {
        unsettled_ = Doubt::Option::DecimalMark;
        return fail(ErrorKind::BadInput, describeProblem(layout_, row, column_, cell.problem));
    }
    if (cell.problem != CellValue::Problem::None) {
        return std::nullopt;
    }
    // So that a double keeps its microseconds, a time far from 0 counts from its first row.
    const bool farOut = layout_.time.format == TimeLayout::Format::Unix || std::abs(cell.value * secondsEach_) > 1e8;
    numberOrigin_ = numberOrigin_.value_or(farOut ? cell.value : 0);
    const double seconds = (cell.value - *numberOrigin_) * secondsEach_;
    if (!(std::abs(seconds) < 1e9)) {
        return std::nullopt;
    }
    return *numberOrigin_ == 0 ? Duration(std::llround(seconds * 1e9)) : Duration(1us * std::llround(seconds * 1e6));
}

Result<std::optional<Duration>> TimeReader::readDated(const Stamp& date, const Stamp& clock, const GridRow& row)
{
    const Duration ofDay = clock.clock.value_or(0s) - clock.zone.value_or(0s);
    zoned_ |= clock.zone.has_value();
    const auto timeIn = [&](const Calendar& calendar) -> std::optional<Duration> {
        const std::optional<Duration> day = date.day(calendar.order);
        return day ? std::optional(*day + ofDay - calendar.origin.value_or(*day + ofDay)) : std::nullopt;
    };
    // Where orders disagree, a log that runs through midnight shows the right one.
    const auto followsOn = [&](const Calendar& calendar) {
        return timeIn(calendar) && std::chrono::abs(*timeIn(calendar) - last_) < 12h;
    };
    if (std::ranges::any_of(calendars_, followsOn)) {
        std::erase_if(calendars_, std::not_fn(followsOn));
    }
    std::optional<Duration> time;
    for (const Calendar& calendar : calendars_) {
        const std::optional<Duration> own = timeIn(calendar);
        if (own && time && own != time) {
            unsettled_ = Doubt::Option::DateOrder;
            return fail(ErrorKind::BadInput,
                        Tr::tr("%1: the date “%2” can be read in more than one order. Say which.")
                            .arg(layout_.placeName(row.line), row.cells.value(dateColumn_.value_or(column_)).left(40)));
        }
        time = own ? own : time;
    }
    if (time) {
        std::erase_if(calendars_, [&](const Calendar& calendar) { return !timeIn(calendar); });
        for (Calendar& calendar : calendars_) {
            calendar.origin = calendar.origin.value_or(*date.day(calendar.order) + ofDay);
        }
        last_ = *time;
    }
    return time;
}

Duration TimeReader::readClock(const Stamp& stamp)
{
    const Duration clock = stamp.mayBeMinutes && layout_.time.minutesFirst ? *stamp.clock / 60 : *stamp.clock;
    clockOrigin_ = clockOrigin_.value_or(clock);
    // A step of nearly a day, either way, is one through midnight.
    if (const Duration step = clock - *clockOrigin_ - last_; step < -12h || (step > 23h && clock < 24h)) {
        *clockOrigin_ += step < 0s ? -24h : 24h;
    }
    return last_ = clock - *clockOrigin_;
}

QDateTime TimeReader::start() const
{
    if (layout_.time.format == TimeLayout::Format::Unix && numberOrigin_) {
        return QDateTime::fromMSecsSinceEpoch(std::llround(*numberOrigin_ * secondsEach_ * 1000), Qt::UTC);
    }
    const auto agrees = [this](const Calendar& calendar) {
        return calendar.origin && calendar.origin == calendars_.front().origin;
    };
    if (calendars_.empty() || !std::ranges::all_of(calendars_, agrees)) {
        return {};
    }
    // Without a zone, the clock is taken to be this computer's.
    const QDateTime shown = QDateTime::fromMSecsSinceEpoch(*calendars_.front().origin / 1ms, Qt::UTC);
    return zoned_ ? shown : QDateTime(shown.date(), shown.time());
}

} // namespace steelyard
