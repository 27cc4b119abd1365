#pragma once

#include "core/metrology/units.h"
#include "core/recording/recording_reader.h"

namespace steelyard {

// Valid values at even steps.
struct Signal {
    static constexpr std::size_t mostValues = 1 << 20;

    double rate = 1; // a second
    std::vector<double> values;
    Unit unit;

    // The longest stretch without a gap, among the first mostValues of the range.
    static Result<Signal> from(RecordingReader& reader, std::size_t channel, TimeRange range = {});

    static Result<Signal> of(std::span<const Sample> samples, const Unit& unit = {});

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
