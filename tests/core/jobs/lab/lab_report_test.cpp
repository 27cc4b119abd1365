#include "core/jobs/lab/cell_history.h"
#include "core/jobs/lab/cell_report.h"
#include "core/jobs/lab/readings.h"
#include "core/jobs/lab/run_uncertainty.h"
#include "core/jobs/lab/table_outcomes.h"
#include "core/jobs/scale/transfer.h"
#include "core/tables/cell_tables.h"
#include "tests/support/lab.h"
#include "tests/support/sample_lab_run.h"

namespace steelyard {
namespace {

// The second cell has 0.9 v of hysteresis, until it gets tables. Every reading has more digits than a spreadsheet
// keeps.
double oneWithHysteresis(int cell, const LabStep& step, double celsius, double load, bool falling)
{
    const bool errs = cell == 1 && falling && load == 1200 && step.pass == 0;
    return (errs ? 0.9 : 0) + 0.01 * std::sin(load + celsius + step.run + cell);
}

QString csvOfRun(const LabRun& run)
{
    return QString::fromUtf8(readingsCsv(run, outcomesOf(run)));
}

Result<JudgedTable> judgeRunText(const QString& text, const LabRun& run, const TableSelection& selection = {})
{
    return readTableText(text, TableKind::CellTest).and_then([&](const Table& table) {
        return JudgedTable::of(table, run.plan.rating, selection);
    });
}

void expectReproduced(const LabRun& run, const QString& text)
{
    const std::vector<CellOutcome> outcomes = outcomesOf(run);
    const JudgedTable judged = must(judgeRunText(text, run));
    ASSERT_EQ(judged.cells.size(), outcomes.size());
    for (const JudgedCell& cell : judged.cells) {
        const CellOutcome& stored = outcomes.at(cell.labels.cell.toInt() - 1);
        EXPECT_EQ(cell.outcome.verdict(), stored.verdict());
        EXPECT_EQ(cell.outcome.before.value().toJson(), stored.before.value().toJson());
        EXPECT_EQ(cell.outcome.decisive().value().toJson(), stored.decisive().value().toJson());
    }
}

TEST(LabReadings, GiveThePassingTheFailingAndTheIncompleteVerdictAgain)
{
    LabRun run = sampleLabRun(3, oneWithHysteresis);
    run.cells[2].failure = "It does not answer.";
    const QString text = csvOfRun(run);
    EXPECT_EQ(text.count('\n'), 1 + 3 * 4 * (3 * 11 + 5));
    expectReproduced(run, text);
    const QJsonObject all = must(judgeRunText(text, run)).toJson();
    EXPECT_EQ(all["verdict"], "failed");
    EXPECT_EQ(all["cells"][0]["verdict"], "passed");
    EXPECT_EQ(all["cells"][1]["failures"], QJsonArray{"hysteresis"});
    EXPECT_EQ(all["cells"][2]["verdict"], "incomplete");
    EXPECT_EQ(must(judgeRunText(text, run, {.cell = "7001"})).toJson()["verdict"], "passed");
    EXPECT_EQ(must(judgeRunText(text, run, {.cell = "2"})).toJson()["serial"], "7002");
    EXPECT_TRUE(judgeRunText(text, run, {.cell = "9"}).error().message.contains("3 (7003)"));
}

TEST(LabReadings, SurviveASpreadsheetThatSortsThemAndWritesDecimalCommas)
{
    const LabRun run = sampleLabRun(2, oneWithHysteresis);
    QStringList lines = csvOfRun(run).replace(',', ';').replace('.', ',').trimmed().split("\r\n");
    std::reverse(lines.begin() + 1, lines.end());
    expectReproduced(run, lines.join('\n'));
}

TEST(LabReadings, KeepSoaksAtOneTemperatureApartAndJudgeNoStepThatWasCutOff)
{
    LabRun run = sampleLabRun(1, oneWithHysteresis);
    for (auto& step : run.points) {
        std::ranges::for_each(step.second,
                              [](LabPoint& point) { point.temperature = std::max(20.0, point.temperature); });
    }
    run.finished = {};
    run.step -= 2;
    run.points.erase(run.step + 1);
    run.points[run.step].resize(4);
    run.points[run.step].back().reading = 9999;
    const QString text = csvOfRun(run);
    EXPECT_EQ(text.count(",no,unfinished,"), 4);
    expectReproduced(run, text);
    EXPECT_EQ(must(judgeRunText(text, run)).verdict(), Verdict::Incomplete);
}

TEST(LabReadings, AnAttemptThatWasCutOffIsKeptAndNotJudged)
{
    const QTemporaryDir folder;
    const Store store = must(Store::open(folder.path()));
    LabRun run = sampleLabRun(1, oneWithHysteresis);
    const std::vector<LabPoint> whole = run.points.at(3);
    const int end = std::exchange(run.step, 3);
    run.points[3].resize(2);
    run.points[3].back().reading = 9999;
    run.beginAttempt();
    run.points[3] = whole;
    run.step = end;
    must(saveWholeRun(run, store));
    const QString text = csvOfRun(must(LabRun::load(store, run.id)));
    EXPECT_TRUE(text.contains(",9999,"));
    EXPECT_EQ(text.count(",no,none,"), 2);
    EXPECT_EQ(must(judgeRunText(text, run)).verdict(), Verdict::Passed);
}

TEST(LabReadings, PassesAreNeverMixed)
{
    LabRun run = sampleLabRun(2, oneWithHysteresis, TableChoice::EachCell);
    QString text = csvOfRun(run);
    expectReproduced(run, text);
    EXPECT_EQ(must(judgeRunText(text, run, {.cell = "2", .pass = TestPass::Before})).verdict(), Verdict::Failed);
    EXPECT_EQ(must(judgeRunText(text, run, {.cell = "2"})).toJson()["failures"], QJsonArray());
    EXPECT_FALSE(judgeRunText(text, run, {.pass = TestPass::Corrected}));
    EXPECT_FALSE(cellReadingsOf(must(readTableText(text, TableKind::CellTest))));
    EXPECT_TRUE(readTableText(text, TableKind::ThermalPoints).error().message.contains("several cells"));
    EXPECT_TRUE(judgeRunText(text.replace(",after,,200,", ",later,,200,"), run).error().message.contains("later"));

    run.cells[1].tables = TablePlace::Computer;
    expectReproduced(run, csvOfRun(run));
    EXPECT_EQ(must(judgeRunText(csvOfRun(run), run, {.cell = "2"})).verdict(), Verdict::Failed);
}

TEST(LabReadings, AnyTableIsPartedByItsCellsButNotByAColumnThatCountsRuns)
{
    const JudgedTable judged = must(judgeRunText("Serial No.,pass,load,reading\nA1,1,0,0\n,1,10,20\n,2,0,0\n,2,10,20\n"
                                                 "B2,1,0,0\n,1,10,30\n",
                                                 LabRun{.plan = {.rating = {.vmin = 0.001}}}));
    ASSERT_EQ(judged.cells.size(), 2U);
    EXPECT_DOUBLE_EQ(judged.cells[0].outcome.before->cell.figures.sensitivity.value(), 2);
    EXPECT_DOUBLE_EQ(judged.cells[1].outcome.before->cell.figures.sensitivity.value(), 3);
}

TEST(LabReadings, ARunOfTheFirstReleaseExportsWhatItHasAndItsReportSaysWhatIsLacking)
{
    const QTemporaryDir folder;
    const Store store = must(Store::open(folder.path()));
    must(importRecords(store, samplePath("lab-run-v1.json")));
    const LabRun run = must(LabRun::load(store, "548e6789142f"));
    expectReproduced(run, csvOfRun(run));
    const QJsonObject point = readingsJson(run, 0).last().toObject();
    EXPECT_EQ(point["temperature_degc"], -10);
    EXPECT_TRUE(point["time"].isNull() && point["count"].isNull());
    const QByteArray report = toCsv(cellReport(run, outcomesOf(run), 0));
    for (const char* line : {"Operator,not recorded", "Interruptions,not recorded", "Thermometer,not recorded"}) {
        EXPECT_TRUE(report.contains(line)) << line;
    }
}

TEST(LabReadings, ASerialNumberIsNoFormula)
{
    LabRun run = sampleLabRun(1, oneWithHysteresis);
    run.cells[0].device.serial = "=SUM(1,2)";
    EXPECT_TRUE(csvOfRun(run).contains("1,Model,\"'=SUM(1,2)\",before"));
    expectReproduced(run, csvOfRun(run));
}

LabRun runWithStatedEquipment()
{
    LabRun run = sampleLabRun(1, [](int cell, const LabStep& step, double celsius, double load, bool falling) {
        return sampleScatter(cell, step, celsius, load, falling) + 5e-6 * load * (celsius - 20);
    });
    run.cells[0].resolution = 0.1;
    run.particulars.equipment = {{EquipmentRole::Loader, "Machine", "1", "C-1", 0.004, Unit("%")},
                                 {EquipmentRole::Thermometer, "Probe", "2", "C-2", 0.4, Unit("°C")}};
    return run;
}

QJsonObject budgetAt2250(const LabRun& run)
{
    return toJson(run, outcomesOf(run))["cells"][0]["before"]["uncertainty"]["points"][4].toObject();
}

// At 75 % of the load the reference line counts as much as the point, so each part is √2 times its own. In kg:
// repeatability √2 × √2 × 0.03/√3; resolution √2 × √2 × 0.1/√12; reference √2 × 2250 × 0.004 %/2; temperature
// √2 × 2250 × 5 ppm × 0.4/2. Four series of three runs leave 0.092701⁴ / (4 × (0.03²/3)²/2) = 410 degrees of freedom.
TEST(LabUncertainty, AgreesWithABudgetWorkedOutByHand)
{
    LabRun run = runWithStatedEquipment();
    const QJsonObject point = budgetAt2250(run);
    ASSERT_EQ(point["load"], 2250);
    for (const auto& [key, kilograms] : std::map<QString, double>{{"u_repeatability", 0.034641},
                                                                  {"u_resolution", 0.057735},
                                                                  {"u_reference", 0.063640},
                                                                  {"u_temperature", 0.003182},
                                                                  {"combined", 0.092701}}) {
        EXPECT_NEAR(3000 * point[key].toDouble(), kilograms, 1e-6) << key.toStdString();
    }
    EXPECT_NEAR(3000 * point["expanded"].toDouble(), 2.006 * 0.092701, 1e-4);
    // 100 g at k = 2 gives √2 × 0.05 kg.
    run.particulars.equipment[0].uncertainty = 100;
    run.particulars.equipment[0].uncertaintyUnit = Unit("g");
    EXPECT_NEAR(3000 * budgetAt2250(run)["u_reference"].toDouble(), 0.070711, 1e-6);
}

// Four like series of three runs have 8 degrees of freedom, for which table G.2 of the GUM gives 2.37.
TEST(LabUncertainty, FewRunsWidenItWhereTheirScatterLeads)
{
    LabRun run = runWithStatedEquipment();
    run.cells[0].resolution = 0.01;
    run.particulars.equipment[0].uncertainty = 1e-6;
    EXPECT_NEAR(budgetAt2250(run)["k"].toDouble(), 2.37, 0.005);
}

TEST(LabUncertainty, ATemperatureFromTheChamberHasTheChambersUncertainty)
{
    LabRun run = runWithStatedEquipment();
    run.instruments = {{EquipmentRole::Chamber, {.profile = "oven"}}};
    EXPECT_TRUE(budgetAt2250(run)["u_temperature"].isNull());
    run.particulars.equipment.push_back({EquipmentRole::Chamber, "Oven", "3", "C-3", 2, Unit("°C")});
    EXPECT_NEAR(3000 * budgetAt2250(run)["u_temperature"].toDouble(), 5 * 0.003182, 1e-5);
    run.instruments.push_back({EquipmentRole::Thermometer, {.profile = "probe"}});
    EXPECT_NEAR(3000 * budgetAt2250(run)["u_temperature"].toDouble(), 0.003182, 1e-6);
    const QByteArray report = toCsv(cellReport(run, outcomesOf(run), 0));
    EXPECT_TRUE(report.contains("through the profile probe") && !report.contains("own sensors"));
}

// With no load, only the zero moves: 10 ppm/°C × 0.6 °C/√12.
TEST(LabUncertainty, AWanderingTemperatureMovesTheZero)
{
    const Characterisation cell{.greatestLoad = 1,
                                .soaks = {{.temperature = 20, .temperatureSpread = 0.6, .errors = {{}}}},
                                .figures = {.sensitivity = 1, .zeroDrift = -1e-5, .spanDrift = 3e-5}};
    EXPECT_NEAR(uncertaintyOfError(cell, cell.soaks[0], {}, {.ofThermometer = 1}).temperature.value(), 1.732e-6, 1e-9);
}

TEST(LabUncertainty, APartThatIsNotKnownLeavesNoTotal)
{
    const std::vector<std::function<void(LabRun&)>> lacks{
        [](LabRun& run) { run.cells[0].resolution.reset(); },
        [](LabRun& run) { run.particulars.equipment[0].uncertainty.reset(); },
        [](LabRun& run) { run.particulars.equipment.pop_back(); },
        [](LabRun& run) { run.reference = run.cells[0].device; }, // the machine's figure says nothing of its readings
        [](LabRun& run) { run.points[3] = run.points[4] = {}; }};
    for (const auto& lack : lacks) {
        LabRun run = runWithStatedEquipment();
        lack(run);
        const std::vector<CellOutcome> outcomes = outcomesOf(run);
        const UncertaintyBudget budget = UncertaintyBudget::of(run, 0, *outcomes[0].before);
        EXPECT_FALSE(budget.largest());
        EXPECT_EQ(budget.unknown().size(), 1);
        EXPECT_TRUE(cellReport(run, outcomes, 0).verdictBasis.contains("uncertainty of the errors is not known"));
    }
}

TEST(LabReport, TablesThatAreWrittenLaterMakeANewIssueWhichSaysWhatWasJudged)
{
    LabRun run = runWithStatedEquipment();
    run.particulars.equipment[0].due = {2031, 3, 1};
    const Report first = cellReport(run, outcomesOf(run), 0);
    EXPECT_TRUE(toCsv(first).contains("was overdue"));
    run.cells[0].tables = TablePlace::Device;
    run.cells[0].written = {.time = run.finished.addSecs(60),
                            .temperature = {{{-10, 15e-5}, {40, -1e-4}}, {{-10, 0.25}, {40, 0.5}}}};
    const Report written = cellReport(run, outcomesOf(run), 0);
    EXPECT_EQ(written.number, first.number + "/2");
    EXPECT_TRUE(written.verdictBasis.contains("have not been checked"));

    LabRun& check = run.checks.emplace_back(sampleLabRun(1, sampleScatter));
    check.cells[0].written = run.cells[0].written;
    check.particulars.operatorName = "Bo";
    run.cells[0].device.port = "another port";
    run.cells[0].check = {.run = check.id, .confirmed = false, .text = "It is 2 v off."};
    const Report later = cellReport(run, outcomesOf(run), 0);
    EXPECT_EQ(later.number, first.number + "/3");
    EXPECT_TRUE(later.verdictBasis.contains("cell before them") && later.verdictBasis.contains("did not confirm"));
    for (const char* part : {"-10,150,0.25", "It is 2 v off.", "Operator,Bo"}) {
        EXPECT_TRUE(toCsv(later).contains(part)) << part;
    }
    EXPECT_EQ(csvOfRun(run).count(",check,1,"), 4 * (3 * 11 + 5));
    expectReproduced(run, csvOfRun(run));

    run.cells[0].check.reset();
    EXPECT_TRUE(toCsv(cellReport(run, outcomesOf(run), 0)).contains("Not confirmed"));
    check.finished = {};
    check.step = 4;
    EXPECT_EQ(cellReport(run, outcomesOf(run), 0).number, first.number + "/2.5");
}

TEST(LabReport, TablesThatCouldNotBeWrittenAreNotCalledWritten)
{
    LabRun run = sampleLabRun(1, sampleScatter, TableChoice::EachCell);
    run.cells[0].remark = "Its tables were not all written.";
    const QByteArray report = toCsv(cellReport(run, outcomesOf(run), 0));
    EXPECT_TRUE(report.contains("Tables written,Its tables were not all written."));
    EXPECT_FALSE(report.contains("with its new tables"));
}

// In class C3 the limits are 0.35 to 1.05 v for an error, 0.735 v for creep, and 0.1575 v for its last ten minutes.
TEST(LabReport, EachFigureStandsBesideTheLimitThatDecidesIt)
{
    LabRun run = sampleLabRun(2, oneWithHysteresis);
    for (LabPoint& point : run.points.at(5)) {
        point.reading += point.seconds == 1830 ? 0.3 : 0;
    }
    const QByteArray sheet = toCsv(dataSheet(run, outcomesOf(run), 1));
    for (const char* part : {",\"0.0117 to 0.0350, by the load\",FAIL\r\nNon-lin",
                             ",0.0245,pass\r\nCreep from minute 20", ",FAIL\r\nZero return"}) {
        EXPECT_TRUE(sheet.contains(part)) << part << sheet.toStdString();
    }
}

class LabHistory : public testing::Test {
protected:
    // The cell's span has grown by that many ppm.
    void add(
        int year, double ppm, const std::function<void(LabRun&)>& change = [](LabRun&) {})
    {
        LabRun run =
            sampleLabRun(1, [ppm](int, const LabStep&, double, double load, bool) { return 1e-6 * ppm * load; });
        run.started.setDate({year, 1, 1});
        change(run);
        must(saveWholeRun(run, store));
    }
    CellHistory history() { return must(CellHistory::of(store, {"family", "7001"})); }

