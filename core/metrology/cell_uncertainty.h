#pragma once

#include "core/metrology/characterisation.h"

namespace steelyard {

// What is known of the means of a cell's test. Uncertainties here are standard ones, and are absent where nothing was
// stated.
struct TestMeans {
    std::optional<double> resolution;    // one step of the reading, in its unit
    std::optional<double> loadFixed;     // in the load's unit
    std::optional<double> loadShare;     // of the load; it adds to the fixed part
    std::optional<double> ofThermometer; // °C
};

// The budget of one error of a cell, by the GUM. The parts are standard uncertainties and shares of the span. One that
// is not known is absent, and then so are the totals.
struct ErrorUncertainty {
    std::optional<double> repeatability;
    std::optional<double> resolution;
    std::optional<double> reference;
    std::optional<double> temperature;
    std::optional<double> coverage; // k, for 95.45 %

    [[nodiscard]] std::optional<double> combined() const;
    [[nodiscard]] std::optional<double> expanded() const;
};

// The test must have more than one load.
ErrorUncertainty uncertaintyOfError(const Characterisation& cell, const SoakResult& soak, const LoadError& point,
                                    const TestMeans& means);

} // namespace steelyard
