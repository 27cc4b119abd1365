#pragma once

#include "core/base/time.h"
#include "protocols/simulator/firmware/em100/settings.h"

#include <optional>
#include <vector>

namespace steelyard::sim::em100 {

struct FilterChoice {
    bool fir = false;
    int level = 0;
    int averaging = 0;

    static FilterChoice of(const Settings& settings);
    bool operator==(const FilterChoice&) const = default;
};

// The low-pass and the averaging behind it (5.4). The manual gives no coefficients: these meet its cut-offs and output
// rates, and come near its settling times.
class Filter {
public:
    // Starts as if `signal` had always been there.
    explicit Filter(FilterChoice choice = {}, double signal = 0);

    // Takes one conversion, and gives a reading when one is due.
    std::optional<double> push(double signal);
    void settleAt(double signal);

    [[nodiscard]] FilterChoice choice() const { return choice_; }
    [[nodiscard]] Duration conversionPeriod() const;
    [[nodiscard]] int conversionsPerReading() const { return decimation_ << choice_.averaging; }
    [[nodiscard]] int conversionsUntilReading() const { return conversionsPerReading() - conversions_; }
    // How long an input is felt in the readings.
    [[nodiscard]] Duration memory() const;

private:
    [[nodiscard]] double cutOff() const;
    double butterworth(double signal);
    [[nodiscard]] double weightedHistory() const;

    FilterChoice choice_;
    int decimation_ = 1;
    int conversions_ = 0;
    double sum_ = 0;

    double warpedCutOff_ = 0;
    double bandState_ = 0;
    double lowState_ = 0;

    std::vector<double> taps_;
    std::vector<double> history_;
    std::size_t oldest_ = 0;
};

} // namespace steelyard::sim::em100
