#pragma once

#include "core/jobs/scale/scale_judge.h"

#include <map>

namespace steelyard {

// The errors of the rows of that part which were taken.
std::map<double, std::vector<double>> errorsByLoad(const std::vector<std::optional<RowResult>>& results,
                                                   const ScaleTest& test, TestPart part);

// The step to which that row's indication is known, in the range that has that interval.
double readingStep(const ScaleTest& test, const Scale& scale, const TestRow& row, double interval);

// Gives each weighing row its uncertainty by EURAMET cg-18, where the test and the weights allow it.
void addUncertainties(std::vector<std::optional<RowResult>>& results, const ScaleTest& test, const Scale& scale,
                      const WeightSet& weights, bool justAdjusted);

} // namespace steelyard
