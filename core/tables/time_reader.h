#pragma once

#include "core/tables/grid_row.h"
#include "core/tables/stamps.h"
#include "core/tables/table_layout.h"

#include <QDateTime>

namespace steelyard {

// Reads one column of times, row after row. Dates, clocks and Unix time count from the first row.
class TimeReader {
public:
    // The layout must outlive it.
    TimeReader(const TableLayout& layout, int column);

    // Gives nothing for a cell that is no time. An error is a doubt that the layout's first rows did not show.
    Result<std::optional<Duration>> read(const GridRow& row);
    // The option that settles the last error.
    [[nodiscard]] Doubt::Option unsettled() const { return unsettled_; }
    // This is the time of the first row. It is not valid unless its date is known beyond doubt.
    [[nodiscard]] QDateTime start() const;

private:
    // The dates as they read in one order.
    struct Calendar {
        DateOrder order;
        std::optional<Duration> origin;
    };

    Result<std::optional<Duration>> readNumber(const GridRow& row);
    Result<std::optional<Duration>> readDated(const Stamp& date, const Stamp& clock, const GridRow& row);
    Duration readClock(const Stamp& stamp);

    const TableLayout& layout_;
    int column_;
    std::optional<int> dateColumn_;
    double secondsEach_ = 1;
    std::vector<Calendar> calendars_;
    std::optional<double> numberOrigin_;
    std::optional<Duration> clockOrigin_;
    Duration last_{};
    bool zoned_ = false;
    Doubt::Option unsettled_ = Doubt::Option::DateOrder;
};

} // namespace steelyard
