#pragma once

#include "core/base/time.h"

namespace steelyard {

// Eight data bits and no parity, as every supported device has.
struct SerialFormat {
    int baud = 9600;
    int stopBits = 1;

    [[nodiscard]] constexpr Duration timeOf(long long bytes) const
    {
        return Duration(bytes * (9 + stopBits) * 1'000'000'000LL / baud);
    }

    bool operator==(const SerialFormat&) const = default;
};

} // namespace steelyard
