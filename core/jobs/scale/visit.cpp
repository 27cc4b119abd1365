#include "core/jobs/scale/visit.h"

#include "core/base/tr.h"
#include "core/jobs/scale/test_uncertainty.h"

namespace steelyard {

namespace {

// The first release passed a test of any extent once all its rows were taken. It judged no range of an eccentricity
// test, and pooled all repeats under the limit of their first load.
Verdict firstReleaseVerdict(const Visit& visit)
{
    if (const std::optional<RowResult> shown = visit.indicatorResult(); shown && !shown->passed) {
        return Verdict::Failed;
    }
    const std::optional<TestResult> last = visit.finalResult();
    if (!last || visit.scale.halfWritten) {
        return Verdict::Incomplete;
    }
    const ScaleTest& test = visit.result(Phase::AsLeft) ? *visit.asLeft : *visit.asFound;
    bool failed = std::ranges::any_of(last->rows, [](const auto& row) { return row && !row->passed; });
    std::vector<double> repeats;
    for (const auto& [load, errors] : errorsByLoad(last->rows, test, TestPart::Repeatability)) {
        repeats.insert(repeats.end(), errors.begin(), errors.end());
    }
    if (!repeats.empty()) {
        const double load = std::ranges::find(test.rows, TestPart::Repeatability, &TestRow::part)->load;
        failed |= !last->tolerances.allows(load, std::ranges::max(repeats) - std::ranges::min(repeats));
    }
    if (failed) {
        return Verdict::Failed;
    }
    return std::ranges::all_of(last->rows, &std::optional<RowResult>::has_value) ? Verdict::Passed
                                                                                 : Verdict::Incomplete;
}

} // namespace

QStringList enumNames(VisitStage /*any*/)
{
    return {"cells", "weights", "positions", "as-found", "adjust", "as-left", "indicator", "certificate"};
}

Result<void> Visit::checkIsDraft() const
{
    if (issued()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Certificate %1 has been issued, and never changes. Amend it instead.").arg(number()));
    }
    return {};
}

QString Visit::number() const
{
    if (!issued()) {
        return {};
    }
    return issue ? issue->number : id;
}

QDate Visit::day() const
{
    if (worked.isValid()) {
        return worked.toLocalTime().date();
    }
    return (issued() ? finished : started).toLocalTime().date();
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
    return RowResult{indicator->load, error, tolerances.limitAt(indicator->load),
                     tolerances.allows(indicator->load, error)};
}

Judgement Visit::judgement() const
{
    const std::optional<TestResult> last = finalResult();
    Judgement whole =
        last ? last->judgement : Judgement{.missing = {Tr::tr("The scale was not tested as it was left.")}};
    if (scale.halfWritten) {
        // Its tests were taken with other settings.
        whole = {.standard = whole.standard, .missing = {Tr::tr("An adjustment reached only some of the cells.")}};
    }
    if (const std::optional<RowResult> shown = indicatorResult()) {
        whole.findings.push_back(
            {"indicator",
             errorClause(last ? last->tolerances : scale.tolerances),
             Tr::tr("The site's indicator: error at %1").arg(Quantity{indicator->load, scale.unit}.text()),
             {shown->error, scale.unit},
             {shown->limit, scale.unit},
             shown->passed});
    }
    return whole;
}

bool Visit::allPassed() const
{
    const std::optional<TestResult> last = finalResult();
    return last && last->allRowsPassed && !scale.halfWritten && !judgement().anyFailed();
}

std::optional<Verdict> Visit::issuedVerdict() const
{
    if (!finished.isValid()) {
        return std::nullopt;
    }
    return verdictAtFinish ? *verdictAtFinish : firstReleaseVerdict(*this);
}

} // namespace steelyard
