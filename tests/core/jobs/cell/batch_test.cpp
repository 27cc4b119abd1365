#include "core/changes/batch.h"
#include "core/jobs/cell/cell_job.h"
#include "core/jobs/support/remediation.h"
#include "core/store/procedure_records.h"
#include "protocols/registry/families.h"
#include "tests/support/scripted_instrument.h"

#include <atomic>

namespace steelyard {

namespace {

class CellBatch : public testing::Test, public Lab {
protected:
    // Each cell has its own sensitivity, zero and drift.
    void connectCells(const QString& protocol, int count = 3)
    {
        for (int index = 0; index < count; ++index) {
            add(protocol, {.serialNumber = static_cast<std::uint32_t>(700 + index), .address = 10 + 2 * index},
                {.zeroOffset = 0.01 * index,
                 .deadLoad = 30,
                 .bow = 4e-4,
                 .hysteresis = 2e-4,
                 .zeroDrift = 3e-5 * (index + 1),
                 .spanDrift = -2e-5 * (index + 1),
                 .gaugeLag = 5s,
                 .thermometerLag = 5s,
                 .mountingGain = 0.97 + 0.02 * index});
        }
        for (int index = 0; index < count; ++index) {
            cells.push_back(
                must(open(protocol, LinkSettings{10 + 2 * index, familyNamed(protocol).info().usual.baud})));
        }
    }

    Result<void> tryToStart(const CellSetUp& setUp, const CellJob::Instruments& instruments = {})
    {
        job.reset();
        job.emplace(static_cast<CellJob::Kind>(setUp.index()), cells.front(), store);
        job->choose(setUp);
        job->chooseCells(cells);
        job->chooseInstruments(instruments);
        SY_TRY(take("setUp"));
        return job->status().next == "seal" ? take("seal") : Result<void>();
    }

    static CellSetUp inKilograms(const std::vector<double>& loads)
    {
        return CalibrationOptions{.recipe = WithWeights{loads}, .unit = Unit("kg")};
    }

    Result<void> take(const QString& key) { return job->take(key, {.consent = fullConsent}); }
    JobStep stepOf(const QString& key) { return *job->status().find(key); }

    Result<void> captureAt(const QString& key, double kg)
    {
        rig->setState(stepOf(key).load.value().setUp(rig->state()));
        load(kg);
        return take(key);
    }

    double weightOf(std::size_t cell)
    {
        return numberOf(must(cells[cell]->read(cells[cell]->family().parameters().at("weight"))));
    }

    LoadReference gramBalance()
    {
        return {scriptedInstrument(*this, Unit("g"), [this]() -> Result<double> {
            if (silent) {
                return fail(ErrorKind::NoReply, "No answer.");
            }
            return 1000 * rig->state().load + (shaking ? 2000 * (++reads % 2) : 0);
        })};
    }

    std::atomic<bool> silent = false;
    std::atomic<bool> shaking = false;
    int reads = 0;
    CellJob::Sessions cells;
    std::optional<CellJob> job;
};

class CellBatchOfFamily : public CellBatch, public testing::WithParamInterface<std::string> {};

INSTANTIATE_TEST_SUITE_P(Families, CellBatchOfFamily, testing::Values("mantracan", "utilcell", "em100", "scmbus"),
                         testName);

TEST_P(CellBatchOfFamily, IsCalibratedInOnePassAndUndoneAtOnce)
{
    connectCells(QString::fromStdString(GetParam()));
    load(500);
    const double before = weightOf(2);
    must(tryToStart(inKilograms({0, 500})));
    EXPECT_TRUE(stepOf("point.1").instruction.contains("each cell carry the whole load of 500 kg"));
    must(captureAt("point.0", 0));
    must(captureAt("point.1", 500));
    EXPECT_EQ(stepOf("write").preview.value().members.size(), 3U);
    must(take("write"));
    ASSERT_TRUE(job->status().finished);
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        EXPECT_NEAR(weightOf(cell), 500, 1);
        EXPECT_TRUE(must(lastRecord(*cells[cell], store, "calibration")));
    }

