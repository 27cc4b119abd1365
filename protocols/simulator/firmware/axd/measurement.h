#pragma once

#include <cstdint>
#include <optional>

namespace steelyard::sim::axd {

// Bits 1 and 0 of the status word (2.2.3).
enum class Quantity { Gross, Net, Points, Tare };
// Bits 3 and 2.
enum class Range { Within, Under, Over, SignalOutOfRange };

struct Measurement {
    std::uint16_t status = 0;
    std::optional<std::int32_t> value; // nothing while legal-for-trade use withholds it (5.5.2)
};

} // namespace steelyard::sim::axd
