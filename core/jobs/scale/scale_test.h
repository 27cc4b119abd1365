#pragma once

#include "core/jobs/scale/scale.h"
#include "core/jobs/scale/weights.h"

namespace steelyard {

enum class TestPart { Weighing, Eccentricity, Repeatability };
QStringList enumNames(TestPart);

struct TestRow {
    TestPart part = TestPart::Weighing;
    double load = 0;
    std::optional<int> position; // of the cell that the load stands over; otherwise it is in the middle
    bool falling = false;
    std::optional<double> indication;
    std::optional<double> added; // in the changeover method
    bool typed = false;          // read from an indicator, and so rounded to the interval
    double substitute = 0;       // the part of the load that is not test weights, at its nominal value
    bool exchange = false; // weights and substitute have changed places since the row before, which has the same load
    QString readFrom;      // the instrument that gave a `typed` indication, where no person did

    [[nodiscard]] Result<void> check(const Tolerances& tolerances) const;
    [[nodiscard]] QString name() const;
    // The instruction is a sentence without its full stop.
    [[nodiscard]] QString instruction(const Scale& scale) const;
};

enum class DecisionRule {
    Simple,    // an error passes if it is within its limit
    GuardBand, // an error of the weighing test passes only if it stays within its limit with U added
};
QStringList enumNames(DecisionRule);
QString decisionRuleText(DecisionRule rule);

struct ScaleTest {
    bool inService = false;
    std::vector<TestRow> rows;        // the first is the empty deck
    std::optional<double> emptyTotal; // of the cells, which an indicator would zero away
    DecisionRule rule = DecisionRule::Simple;
    std::optional<double> resolution; // of the cells' sum, for the rows that were captured

    [[nodiscard]] bool begun() const;
    [[nodiscard]] bool usesSubstitution() const;
};

// Weighing up and down, eccentricity and repeatability, with loads that these weights can make.
ScaleTest proposeTest(const Scale& scale, const std::vector<TestWeight>& weights, bool inService);

// The same up to Max, with a substitute for the weights that are lacking. It refuses weights that are too few for that.
Result<ScaleTest> proposeSubstitutionTest(const Scale& scale, const std::vector<TestWeight>& weights, bool inService);

// The load of the eccentricity test, as near as these weights can make it.
double cornerLoadFor(const Scale& scale, const std::vector<TestWeight>& weights);

// A sentence for each thing that the scale's standard asks for, and that the rows which were taken do not give.
QStringList missingFrom(const ScaleTest& test, const Scale& scale);

// How many places an eccentricity test has. One cell carries a deck that has four quarters all the same.
int eccentricPositions(const Scale& scale);

} // namespace steelyard