    const std::vector<JournalEntry> history = must(Journal(store).entries({}));
    ASSERT_EQ(history.size(), 1U);
    EXPECT_EQ(history[0].state, EntryState::Done);
    ASSERT_TRUE(Remediation::isNeeded(history[0], Remedy::Undo));
    const OpenBuses ports{{bus().port().name, {std::shared_ptr<Bus>(), &bus()}}};
    must(
        must(Remediation::prepare({history[0], Remedy::Undo, ports, &allFamilies(), store}))->proceed(fullConsent, {}));
    load(500);
    EXPECT_NEAR(weightOf(2), before, 2e-3 * before);
}

TEST_P(CellBatchOfFamily, TakesItsLoadsFromAReferenceAndNamesItInTheRecord)
{
    connectCells(QString::fromStdString(GetParam()), 2);
    must(tryToStart(inKilograms({0, 500}), {gramBalance()}));
    must(captureAt("point.0", 0));
    must(captureAt("point.1", 470));
    must(take("write"));
    EXPECT_NEAR(weightOf(0), 470, 1);
    EXPECT_NEAR(weightOf(1), 470, 1);
    const QJsonValue point = must(lastRecord(*cells[1], store, "calibration")).value().value("points")[1];
    EXPECT_NEAR(point["load"].toDouble(), 470, 1e-6);
    EXPECT_EQ(point["reference"]["planned_load"], 500);
    EXPECT_EQ(point["reference"]["instrument"]["serial"], "R-7");
    EXPECT_EQ(point["reference"]["instrument"]["certificate"], "K-42");
}

TEST_F(CellBatch, GoesOnWithoutACellThatFallsSilentOnlyOnPurpose)
{
    connectCells("mantracan");
    must(tryToStart(inKilograms({0, 500})));
    must(captureAt("point.0", 0));
    rig->setDevicePower(0, false);
    must(captureAt("point.1", 500));
    EXPECT_EQ(stepOf("point.1").state, JobStep::State::Doubted);
    EXPECT_TRUE(stepOf("point.1").remark.contains("700"));
    EXPECT_EQ(stepOf("write").state, JobStep::State::Locked);
    must(job->keep("point.1"));
    must(take("write"));
    EXPECT_EQ(stepOf("result").result, "Only 2 of 3 cells done");
    EXPECT_EQ(job->snapshot().cells[0].failure.value().kind, ErrorKind::NoReply);
    EXPECT_NEAR(weightOf(2), 500, 0.2);
}

TEST_F(CellBatch, RemembersADroppedCellWhenItIsReopened)
{
    connectCells("mantracan");
    must(tryToStart(inKilograms({0, 500})));
    rig->setDevicePower(2, false);
    must(captureAt("point.0", 0));
    must(job->keep("point.0"));
    static_cast<void>(job->leave()); // the silent cell may not be reachable for that

    job.emplace(CellJob::Kind::Calibrate, cells[0], store, cells);
    must(job->reopen(must(savedJobs(store)).at(0).id, {}));
    must(captureAt("point.1", 500));
    must(take("write"));
    EXPECT_EQ(stepOf("result").result, "Only 2 of 3 cells done");
    EXPECT_TRUE(job->snapshot().droppedEarlier.join(' ').contains("702"));
}

TEST_F(CellBatch, AForceStandardGivesMassesAtTheLocalGravity)
{
    connectCells("mantracan", 1);
    const Instrument standard = scriptedInstrument(*this, Unit("kN"), [this] { return 9.78e-3 * rig->state().load; });
    EXPECT_TRUE(
        failsWith(tryToStart(inKilograms({0, 500}), {LoadReference{standard, 97.8}}), ErrorKind::BadInput, "Gravity"));
    EXPECT_TRUE(failsWith(checkSharesWorld(standard, false), ErrorKind::BadInput, "is simulated"));
    must(tryToStart(inKilograms({0, 500}), {LoadReference{standard, 9.78}}));
    must(captureAt("point.0", 0));
    must(captureAt("point.1", 480));
    must(take("write"));
    EXPECT_NEAR(weightOf(0), 480, 0.2); // the standard gravity would give 478.7
}

TEST_F(CellBatch, WritesAgainOnlyTheCellThatFailed)
{
    connectCells("mantracan");
    must(tryToStart(inKilograms({0, 500})));
    must(captureAt("point.0", 0));
    must(captureAt("point.1", 500));
    rig->setDevicePower(1, false);
    must(take("write"));
    EXPECT_FALSE(job->status().finished);
    EXPECT_TRUE(stepOf("write").remark.contains("2 of 3 cells are written"));
    const int stores = rig->truth(0).storeCount;
    rig->setDevicePower(1, true);
    load(500, 10s);
    must(take("write")); // this only makes the preview again
    must(take("write"));
    EXPECT_EQ(stepOf("result").result, "Stored and checked");
    EXPECT_NEAR(weightOf(1), 500, 0.2);
    EXPECT_EQ(rig->truth(0).storeCount, stores);
    EXPECT_EQ(must(Journal(store).entries({})).size(), 1U);
}

TEST_F(CellBatch, IsCompensatedInOneChamberPassThatIsLeftHalfway)
{
    connectCells("mantracan");
    must(tryToStart(CompensationSetUp{{Soaks{{20, 40}, {0, 800}, 20s}}}));
    must(captureAt("point.0", 0));
    must(captureAt("point.1", 800));
    const std::array atTwenty{weightOf(0), weightOf(1), weightOf(2)};
    must(job->leave());

    // The last cell is not connected, so the job must find it.
    job.emplace(CellJob::Kind::Compensate, cells[0], store, CellJob::Sessions{cells[1]});
    must(job->reopen(must(savedJobs(store)).at(0).id, {}));
    ASSERT_EQ(job->status().next, "point.2");
    must(captureAt("point.2", 0));
    must(captureAt("point.3", 800));
    EXPECT_GT(std::abs(weightOf(2) - atTwenty[2]), 1e-3);
    must(take("write"));
    load(800);
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        EXPECT_NEAR(weightOf(cell), atTwenty.at(cell), 1e-4);
    }
}

