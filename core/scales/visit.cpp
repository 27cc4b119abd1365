#include "core/scales/visit.h"

namespace steelyard {

QStringList enumNames(JobStep /*any*/)
{
    return {"cells", "weights", "positions", "as-found", "adjust", "as-left", "indicator", "certificate"};
}

std::optional<TestResult> Visit::result(Phase phase) const
{
    const std::optional<ScaleTest>& test = phase == Phase::AsFound ? asFound : asLeft;
    if (!test || !test->begun()) {
        return std::nullopt;
    }
    return judge(*test, scale, weights, phase == Phase::AsLeft && adjustment);
}

std::optional<TestResult> Visit::finalResult() const
{
    const std::optional<TestResult> left = result(Phase::AsLeft);
    return left || altered ? left : result(Phase::AsFound);
}

std::optional<RowResult> Visit::indicatorResult() const
{
    if (!indicator) {
        return std::nullopt;
    }
    const std::optional<TestResult> last = finalResult();
    const Tolerances& tolerances = last ? last->tolerances : scale.tolerances;
    const double error = errorOf(indicator->load, indicator->shown, tolerances.intervalAt(indicator->load));
    return RowResult{error, tolerances.limitAt(indicator->load), tolerances.allows(indicator->load, error)};
}

Verdict Visit::verdict() const
{
    const std::optional<TestResult> last = finalResult();
    if (const std::optional<RowResult> shown = indicatorResult(); shown && !shown->passed) {
        return Verdict::Failed;
    }
    return last && !scale.halfWritten ? last->verdict : Verdict::Incomplete;
}

} // namespace steelyard
