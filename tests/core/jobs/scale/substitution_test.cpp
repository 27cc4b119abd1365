#include "core/jobs/scale/substitution.h"
#include "tests/support/expect.h"

#include <gmock/gmock.h>

namespace steelyard {
namespace {

Scale sixtyTonneBridge()
{
    return {.tolerances = {.ranges = {{60'000, 20}}}, .countSize = 0.15, .cells = std::vector<ScaleCell>(8)};
}

std::vector<TestWeight> tonnesOfWeights(int tonnes)
{
    return {{.kilograms = 200, .count = 5 * tonnes}};
}

// A scale that is exactly right, but for the last of its first repeats.
TestResult substitutedWith(int tonnes, double repeatRange, bool typed = false)
{
    ScaleTest test = must(proposeSubstitutionTest(sixtyTonneBridge(), tonnesOfWeights(tonnes), false));
    for (TestRow& row : test.rows) {
        row.indication = row.load;
        row.typed = typed;
    }
    *test.rows.at(3).indication += repeatRange;
    return judge(test, sixtyTonneBridge(), tonnesOfWeights(tonnes), false);
}

TEST(Substitution, NeedsHalfOfMaxOrAThirdWithin03eOrAFifthWithin02e)
{
    EXPECT_TRUE(failsWith(proposeSubstitutionTest(sixtyTonneBridge(), tonnesOfWeights(11), false), ErrorKind::BadInput,
                          "fifth"));
    for (const auto& [tonnes, range, verdict] : {std::tuple{30, 8.0, Verdict::Passed},
                                                 {29, 8.0, Verdict::Incomplete},
                                                 {20, 6.0, Verdict::Passed},
                                                 {20, 6.2, Verdict::Incomplete},
                                                 {19, 6.0, Verdict::Incomplete},
                                                 {12, 4.0, Verdict::Passed},
                                                 {12, 4.2, Verdict::Incomplete}}) {
        const Judgement judgement = substitutedWith(tonnes, range).judgement;
        EXPECT_EQ(judgement.verdict(), verdict) << tonnes << " t: " << judgement.reasons().join(' ').toStdString();
    }
    // A display that steps by e cannot show that it repeats within 0.3 e.
    EXPECT_THAT(substitutedWith(24, 0, true).judgement.missing.join(' ').toStdString(), testing::HasSubstr("or finer"));
}

TEST(Substitution, ASubstituteDoesNotHideAnErrorOfSpan)
{
    // The scale reads 0.1 % high, and its substitutes weigh 100 kg less than planned.
    ScaleTest test = must(proposeSubstitutionTest(sixtyTonneBridge(), tonnesOfWeights(24), false));
    for (TestRow& row : test.rows) {
        row.indication = 1.001 * (row.load - (row.substitute > 0 ? 100 : 0));
    }
    const TestResult result = judge(test, sixtyTonneBridge(), tonnesOfWeights(24), false);
    const auto at = [&](double load) {
        return *result.rows[std::ranges::find(test.rows, load, &TestRow::load) - test.rows.begin()];
    };
    EXPECT_NEAR(at(60'000).reference, 59'900, 0.2);
    EXPECT_NEAR(at(60'000).error, 59.9, 0.2);
    EXPECT_EQ(result.judgement.verdict(), Verdict::Failed);
    // The same weights were on two and a half times, and M1 allows them 50 mg/kg.
    EXPECT_GE(at(60'000).uncertainty->weights, 60'000 * 50e-6 / std::sqrt(3));
    EXPECT_THAT(result.notes.join(' ').toStdString(), testing::HasSubstr("23900 kg; 47900 kg"));
}

TEST(Substitution, LoadsOnASubstituteThatWasNotWeighedAreNotJudged)
{
    ScaleTest test = must(proposeSubstitutionTest(sixtyTonneBridge(), tonnesOfWeights(30), false));
    for (TestRow& row : test.rows) {
        row.indication = row.exchange ? std::nullopt : std::optional(row.load);
    }
    const TestResult result = judge(test, sixtyTonneBridge(), tonnesOfWeights(30), false);
    EXPECT_FALSE(result.rows[std::ranges::find(test.rows, 60'000, &TestRow::load) - test.rows.begin()]);
    EXPECT_EQ(result.judgement.verdict(), Verdict::Incomplete);
}

TEST(ProcessTolerance, IsOneShareOfMaxAtEveryLoad)
{
    const Scale silo{.layout = Layout::Tank,
                     .tolerances = {.standard = Standard::Process, .ranges = {{12'000, 1}}, .processPercent = 0.1},
                     .cells = std::vector<ScaleCell>(3)};
    must(silo.tolerances.checkRating(silo.unit));
    for (const auto& [error, verdict] : {std::pair{12.0, Verdict::Passed}, {12.1, Verdict::Failed}}) {
        ScaleTest test = proposeTest(silo, {}, true);
        for (TestRow& row : test.rows) {
            row.indication = row.load;
        }
        *test.rows.at(1).indication += error;
        EXPECT_EQ(judge(test, silo, {}, false).judgement.verdict(), verdict);
    }
    Tolerances none = silo.tolerances;
    none.processPercent = 0;
    EXPECT_TRUE(failsWith(none.check(), ErrorKind::BadInput, "process tolerance"));
}

} // namespace
} // namespace steelyard
