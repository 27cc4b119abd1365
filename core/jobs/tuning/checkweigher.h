#pragma once

#include "core/changes/plan.h"
#include "core/metrology/tolerances.h"
#include "core/metrology/verdict.h"
#include "core/signal/passes.h"

namespace steelyard {

// The time is in seconds. It fails as Unsupported for a family that is no checkweigher.
Result<double> longestMeasuring(const Family& family);
// The window's level is a gross weight, as recordings hold it.
Result<ChangeRequest> checkweigherRequest(Session& session, const PassWindow& window);
// What the device is set to, with its level as a gross weight.
Result<PassWindow> heldWindow(Session& session, const std::stop_token& stop);
QString describeWindow(const PassWindow& window, const Unit& unit);

// What the device gives for the next passes. `seen` hears of each.
Result<std::vector<double>> awaitResults(Session& session, int count, const std::function<void(double)>& seen,
                                         const std::stop_token& stop);

QString describeResults(const std::vector<double>& results, const Unit& unit);

struct PassTest {
    double load = 0; // the item's true mass
    Unit unit{"g"};  // of the load, the interval and the results
    double interval = 1;
    double classFactor = 1; // x of class XIII(x)
    Unit deviceUnit;        // as its calibration has it

    // It must succeed before the test is used.
    [[nodiscard]] Result<void> check() const;
    // Says how many passes OIML R 51 asks for with this load.
    [[nodiscard]] int passesNeeded() const;
};

// The verdict follows OIML R 51, in service. Its figures are in the test's unit.
struct PassVerdict {
    Spread spread;
    double error = 0;
    double errorLimit = 0;
    double deviationLimit = 0;
    Judgement judgement;

    [[nodiscard]] QString describe() const;
};

// The test must pass its check.
PassVerdict judgePasses(const std::vector<double>& results, const PassTest& test);

} // namespace steelyard
