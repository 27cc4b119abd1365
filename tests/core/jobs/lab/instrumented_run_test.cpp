#include "core/base/files.h"
#include "core/jobs/lab/lab_job.h"
#include "core/jobs/lab/outside_programs.h"
#include "core/jobs/lab/table_check.h"
#include "core/jobs/scale/transfer.h"
#include "protocols/instruments/profile_library.h"
#include "protocols/registry/families.h"
#include "protocols/simulator/chamber.h"
#include "protocols/simulator/firmware/lab_instruments.h"
#include "tests/support/lab.h"

#include <QFile>

namespace steelyard {
namespace {

// Cells in a chamber that only profiles can reach.
class InstrumentedRun : public testing::Test, public Lab {
protected:
    InstrumentedRun()
    {
        rig->addInstrument({"chamber", "", "watlow-f4"}, sim::makeChamberController);
        rig->addInstrument({"thermometer", "", "scpi", 1min},
                           [](sim::Bridge& bridge, sim::RigDrive&) { return sim::makeScpiThermometer(bridge); });
        rig->addInstrument({"loader", "", "simulated-loader"}, [](sim::Bridge& bridge, sim::RigDrive& drive) {
            return sim::makeLoadingMachine(bridge, drive, 1000);
        });
        sim::addIndicator(*rig);
    }

    // Its weight is in kg, by way of a cell stage that is not in mV/V.
    void addCell(sim::CellModel model)
    {
        const int index = cellCount;
        model.gaugeLag = model.thermometerLag = 1min;
        add("mantracan",
            {.serialNumber = static_cast<std::uint32_t>(500 + ++cellCount),
             .address = 10 + 2 * index,
             .settings = {{"FFST", 5}, {"CGAI", 500}, {"CMAX", 2000}, {"SMAX", 2000}, {"CMIN", -100}}},
            model, "can");
    }

    static TestPlan quickPlan()
    {
        TestPlan plan = TestPlan::from(PlanTemplate::Compensation, 1000);
        plan.tables = TableChoice::None;
        plan.loads = {0, 500, 1000};
        plan.soak.minutes = 3;
        plan.settleSeconds = 5;
        return plan;
    }

    OpenBuses allBuses()
    {
        OpenBuses open;
        for (const QString& name : rig->busNames() + QStringList{"chamber", "thermometer", "loader", "indicator"}) {
            open[bus(name).port().name] = {std::shared_ptr<Bus>(), &bus(name)};
        }
        return open;
    }

    Result<void> take(const QString& step, const Consent& consent = {})
    {
        return job->take(step, {.consent = consent});
    }

    void newJob()
    {
        job = std::make_unique<LabJob>(allFamilies(), store);
        job->equip({.buses = allBuses(), .profiles = &profiles});
        job->attend({.progress = [this](const LabProgress& now) { meanwhile(now); },
                     .notice = [this](const QString& message) { notices << message; }});
    }

    // Takes every step before the run.
    Result<void> prepare(const TestPlan& plan)
    {
        using enum EquipmentRole;
        newJob();
        job->choosePlan(plan);
        for (const QString& name : rig->busNames()) {
            must(job->offerThoseOn(bus(name), allFamilies(), {}, {}));
        }
        job->chooseBatch({job->snapshot().offered});
        job->chooseSetUp({{{Chamber, {chamberProfile, "sim:lab/chamber"}},
                           {Thermometer, {.profile = "scpi", .port = "sim:lab/thermometer", .serial = "T-7"}},
                           {Loader, {"simulated-loader", "sim:lab/loader"}},
                           {Reference, {"mt-sics", "sim:lab/indicator"}}},
                          {.operatorName = "A. Tester"}});
        for (const char* step : {"plan", "cells", "equipment", "check"}) {
            SY_TRY(take(step));
        }
        return {};
    }

    void runThrough(const TestPlan& plan)
    {
        must(prepare(plan));
        must(take("run"));
    }

    // As another program would, days later.
    void reopen()
    {
        const QString id = job->snapshot().run->id;
        clock.sleepFor(1h);
        newJob();
        must(job->openRun(id));
    }

    Result<void> preview(const std::vector<std::size_t>& cells)
    {
        job->pickCells(cells, allBuses());
        return take("review");
    }

