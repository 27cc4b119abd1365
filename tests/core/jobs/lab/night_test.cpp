#include "core/jobs/lab/analysis.h"
#include "core/jobs/lab/cell_report.h"
#include "core/jobs/lab/lab_runner.h"
#include "core/jobs/lab/outside_programs.h"
#include "core/jobs/scale/transfer.h"
#include "protocols/registry/families.h"
#include "protocols/simulator/chamber.h"
#include "tests/support/lab.h"

#include <QJsonArray>

namespace steelyard {
namespace {

class Night : public Lab {
public:
    explicit Night(const QString& rigName = "chamber") : Lab(rigName) {}

    LabRun fresh(const TestPlan& plan, const std::optional<int> reference = {})
    {
        std::vector<ScaleCell> cells;
        for (const QString& name : rig->busNames()) {
            std::ranges::copy(must(cellsOn(bus(name), allFamilies(), {}, {}, {})), std::back_inserter(cells));
        }
        return must(LabRun::of(plan, cells, {}, reference ? std::optional(cells.at(*reference)) : std::nullopt));
    }

    Result<void> take(const LabRun& run)
    {
        OpenBuses open;
        for (const QString& name : rig->busNames()) {
            open[bus(name).port().name] = {std::shared_ptr<Bus>(), &bus(name)};
        }
        LabSurroundings around{.confirm =
                                   [this](const QString& instruction, const std::stop_token&) {
                                       ++confirmations;
                                       obey(instruction);
                                       return Result<void>();
                                   },
                               .progress =
                                   [this](const LabProgress& now) {
                                       obey(now.prompt);
                                       meanwhile(now);
                                   },
                               .notice = [this](const QString& message) { notices << message; }};
        around.useMachines(run.plan, byHand ? nullptr : rig.get());
        LabRunner runner(run, open, allFamilies(), store, around);
        Result<void> taken =
            runner.prepare({}).and_then([&](const Consequences&) { return runner.go(fullConsent, {}); });
        outcomes = LabRun::load(store, run.id).map(outcomesOf).value_or(std::vector<CellOutcome>());
        return taken;
    }

    // As a person would, whose weights are 0.1 % heavy.
    void obey(const QString& instruction)
    {
        if (!instruction.isEmpty()) {
            const double value = instruction.section(' ', -2, -2).toDouble();
            rig->changeState([&](RigState& state) {
                instruction.endsWith("°C") ? state.temperature = value : state.load = 1.001 * value;
            });
        }
    }

    void expectEachFailsForItsReasonAlone() const
    {
        ASSERT_EQ(outcomes.size(), 8U);
        for (std::size_t cell = 0; cell < outcomes.size(); ++cell) {
            EXPECT_EQ(outcomes[cell].remark, (QStringList{"", "", "", "", "", "creep", "hysteresis", "zero drift"}.at(
                                                 static_cast<int>(cell))));
            EXPECT_EQ(outcomes[cell].verdict(), cell < 5 ? Verdict::Passed : Verdict::Failed);
            EXPECT_EQ(outcomes[cell].outlying.isEmpty(), cell < 5) << cell;
        }
    }

