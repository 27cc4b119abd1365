#pragma once

#include "core/metrology/units.h"
#include "core/recording/sample.h"

#include <functional>
#include <mutex>

namespace steelyard {

// Carries one channel from its bus's thread to a recorder, so that neither waits for the other.
class SampleTap {
public:
    // Converts a valid reading; if it gives nothing, the sample counts as missing. It is called on the bus's thread.
    using Conversion = std::function<std::optional<double>(const Reading&)>;

    struct UnitChange {
        std::size_t from = 0; // the first sample in that unit
        Unit unit;
    };

    struct Batch {
        std::vector<Sample> samples; // their times count from the clock's own zero
        SampleCounts counts;
        std::vector<UnitChange> unitChanges;
    };

    explicit SampleTap(Conversion conversion = {}) : conversion_(std::move(conversion)) {}
    // `unit` is that of the readings, where it can change.
    void push(std::span<const Reading> readings, const SampleCounts& counts, const Unit& unit = {});
    Batch take();

private:
    const Conversion conversion_;
    std::mutex mutex_;
    Batch waiting_;
    Unit unit_;
};

} // namespace steelyard
