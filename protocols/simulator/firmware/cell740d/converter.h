#pragma once

#include "protocols/simulator/physics/bridge.h"

#include <deque>

namespace steelyard::sim::cell740d {

// The A/D converter and its filter. The manual gives neither a rate nor a response, so this one converts 50 times a
// second and averages the last 2^FIL conversions.
class Converter {
public:
    explicit Converter(Bridge& bridge) : bridge_(bridge) {}

    void restart(Instant firstConversion);
    void advanceTo(Instant at);

    [[nodiscard]] bool faulty() const { return !bridge_.intact(); }
    [[nodiscard]] double millivoltsPerVolt(int filter) const;

private:
    Bridge& bridge_;
    Instant next_;
    std::deque<double> conversions_; // the newest first
};

} // namespace steelyard::sim::cell740d
