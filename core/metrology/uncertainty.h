#pragma once

namespace steelyard {

// What the repeatability and eccentricity tests say about a scale. All masses here are in one unit.
struct ScaleBehaviour {
    double stepAtZero = 0; // of the indication
    double stepUnderLoad = 0;
    double deviation = 0; // of the repeats that stand for this load
    int repeats = 0;
    double eccentricity = 0; // the largest difference from the centre, over the load that caused it
};

struct ReferenceMass {
    double mass = 0;
    double uncertainty = 0; // standard, of its value
    double tolerance = 0;   // the sum of its pieces' permissible errors
    double drift = 0;
    bool justAdjusted = false; // the scale was, so that the air's density has not changed since
};

// The parts are standard uncertainties.
struct Uncertainty {
    double rounding = 0; // at zero and under load
    double repeatability = 0;
    double eccentricity = 0;
    double ofIndication = 0; // those three together
    double weights = 0;
    double drift = 0;
    double buoyancy = 0;
    double combined = 0;
    double coverage = 2;
    double expanded = 0; // of the error, at 95.45 %
};

// Gives Student's t for 95.45 %. The degrees of freedom are rounded down.
double coverageFactor(double freedom);

// Follows EURAMET cg-18.
Uncertainty uncertaintyOf(const ScaleBehaviour& scale, const ReferenceMass& reference, double indication);

} // namespace steelyard
