#include "core/jobs/scale/scale_judge.h"

#include "core/base/tr.h"
#include "core/jobs/scale/substitution.h"
#include "core/jobs/scale/test_uncertainty.h"

#include <cmath>
#include <map>
#include <set>

namespace steelyard {

namespace {

class ScaleJudge {
public:
    ScaleJudge(const ScaleTest& test, const Scale& scale, const std::vector<TestWeight>& weights)
        : test_(test), scale_(scale), weights_(weights, scale.unit), result_{.tolerances = scale.tolerances}
    {
        result_.tolerances.inService = test.inService;
    }

    TestResult judge(bool justAdjusted)
    {
        findErrors();
        addUncertainties(result_.rows, test_, scale_, weights_, justAdjusted);
        Judgement& judgement = result_.judgement;
        judgement = {.standard = limits().tableName(), .missing = missingFrom(test_, scale_)};
        const bool decided = decideRows();
        addWorstErrors();
        addSpreads();
        checkWeights();
        checkSubstitution();
        result_.allRowsPassed = decided && test_.begun() && !judgement.anyFailed() &&
                                std::ranges::all_of(result_.rows, &std::optional<RowResult>::has_value);
        return result_;
    }

private:
    [[nodiscard]] const Tolerances& limits() const { return result_.tolerances; }
    [[nodiscard]] bool oiml() const { return limits().standard == Standard::OimlR76; }
    [[nodiscard]] QString named(double load) const { return Quantity{load, scale_.unit}.text(); }

    void findErrors()
    {
        const auto errorIn = [this](const TestRow& row, double reference) {
            return errorOf(reference, row.indication.value_or(0), limits().intervalAt(row.load), row.added);
        };
        // The changeover method takes off the error at zero, as found before the loads.
        const TestRow* zero = nullptr;
        for (const TestRow& row : test_.rows) {
            if (row.load == 0 && row.added && row.indication && (zero == nullptr || (zero->falling && !row.falling))) {
                zero = &row;
            }
        }
        const std::vector<std::optional<TrueLoad>> loads = trueLoads(test_, scale_, weights_);
        for (std::size_t index = 0; index < test_.rows.size(); ++index) {
            const TestRow& row = test_.rows[index];
            std::optional<RowResult>& own = result_.rows.emplace_back();
            if (loads[index]) {
                const double reference = loads[index]->mass.mass;
                const double atZero = row.added && zero != nullptr ? errorIn(*zero, 0) : 0;
                const bool isOnlyCompared = row.part == TestPart::Repeatability && row.substitute > 0;
                own = {reference, tidied(errorIn(row, reference) - (isOnlyCompared ? 0 : atZero)),
                       isOnlyCompared ? limits().spreadLimitAt(row.load) : limitOf(row, reference)};
            }
        }
    }

    // A substitute may have brought the load to the other side of an edge.
    [[nodiscard]] double limitOf(const TestRow& row, double reference) const
    {
        return limits().limitAt(row.substitute > 0 ? std::min(row.load, reference) : row.load);
    }

    // What is held against a row's limit.
    [[nodiscard]] double figureOf(const RowResult& row) const
    {
        return guarded(row) ? std::abs(row.error) + row.uncertainty->expanded : row.error;
    }

    [[nodiscard]] bool guarded(const RowResult& row) const
    {
        return test_.rule == DecisionRule::GuardBand && row.uncertainty;
    }

    // Returns false if the decision rule could not be applied to every row.
    bool decideRows()
    {
        bool decided = true;
        for (std::size_t index = 0; index < test_.rows.size(); ++index) {
            if (std::optional<RowResult>& own = result_.rows[index]) {
                own->passed = limits().isWithin(test_.rows[index].load, figureOf(*own), own->limit);
                if (const TestRow& row = test_.rows[index]; !own->passed && !row.falling && !row.position) {
                    failingPlainly_.insert(row.load);
                }
                decided &= test_.rule == DecisionRule::Simple || test_.rows[index].part != TestPart::Weighing ||
                           own->uncertainty;
            }
        }
        if (!decided) {
            result_.judgement.missing << Tr::tr("The guard band could not be applied, since U needs test weights on "
                                                "record, and the eccentricity and repeatability tests.");
        }
        return decided;
    }

