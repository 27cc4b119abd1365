#pragma once

#include "core/jobs/scale/scale_test.h"
#include "core/metrology/verdict.h"

namespace steelyard {

// Its figures are in the scale's unit.
struct RowResult {
    double reference = 0; // the load, with the certified values of its weights
    double error = 0;
    double limit = 0;
    bool passed = false;
    std::optional<Uncertainty> uncertainty; // of a weighing row; it needs the other two parts, and the weights
};

struct TestResult {
    Tolerances tolerances;
    std::vector<std::optional<RowResult>> rows; // nothing for a row that was not taken
    Judgement judgement;
    // Every row was taken and decided, and none failed. The test may still fall short of the standard's.
    bool allRowsPassed = false;
    QStringList notes; // on the method, for the certificate

    [[nodiscard]] QString describe() const;
};

// `justAdjusted` says that the scale was adjusted during this visit.
TestResult judge(const ScaleTest& test, const Scale& scale, const std::vector<TestWeight>& weights, bool justAdjusted);

// Where the limit of an error of indication stands in the standard.
QString errorClause(const Tolerances& tolerances);

} // namespace steelyard
