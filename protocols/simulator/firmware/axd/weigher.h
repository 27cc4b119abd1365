#pragma once

#include "protocols/simulator/firmware/axd/axd.h"
#include "protocols/simulator/firmware/axd/converter.h"
#include "protocols/simulator/firmware/axd/filters.h"
#include "protocols/simulator/firmware/axd/measurement.h"

namespace steelyard::sim::axd {

// From A/D points to gross and net, with the volatile zero and tare.
class Weigher {
public:
    Weigher(const Memory& memory, const AxdOptions& options, int conversionsForStability, FilterLog& filterLog);

    void take(const Conversion& conversion);

    // Gives the value as it is transmitted: a weight is a multiple of the scale interval.
    [[nodiscard]] double value(Quantity quantity) const;
    [[nodiscard]] double filteredPoints() const { return filtered_; }
    // This is the weight before zero and rounding.
    [[nodiscard]] double calibrated() const;
    [[nodiscard]] double exactGross() const { return calibrated() - zeroOffset_; }
    [[nodiscard]] double exactNet() const { return exactGross() - tare_.value_or(0); }
    [[nodiscard]] double zeroOffset() const { return zeroOffset_; }
    // What the span coefficient and gravity add to the user scale.
    [[nodiscard]] double spanCorrection() const;
    [[nodiscard]] double toInterval(double weight) const;

    [[nodiscard]] Range range() const;
    [[nodiscard]] bool stable() const;
    [[nodiscard]] bool atZero() const;
    [[nodiscard]] bool tared() const { return tare_.has_value(); }

    // Makes this calibrated value the zero, unless it lies outside the zero range.
    bool zeroAt(double offset);
    bool tare();
    void cancelTare() { tare_.reset(); }
    void cancelZero() { zeroOffset_ = 0; }

private:
    void watchMotion();

    const Memory& memory_;
    const AxdOptions& options_;
    int conversionsForStability_;
    Filters filters_;
    Conversion conversion_;
    double filtered_ = 0;
    double zeroOffset_ = 0;
    std::optional<double> tare_;
    std::optional<double> motionReference_;
    int steadyConversions_ = 0;
};

} // namespace steelyard::sim::axd
