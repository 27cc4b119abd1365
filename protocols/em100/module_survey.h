#pragma once

#include "core/device/surveyor.h"

namespace steelyard::em100 {

// What the surveys of a module's two protocols share.
class ModuleSurveyor : public Surveyor {
protected:
    // Gives the number as it is sent, a weight with its decimal point, or nothing where there is none.
    virtual std::optional<double> numberOfKey(const QString& key) = 0;

    // Those of both protocols.
    std::vector<Inference> moduleInferences();
    // The gross weight in counts, as the bridge signal and the calibration predict it.
    std::optional<double> predictedCounts();
    // Whether its status shows that no zero is set, which would shift the weight from that prediction.
    bool keepsCalibratedZero();

private:
    Evidence checkSpan();
    Evidence checkResultMarker();
};

} // namespace steelyard::em100
