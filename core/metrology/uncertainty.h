#pragma once

namespace steelyard {

// What the repeatability and eccentricity tests say about a scale. All masses here are in one unit.
struct ScaleBehaviour {
    double stepAtZero = 0; // of the indication
    double stepUnderLoad = 0;
    double deviation = 0;
    int repeats = 0;
    double eccentricity = 0; // the largest difference from the centre, over the load that caused it
};

struct ReferenceMass {
    double mass = 0;
    double uncertainty = 0; // standard, of its value
    double tolerance = 0;   // the sum of its pieces' permissible errors
    double drift = 0;
    bool justAdjusted = false; // the scale was, so that the air's density has not changed since

    // Weights that are taken at their nominal value, and may have drifted by their whole tolerance.
    static ReferenceMass nominal(double mass, double tolerance, bool justAdjusted);
};

struct Uncertainty {
    double ofIndication = 0; // standard
    double coverage = 2;
    double expanded = 0; // of the error, at 95.45 %
};

// By EURAMET cg-18.
Uncertainty uncertaintyOf(const ScaleBehaviour& scale, const ReferenceMass& reference, double indication);

} // namespace steelyard
