#pragma once

#include "protocols/simulator/physics/bridge.h"
#include "protocols/simulator/physics/cell_model.h"
#include "protocols/simulator/physics/random.h"

namespace steelyard::sim {

// Every effect is a closed formula of the time since the last change, so a night costs no more than a millisecond.
class Cell : public Bridge {
public:
    // It starts empty, and settled at that temperature.
    explicit Cell(const CellModel& model, double celsius = 20);

    void setLoad(double kg, Instant at);
    void setAirTemperature(double celsius, Instant at);
    void setVibration(double kg, double hertz);
    void setIntact(bool intact) { intact_ = intact; }
    // Its zero rises steadily from then on, and is right again when this ends.
    void setDrifting(bool drifting, Instant at);
    // A part of each load stays in it for minutes.
    void setSlowToReturn(bool slow) { slowToReturn_ = slow; }
    [[nodiscard]] double deadLoad() const { return model_.deadLoad; }

    double millivoltsPerVolt(Instant at, Duration window) override;
    double temperature(Instant at) override { return thermometer_.valueAt(at); }
    [[nodiscard]] bool intact() const override { return intact_; }

private:
    // A value on its way to a target: exponentially, and swinging about it if it has a frequency.
    struct Approach {
        Duration timeConstant;
        double from = 0;
        double target = 0;
        double hertz = 0;
        Instant since;

        [[nodiscard]] double valueAt(Instant at) const;
        void aim(double value, Instant at);
    };

    // Remembers where the load last turned, so that the error does not depend on the size of the steps.
    class HysteresisLoop {
    public:
        // The error at that fraction of capacity, as a part of the widest error of a full loop.
        double moveTo(double fraction);

    private:
        double load_ = 0;
        double error_ = 0;
        double turnLoad_ = 0;
        double turnError_ = 0;
        double peak_ = 0;
        bool falling_ = false;
    };

    [[nodiscard]] double vibrationAt(Instant at, double windowSeconds) const;
    // The part of the load that the cell feels.
    [[nodiscard]] double beltShareAt(Instant at) const;

    CellModel model_;
    Random random_;
    HysteresisLoop loop_;
    Approach load_;
    Approach creep_;
    Approach gauge_;
    Approach thermometer_;
    Approach retained_;
    std::optional<Instant> driftingSince_;
    bool slowToReturn_ = false;
    bool intact_ = true;
};

} // namespace steelyard::sim
