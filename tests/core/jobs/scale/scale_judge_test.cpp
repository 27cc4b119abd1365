#include "core/base/enums.h"
#include "core/jobs/scale/certificate.h"
#include "core/jobs/scale/scale_job.h"
#include "core/jobs/scale/typed_test.h"
#include "protocols/registry/families.h"
#include "protocols/simulator/firmware/dcell/dcell.h"
#include "tests/support/lab.h"

#include <random>
#include <set>

namespace steelyard {
namespace {

Scale bridge(Standard standard = Standard::OimlR76)
{
    return {.layout = Layout::Truck,
            .tolerances = {.standard = standard, .ranges = {{60'000, 20}}},
            .cells = std::vector<ScaleCell>(8)};
}

// The proposed test of a scale that is exactly right.
ScaleTest flawless(const Scale& scale, const std::vector<TestWeight>& weights = {})
{
    ScaleTest test = proposeTest(scale, weights, false);
    for (TestRow& row : test.rows) {
        row.indication = row.load;
        row.typed = true;
    }
    return test;
}

TestResult judgeTable(const QString& text, const Scale& scale, const std::vector<TestWeight>& weights = {},
                      bool inService = false)
{
    const IndicationTable table = must(indicationsOf(must(readTableText(text, TableKind::ScaleTest)), scale.unit));
    return judge({.inService = inService, .rows = must(rowsFromTable(table, scale))}, scale, weights, false);
}

std::set<QString> failedCauses(const Judgement& judgement)
{
    std::set<QString> causes;
    for (const RuleFinding& finding : judgement.findings) {
        if (!finding.passed) {
            causes.insert(finding.cause);
        }
    }
    return causes;
}

TEST(ScaleVerdicts, ATableIsTurnedIntoTheScalesUnit)
{
    const TestResult result = judgeTable("load (t),reading (t)\n5,5.06\n60,60.72\n", bridge());
    EXPECT_EQ(result.judgement.verdict(), Verdict::Failed);
    EXPECT_EQ(result.rows[0]->error, 60);
    EXPECT_EQ(result.rows[1]->error, 720);
    EXPECT_EQ(judgeTable("load (t),reading (kg)\n5,5020\n", bridge()).rows[0]->error, 20);
    for (const char* unit : {"kN", "counts", "mV/V"}) {
        const Table table =
            must(readTableText(QString("load (kg),reading (%1)\n5,5\n").arg(unit), TableKind::ScaleTest));
        EXPECT_TRUE(failsWith(indicationsOf(table, Unit("kg")), ErrorKind::BadInput, "cannot be turned"));
    }
}

TEST(ScaleVerdicts, OnlyAWholeTestIsPassed)
{
    const Scale scale = bridge();
    EXPECT_EQ(judge(flawless(scale), scale, {}, false).judgement.verdict(), Verdict::Passed);
    const auto missingWithout = [&](const std::function<bool(const TestRow&)>& dropped) {
        ScaleTest test = flawless(scale);
        std::erase_if(test.rows, dropped);
        const TestResult result = judge(test, scale, {}, false);
        EXPECT_EQ(result.judgement.verdict(), Verdict::Incomplete);
        EXPECT_TRUE(result.allRowsPassed);
        return result.judgement.missing.join(' ').toStdString();
    };
    using testing::HasSubstr;
    EXPECT_THAT(missingWithout([](auto& row) { return row.load == 60'000; }), HasSubstr("only up to 40000 kg"));
    EXPECT_THAT(missingWithout([](auto& row) { return row.load == 400; }), HasSubstr("near Min"));
    EXPECT_THAT(missingWithout([](auto& row) { return row.load == 10'000; }), HasSubstr("just below 10000 kg"));
    EXPECT_THAT(missingWithout([](auto& row) { return row.load == 30'000; }), HasSubstr("fewer than five"));
    EXPECT_THAT(missingWithout([](auto& row) { return row.falling; }), HasSubstr("way down"));
    EXPECT_THAT(missingWithout([](auto& row) { return row.position == 7; }), HasSubstr("7 of 8"));
    EXPECT_THAT(missingWithout([](auto& row) { return row.part == TestPart::Repeatability; }),
                HasSubstr("Repeatability"));
}

TEST(ScaleVerdicts, SentencesComeFromThePointsTaken)
{
    const Scale scale = bridge();
    const std::vector<TestWeight> lorry{{.kilograms = 1000, .count = 24}};
    EXPECT_FALSE(missingFrom(proposeTest(scale, lorry, true), scale).join(' ').contains("24000"));
    ScaleTest test = flawless(scale, lorry);
    for (TestRow& row : test.rows) {
        row.indication = row.load > 12'000 ? std::nullopt : row.indication;
    }
    EXPECT_TRUE(missingFrom(test, scale).contains("It was tested only up to 12000 kg."));
}

TEST(ScaleVerdicts, Handbook44JudgesRangesByItsOwnRules)
{
    const Scale scale{.tolerances = {.standard = Standard::Handbook44, .ranges = {{3000, 1}}}};
    const QString corners = "test,load,reading\neccentricity,1000,1000\n,1000,1002\n,1000,998\n";
    EXPECT_EQ(failedCauses(judgeTable(corners, scale, {}, true).judgement), std::set<QString>{"eccentricity"});
    const QString repeats = "test,load,reading\nrepeatability,2400,2399\n,2400,2400\n,2400,2401\n";
    EXPECT_FALSE(judgeTable(repeats, scale).judgement.anyFailed());

    const Scale oiml{.tolerances = {.ranges = {{3000, 1}}}};
    EXPECT_FALSE(judgeTable(corners, oiml, {}, true).judgement.anyFailed());
    EXPECT_EQ(failedCauses(judgeTable(repeats, oiml).judgement), std::set<QString>{"repeatability"});
}

TEST(ScaleVerdicts, ARatingThatTheStandardForbidsIsRefused)
{
    using enum AccuracyClass;
    const auto allowed = [](Standard standard, AccuracyClass accuracy, double intervals, double grams = 1) {
        return Tolerances{standard, accuracy, {{intervals * grams, grams}}}.checkRating(Unit("g")).has_value();
    };
    for (const auto& [standard, accuracy, fewest, most] : {std::tuple{Standard::OimlR76, II, 100, 100'000},
                                                           {Standard::OimlR76, III, 100, 10'000},
                                                           {Standard::OimlR76, IIII, 100, 1000},
                                                           {Standard::Handbook44, III, 100, 10'000},
                                                           {Standard::Handbook44, IIIL, 2000, 10'000},
                                                           {Standard::Handbook44, IIII, 100, 1200}}) {
        EXPECT_TRUE(allowed(standard, accuracy, fewest) && allowed(standard, accuracy, most));
        EXPECT_FALSE(allowed(standard, accuracy, fewest - 1) || allowed(standard, accuracy, most + 1));
    }
    EXPECT_FALSE(allowed(Standard::OimlR76, I, 49'999));
    EXPECT_FALSE(allowed(Standard::OimlR76, III, 499, 5));
    EXPECT_TRUE(allowed(Standard::OimlR76, III, 500, 5));
}

TEST(TestWeights, SmallOnesHaveTheirOwnTolerances)
{
    for (const auto& [grams, milligrams] :
         std::map<double, double>{{1, 1}, {2, 1.2}, {5, 1.6}, {10, 2}, {20, 2.5}, {50, 3}, {100, 5}, {20'000, 1000}}) {
        EXPECT_DOUBLE_EQ(TestWeight{.kilograms = grams / 1000}.tolerance(), milligrams * 1e-6) << grams;
    }
}

TEST(Uncertainty, ExampleH1FromATableAndCertifiedWeights)
{
    const auto piece = [](double grams, double certified, double milligrams) {
        return TestWeight{.kilograms = grams / 1000,
                          .accuracy = WeightClass::E2,
                          .certifiedKilograms = certified / 1000,
                          .uncertaintyKilograms = milligrams * 1e-6};
    };
    const Scale balance{.unit = Unit("g"), .tolerances = {.accuracy = AccuracyClass::I, .ranges = {{220, 0.001}}}};
    const TestResult result = judgeTable(
        "test,load,reading\nweighing,0,0\n,50,50.0004\n,100,100.0006\n,150,150.0009\n,220,220.0014\n"
        "eccentricity,100,100.0006\n,100,100.0004\n,100,100.0005\n,100,100.0007\n,100,100.0005\n"
        "repeatability,100,100.0006\n,100,100.0003\n,100,100.0005\n,100,100.0004\n,100,100.0005\n",
        balance, {piece(20, 20, 0.024), piece(50, 50, 0.03), piece(100, 99.9999, 0.05), piece(200, 200.0001, 0.1)});
    // The error, and U, in mg.
    const std::vector<std::pair<double, double>> published{
        {0, 0.34}, {0.4, 0.93}, {0.7, 1.80}, {1.0, 2.68 * 1.005}, {1.3, 3.94}};
    for (std::size_t row = 0; row < published.size(); ++row) {
        EXPECT_NEAR(1000 * result.rows[row]->error, published[row].first, 1e-6) << row;
        EXPECT_NEAR(1000 * result.rows[row]->uncertainty.value().expanded, published[row].second, 0.006) << row;
    }
}

TEST(Uncertainty, EachRangeTakesItsOwnRepeatsOrTheNearest)
{
    const Scale scale{.unit = Unit("g"), .tolerances = {.ranges = {{12'000, 2}, {30'000, 5}, {60'000, 10}}}};
    const TestResult result = judgeTable("test,load,reading\nweighing,10000,10000\n,20000,20000\n,60000,60000\n"
                                         "eccentricity,20000,20000\n,20000,20000\n"
                                         "repeatability,10000,9998\n,10000,10000\n,10000,10002\n"
                                         ",25000,24995\n,25000,25000\n,25000,25005\n",
                                         scale, {{.kilograms = 5, .count = 12, .accuracy = WeightClass::F2}});
    for (std::size_t row = 0; const auto& [deviation, step] : {std::pair{2, 2}, {5, 5}, {5, 10}}) {
        const Uncertainty found = result.rows[row++]->uncertainty.value();
        EXPECT_NEAR(found.repeatability, deviation, 1e-9);
        EXPECT_NEAR(found.rounding, std::sqrt((2 * 2 + step * step) / 12.0), 1e-9);
    }
}

TEST(ScaleVerdicts, AGuardBandFailsWhatSimpleAcceptancePassesAndIsNamed)
{
    Visit visit{.scale = bridge(), .weights = {{.kilograms = 100, .count = 600}}};
    visit.asLeft = flawless(visit.scale, visit.weights);
    for (TestRow& row : visit.asLeft->rows) {
        row.typed = false;
    }
    visit.asLeft->rule = DecisionRule::GuardBand;
    EXPECT_EQ(visit.verdict(), Verdict::Passed);
    *std::ranges::find(visit.asLeft->rows, 60'000, &TestRow::load)->indication += 29; // the limit is 30 kg
    EXPECT_EQ(visit.verdict(), Verdict::Failed);
    const QString printed = toCsv(certificateOf(visit, {.withBudget = true}));
    EXPECT_TRUE(printed.contains("Guard band of U") && printed.contains("Buoyancy"));
    visit.asLeft->rule = DecisionRule::Simple;
    EXPECT_EQ(visit.verdict(), Verdict::Passed);

    visit.asLeft->rule = DecisionRule::GuardBand;
    visit.weights.clear();
    EXPECT_EQ(visit.verdict(), Verdict::Incomplete);
}

TEST(ScaleVerdicts, HoldUnderAnyUnitOrderLargerErrorsOrFewerPoints)
{
    std::mt19937 random(76);
    std::map<Verdict, int> seen;
    for (int round = 0; round < 300; ++round) {
        SCOPED_TRACE(round);
        Scale scale = bridge(round % 2 == 0 ? Standard::OimlR76 : Standard::Handbook44);
        if (round % 3 == 0) {
            scale.tolerances.ranges = {{15'000, 5}, {30'000, 10}, {60'000, 20}};
        }
        const std::vector<TestWeight> weights{{.kilograms = 20, .count = round % 7 == 0 ? 1000 : 3000}};
        ScaleTest test = flawless(scale, weights);
        test.rule = round % 5 == 0 ? DecisionRule::GuardBand : DecisionRule::Simple;
        // In quarters of the limit, so that many errors lie exactly on it.
        const int most = std::array{1, 2, 4, 5}.at(random() % 4);
        for (TestRow& row : test.rows) {
            row.typed = false;
            *row.indication +=
                scale.tolerances.limitAt(row.load) / 4 * (static_cast<int>(random() % (2 * most + 1)) - most);
        }
        const auto verdictOf = [&](const ScaleTest& changed, const Scale& of) {
            return judge(changed, of, weights, false).judgement.verdict();
        };
        const Verdict verdict = verdictOf(test, scale);
        ++seen[verdict];

        for (const auto& [unit, factor] : {std::pair{"t", 0.001}, {"g", 1000.0}, {"lb", 1 / 0.45359237}}) {
            Scale other = scale;
            other.unit = Unit(unit);
            for (WeighingRange& range : other.tolerances.ranges) {
                range = {range.maximum * factor, range.interval * factor};
            }
            ScaleTest converted = test;
            for (TestRow& row : converted.rows) {
                row.load *= factor;
                *row.indication *= factor;
            }
            EXPECT_EQ(verdictOf(converted, other), verdict) << unit;
        }

        ScaleTest changed = test;
        std::ranges::shuffle(changed.rows, random);
        EXPECT_EQ(verdictOf(changed, scale), verdict);

        IndicationTable table{scale.unit};
        for (const TestRow& row : test.rows) {
            table.rows.push_back({0, row.load, *row.indication, {}, nameOf(row.part)});
        }
        const Verdict fromTable = verdictOf({.rows = must(rowsFromTable(table, scale))}, scale);
        std::ranges::shuffle(table.rows, random);
        EXPECT_EQ(verdictOf({.rows = must(rowsFromTable(table, scale))}, scale), fromTable);

        changed = test;
        for (TestRow& row : changed.rows) {
            row.indication = row.load + (*row.indication - row.load) * 1.3;
        }
        EXPECT_FALSE(verdict == Verdict::Failed && verdictOf(changed, scale) != Verdict::Failed);

        changed = test;
        for (int removed = 0; removed < 4; ++removed) {
            changed.rows.at(random() % changed.rows.size()).indication.reset();
            EXPECT_NE(verdictOf(changed, scale), Verdict::Passed);
        }
    }
    EXPECT_GT(std::min({seen[Verdict::Passed], seen[Verdict::Failed], seen[Verdict::Incomplete]}), 10);
}

struct PlantedScaleDefect {
    const char* cause;
    // Gives the cell at that position a defect of this share of its limit.
    std::function<void(sim::CellModel&, int position, double share)> plant;
};

// Four DCells that show kg, under a platform of 1500 kg with e = 0.5 kg.
TestResult testPlatform(const PlantedScaleDefect& defect, double share)
{
    Lab lab;
    lab.rig->addBus("bus", "bus", sim::BusKind::Can);
    for (int position = 0; position < 4; ++position) {
        sim::CellModel model{.capacity = 375, .seed = static_cast<std::uint64_t>(position)};
        defect.plant(model, position, share);
        const sim::FirmwareSetup setup{.serialNumber = static_cast<std::uint32_t>(position + 1),
                                       .address = 10 + 2 * position,
                                       .settings = {{"SGAI", 187.5}, {"SMAX", 2000}, {"SMIN", -2000}}};
        const DeckSpot spot = spotOf(position, 4);
        lab.rig->addDevice(
            {"bus"}, model, [=](sim::Bridge& bridge) { return sim::makeDCell(bridge, setup); },
            sim::DeckPosition{spot.x, spot.y});
    }
    ScaleJob job(lab.store, allFamilies());
    must(job.open({.name = "platform",
                   .tolerances = {.ranges = {{1500, 0.5}}},
                   .countSize = 1,
                   .cells = must(cellsOn(lab.bus(), {&familyNamed("mantracan")}, {.baud = 500'000}, {}, {}))}));
    must(job.connect({{lab.bus().port().name, {std::shared_ptr<Bus>(), &lab.bus()}}}, {}));
    job.visit().weights = {{.kilograms = 10, .count = 150}};
    const std::vector<TestRow> rows = job.test(Phase::AsLeft).rows;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        placeLoad(*lab.rig, job.scale(), rows[index].load, spotOver(rows[index].position, 4));
        lab.clock.sleepFor(3s);
        must(job.takeRow(Phase::AsLeft, index, {}));
    }
    TestResult result = job.visit().result(Phase::AsLeft).value();
    job.disconnect();
    return result;
}

TEST(PlantedDefects, InAScaleAreJudgedRightlyAndNamed)
{
    // The limit is 0.5 kg from 250 kg to 1000 kg, and 0.75 kg above. Eccentricity is tested with 500 kg.
    const std::vector<PlantedScaleDefect> defects{
        {"weighing", [](sim::CellModel& cell, int, double share) { cell.mountingGain = 1 + share * 0.5 / 1000; }},
        {"eccentricity", [](sim::CellModel& cell, int position,
                            double share) { cell.mountingGain = position == 2 ? 1 + share * 0.5 / 500 : 1; }},
        {"hysteresis", [](sim::CellModel& cell, int, double share) { cell.hysteresis = share * 0.45 / 1500; }}};
    for (const PlantedScaleDefect& defect : defects) {
        SCOPED_TRACE(defect.cause);
        const TestResult slight = testPlatform(defect, 0.8);
        EXPECT_EQ(slight.judgement.verdict(), Verdict::Passed) << slight.judgement.reasons().join(' ').toStdString();
        // A DCell resolves far less than the 1 kg of its count.
        EXPECT_LT(slight.rows.front()->uncertainty.value().expanded, 0.025);
        const Judgement grave = testPlatform(defect, 1.25).judgement;
        EXPECT_EQ(failedCauses(grave), std::set<QString>{defect.cause}) << grave.reasons().join(' ').toStdString();
    }
}

} // namespace
} // namespace steelyard