    bool byHand = false;
    int confirmations = 0;
    std::function<void(const LabProgress&)> meanwhile = [](const LabProgress&) {};
    QStringList notices;
    std::vector<CellOutcome> outcomes;
};

// A capture averages 2 s of noise of 0.15 ppm √s, so chance gives a figure under 1 ppm. Beyond that, a soak may end
// with 5 ppm still to drift, and a cell creeps by up to a fifth of its whole creep during a run of four minutes.
TEST(LabRun, AFullR60NightFindsTheHiddenTruth)
{
    Night night;
    must(night.take(night.fresh(TestPlan::from(PlanTemplate::R60, 1000))));
    night.expectEachFailsForItsReasonAlone();
    for (std::size_t index = 0; const sim::CellModel& truth : sim::chamberCells()) {
        SCOPED_TRACE(index);
        const CellAnalysis& found = night.outcomes.at(index++).before.value();
        const CellFigures& figures = found.cell.figures;
        const double inRun = 1e-6 + 5e-6 + truth.creep / 5;
        EXPECT_NEAR(*figures.sensitivity * 1000 / truth.ratedOutput, 1 + truth.bow,
                    inRun); // the bow at 75 %, over 0.75
        EXPECT_NEAR(*figures.zeroBalance, truth.zeroOffset / truth.ratedOutput, inRun);
        EXPECT_NEAR(*figures.nonLinearity, 0.96 * truth.bow, inRun); // at 40 %, the nearest load to the middle
        EXPECT_NEAR(*figures.hysteresis, 0.96 * truth.hysteresis, inRun);
        EXPECT_LT(*figures.repeatability, inRun);
        const double crept = truth.creep * (1 - std::exp(-30.4 / 10));
        EXPECT_NEAR(*figures.creep, crept - truth.creep * (1 - std::exp(-0.4 / 10)), 1e-6 + truth.creep / 25);
        EXPECT_NEAR(*figures.zeroReturn, truth.recoveryTime ? 0 : crept * std::exp(-0.4 / 10), 1e-6 + truth.creep / 8);
        EXPECT_NEAR(*figures.zeroDrift, truth.zeroDrift,
                    6e-6 / 20 + truth.zeroDrift / 100); // the sensor's step of 1/16 °C too
        EXPECT_NEAR(*figures.spanDrift, truth.spanDrift, 6e-6 / 20);
        EXPECT_TRUE(found.verdict.judgement.missing.isEmpty());
        EXPECT_EQ(found.verdict.highestIntervals.value() >= 3000, found.verdict.shortfalls.empty());
    }
    EXPECT_EQ(night.rig->state().load, 0);
}

// The limits of class C3 with p = 0.7 and a vmin of a ten-thousandth, worked out by hand for the plan's loads.
TEST(LabRun, EachPlantedDefectIsJudgedAtItsLimitAndNamed)
{
    constexpr double v = 1.0 / 3000;
    struct Defect {
        const char* cause;
        double sim::CellModel::*size;
        double limit;
    };
    const std::array<Defect, 5> defects{{
        // The model's arch 4u(1 - u) is 0.51 at 15 % of the load, where 0.35 v is allowed.
        {"hysteresis", &sim::CellModel::hysteresis, 0.35 * v / 0.51},
        // Against the line through 75 %, the arch is u(3 - 4u): 0.36 at 15 %.
        {"non-linearity", &sim::CellModel::bow, 0.35 * v / 0.36},
        // From the first reading, after 0.4 minutes, to minute 30.4, with a time constant of 10 minutes.
        {"creep", &sim::CellModel::creep, 0.735 * v / (std::exp(-0.04) - std::exp(-3.04))},
        {"zero drift", &sim::CellModel::zeroDrift, 0.7e-4 / 5},
        // At -10 °C, which is 30 °C from the reference, and at the full load.
        {"span drift", &sim::CellModel::spanDrift, 1.05 * v / 30},
    }};
    Night night("");
    int count = 0;
    for (const Defect& defect : defects) {
        for (const double share : {0.8, 1.25}) {
            sim::CellModel model{.recoveryTime = 2s, .seed = static_cast<std::uint64_t>(++count)};
            model.*defect.size = share * defect.limit;
            night.add("mantracan",
                      {.serialNumber = static_cast<std::uint32_t>(count),
                       .address = 8 + 2 * count,
                       .settings = {{"FFST", 10}}},
                      model, "can");
        }
    }
    // In pounds, which must change nothing.
    const LabRun run = night.fresh(TestPlan::from(PlanTemplate::R60, 1000 / 0.45359237, Unit("lb")));
    must(night.take(run));
    const LabRun stored = must(LabRun::load(night.store, run.id));
    ASSERT_EQ(night.outcomes.size(), 10U);
    for (std::size_t cell = 0; cell < night.outcomes.size(); ++cell) {
        const CellOutcome& outcome = night.outcomes[cell];
        const bool beyond = cell % 2 == 1;
        SCOPED_TRACE(std::to_string(cell) + ' ' + outcome.judgement.reasons().join(' ').toStdString());
        EXPECT_EQ(outcome.verdict(), beyond ? Verdict::Failed : Verdict::Passed);
        EXPECT_EQ(outcome.remark, beyond ? defects.at(cell / 2).cause : "");
        EXPECT_EQ(outcome.before->verdict.highestIntervals.value() < 3000, beyond);
        EXPECT_EQ(stored.cells[cell].verdict, outcome.verdict());
    }
}

TEST(LabRun, AReprintOfARunThatTheFirstReleasePassedShowsBothVerdicts)
{
    Night night;
    TestPlan plan = TestPlan::from(PlanTemplate::Compensation, 1000);
    plan.tables = TableChoice::None;
    plan.temperatures = {20};
    const LabRun fresh = night.fresh(plan);
    must(night.take(fresh));
    LabRun run = must(LabRun::load(night.store, fresh.id));
    EXPECT_FALSE(batchCsv(run, night.outcomes).contains("passed"));

    // That release stored no verdict.
    std::ranges::for_each(run.cells, [](LabCell& cell) { cell.verdict.reset(); });
    const std::vector<CellOutcome> outcomes = outcomesOf(run);
    const Report report = cellReport(run, outcomes, 0);
    EXPECT_EQ(toJson(report)["verdict"], "incomplete");
    EXPECT_EQ(toJson(report)["issued_verdict"], "passed");
    EXPECT_TRUE(report.verdictBasis.contains("issued as “Passed”"));
    EXPECT_THAT(batchCsv(run, outcomes).split('\n').at(1).toStdString(),
                testing::AllOf(testing::HasSubstr(",before,incomplete,,"), testing::HasSubstr(",passed,")));
    EXPECT_EQ(toJson(run, outcomes)["cells"][0]["issued_verdict"], "passed");
    EXPECT_FALSE(outcomes.at(6).issued); // its hysteresis failed it then too

    run.plan.rating.vmin = 1;
    EXPECT_TRUE(run.plan.ratingWarning());
    EXPECT_EQ(outcomesOf(run).front().verdict(), Verdict::Failed);
    EXPECT_EQ(outcomesOf(run).front().issued, Verdict::Passed);
}

TEST(LabRun, CutOffInASoakAndInACaptureItResumesToTheSameVerdicts)
{
    struct Cut {};
    Night night;
    LabRun run = night.fresh(TestPlan::from(PlanTemplate::R60, 1000));
    // An exception leaves the store as a kill would: no ending is written, and nothing is made safe.
    for (const char* activity : {"40 °C: Soak", "-10 °C: Run 2"}) {
        night.meanwhile = [&, turns = 0](const LabProgress& now) mutable {
            if (now.activity == activity && ++turns == 90) {
                throw Cut();
            }
        };
        EXPECT_THROW(night.take(run), Cut);
        run = must(LabRun::load(night.store, run.id));
        EXPECT_EQ(run.plan.describe(run.plan.steps().at(run.step)), activity);
        night.clock.sleepFor(2h);
    }
    EXPECT_GT(run.points.at(run.step).size(), 8U);
    night.meanwhile = [](const LabProgress&) {};
    must(night.take(run));
    night.expectEachFailsForItsReasonAlone();
}

TEST(LabRun, TablesMendTheDriftAndOneDeadCellDoesNotStopTheRest)
{
    Night night;
    night.meanwhile = [&](const LabProgress& now) { night.rig->setDevicePower(1, now.step < 4); };
    must(night.take(night.fresh(TestPlan::from(PlanTemplate::Compensation, 1000))));
    EXPECT_EQ(night.outcomes[1].verdict(), Verdict::Incomplete);
    EXPECT_TRUE(night.outcomes[1].remark.contains("No reply"));
    const CellOutcome& drifting = night.outcomes[7];
    EXPECT_TRUE(drifting.before->verdict.judgement.anyFailed());
    // This plan has no creep test, so neither that cell nor the one that creeps can be said to pass.
    for (const CellOutcome& untested : {drifting, night.outcomes[5]}) {
        EXPECT_EQ(untested.verdict(), Verdict::Incomplete);
        EXPECT_FALSE(untested.after->verdict.highestIntervals);
        EXPECT_FALSE(untested.issued);
    }
    EXPECT_LT(std::abs(*drifting.after->cell.figures.zeroDrift), 3e-5 / 20);
    EXPECT_LT(std::abs(*drifting.after->cell.figures.spanDrift), 4e-6 / 5);
    EXPECT_LT(std::abs(*drifting.after->cell.figures.nonLinearity), 7e-5 / 2); // half the hysteresis stays
    EXPECT_EQ(night.rig->truth(7).stored.at("CTN"), 3);
}

TEST(LabRun, APersonAReferenceCellAndACellWithoutTables)
{
    Night night("");
    night.add("mantracan", {.serialNumber = 1, .address = 10, .settings = {{"SGAI", 500}, {"SMAX", 2000}, {"FFST", 5}}},
              {}, "can");
    night.add("mantracan", {.serialNumber = 2, .address = 12, .settings = {{"FFST", 5}}}, {.zeroDrift = 4e-5}, "can");
    night.add("utilcell", {.serialNumber = 3, .address = 1}, {.zeroDrift = 6e-5}, "serial");
    night.byHand = true;
    TestPlan plan = TestPlan::from(PlanTemplate::Compensation, 1000);
    plan.tables = TableChoice::Batch;
    must(night.take(night.fresh(plan, 0)));
    EXPECT_EQ(night.confirmations, 0);
    EXPECT_NEAR(night.outcomes[0].before->cell.figures.sensitivity.value(), 0.002, 2e-8); // and not 0.1 % more
    EXPECT_NEAR(night.outcomes[0].after->cell.figures.zeroDrift.value(), -1e-5, 1e-6);
    EXPECT_NEAR(night.outcomes[1].after->cell.figures.zeroDrift.value(), 1e-5, 1e-6);
    EXPECT_TRUE(night.outcomes[1].afterOnComputer);
    EXPECT_EQ(night.outcomes[1].verdict(), Verdict::Failed); // as the cell itself still weighs
    EXPECT_TRUE(night.notices.contains("Take the load off."));

    plan.tables = TableChoice::None;
    must(night.take(night.fresh(plan)));
    EXPECT_EQ(night.confirmations, 2);
}

TEST(LabRun, AGapRestartsTheStepAndARunawayChamberEndsItSafely)
{
    Night night;
    std::optional<Instant> unplugged;
    night.meanwhile = [&](const LabProgress& now) {
        unplugged = now.activity == "20 °C: Preloads and rest" ? unplugged.value_or(night.clock.now()) : unplugged;
        night.rig->changeState([&](RigState& state) {
            state.plugged = !unplugged || night.clock.now() - *unplugged > 10min;
            state.temperature = now.activity == "40 °C: Run 1" ? 500 : state.temperature;
        });
    };
    EXPECT_TRUE(failsWith(night.take(night.fresh(TestPlan::from(PlanTemplate::R60, 1000))), ErrorKind::NoValidValue,
                          "beyond the plan's limits"));
    EXPECT_TRUE(night.notices.join(' ').contains("taken again"));
    EXPECT_EQ(night.outcomes[0].remark, "");
    EXPECT_EQ(night.rig->state().temperature, 20);
    EXPECT_EQ(night.rig->state().load, 0);
}

TEST(LabRun, CommandsRunOnlyOnceAllowedWithoutAShellAndASoakTimesOut)
{
    Night night;
    TestPlan plan = TestPlan::from(PlanTemplate::ZeroDrift, 1000);
    const QString log = night.folder.filePath("log; echo");
    plan.commands.chamber =
        QString(R"x(/usr/bin/python3 -c "import sys; print(sys.argv[2], file=open(sys.argv[1], 'a'))" "%1")x").arg(log);
    plan.soak.timeoutHours = 1;
    EXPECT_TRUE(failsWith(night.take(night.fresh(plan)), ErrorKind::NeedsConsent, "python3"));
    EXPECT_FALSE(QFile::exists(log));
    must(trustCommands(night.store, plan.commands));
    EXPECT_TRUE(failsWith(night.take(night.fresh(plan)), ErrorKind::NoValidValue, "not settled at 40"));
    QFile file(log);
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_EQ(file.readAll(), "20\n40\n20\n");
    EXPECT_EQ(must(readThermometerProgram("echo -9,5 °C", {})), -9.5);
    EXPECT_TRUE(failsWith(readThermometerProgram("echo $HOME", {}), ErrorKind::Garbled, "$HOME”, which"));
    EXPECT_TRUE(failsWith(runProgram("false", 1, {}), ErrorKind::Refused, "status 1"));
}

TEST(StoreFormats, CommandsThatVersion1AllowedStayAllowed)
{
    Night night;
    ASSERT_TRUE(QFile::copy(samplePath("lab-v1.ini"), night.store.folder() + "/lab.ini"));
    EXPECT_FALSE(commandsWarning(
        night.store, {.chamber = "/opt/lab/set-chamber --quiet", .thermometer = "/opt/lab/read-pt100 --channels 1,2"}));
    EXPECT_TRUE(commandsWarning(night.store, {.chamber = "/opt/lab/set-chamber"}));
}

TEST(StoreFormats, APlanAndARunOfVersion1Open)
{
    EXPECT_EQ(must(TestPlan::load(samplePath("plan-v1.json"))).temperatures, (std::vector<double>{20, 40, -10}));
    const QTemporaryDir folder;
    const Store store = must(Store::open(folder.path()));
    must(importRecords(store, samplePath("lab-run-v1.json")));
    const LabRun run = must(LabRun::load(store, must(LabRun::all(store)).at(0).id));
    EXPECT_NEAR(outcomesOf(run).at(7).before->cell.figures.zeroDrift.value(), 3e-5, 1e-6);
    EXPECT_EQ(outcomesOf(run).at(7).verdict(), Verdict::Incomplete);
    EXPECT_FALSE(outcomesOf(run).at(7).issued);
}

} // namespace
} // namespace steelyard
