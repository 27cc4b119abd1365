#pragma once

#include "core/changes/plan.h"
#include "core/metrology/tolerances.h"
#include "core/signal/passes.h"

namespace steelyard {

// In seconds. Unsupported for a family that is no checkweigher.
Result<double> longestMeasuring(const Family& family);
// The window's level is a gross weight, as recordings hold it.
Result<ChangeRequest> checkweigherRequest(Session& session, const PassWindow& window);

// What the device gives for the next passes. `seen` hears of each.
Result<std::vector<double>> awaitResults(Session& session, int count, const std::function<void(double)>& seen,
                                         const std::stop_token& stop);

QString describeResults(const std::vector<double>& results);

struct PassTest {
    double load = 0; // the item's true mass, in the unit that the device shows
    QString unit = "g";
    double interval = 1;
    double classFactor = 1; // x of class XIII(x)

    [[nodiscard]] Result<void> check() const;
};

// By OIML R 51, in service.
struct PassVerdict {
    Spread spread;
    double error = 0;
    double errorLimit = 0;
    double deviationLimit = 0;
    bool passed = false;

    [[nodiscard]] QString describe(const QString& unit) const;
};

// The test must pass its check.
PassVerdict judgePasses(const std::vector<double>& results, const PassTest& test);

} // namespace steelyard
