#pragma once

#include "core/base/time.h"
#include "protocols/simulator/firmware/em100/settings.h"

#include <optional>

namespace steelyard::sim::em100 {

// Triggered averaging, re-triggering and the averaging for the automatic tare (5.12, 5.13), all on the net weight.
class Checkweigher {
public:
    explicit Checkweigher(const Settings& settings) : settings_(settings) {}

    Outcome trigger(Instant at);
    void take(double net, Instant at);
    // By how much the tare should grow, each time an empty belt has been averaged.
    std::optional<double> tareCorrection(double net, Instant at);

    [[nodiscard]] bool enabled() const { return settings_[Key::MeasuringTime] != 0; }
    [[nodiscard]] bool busy() const { return cycle_.has_value(); }
    // There is no result before the first cycle, or during one.
    [[nodiscard]] std::optional<double> result() const { return result_; }
    [[nodiscard]] unsigned cyclesStarted() const { return cyclesStarted_; }
    [[nodiscard]] unsigned cyclesFinished() const { return cyclesFinished_; }

private:
    struct Mean {
        double sum = 0;
        int count = 0;

        void add(double sample);
        [[nodiscard]] double value() const { return sum / count; }
    };

    struct Cycle {
        Instant begins;
        Instant ends;
        Instant shortTimeBegan;
        Mean whole;
        Mean shortTime;
        std::optional<double> reference; // the mean of the whole, before this short time
        bool retriggered = false;
    };

    void measure(Cycle& cycle, double net, Instant at);
    void retriggerIfDisturbed(Cycle& cycle, Instant at);
    void finish(double average);
    [[nodiscard]] Duration timeOf(Key key) const { return std::chrono::milliseconds(settings_[key]); }

    const Settings& settings_;
    std::optional<Cycle> cycle_;
    std::optional<double> result_;
    bool aboveLevel_ = true; // so that a load present at power-on is no edge
    unsigned cyclesStarted_ = 0;
    unsigned cyclesFinished_ = 0;
    Mean emptyBelt_;
    Instant emptyBeltBegan_;
};

} // namespace steelyard::sim::em100
