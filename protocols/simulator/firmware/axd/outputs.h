#pragma once

#include "protocols/simulator/firmware/axd/checkweigher.h"
#include "protocols/simulator/firmware/axd/inputs.h"

namespace steelyard::sim::axd {

constexpr int outputCount = 4;

// The logic outputs and their set points (5.4.3 to 5.4.5).
class Outputs {
public:
    Outputs(const Memory& memory, const Weigher& weigher, const Checkweigher& checkweigher, const Inputs& inputs);

    void afterConversion();
    // Only an output that is assigned to it, and only in a transmitter (3.1).
    bool toggle(int index);
    [[nodiscard]] bool high(int index) const;

private:
    // The low three bits of an assignment.
    enum class Function { SetPoint, Motion, ResultAvailable, InProgress, Defective, InputImage, OnRequest, None };

    [[nodiscard]] Function function(int index) const;
    [[nodiscard]] bool lastWithItsFunction(int index) const;
    [[nodiscard]] bool active(int index) const;
    [[nodiscard]] bool setPointReached(int index) const;

    const Memory& memory_;
    const Weigher& weigher_;
    const Checkweigher& checkweigher_;
    const Inputs& inputs_;
    std::array<bool, outputCount> reached_{};
    std::array<bool, outputCount> requested_{};
};

} // namespace steelyard::sim::axd
