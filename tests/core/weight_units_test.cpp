#include "core/acquisition/live_feed.h"
#include "core/acquisition/recorder.h"
#include "core/changes/remedies.h"
#include "core/jobs/catalogue.h"
#include "core/jobs/cell/compensation.h"
#include "core/jobs/cell/graduation.h"
#include "core/jobs/cell/linearisation.h"
#include "core/jobs/support/health.h"
#include "core/jobs/support/remediation.h"
#include "core/recording/recording_files.h"
#include "core/store/procedure_records.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"

namespace steelyard {
namespace {

class WeightUnits : public testing::Test, public Lab {
protected:
    void start(const QString& protocol, const sim::CellModel& model = {.deadLoad = 30})
    {
        add(protocol, {}, model);
        connect(protocol);
    }

    void takeAll(Procedure& procedure)
    {
        for (std::size_t index = 0; index < procedure.points().size(); ++index) {
            rig->setState(procedure.points()[index].setUp(rig->state()));
            must(procedure.capture(index, fullConsent, {}));
        }
    }

    ProcedurePreview calibrate(const CalibrationOptions& options)
    {
        const auto calibration = must(Calibration::begin(session, store, options));
        takeAll(*calibration);
        ProcedurePreview preview = must(calibration->preview());
        must(calibration->commit(fullConsent, {}));
        return preview;
    }

    ProcedurePreview calibrateInKg() { return calibrate({.recipe = WithWeights{{0, 500}}, .unit = Unit("kg")}); }
    WeightFormat format() { return must(readWeightFormat(*session, store)); }
    QString unit() { return format().unit.symbol(); }

    // A second undo takes the first one back.
    void undoLast()
    {
        const JournalEntry last = must(Journal(store).entries({})).front();
        if (!Remediation::isNeeded(last, Remedy::Undo)) {
            must(
                planAndApply(*session, store, must(remedyRequest(session->family(), last, Remedy::Undo)), fullConsent));
            return;
        }
        const OpenBuses opened{{bus().port().name, {std::shared_ptr<Bus>(), &bus()}}};
        const auto remedy = must(Remediation::prepare({last, Remedy::Undo, opened, &allFamilies(), store}));
        while (remedy->stage()) {
            must(remedy->proceed(fullConsent, {}));
        }
    }
};

class EveryUnit : public WeightUnits, public testing::WithParamInterface<std::string> {
protected:
    EveryUnit() { start(protocol); }

    [[nodiscard]] QString factoryUnit() const { return fixtureOf(protocol).factoryUnit; }
    [[nodiscard]] const FamilyFixture::Writes& writes() const { return fixtureOf(protocol).writes.value(); }