    // A row that fails where the same load fails on the way up, or in the middle, says nothing of its own.
    [[nodiscard]] QString causeOf(const TestRow& row) const
    {
        const bool falling = row.part == TestPart::Weighing && row.falling;
        if (!falling && !row.position) {
            return "weighing";
        }
        if (failingPlainly_.contains(row.load)) {
            return "weighing";
        }
        return falling ? "hysteresis" : "eccentricity";
    }

    void addWorstErrors()
    {
        const auto share = [this](std::size_t index) {
            const RowResult& own = *result_.rows[index];
            return std::tuple(!own.passed, tidied(std::abs(figureOf(own)) / own.limit), test_.rows[index].load);
        };
        std::map<QString, std::size_t, std::greater<>> worst;
        for (std::size_t index = 0; index < test_.rows.size(); ++index) {
            if (result_.rows[index]) {
                std::size_t& known = worst.try_emplace(causeOf(test_.rows[index]), index).first->second;
                known = share(index) > share(known) ? index : known;
            }
        }
        for (const auto& [cause, index] : worst) {
            const TestRow& row = test_.rows[index];
            const RowResult& own = *result_.rows[index];
            result_.judgement.findings.push_back(
                {cause,
                 row.position && oiml() ? "R 76-1, 3.6.2" : errorClause(limits()),
                 (guarded(own) ? Tr::tr("%1: error plus U at %2") : Tr::tr("%1: error at %2"))
                     .arg(row.name(), named(row.load)),
                 {figureOf(own), scale_.unit},
                 {own.limit, scale_.unit},
                 own.passed});
        }
    }

    void addSpreads()
    {
        const auto add = [this](TestPart part, const QString& cause, const QString& clause, const QString& subject) {
            for (const auto& [load, errors] : errorsByLoad(result_.rows, test_, part)) {
                const auto [least, most] = std::ranges::minmax(errors);
                const double limit = limits().spreadLimitAt(load);
                if (errors.size() > 1) {
                    result_.judgement.findings.push_back({cause,
                                                          clause,
                                                          subject.arg(named(load)),
                                                          {tidied(most - least), scale_.unit},
                                                          {limit, scale_.unit},
                                                          limits().isWithin(load, most - least, limit)});
                }
            }
        };
        if (limits().standard == Standard::Process) {
            add(TestPart::Repeatability, "repeatability", errorClause(limits()), Tr::tr("Repeatability: range at %1"));
            return;
        }
        if (!oiml()) {
            add(TestPart::Eccentricity, "eccentricity", "HB 44, 2.20, T.N.4.4", Tr::tr("Eccentricity: range at %1"));
        }
        add(TestPart::Repeatability, "repeatability", oiml() ? "R 76-1, 3.6.1" : "HB 44, 2.20, T.N.5",
            Tr::tr("Repeatability: range at %1"));
    }

    void checkWeights()
    {
        std::optional<double> lightest;
        for (const TestRow& row : test_.rows) {
            if (row.indication &&
                !limits().isWithin(row.load, 3 * weights_.doubtAt(row.load), limits().limitAt(row.load))) {
                lightest = std::min(row.load, lightest.value_or(row.load));
            }
        }
        if (lightest) {
            result_.judgement.missing
                << Tr::tr("The test weights are too coarse: at %1 they may be off by more than a third of the limit.")
                       .arg(named(*lightest));
        }
    }

    void checkSubstitution()
    {
        const SubstitutionReview review = reviewSubstitution(test_, scale_, result_.rows);
        result_.judgement.missing << review.missing;
        result_.notes << review.notes;
    }

    const ScaleTest& test_;
    const Scale& scale_;
    const WeightSet weights_;
    TestResult result_;
    std::set<double> failingPlainly_; // the loads that fail on the way up, or in the middle
};

} // namespace

QString errorClause(const Tolerances& tolerances)
{
    if (tolerances.standard == Standard::Process) {
        return Tr::tr("process tolerance");
    }
    if (tolerances.standard == Standard::OimlR76) {
        return tolerances.inService ? "R 76-1, 3.5.2" : "R 76-1, 3.5.1";
    }
    return tolerances.inService ? "HB 44, 2.20, T.N.3.1" : "HB 44, 2.20, T.N.3.2";
}

QString TestResult::describe() const
{
    return QString("%1 (%2)").arg(verdictText(judgement.verdict()), judgement.standard);
}

TestResult judge(const ScaleTest& test, const Scale& scale, const std::vector<TestWeight>& weights, bool justAdjusted)
{
    return ScaleJudge(test, scale, weights).judge(justAdjusted);
}

} // namespace steelyard
