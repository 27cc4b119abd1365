#pragma once

#include "core/acquisition/capture.h"
#include "core/store/store.h"

namespace steelyard {

struct ShuntResult {
    double step = 0;                // in mV/V
    double nominal = 0;             // for a bridge of 350 Ω
    double asWeight = 0;            // under the present calibration
    std::optional<double> lastTime; // the step at this device's previous check
    Unit unit;                      // of the weight

    [[nodiscard]] QString describe() const;
};

// Measures the step that the device's shunt resistor makes. The shunt is switched off again whatever happens.
Result<ShuntResult> checkShunt(Session& session, const Store& store, const CaptureControl& control);

} // namespace steelyard
