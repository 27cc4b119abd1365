#pragma once

#include "protocols/em100/calibrator.h"
#include "protocols/em100/table.h"

namespace steelyard::em100 {

// What is the same on both of a module's protocols.
class Module : public Device {
public:
    using Device::Device;

    Result<Seal> seal() override;
    Result<Review> review(const Outlook& outlook) override;
    Result<void> store(int group) override;
    Calibrator* calibrator() override { return &calibrator_; }

protected:
    // A result of all nines, or of -99999, only says that there is none yet.
    static bool isResultMarker(double counts);

private:
    SignalCalibrator calibrator_{*this};
};

} // namespace steelyard::em100
