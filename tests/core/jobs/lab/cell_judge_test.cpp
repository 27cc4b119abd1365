#include "core/jobs/lab/analysis.h"
#include "core/jobs/tuning/checkweigher.h"
#include "core/signal/steadiness.h"
#include "core/tables/cell_tables.h"
#include "tests/support/expect.h"

#include <numbers>
#include <random>

namespace steelyard {
namespace {

// A cell of 3000 kg that reads its load, so that an interval of class C3 is 1 kg. Its flaws are in kg.
struct FlawedCell {
    double bow = 0;        // at half load
    double hysteresis = 0; // the same
    double spanDrift = 0;  // at full load, over 30 °C
    double zeroDrift = 0;  // over 5 °C
    double creep = 0;
    double zeroReturn = 0;
    double scatter = 0; // from run to run, at full load

    static FlawedCell drawn(std::mt19937& random)
    {
        const auto upTo = [&](double most) {
            return random() % 2 == 0 ? 0 : std::uniform_real_distribution(-most, most)(random);
        };
        return {upTo(0.7), upTo(0.9), upTo(1.2), upTo(0.25), upTo(0.8), upTo(0.6), upTo(0.6)};
    }

    // The least that R 60 asks for, with every flaw made `worse` times as large.
    [[nodiscard]] std::vector<CellRow> wholeTest(double worse = 1) const
    {
        std::vector<CellRow> rows;
        double seconds = 0;
        for (int soak = 0; const double celsius : {20, 40, -10, 20}) {
            const auto read = [&](double load, double more, double after = 30) {
                const double share = load / 3000;
                const double flaws = bow * 4 * share * (1 - share) + spanDrift * share * (celsius - 20) / 30 +
                                     zeroDrift * (celsius - 20) / 5 + more;
                rows.push_back({celsius, load, load + worse * flaws, seconds += after});
            };
            read(0, 0);
            for (const int run : {-1, 0, 1}) {
                for (int index = 0; const double load : {450, 1200, 2250, 3000, 2250, 1200, 450, 0}) {
                    const double share = load / 3000;
                    read(load, run * scatter * share + (index++ > 3 ? hysteresis * 4 * share * (1 - share) : 0));
                }
            }
            if (soak++ < 3) {
                read(3000, 0);
                read(3000, 0.9 * creep, 1200);
                read(3000, creep, 600);
                read(0, zeroReturn);
            }
        }
        return rows;
    }
};

CellVerdict judgedAsC(const std::vector<CellRow>& rows, int intervals = 3000, double vmin = 0.3)
{
    return must(CellAnalysis::of({rows, Unit("kg")}, {.intervals = intervals, .vmin = vmin})).verdict;
}

QString missingAfter(const std::function<void(std::vector<CellRow>&)>& change)
{
    std::vector<CellRow> rows = FlawedCell().wholeTest();
    change(rows);
    const CellVerdict verdict = judgedAsC(rows);
    EXPECT_EQ(verdict.judgement.verdict(), Verdict::Incomplete);
    EXPECT_FALSE(verdict.highestIntervals);
    return verdict.judgement.missing.join(' ');
}

TEST(CellJudge, EachPartThatWasLeftOutIsNamed)
{
    EXPECT_EQ(judgedAsC(FlawedCell().wholeTest()).judgement.verdict(), Verdict::Passed);
    const auto without = [](const std::function<bool(const CellRow&)>& dropped) {
        return missingAfter([&](std::vector<CellRow>& rows) { std::erase_if(rows, dropped); });
    };
    const auto altered = [](const std::function<void(CellRow&)>& alter) {
        return missingAfter([&](std::vector<CellRow>& rows) { std::ranges::for_each(rows, alter); });
    };
    EXPECT_TRUE(without([](const CellRow& row) { return row.temperature < 0; }).contains("were 20; 40; 20 °C"));
    EXPECT_TRUE(without([](const CellRow& row) { return row.load == 1200; }).contains("five loads"));
    EXPECT_TRUE(altered([](CellRow& row) {
                    row.temperature = row.temperature == 20 ? 20 : 30 - row.temperature;
                }).contains("were 20; -10; 40; 20 °C"));
    EXPECT_TRUE(altered([](CellRow& row) { *row.seconds /= 2; }).contains("Creep was not tested at 20; 40; -10 °C"));
    EXPECT_TRUE(altered([](CellRow& row) {
                    *row.seconds /= row.temperature == 20 ? 1 : 2;
                }).contains("Creep was not tested at 40; -10 °C"));
    EXPECT_TRUE(altered([](CellRow& row) { row.temperature += row.load / 1300; }).contains("more than 2 °C"));
    // The first soak has 25 rows of runs, then 3 of creep and the zero return.
    EXPECT_TRUE(missingAfter([](std::vector<CellRow>& rows) {
                    rows.erase(rows.begin() + 28);
                }).startsWith("Zero return after 30 minutes of load was not tested at 20 °C"));
    EXPECT_TRUE(missingAfter([](std::vector<CellRow>& rows) {
                    std::for_each(rows.begin() + 25, rows.begin() + 28,
                                  [](CellRow& row) { row.reading = row.load = 2600; });
                }).startsWith("Creep was not tested at 20 °C"));
    EXPECT_TRUE(missingAfter([](std::vector<CellRow>& rows) {
                    const std::vector<CellRow> once(rows.begin(), rows.begin() + 9);
                    rows.erase(rows.begin(), rows.begin() + 25);
                    std::for_each(once.rbegin(), once.rend(),
                                  [&](const CellRow& row) { rows.insert(rows.begin(), 3, row); });
                }).startsWith("At 20 °C there were not 3 runs")); // three readings at each load are one run
}

TEST(CellJudge, AFindingHasItsClauseFigureAndLimit)
{
    const Judgement judgement = judgedAsC(FlawedCell{.spanDrift = 1.2}.wholeTest()).judgement;
    EXPECT_EQ(judgement.reasons().value(1), "Error at 3000 kg rising, -10 °C, mainly span drift: -1.2 v, beyond the "
                                            "limit of 1.05 v (R 60-1, 5.3.2).");
    EXPECT_EQ(judgedAsC(FlawedCell().wholeTest(), 3000, 1).highestIntervals, 3000);
    EXPECT_EQ(judgedAsC(FlawedCell().wholeTest(), 3000, 1.001).shortfalls, std::set{Shortfall::Vmin});
}

// 0.36 kg at 450 kg is beyond 0.35 v from 2917 intervals on, and within 0.7 v again once that load is over 500 v.
TEST(CellJudge, TheNumberOfIntervalsStopsAtTheFirstFailure)
{
    std::vector<CellRow> rows = FlawedCell().wholeTest();
    std::ranges::for_each(rows, [](CellRow& row) { row.reading += row.load == 450 ? 0.36 : 0; });
    EXPECT_EQ(judgedAsC(rows).judgement.verdict(), Verdict::Failed);
    EXPECT_EQ(judgedAsC(rows).highestIntervals, 2900);
    EXPECT_EQ(judgedAsC(rows, 3400).judgement.verdict(), Verdict::Passed);
    EXPECT_TRUE(judgedAsC(rows, 3400).failsWithFewer);
}

TEST(CellJudge, ACellPassesAtEveryNumberUpToTheOneReportedAndNotMuchFurther)
{
    std::mt19937 random(60);
    for (int trial = 0; trial < 12; ++trial) {
        const std::vector<CellRow> rows = FlawedCell::drawn(random).wholeTest(1.5);
        const Characterisation cell = must(Characterisation::of(rows));
        const auto fails = [&](int intervals) {
            return judgeCell(cell, {.intervals = intervals, .vmin = 0.6}, {}).judgement.anyFailed();
        };
        const int reported = judgedAsC(rows, 3000, 0.6).highestIntervals.value();
        // Between the numbers at which a load crosses into the next band, more intervals are only ever harder.
        std::set<int> hardest{500, reported, reported + 100};
        for (const int load : {450, 1200, 2250, 3000}) {
            hardest.insert({500 * 3000 / load, 2000 * 3000 / load});
        }
        const auto first = std::ranges::find_if(hardest, [&](int each) { return each >= 500 && fails(each); });
        ASSERT_NE(first, hardest.end()) << trial;
        EXPECT_GT(*first, reported) << trial;
        EXPECT_LE(*first, std::max(500, reported + 100)) << trial;
        for (int intervals = 500; intervals <= reported; intervals += 97) {
            EXPECT_FALSE(fails(intervals)) << trial << " at " << intervals;
        }
    }
}

TEST(CellJudge, AVerdictDoesNotChangeWithTheUnits)
{
    std::mt19937 random(61);
    std::set<Verdict> seen;
    for (int trial = 0; trial < 40; ++trial) {
        const std::vector<CellRow> rows = FlawedCell::drawn(random).wholeTest();
        const auto [loadName, kilograms] =
            std::array<std::pair<QString, double>, 3>{{{"t", 1000}, {"lb", 0.45359237}, {"oz", 0.028349523125}}}.at(
                trial % 3);
        const auto [timeName, seconds] =
            std::array<std::pair<QString, double>, 4>{{{"ms", 1e-3}, {"min", 60}, {"h", 3600}, {"s", 1}}}.at(trial % 4);
        const bool kelvin = trial % 5 < 2;
        QString text = QString("time (%1),temperature (%2),load (%3),reading (mV/V)\n")
                           .arg(timeName, kelvin ? "K" : "°F", loadName);
        for (const CellRow& row : rows) {
            for (const double value :
                 {*row.seconds / seconds, kelvin ? row.temperature + 273.15 : 1.8 * row.temperature + 32,
                  row.load / kilograms, 0.1 + row.reading / 1500}) {
                text += QString::number(value, 'f', 12) + ',';
            }
            text.back() = '\n';
        }
        const Table table = must(readTableText(text, TableKind::CellTest));
        const CellVerdict expected = judgedAsC(rows);
        seen.insert(expected.judgement.verdict());
        for (const auto& [unit, vmin] : {std::pair{Unit(), 0.3 / kilograms}, {Unit("kg"), 0.3}}) {
            const CellVerdict got = must(CellAnalysis::of(must(cellReadingsOf(table, unit)), {.vmin = vmin})).verdict;
            EXPECT_EQ(got.judgement.verdict(), expected.judgement.verdict()) << trial;
            EXPECT_EQ(got.shortfalls, expected.shortfalls) << trial;
            EXPECT_EQ(got.highestIntervals, expected.highestIntervals) << trial;
        }
    }
    EXPECT_EQ(seen, (std::set{Verdict::Passed, Verdict::Failed}));
}

TEST(CellJudge, AUnitThatDoesNotFitItsColumnIsRefused)
{
    const auto read = [](const QString& header, const Unit& unit = {}) {
        return readTableText(header + "\n0,20,0,0\n1,20,5,1\n", TableKind::CellTest).and_then([&](const Table& table) {
            return cellReadingsOf(table, unit);
        });
    };
    EXPECT_TRUE(failsWith(read("time (weeks),temperature,load,reading"), ErrorKind::BadInput, "weeks"));
    EXPECT_TRUE(failsWith(read("time,temperature (mV),load,reading"), ErrorKind::BadInput, "mV"));
    EXPECT_TRUE(failsWith(read("time,temperature (°R),load,reading"), ErrorKind::BadInput, "°R"));
    EXPECT_TRUE(failsWith(read("time,temperature,load (mV/V),reading"), ErrorKind::BadInput, "mV/V"));
    EXPECT_TRUE(failsWith(read("time,temperature,load (stone),reading", Unit("kg")), ErrorKind::BadInput, "stone"));
    EXPECT_TRUE(failsWith(read("time,temperature,load (kN),reading", Unit("kg")), ErrorKind::BadInput, "kN"));
    EXPECT_EQ(must(read("time,temperature T,load F,reading")).rows.back().temperature, 20);
    EXPECT_EQ(must(read("time,temperature,load_tonnes,reading", Unit("kg"))).rows.back().load, 5000);
}

TEST(CellJudge, LargerErrorsOrFewerPointsNeverPassACell)
{
    std::mt19937 random(62);
    int failed = 0;
    for (int trial = 0; trial < 150; ++trial) {
        const FlawedCell cell = FlawedCell::drawn(random);
        std::vector<CellRow> rows = cell.wholeTest();
        if (judgedAsC(rows).judgement.anyFailed()) {
            ++failed;
            const double worse = std::uniform_real_distribution(1.01, 3.0)(random);
            EXPECT_EQ(judgedAsC(cell.wholeTest(worse)).judgement.verdict(), Verdict::Failed) << trial;
        }
        // Whichever row goes first, the test is no longer whole.
        for (int removed = 0; removed < 4; ++removed) {
            rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(random() % rows.size()));
            const Result<CellAnalysis> analysis = CellAnalysis::of({rows}, {.vmin = 0.3});
            EXPECT_TRUE(!analysis || analysis->verdict.judgement.verdict() != Verdict::Passed) << trial;
        }
    }
    EXPECT_GT(failed, 30);
}

TEST(PassJudge, AWholeTestHasThePassesThatItsLoadAsksFor)
{
    for (const auto& [kg, passes] : {std::pair{1.0, 60}, {1.01, 30}, {10.0, 30}, {20.0, 20}, {21.0, 10}}) {
        const PassTest test{kg, Unit("kg"), 0.01};
        EXPECT_EQ(judgePasses(std::vector(passes, kg), test).judgement.verdict(), Verdict::Passed) << kg;
        EXPECT_EQ(judgePasses(std::vector(passes - 1, kg), test).judgement.verdict(), Verdict::Incomplete) << kg;
    }
    EXPECT_EQ(judgePasses(std::vector(30, 2000.0), {2000, Unit("g"), 0.1}).judgement.verdict(), Verdict::Incomplete);
}

TEST(PassJudge, UnitAndOrderChangeNothingAndNeitherLargerErrorsNorFewerPassesHelp)
{
    std::mt19937 random(51);
    std::set<Verdict> seen;
    for (int trial = 0; trial < 300; ++trial) {
        const double grams = std::array{25, 50, 150, 500, 1000, 5000, 10'000, 15'000, 20'000, 40'000}.at(trial % 10);
        const PassTest test{grams, Unit("g"), grams / (trial % 3 == 0 ? 500 : 2000)};
        std::normal_distribution noise(std::uniform_real_distribution(-2.5, 2.5)(random) * test.interval,
                                       std::uniform_real_distribution(1e-4, 2e-3)(random) * grams);
        std::vector<double> errors(test.passesNeeded());
        std::ranges::generate(errors, [&] { return noise(random); });
        const auto verdictIn = [&](const char* unit, double size, double worse = 1) {
            std::vector<double> results;
            std::ranges::transform(errors, std::back_inserter(results),
                                   [&](double error) { return (grams + worse * error) / size; });
            return judgePasses(results, {grams / size, Unit(unit), test.interval / size}).judgement.verdict();
        };
        const Verdict verdict = verdictIn("g", 1);
        seen.insert(verdict);
        std::ranges::shuffle(errors, random);
        for (const auto& [unit, size] : {std::pair{"kg", 1e3}, {"t", 1e6}, {"lb", 453.59237}, {"oz", 28.349523125}}) {
            EXPECT_EQ(verdictIn(unit, size), verdict) << trial << unit;
        }
        EXPECT_TRUE(verdict != Verdict::Failed || verdictIn("g", 1, 1.3) == Verdict::Failed) << trial;
        errors.resize(errors.size() - 1 - random() % 7);
        EXPECT_NE(verdictIn("g", 1), Verdict::Passed) << trial;
    }
    EXPECT_EQ(seen, (std::set{Verdict::Passed, Verdict::Failed}));
}

TEST(Steadiness, SwayNoiseAndFlickerAreSteadyButStepsAreNot)
{
    std::mt19937 random(7);
    std::normal_distribution noise;
    const auto steady = [&](const std::function<double(double seconds)>& valueAt) {
        Signal signal{200};
        while (signal.seconds() < 12) {
            signal.values.push_back(valueAt(signal.seconds()));
        }
        return checkSteady(signal).has_value();
    };
    for (const double hertz : {0.3, 0.715, 2.0, 5.0, 23.0, 50.0}) {
        EXPECT_TRUE(steady([&](double at) { return 50 * std::sin(2 * std::numbers::pi * hertz * at) + noise(random); }))
            << hertz;
    }
    EXPECT_TRUE(steady([&](double) { return noise(random); }));
    EXPECT_TRUE(steady([](double) { return 5; }));
    EXPECT_TRUE(steady([](double at) { return static_cast<int>(at) % 2; }));
    EXPECT_TRUE(steady([&](double at) { return noise(random) + (at == 6 ? 500 : 0); }));
    EXPECT_FALSE(steady([&](double at) { return noise(random) + (at > 6 ? 50 : 0); }));
    EXPECT_FALSE(steady([&](double at) { return noise(random) + (at - std::floor(at) < 0.3 ? 100 + 30 * at : 0); }));
}

} // namespace
} // namespace steelyard
