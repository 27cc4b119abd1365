#pragma once

#include "core/metrology/units.h"

#include <span>
#include <vector>

namespace steelyard {

// Valid values at even steps.
struct Signal {
    static constexpr std::size_t mostValues = 1 << 20;

    double rate = 1; // a second
    std::vector<double> values;
    Unit unit;

    [[nodiscard]] double seconds() const { return static_cast<double>(values.size()) / rate; }
    // A lower rate takes the mean of each step, as a converter does. The result is cut at mostValues.
    [[nodiscard]] Signal at(double newRate) const;
};

struct Vibration {
    double hertz = 0;
    double amplitude = 0;
};

// The amplitude at each frequency but 0, through Hann windows.
std::vector<Vibration> spectrumOf(const Signal& signal);
// Up to five that stand well above their surroundings, the strongest first.
std::vector<Vibration> peaksOf(const std::vector<Vibration>& spectrum);
QString describePeaks(const std::vector<Vibration>& peaks, const Unit& unit = {});

} // namespace steelyard