    QTemporaryDir folder;
    Store store = must(Store::open(folder.path()));
};

TEST_F(LabHistory, ShowsTheChangeByDateAndLeavesOutWhatWasNotThisCell)
{
    add(2032, 120);
    add(2031, 0);
    add(2033, 900, [](LabRun& run) { run.simulated = true; });
    add(2034, 900, [](LabRun& run) { run.cells[0].device.protocol = "another"; });
    add(2035, 900, [](LabRun& run) { run.cells[0].device.serial.reset(); });
    const QJsonObject json = history().toJson();
    ASSERT_EQ(json["runs"].toArray().size(), 2);
    EXPECT_NEAR(json["runs"][1]["sensitivity_change"].toDouble(), 120e-6, 1e-10);
    EXPECT_EQ(json["comparable"], true);
    EXPECT_TRUE(json["notes"][0].toString().contains("simulated"));
    EXPECT_EQ(must(testedCells(store)).size(), 2U);
    EXPECT_FALSE(LabCellIdentity::of("family", {}));
}

TEST_F(LabHistory, SaysWhereUnitsOrSettingsDiffer)
{
    add(2031, 0);
    add(2032, 50, [](LabRun& run) { run.cells[0].settings = {CellSetting{"GAIN", "2"}}; });
    add(2033, 50, [](LabRun& run) { run.cells[0].readingUnit = Unit("lb"); });
    add(2034, 50, [](LabRun& run) { run.cells[0].settings.reset(); });
    const CellHistory found = history();
    EXPECT_FALSE(found.comparable());
    const QString notes = found.notes().join(' ');
    for (const char* part : {"Setup 2 differs from setup 1 in the cell's settings (GAIN)",
                             "Setup 3 differs from setup 1 in the units", "In setup 4 the cell's settings were not"}) {
        EXPECT_TRUE(notes.contains(part)) << part;
    }
    EXPECT_EQ(found.toJson()["runs"][2]["sensitivity_change"], 0);
    EXPECT_EQ(found.report().sections.at(1).plot->series.size(), 4U);
}

} // namespace
} // namespace steelyard
