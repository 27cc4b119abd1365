#pragma once

#include "core/base/time.h"
#include "protocols/simulator/firmware/em100/recent_extremes.h"
#include "protocols/simulator/firmware/em100/settings.h"

#include <optional>

namespace steelyard::sim::em100 {

enum class Limit { Within, Over, Under };

struct Weight {
    int counts = 0; // rounded to the step of its range
    int range = 1;
    Limit limit = Limit::Within;
};

// The converter's 24 bits end just past the ±3.3 mV/V that a calibration may use.
inline constexpr double adcCountsPerMvv = 2'500'000;
inline constexpr double adcFullScaleMvv = 8'388'607 / adcCountsPerMvv;

// Turns the filtered signal into weights: motion, zero, tare, ranges and limits (5.2, 5.3, 5.5).
class Scale {
public:
    Scale(const Settings& settings, Instant poweredAt);

    void take(double mvv, bool bridgeIntact, Instant at);

    [[nodiscard]] double signal() const { return signal_; }
    [[nodiscard]] Limit signalLimit() const;
    [[nodiscard]] int adcSample() const;
    // Gives the signal in 0.0001 mV/V, less the mV/V tare.
    [[nodiscard]] int netSignal() const { return toSignalUnits(signal_ - signalTare_); }

    [[nodiscard]] double exactGross() const { return calibrated() - zeroOffset(); }
    [[nodiscard]] double exactNet() const { return exactGross() - tare(); }
    [[nodiscard]] Weight gross() const { return displayed(exactGross()); }
    [[nodiscard]] Weight net() const { return displayed(exactNet()); }
    [[nodiscard]] Weight rounded(double counts) const;

    [[nodiscard]] bool stable() const;
    [[nodiscard]] bool warm() const;
    [[nodiscard]] bool bridgeIntact() const { return bridgeIntact_; }
    [[nodiscard]] bool atCentreOfZero() const;
    // Whether the signal is fit to calibrate, zero or tare on.
    [[nodiscard]] bool measuring() const { return warm() && signalLimit() == Limit::Within; }

    [[nodiscard]] bool zeroed() const { return zeroed_; }
    [[nodiscard]] double zeroOffset() const { return zeroOffset_; }
    Outcome zeroOnLoad();
    void setZeroOffset(std::optional<double> counts);

    [[nodiscard]] bool tared() const { return tare_.has_value(); }
    [[nodiscard]] double tare() const { return tare_.value_or(0); }
    // Counts every tare that was set or cleared, so that each can be announced.
    [[nodiscard]] unsigned tareChanges() const { return tareChanges_; }
    Outcome tareOnLoad();
    void setTare(std::optional<double> counts);

    Outcome tareSignal();
    void clearSignalTare() { signalTare_ = 0; }

    [[nodiscard]] int latchedRange() const { return latchedRange_; }

private:
    [[nodiscard]] double calibrated() const;
    [[nodiscard]] double standardZeroRange() const;
    [[nodiscard]] int intervalOf(double counts) const;
    [[nodiscard]] Limit weightLimit() const;
    [[nodiscard]] Weight displayed(double counts) const;
    void zeroInitially();
    void trackZero(Duration elapsed);
    void latchRange();

    const Settings& settings_;
    Instant poweredAt_;
    Instant now_;
    double signal_ = 0;
    bool bridgeIntact_ = true;
    RecentExtremes recentSignal_; // not the weight, so that zeroing or calibrating is no motion

    double zeroOffset_ = 0;
    bool zeroed_ = false;
    bool initialZeroDue_;
    std::optional<double> tare_;
    unsigned tareChanges_ = 0;
    double signalTare_ = 0;
    int latchedRange_ = 1;
};

} // namespace steelyard::sim::em100
