#pragma once

#include "core/metrology/statistics.h"
#include "core/signal/signal.h"

namespace steelyard {

// When a checkweigher measures. Times are in seconds.
struct PassWindow {
    double level = 0; // in the weight's unit
    double delay = 0;
    double length = 0;

    bool operator==(const PassWindow&) const = default;
};

// Recorded passes of one item over a checkweigher.
class Passes {
public:
    static constexpr std::size_t fewest = 3;

    // Refuses a signal with too few whole passes.
    static Result<Passes> in(Signal signal);

    [[nodiscard]] std::size_t count() const { return middles_.size(); }
    [[nodiscard]] const Unit& unit() const { return signal_.unit; }
    [[nodiscard]] double empty() const { return empty_; }
    [[nodiscard]] double loaded() const { return loaded_; }
    // How long the item is on, at the least.
    [[nodiscard]] double seconds() const { return static_cast<double>(shortest_) / signal_.rate; }
    // That pass from `before` seconds ahead of the level, until it is over.
    [[nodiscard]] Signal overlay(std::size_t pass, double level, double before) const;
    // What the device would give for each. BadInput if the level is not passed once in each.
    [[nodiscard]] Result<std::vector<double>> results(const PassWindow& window) const;
    // The least spread among windows that lie where the item rests.
    [[nodiscard]] Result<PassWindow> best(double longest) const;

private:
    [[nodiscard]] std::size_t triggerOf(std::size_t pass, double level) const;
    // Seconds after that level, at which the first item begins to leave.
    [[nodiscard]] double restsUntil(double level) const;
    [[nodiscard]] double meanOf(std::size_t first, std::size_t count) const;

    Signal signal_;
    std::vector<double> sums_;
    std::vector<std::size_t> middles_; // where each passes half its height
    std::size_t shortest_ = 0;
    double empty_ = 0;
    double loaded_ = 0;
};

} // namespace steelyard