    QString protocol = QString::fromStdString(GetParam());
};

TEST_P(EveryUnit, ComesFromTheCalibrationAndLastsUntilTheScalingChanges)
{
    EXPECT_EQ(unit(), factoryUnit());
    EXPECT_EQ(format().summary(), "not calibrated");
    calibrate({.recipe = WithWeights{{0, 500}}, .unit = Unit("kg"), .maximum = 800, .division = 2});
    powerCycle();
    connect(protocol);
    EXPECT_EQ(format().summary(), "Max 800 kg, d = 2 kg");
    load(438, 30s);
    EXPECT_EQ(format().text(must(weigh()).value), "438 kg");

    load(0, 30s);
    must(set({writes().filtering}));
    must(act("zero"));
    calibrate({.recipe = ZeroOnly{}, .unit = Unit("lb")});
    calibrate({.recipe = ForGravity{9.81, 9.79}});
    EXPECT_EQ(format().summary(), "Max 800 kg, d = 2 kg");

    const Assignment rescaling = writes().rescaling;
    must(set({rescaling}));
    EXPECT_EQ(unit(), "counts");
    EXPECT_THAT(format().remark.toStdString(), testing::HasSubstr(rescaling.key.toStdString()));
    EXPECT_FALSE(format().maximum);
    undoLast();
    EXPECT_EQ(unit(), "kg");
}

TEST_P(EveryUnit, FollowsAnUndoAndARedo)
{
    calibrateInKg();
    undoLast();
    EXPECT_EQ(unit(), factoryUnit());
    undoLast();
    EXPECT_EQ(unit(), "kg");
    calibrate({.recipe = WithWeights{{0, 1100}}, .unit = Unit("lb")});
    EXPECT_EQ(unit(), "lb");
    undoLast();
    EXPECT_EQ(unit(), "kg");
}

TEST_P(EveryUnit, DefaultsAreTheCellsCapacityAndAreSaid)
{
    const QString said = calibrate({WithWeights{{0, 500}}}).figures.join(' ');
    EXPECT_TRUE(said.contains("unit of the loads that were given") && said.contains("No Max was given"))
        << said.toStdString();
    EXPECT_NEAR(format().maximum.value(), 1000, 1); // the simulated cell's
    EXPECT_EQ(format().division, writes().division);
    EXPECT_EQ(format().unit, Unit::ofUnnamedLoads());
}

TEST_P(EveryUnit, AGivenMaxCanBeShownAfterASmallTestLoad)
{
    calibrate({.recipe = WithWeights{{0, 50}}, .unit = Unit("kg"), .maximum = 900});
    load(900, 30s);
    EXPECT_NEAR(must(must(weigh()).validValue()), 900, 5);
}

TEST_P(EveryUnit, ACalibrationOfTheFirstReleaseCountsWhileItsSettingsHold)
{
    calibrateInKg();
    calibrate({.recipe = ForGravity{9.81, 9.79}});
    // Its wizard recorded the unit on offer even for a gravity correction.
    must(
        store.query("UPDATE records SET body = json_set(json_remove(body, '$.scaling', '$.max', '$.division', '$.job', "
                    "'$.calibrated', '$.stage_unit'), '$.unit', iif(body ->> 'method' = 'gravity', 't', 'kg')) "
                    "WHERE kind = 'calibration'"));
    EXPECT_EQ(unit(), "kg");
    EXPECT_FALSE(format().maximum);
    must(set({writes().rescaling}));
    EXPECT_EQ(unit(), "counts");
}

INSTANTIATE_TEST_SUITE_P(Every, EveryUnit, testing::ValuesIn(writableProtocols()), testName);

TEST_F(WeightUnits, AnUndoBringsBackTheUnitEvenWhereTheScalingIsTheSame)
{
    start("mantracan");
    calibrate({.recipe = FromDataSheet{{2}, 0, 1000, 30.0}, .unit = Unit("kg")});
    calibrate({.recipe = FromDataSheet{{2}, 0, 1000, 10.0}, .unit = Unit("lb")});
    EXPECT_EQ(format().summary(), "Max 990 lb, d = 0.1 lb");
    undoLast();
    EXPECT_EQ(format().summary(), "Max 970 kg, d = 0.1 kg");
}

TEST_F(WeightUnits, AnEm100KeepsItsUnitOnItsOtherProtocol)
{
    add("em100", {.serialNumber = 4711});
    connect("em100");
    calibrateInKg();
    std::map<std::string, double> held;
    for (const char* key : {"AG", "AG_WEIGHT", "DP"}) {
        held[key] = number(key);
    }
    const std::optional<QString> serial = session->identity().serial;
    add("em100-canopen", {.serialNumber = 4711}, {}, "can");
    connect("em100-canopen", {}, "can");
    ASSERT_EQ(session->identity().serial, serial);
    // As another computer would, so that the journal here knows nothing of it.
    const QTemporaryDir elsewhere;
    must(planAndApply(*session, must(Store::open(elsewhere.path())),
                      {.assignments = {{"DP", held["DP"]}, {"AG_WEIGHT", held["AG_WEIGHT"]}, {"AG", held["AG"]}}},
                      fullConsent));
    EXPECT_EQ(unit(), "kg");
}

TEST_F(WeightUnits, TheDevicesOwnStepIsItsResolutionAndTheFinestDivision)
{
    add("em100", {}, {}, "a");
    add("scmbus", {}, {}, "b");
    const auto resolution = [this] {
        return must(session->run([](Connection& connection) { return weightScale(connection.device()); })).resolution;
    };
    connect("em100", {}, "a");
    must(set({{"DS", 20.0}}));
    EXPECT_DOUBLE_EQ(resolution(), 0.02);
    connect("scmbus", {}, "b");
    must(set({{"scale_interval", 5.0}}));
    EXPECT_EQ(resolution(), 5);
    const ProcedurePreview preview = calibrate({.recipe = WithWeights{{0, 500}}, .unit = Unit("kg"), .division = 1});
    EXPECT_TRUE(preview.consequences.notes.join(' ').contains("steps of 5 kg"));
    EXPECT_EQ(format().division, 5);
}

TEST(WeightFormats, KeepTheirDecimalsAndKnowMaxPlusNineDivisions)
{
    const WeightFormat format{WeightFormat::State::Calibrated, Unit("kg"), {}, 1000, 0.05};
    EXPECT_EQ(format.text(0.041), "0.05 kg");
    EXPECT_EQ(format.text(0.00631), "0.00 kg");
    EXPECT_EQ(format.text(-0.00631), "0.00 kg");
    EXPECT_EQ(format.text(999.98), "1000.00 kg");
    EXPECT_FALSE(format.aboveMaximum(1000.45));
    EXPECT_TRUE(format.aboveMaximum(1000.5));
    const WeightFormat trimmed{WeightFormat::State::Calibrated, Unit("0.15 kg"), {}, {}, 1 / 0.15};
    EXPECT_EQ(trimmed.text(10'000), "1500 kg");
    EXPECT_FALSE(Unit::ofLoad("0.15 kg"));
}

TEST(WeightFormats, SlipsInMaxAndDivisionAreRefused)
{
    const auto checked = [](std::optional<double> maximum, std::optional<double> division) {
        return checkGraduation(
            {.recipe = WithWeights{{0, 500}}, .unit = Unit("kg"), .maximum = maximum, .division = division});
    };
    EXPECT_TRUE(failsWith(checked(1, {}), ErrorKind::BadInput, "below the test load of 500 kg"));
    EXPECT_TRUE(failsWith(checked({}, 0), ErrorKind::BadInput, "above 0"));
    EXPECT_TRUE(failsWith(checked(1000, 500), ErrorKind::BadInput, "division of 500 kg"));
    EXPECT_TRUE(checked(500, 0.5));
}

TEST_F(WeightUnits, ARecordingGoesOnInANewChannelWhenTheUnitChanges)
{
    start("mantracan");
    calibrateInKg();
    const QString path = folder.filePath("weights.csv");
    Recorder recorder(must(startRecordingFile(path, {}, {})), clock, {.samples = 200});
    const auto tap = std::make_shared<SampleTap>();
    const ParameterSpec& weight = session->family().parameters().at("weight");
    recorder.addChannel(channelInfo(*session, weight, "weight", {}), tap);
    const LiveFeed feed(*session, weight, {}, {tap}, store);
    clock.sleepFor(2s);
    must(set({{"SGAI", 1.0}, {"SOFS", 0.0}}));
    clock.sleepFor(20s);
    EXPECT_TRUE(recorder.progress().ended);
    EXPECT_EQ(recorder.finish().total().samples, 200);
    QFile file(path);
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    std::map<QString, int> rows;
    for (const QString& line : QString(file.readAll()).split('\n', Qt::SkipEmptyParts).mid(1)) {
        const QStringList cells = line.split(',');
        ++rows[cells[3]];
        if (cells[4] == "ok") {
            EXPECT_NEAR(cells[2].toDouble(), cells[3] == "kg" ? 500 : 2 * 530 / 1000.0, 0.1) << line.toStdString();
        }
    }
    EXPECT_THAT(rows, testing::ElementsAre(testing::Key("kg"), testing::Key("mV/V")));
}

TEST_F(WeightUnits, TheScalingIsReadOnConnectingAndAfterASilenceButNotInBetween)
{
    start("utilcell");
    calibrateInKg();
    connect("utilcell");
    const ParameterSpec& weight = session->family().parameters().at("weight");
    LiveFeed feed(*session, weight, {}, {}, store);
    clock.sleepFor(2s);
    EXPECT_EQ(feed.take().front().format->unit, Unit("kg"));
    const QTemporaryDir elsewhere;
    must(planAndApply(*must(open("utilcell")), must(Store::open(elsewhere.path())), {.assignments = {{"GAI", 0.9}}},
                      fullConsent));
    clock.sleepFor(10s);
    EXPECT_EQ(feed.take().back().format->unit, Unit("kg"));
    powerCycle();
    const std::shared_ptr<const WeightFormat> after = feed.take().back().format;
    ASSERT_TRUE(after);
    EXPECT_TRUE(after->rescaled && after->unit == Unit::counts());
}

TEST_F(WeightUnits, ATableOfTheLivePairsGivesTheLiveTable)
{
    start("mantracan", {.zeroOffset = 0.01, .deadLoad = 30, .bow = 6e-4});
    calibrate({.recipe = WithWeights{{0, 1000}}, .unit = Unit("kg")});
    const auto live = must(Linearisation::begin(session, store, std::vector<double>{0, 250, 500, 750, 1000}));
    EXPECT_EQ(live->unitsText(), "Loads are in kg. Readings are CRAW, in mV/V.");
    takeAll(*live);
    const std::vector<Change> wanted = must(live->preview()).changes;
    ASSERT_GT(wanted.size(), 4U);
    const auto fromTable = [&](double perKilogram, const ColumnUnits& units, double readingFactor = 1) {
        std::vector<LoadPoint> pairs;
        for (const TestPoint& point : live->points()) {
            pairs.push_back({point.load * perKilogram, point.capture->mean * readingFactor});
        }
        return Linearisation::begin(session, store, pairs, TableMethod::Best, units);
    };
    for (const auto& [factor, units] :
         {std::pair{1.0, ColumnUnits()}, {1, {Unit("kg"), Unit("mV/V")}}, {0.001, {Unit("t")}}}) {
        const std::vector<Change> got = must(must(fromTable(factor, units))->preview()).changes;
        ASSERT_EQ(got.size(), wanted.size());
        for (std::size_t index = 0; index < got.size(); ++index) {
            EXPECT_EQ(got[index].key, wanted[index].key);
            EXPECT_NEAR(numberOf(got[index].after), numberOf(wanted[index].after), 1e-6);
        }
    }
    EXPECT_TRUE(failsWith(fromTable(1, {Unit("kg"), Unit("kg")}, 500), ErrorKind::BadInput, "must be in mV/V"));
    EXPECT_TRUE(failsWith(fromTable(1, {}, 500), ErrorKind::BadInput, "CRAW, in mV/V"));
    EXPECT_TRUE(failsWith(fromTable(1, {Unit("%")}), ErrorKind::BadInput, "must be in kg"));
}

TEST_F(WeightUnits, ATemperatureTableTakesNoWeightsForItsSignal)
{
    start("mantracan");
    calibrateInKg();
    const std::vector<ThermalPoint> weights{{20, 0, 0}, {20, 500, 500}, {40, 0, 1}, {40, 500, 502}};
    EXPECT_TRUE(failsWith(Compensation::begin(session, store, {weights}), ErrorKind::BadInput, "MVV, in mV/V"));
    EXPECT_TRUE(failsWith(Compensation::begin(session, store, {ThermalCoefficients{{40, -60}, 1000}}),
                          ErrorKind::BadInput, "MVV, in mV/V"));
    EXPECT_EQ(must(Compensation::begin(session, store, {Soaks{{0, 20}, {0, 500}}}))->points()[1].name(),
              "500 kg at 0 °C");
}

TEST_F(WeightUnits, TheCellStageKeepsItsOwnUnitUnderASystemCalibration)
{
    start("mantracan");
    calibrate({.recipe = WithWeights{{0, 4903.325}}, .stage = "cell", .unit = Unit("N")});
    calibrateInKg();
    const ParameterTable& table = session->family().parameters();
    EXPECT_EQ(format().unitOf(table.at("CRAW")), Unit("N"));
    EXPECT_EQ(format().unitOf(table.at("PEAK")), Unit("kg"));
}

TEST_F(WeightUnits, HealthAndTheRecordNameIt)
{
    start("mantracan");
    calibrateInKg();
    QStringList findings;
    std::ranges::transform(must(checkHealth(*session, store)), std::back_inserter(findings), &Finding::message);
    EXPECT_TRUE(findings.join(' ').contains(
        QRegularExpression(R"(The weight is [\d.]+ kg, with a standard deviation of \S+ kg)")));
    const Report report = must(reportFor(store, must(findRecords(store, "calibration")).front().id, {}));
    EXPECT_THAT(report.sections.front().facts, testing::Contains(std::pair<QString, QString>("Max (kg)", "1000")));
    EXPECT_EQ(report.sections.at(1).headers.mid(0, 2), (QStringList{"Load (kg)", "Reading (mV/V)"}));
}

} // namespace
} // namespace steelyard