    LabRun stored() { return must(LabRun::load(store, job->snapshot().run->id)); }

    // From the start of that activity, the instrument is silent for so long.
    void silenceAt(const QString& activity, const QString& instrument, Duration length)
    {
        meanwhile = [=, this, since = std::optional<Instant>()](const LabProgress& now) mutable {
            since = now.activity == activity ? since.value_or(clock.now()) : since;
            must(rig->setInstrumentSilent(instrument, since && clock.now() - *since < length));
        };
    }

    double weightAt(int address, double celsius, double kg)
    {
        rig->changeState([celsius](RigState& state) { state.temperature = celsius; });
        load(0, 20min);
        load(kg, 5s);
        connect("mantracan", LinkSettings{address, familyNamed("mantracan").info().usual.baud}, "can");
        return must(weigh()).value;
    }

    int cellCount = 0;
    QString chamberProfile = "watlow-f4";
    instruments::ProfileLibrary profiles{folder.filePath("profiles")};
    std::unique_ptr<LabJob> job;
    std::function<void(const LabProgress&)> meanwhile = [](const LabProgress&) {};
    QStringList notices;
};

TEST_F(InstrumentedRun, AnR60RunSurvivesASilentThermometerAndItsTablesAreWrittenLaterAndConfirmed)
{
    addCell({.bow = 4e-4, .zeroDrift = 3e-5, .spanDrift = -2e-5});
    addCell({});
    silenceAt("40 °C: Run 2", "thermometer", 10min);
    TestPlan plan = TestPlan::from(PlanTemplate::R60, 1000);
    plan.soak.minutes = 5;
    plan.settleSeconds = 5;
    runThrough(plan);
    EXPECT_EQ(job->snapshot().outcomes->at(0).verdict(), Verdict::Failed);
    EXPECT_EQ(job->snapshot().outcomes->at(1).verdict(), Verdict::Passed);
    EXPECT_EQ(rig->state().temperature, 20);
    EXPECT_EQ(rig->state().load, 0);

    const LabRun run = stored();
    ASSERT_EQ(run.interruptions.size(), 1U);
    const Interruption& gap = run.interruptions.front();
    EXPECT_TRUE(gap.cause.contains("sim:lab/thermometer")) << gap.cause.toStdString();
    EXPECT_NEAR(gap.began.secsTo(gap.ended), 600, 40);
    for (const auto& [step, point] : run.pointsOf(0, 0)) {
        EXPECT_FALSE(point.time >= gap.began && point.time <= gap.ended);
        EXPECT_NEAR(point.temperature, plan.temperatures[step.soak], 0.1);
        EXPECT_NEAR(point.chamberTemperature.value(), plan.temperatures[step.soak], 0.1);
        EXPECT_NEAR(point.load, point.nominalLoad, 0.01);
    }
    EXPECT_LE(run.course.samples.size(), TemperatureCourse::mostSamples);
    EXPECT_NEAR(std::ranges::min(run.course.samples, {}, &CourseSample::lowest).lowest, -10, 0.1);
    EXPECT_LT(run.course.samples.back().time.secsTo(run.finished), 300);
    EXPECT_EQ(run.particulars.equipment.at(1).serial, "T-7");
    EXPECT_EQ(rig->truth(0).storeCount, 0);

    // At 40 °C the span is 400 ppm low. The bow adds 400 ppm × u(3 - 4u), which is -400 ppm at the full load.
    reopen();
    const CellReview review = job->snapshot().reviews->front();
    EXPECT_NEAR(review.measured->largest, 3000 * (4e-4 + 4e-4), 0.1);
    EXPECT_TRUE(review.predicted->withinLimits);
    must(preview({0}));
    EXPECT_EQ(rig->truth(0).storeCount, 0);
    must(take("write"));
    EXPECT_EQ(rig->truth(1).storeCount, 0);
    EXPECT_FALSE(stored().cells[0].check);
    EXPECT_FALSE(job->status().finished);

    must(take("confirm"));
    const LabRun checked = stored();
    EXPECT_TRUE(checked.cells[0].check.value().confirmed);
    EXPECT_FALSE(checked.cells[1].check);
    EXPECT_EQ(checked.checks.at(0).plan.temperatures, (std::vector<double>{20, 30, 5}));
    EXPECT_EQ(checked.checks.at(0).plan.loads, (std::vector<double>{0, 75, 275, 525, 700, 875, 1000}));
    EXPECT_EQ(outcomesOf(checked)[0].verdict(), Verdict::Failed); // as it was measured
    EXPECT_TRUE(job->status().finished);
    // Without tables, it would be 0.38 kg low at the first place and 0.41 kg high at the second.
    EXPECT_NEAR(weightAt(10, 2, 90), 90, 0.04);
    EXPECT_NEAR(weightAt(10, 33, 820), 820, 0.04);
}

// Its span is a parabola, which a table through three temperatures misses by 4 ppm × 15² in the middle.
TEST_F(InstrumentedRun, TablesThatFitOnlyTheirOwnPointsAreNotConfirmedEvenIfWrittenInTheRun)
{
    addCell({.spanDriftQuadratic = 4e-6});
    addCell({.zeroDrift = 3e-5});
    addCell({});
    meanwhile = [this](const LabProgress& now) {
        if (now.activity == "Check of the tables, 5 °C: Soak") {
            rig->setDevicePower(2, false);
        }
    };
    TestPlan plan = quickPlan();
    plan.tables = TableChoice::EachCell;
    must(prepare(plan));
    must(take("run", fullConsent));
    const LabRun run = stored();
    EXPECT_TRUE(job->snapshot().reviews->front().predicted->withinLimits);
    EXPECT_FALSE(run.cells[0].check.value().confirmed);
    EXPECT_NEAR(run.cells[0].check->largestError.value(), 3000 * 4e-6 * 225, 0.1);
    EXPECT_TRUE(run.cells[1].check.value().confirmed);
    EXPECT_FALSE(run.cells[2].check.value().confirmed);
    EXPECT_TRUE(run.cells[2].check->text.contains("not measured at every point"));
}

TEST_F(InstrumentedRun, TablesGoOnlyToTheMeasuredCellsAsTheyWereAndAreOneEntryOfTheHistory)
{
    addCell({.zeroDrift = 3e-5});
    addCell({.zeroDrift = -3e-5});
    add("utilcell", {.serialNumber = 3, .address = 1}, {.zeroDrift = 6e-5, .gaugeLag = 1min}, "serial");
    runThrough(quickPlan());
    reopen();
    weightAt(12, 20, 0);
    must(set({{"SGAI", 1.5}}));
    EXPECT_TRUE(failsWith(preview({0, 1}), ErrorKind::BadInput, "was 1 and is 1.5"));
    must(set({{"SGAI", 1.0}}));
    must(preview({0, 1, 2}));
    must(set({{"CGAI", 400.0}}));
    EXPECT_TRUE(failsWith(take("write"), ErrorKind::BadInput, "was 500 and is 400"));
    EXPECT_EQ(rig->truth(0).storeCount, 0);
    must(set({{"CGAI", 500.0}}));

    const auto entries = [this] { return must(store.query("SELECT key FROM plans WHERE job IS NULL")).size(); };
    const std::size_t before = entries();
    must(take("write"));
    EXPECT_EQ(entries(), before + 1);
    EXPECT_EQ(stored().cells[2].tables, TablePlace::Computer);
    must(preview({0, 1, 2}));
    EXPECT_TRUE(job->snapshot().changes.empty());
    must(job->skip("write"));

    must(set({{"CTN", 0.0}}));
    must(take("confirm"));
    EXPECT_TRUE(stored().cells[0].check.value().confirmed);
    EXPECT_FALSE(stored().cells[1].check.value().confirmed);
    EXPECT_TRUE(stored().cells[1].check->text.contains("settings have changed"));
    EXPECT_TRUE(stored().cells[2].check.value().confirmed) << stored().cells[2].check->text.toStdString();

    const FamilyFixture& fixture = fixtureOf("mantracan");
    rig->replaceDevice(0, {"can"}, {}, [&fixture](sim::Bridge& bridge) {
        return fixture.firmware(bridge, {.serialNumber = 999, .address = 10});
    });
    clock.sleepFor(5s);
    EXPECT_TRUE(failsWith(preview({0}), ErrorKind::WrongDevice, "Nothing was written"));
}

TEST_F(InstrumentedRun, EachOtherInstrumentMayBeAwayForAWhile)
{
    addCell({});
    for (const char* instrument : {"chamber", "loader", "indicator"}) {
        SCOPED_TRACE(instrument);
        silenceAt("40 °C: Run 1", instrument, 5min);
        TestPlan plan = quickPlan();
        plan.temperatures = {20, 40};
        plan.settleSeconds = 20;
        runThrough(plan);
        const LabRun run = stored();
        ASSERT_EQ(run.interruptions.size(), 1U);
        EXPECT_TRUE(run.interruptions[0].cause.contains(instrument));
        EXPECT_GT(run.points.rbegin()->second.front().time, run.interruptions[0].ended.addSecs(180));
    }
}

TEST_F(InstrumentedRun, AnInstrumentThatStaysAwayEndsTheRunSafelyAndItResumes)
{
    addCell({});
    silenceAt("40 °C: Run 1", "indicator", 45min);
    must(prepare(quickPlan()));
    EXPECT_TRUE(failsWith(take("run"), ErrorKind::NoReply, "30 minutes"));
    EXPECT_EQ(rig->state().temperature, 20);
    EXPECT_EQ(rig->state().load, 0);
    EXPECT_FALSE(stored().interruptions.at(0).ended.isValid());

    reopen();
    EXPECT_TRUE(failsWith(take("check"), ErrorKind::NoReply, "Load reference"));
    must(rig->setInstrumentSilent("indicator", false));
    must(take("check"));
    must(take("run"));
    ASSERT_EQ(stored().interruptions.size(), 1U);
    EXPECT_GT(stored().interruptions[0].began.secsTo(stored().interruptions[0].ended), 5400);
}

TEST_F(InstrumentedRun, LoadsBeyondALimitAreRefusedAndAForceNeedsTheLocalGravity)
{
    addCell({});
    TestPlan plan = quickPlan();
    plan.loads.back() = 1200;
    EXPECT_TRUE(failsWith(prepare(plan), ErrorKind::BadInput, "capacity of 1000 kg"));
    plan.capacity.reset();
    EXPECT_TRUE(failsWith(prepare(plan), ErrorKind::BadInput, "outside the profile's limits"));
    EXPECT_TRUE(failsWith(plan.checkSetPoint(EquipmentRole::Chamber, 61), ErrorKind::BadInput, "not sent"));
    EXPECT_TRUE(failsWith(plan.checkSetPoint(EquipmentRole::Loader, 1201), ErrorKind::BadInput, "not sent"));

    plan.unit = Unit("N");
    plan.loads = {0, 4905};
    plan.temperatures = {20};
    EXPECT_TRUE(failsWith(prepare(plan), ErrorKind::BadInput, "local gravity"));
    plan.gravity = 9.81;
    double heaviest = 0;
    meanwhile = [&](const LabProgress&) { heaviest = std::max(heaviest, rig->state().load); };
    runThrough(plan);
    EXPECT_NEAR(heaviest, 500, 1e-6);
    EXPECT_NEAR(stored().pointsOf(0, 0).at(1).second.load, 4905, 0.05);
}

TEST_F(InstrumentedRun, AnInstrumentCannotHaveTwoSerialNumbers)
{
    addCell({});
    must(prepare(quickPlan()));
    job->chooseSetUp(
        {{{EquipmentRole::Thermometer, {.profile = "scpi", .port = "sim:lab/thermometer", .serial = "T-7"}}},
         {.equipment = {{EquipmentRole::Thermometer, "Pt100", "T-6"}}}});
    EXPECT_TRUE(failsWith(take("equipment"), ErrorKind::BadInput, "T-6"));
}

// 2000 lb are 907.18474 kg, and the machine takes whole grams.
TEST_F(InstrumentedRun, AGreatestLoadThatWouldBeRoundedUpIsSentAStepLower)
{
    addCell({});
    TestPlan plan = quickPlan();
    plan.unit = Unit("lb");
    plan.loads = {0, 2000};
    plan.capacity = 2000;
    plan.temperatures = {20};
    double heaviest = 0;
    meanwhile = [&](const LabProgress&) { heaviest = std::max(heaviest, rig->state().load); };
    runThrough(plan);
    EXPECT_NEAR(heaviest, 907.184, 1e-6);
}

// With no decimal in the profile, the controller's 20.0 °C are read as 200 °C.
TEST_F(InstrumentedRun, AControllerThatDisagreesWithTheThermometerIsSentNothingUnasked)
{
    addCell({});
    chamberProfile = folder.filePath("oven.json");
    must(saveFile(chamberProfile, R"({"format": "steelyard-instrument", "version": 1, "title": "Oven",
        "kind": "chamber", "unit": "°C", "protocol": "modbus-rtu", "read": {"register": 100, "type": "int16"},
        "set": {"register": 300, "type": "int16", "lowest": -50, "highest": 100}})"));
    must(prepare(quickPlan()));
    EXPECT_TRUE(failsWith(take("run"), ErrorKind::NeedsConsent, "decimals"));
    EXPECT_EQ(rig->state().temperature, 20);
}

TEST_F(InstrumentedRun, ACheckGoesOnWithoutALostCellAndConfirmsNothingAtTheWrongTemperature)
{
    addCell({.zeroDrift = 3e-5});
    addCell({.zeroDrift = 3e-5});
    runThrough(quickPlan());
    must(preview({0, 1}));
    must(take("write"));
    rig->setDevicePower(1, false);
    must(take("confirm"));
    EXPECT_TRUE(notices.join(' ').contains("will be left out"));
    LabRun run = stored();
    EXPECT_TRUE(run.cells[0].check.value().confirmed);
    EXPECT_FALSE(run.cells[1].check.value().confirmed);

    LabRun strayed = run.checks.at(0);
    strayed.points.rbegin()->second.back().temperature = -10;
    concludeCheck(run, strayed);
    EXPECT_FALSE(run.cells[0].check.value().confirmed);
    EXPECT_TRUE(run.cells[0].check->text.contains("needs 5 °C"));
}

TEST(LabPrograms, ATestNeedsConsentAndAllowsNothingBeyondItself)
{
    const QTemporaryDir folder;
    const Store store = must(Store::open(folder.path()));
    TestPlan plan = TestPlan::from(PlanTemplate::R60, 1000);
    const QString log = folder.filePath("log");
    plan.commands = {QString(R"(sh -c "echo $0 > %1")").arg(log), {}, "echo 21.5"};
    EXPECT_TRUE(failsWith(testProgram(store, plan, EquipmentRole::Thermometer, {}, {}), ErrorKind::NeedsConsent));
    EXPECT_TRUE(must(testProgram(store, plan, EquipmentRole::Thermometer, fullConsent, {})).contains("21.5 °C"));
    EXPECT_TRUE(commandsWarning(store, plan.commands).value().contains("echo 21.5"));

    must(trustCommands(store, plan.commands));
    must(testProgram(store, plan, EquipmentRole::Thermometer, {}, {}));
    EXPECT_TRUE(failsWith(testProgram(store, plan, EquipmentRole::Chamber, {}, {}), ErrorKind::NeedsConsent, "20 °C"));
    EXPECT_FALSE(QFile::exists(log));
    must(testProgram(store, plan, EquipmentRole::Chamber, fullConsent, {}));
    QFile file(log);
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_EQ(file.readAll(), "20\n");
}

TEST(LabTables, ARunOfVersion1GetsNoTablesSinceItKeptNoSettings)
{
    const QTemporaryDir folder;
    const Store store = must(Store::open(folder.path()));
    must(importRecords(store, samplePath("lab-run-v1.json")));
    LabRun run = must(LabRun::load(store, must(LabRun::all(store)).at(0).id));
    EXPECT_FALSE(run.cells.front().settings);
    EXPECT_TRUE(std::ranges::none_of(reviewTables(run, allFamilies()), &CellReview::worthWriting));
}

TEST(LabCourse, ItStaysBoundedAndKeepsItsExtremes)
{
    TemperatureCourse course;
    const QDateTime start = QDateTime::fromSecsSinceEpoch(0, Qt::UTC);
    for (int minute = 0; minute < 10'000; ++minute) {
        course.add(start.addSecs(qint64{60} * minute), minute == 777 ? 55 : 20, 20);
    }
    EXPECT_LE(course.samples.size(), TemperatureCourse::mostSamples);
    EXPECT_EQ(course.samples.front().time, start);
    EXPECT_EQ(std::ranges::max(course.samples, {}, &CourseSample::highest).highest, 55);
}

} // namespace
} // namespace steelyard
