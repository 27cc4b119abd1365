#pragma once

#include "core/scales/scale.h"
#include "core/scales/weights.h"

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

    [[nodiscard]] Result<void> check(const Tolerances& tolerances) const;
    [[nodiscard]] QString name() const;
    // As a sentence without its full stop.
    [[nodiscard]] QString instruction(const Scale& scale) const;
};

struct ScaleTest {
    bool inService = false;
    std::vector<TestRow> rows;        // the first is the empty deck
    std::optional<double> emptyTotal; // of the cells, which an indicator would zero away

    [[nodiscard]] bool begun() const;
};

// Weighing up and down, eccentricity and repeatability, with loads that these weights can make.
ScaleTest proposeTest(const Scale& scale, const std::vector<TestWeight>& weights, bool inService);

enum class Verdict { Incomplete, Passed, Failed };
QStringList enumNames(Verdict);
QString verdictText(Verdict verdict);

struct RowResult {
    double error = 0;
    double limit = 0;
    bool passed = false;
    std::optional<double> uncertainty; // expanded; it needs the other two parts, and the weights' class
};

struct TestResult {
    Tolerances tolerances;
    std::vector<std::optional<RowResult>> rows;
    std::optional<RowResult> repeatability; // its error is the largest less the smallest
    Verdict verdict = Verdict::Incomplete;
    QStringList gaps; // where the test falls short of the standard's

    [[nodiscard]] QString describe() const;
};

// `justAdjusted` says that the scale was adjusted during this visit.
TestResult judge(const ScaleTest& test, const Scale& scale, const std::vector<TestWeight>& weights, bool justAdjusted);

} // namespace steelyard
