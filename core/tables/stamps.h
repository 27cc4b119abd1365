#pragma once

#include "core/base/time.h"
#include "core/tables/read_options.h"

#include <array>

namespace steelyard {

// A date, a time of day, or both, as a cell has them.
struct Stamp {
    std::optional<std::array<int, 3>> date; // its fields in the order written
    std::optional<DateOrder> order;         // where its form leaves no doubt
    bool dotted = false;                    // as only countries write it that put the day first
    std::optional<Duration> clock;
    bool mayBeMinutes = false;    // "12:30", which `clock` takes for hours and minutes
    std::optional<Duration> zone; // ahead of UTC

    // Since 1970. Nothing if there is no such day in that order.
    [[nodiscard]] std::optional<Duration> day(DateOrder assumed) const;
};

std::optional<Stamp> readStamp(QStringView cell);

} // namespace steelyard