TEST_F(CellBatch, RefusesWhatIsTrueOfOneCellOnly)
{
    connectCells("mantracan");
    EXPECT_TRUE(failsWith(tryToStart(CalibrationOptions{.recipe = FromDataSheet{{2.001}, 0, 1000, 0}}),
                          ErrorKind::BadInput, "one cell only"));
    GroupPlan batch;
    EXPECT_TRUE(failsWith(addToBatch(batch, cells[0], store, {.assignments = {{"baud", 250'000.0}}}),
                          ErrorKind::BadInput, "cut these devices off"));
}

TEST_F(CellBatch, AnEditThatFailsHalfwaySaysWhichDevicesWereWritten)
{
    connectCells("utilcell");
    GroupPlan batch;
    for (const std::shared_ptr<Session>& cell : cells) {
        must(addToBatch(batch, cell, store, {.purpose = "edit", .assignments = {{"FIL", 2.0}}}));
    }
    rig->setDevicePower(1, false);
    const std::vector<MemberResult> results = must(applyEach(batch, store, {}));
    EXPECT_EQ(results[0].state, MemberResult::State::Written);
    EXPECT_EQ(results[1].error.value().kind, ErrorKind::NoReply);
    EXPECT_EQ(results[2].state, MemberResult::State::NotWritten);
    EXPECT_EQ(rig->truth(0).stored.at("FIL"), 2);
    EXPECT_EQ(rig->truth(2).stored.at("FIL"), 4);
}

TEST_F(CellBatch, AReferenceThatIsSilentOrMovesOrIsNotZeroedGivesNoGoodPoint)
{
    connectCells("mantracan", 1);
    const LoadReference newtons{scriptedInstrument(*this, Unit("N"), [] { return 0.0; })};
    EXPECT_TRUE(failsWith(tryToStart(inKilograms({0, 500}), {newtons}), ErrorKind::BadInput, "local gravity"));
    must(tryToStart(inKilograms({0, 500}), {gramBalance()}));
    must(captureAt("point.0", 3));
    EXPECT_TRUE(stepOf("point.0").remark.contains("reads 3 kg with no load"));
    must(captureAt("point.0", 0));

    shaking = true;
    EXPECT_TRUE(failsWith(captureAt("point.1", 500), ErrorKind::BadInput, "not steady"));
    EXPECT_FALSE(job->snapshot().cells[0].points[1].capture);
    shaking = false;
    const JobControl fallsSilent{
        .capture = {.progress = [this](const CaptureProgress& now) { silent = now.fraction > 0.5; }}};
    EXPECT_TRUE(failsWith(job->take("point.1", fallsSilent), ErrorKind::NoReply, "Standard"));
    EXPECT_FALSE(job->snapshot().cells[0].points[1].capture);
    EXPECT_EQ(stepOf("write").state, JobStep::State::Locked);
}

TEST_F(CellBatch, ALinearisationByReferenceStillSeesTheHysteresis)
{
    connectCells("mantracan", 1);
    must(tryToStart(inKilograms({0, 900})));
    must(captureAt("point.0", 0));
    must(captureAt("point.1", 900));
    must(take("write"));
    load(0);
    must(tryToStart(LinearisationSetUp{upAndDown({0, 225, 450, 675, 900})}, {gramBalance()}));
    for (int index = 0; const double kg : {0, 221, 456, 670, 900, 679, 447, 228, 0}) {
        must(captureAt(QString("point.%1").arg(index++), kg));
    }
    EXPECT_TRUE(job->snapshot().cells[0].preview.value().figures.join(' ').contains("Hysteresis: 0.01"));
    must(take("write"));
    load(450);
    EXPECT_NEAR(weightOf(0), 450, 0.15); // the bow alone is 0.3 kg
}

TEST_F(CellBatch, AnInstrumentIsTheThermometerOfACellWithoutOne)
{
    connectCells("em100", 1);
    const Instrument fahrenheit =
        scriptedInstrument(*this, Unit("°F"), [this] { return 32 + 1.8 * (rig->state().temperature + 1); });
    must(tryToStart(CompensationSetUp{{Soaks{{20, 40}, {0, 800}, 10s}}}, {.thermometer = fahrenheit}));
    must(captureAt("point.0", 0));
    const TestPoint point = job->snapshot().cells[0].points[0];
    EXPECT_NEAR(point.capture.value().temperature.value(), 21, 1e-9);
    EXPECT_EQ(point.thermometer.value().certificate, "K-42");
}

} // namespace

} // namespace steelyard
