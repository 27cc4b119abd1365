#include "core/jobs/cell/cell_job.h"
#include "core/store/ledger.h"
#include "core/tables/text_decoding.h"
#include "tests/support/lab.h"

#include <QJsonDocument>

namespace steelyard {

namespace {

using StepState = JobStep::State;

class CellJobTest : public testing::Test, public Lab {
protected:
    void connectCell(const QString& protocol)
    {
        add(protocol, {}, {.zeroOffset = 0.01, .deadLoad = 30, .mountingGain = 0.98});
        connect(protocol);
    }

    static CellSetUp weights(const std::vector<double>& loads)
    {
        return CalibrationOptions{.recipe = WithWeights{loads}, .unit = Unit("kg")};
    }

    void start(const CellSetUp& setUp)
    {
        if (!job) {
            job.emplace(static_cast<CellJob::Kind>(setUp.index()), session, store);
        }
        job->choose(setUp);
        take("setUp");
        if (job->status().next == "seal") {
            take("seal");
        }
    }

    void take(const QString& key) { must(job->take(key, {.consent = fullConsent})); }

    // With that load on the cell, whatever the step asks for.
    JobStep captureWith(const QString& key, double kg)
    {
        rig->setState(stepNamed(key).load.value().setUp(rig->state()));
        load(kg);
        take(key);
        return stepNamed(key);
    }

    JobStep stepNamed(const QString& key) { return *job->status().find(key); }

    // As on the next day: a new object, with only what was stored.
    Result<void> leaveAndReopen()
    {
        must(job->leave());
        job.emplace(CellJob::Kind::Calibrate, session, store);
        return job->reopen(must(savedJobs(store)).at(0).id, {});
    }

    void writeAndExpectTrueWeight()
    {
        ASSERT_EQ(job->status().next, "write");
        take("write");
        EXPECT_TRUE(job->status().finished);
        load(700, 90s);
        EXPECT_NEAR(number("weight"), 700, 1);
    }

    std::optional<CellJob> job;
};

class CellJobOfEachFamily : public CellJobTest, public testing::WithParamInterface<std::string> {
protected:
    CellJobOfEachFamily() { connectCell(QString::fromStdString(GetParam())); }
};

INSTANTIATE_TEST_SUITE_P(Families, CellJobOfEachFamily, testing::ValuesIn(writableProtocols()), testName);

TEST_P(CellJobOfEachFamily, LeavingHalfwayLosesNoPointAndStoresNothing)
{
    const int storesBefore = rig->truth(0).storeCount;
    start(weights({0, 500}));
    captureWith("point.0", 0);
    load(500);
    must(leaveAndReopen());
    EXPECT_EQ(rig->truth(0).storeCount, storesBefore);
    if (job->status().next == "seal") {
        take("seal");
    }
    if (!session->identity().serial) {
        EXPECT_THAT(stepNamed("point.0").remark.toStdString(), testing::HasSubstr("no serial number"));
        must(job->keep("point.0"));
    }
    ASSERT_EQ(job->status().next, "point.1");
    captureWith("point.1", 500);
    writeAndExpectTrueWeight();
    EXPECT_TRUE(must(savedJobs(store)).at(0).finished);
}

TEST_P(CellJobOfEachFamily, AMistypedLoadIsMendedWithoutMovingAWeight)
{
    start(weights({0, 50}));
    captureWith("point.0", 0);
    captureWith("point.1", 500);
    start(weights({0, 500}));
    EXPECT_EQ(stepNamed("point.0").state, StepState::Done);
    EXPECT_EQ(stepNamed("point.1").remark, "This was taken as 50 kg. Keep it only if it really was 500 kg.");
    EXPECT_EQ(stepNamed("write").state, StepState::Locked);
    must(job->keep("point.1"));
    writeAndExpectTrueWeight();
}

TEST_P(CellJobOfEachFamily, AWrongWeightIsNamedAtOnceAndCanBeTakenAgain)
{
    start(weights({0, 200, 500}));
    captureWith("point.0", 0);
    captureWith("point.1", 200);
    EXPECT_TRUE(captureWith("point.2", 400).remark.contains("reads like 400 kg, not like 500 kg."));
    EXPECT_EQ(job->status().next, "point.2");
    EXPECT_TRUE(failsWith(job->take("write", {.consent = fullConsent}), ErrorKind::BadInput, "must be done first"));
    EXPECT_EQ(captureWith("point.2", 500).state, StepState::Done);
    writeAndExpectTrueWeight();
}

TEST_F(CellJobTest, MendingAnEarlierPointLiftsTheDoubtThatItCastOnAGoodOne)
{
    connectCell("mantracan");
    start(weights({0, 250, 500}));
    captureWith("point.0", 0);
    captureWith("point.1", 230);
    EXPECT_TRUE(captureWith("point.2", 500).remark.contains("take the others again"));
    captureWith("point.1", 250);
    writeAndExpectTrueWeight();

    // A linearisation can tell at once, since the cell is calibrated.
    job.reset();
    start(LinearisationSetUp{std::vector<double>{0, 250, 500}});
    captureWith("point.0", 0);
    EXPECT_TRUE(captureWith("point.1", 230).remark.contains("reads like 230 kg"));
}

TEST_F(CellJobTest, MendingAnEarlierPointLiftsThatDoubtAfterReopeningToo)
{
    connectCell("mantracan");
    start(weights({0, 250, 500}));
    captureWith("point.0", 0);
    captureWith("point.1", 230);
    captureWith("point.2", 500);
    must(leaveAndReopen());
    EXPECT_EQ(stepNamed("point.2").state, StepState::Doubted);
    captureWith("point.1", 250);
    writeAndExpectTrueWeight();
}

TEST_F(CellJobTest, ALoadedPointThatWasTakenEmptyIsNamed)
{
    connectCell("mantracan");
    start(CompensationSetUp{{Soaks{{20, 40}, {0, 1000}, 1min}}});
    captureWith("point.0", 0);
    EXPECT_THAT(captureWith("point.1", 0).remark.toStdString(), testing::StartsWith("This reads like the empty cell"));
    captureWith("point.1", 1000);
    EXPECT_EQ(captureWith("point.2", 0).state, StepState::Done);
    EXPECT_EQ(captureWith("point.3", 0).remark, "This reads like the empty cell, not like 1000 at 40 °C.");
}

TEST_F(CellJobTest, PointsAreDroppedIfTheScalingOrTheZeroChangedMeanwhile)
{
    connectCell("utilcell");
    start(weights({0, 500}));
    for (const Assignment& change : {Assignment{"NOM", 100'000.0}, Assignment{"ZER", 120.0}}) {
        captureWith("point.0", 0);
        must(job->leave());
        must(set({change}));
        must(leaveAndReopen());
        EXPECT_THAT(stepNamed("setUp").remark.toStdString(), testing::HasSubstr("must be taken again"));
        EXPECT_FALSE(job->snapshot().cells.at(0).points.at(0).capture);
    }
}

TEST_F(CellJobTest, LoadsInKilogramsAreRefusedForACellThatStillShowsItsSignal)
{
    connectCell("mantracan");
    job.emplace(CellJob::Kind::Linearise, session, store);
    job->choose(LinearisationSetUp{std::vector<double>{0, 500, 1000}});
    EXPECT_TRUE(failsWith(job->take("setUp", {}), ErrorKind::BadInput, "Calibrate it first"));
}

TEST_F(CellJobTest, TheJobAloneDecidesOnConsent)
{
    connectCell("em100");
    job.emplace(CellJob::Kind::Calibrate, session, store);
    job->choose(weights({0, 500}));
    take("setUp");
    EXPECT_TRUE(failsWith(job->take("point.0", {.consent = fullConsent}), ErrorKind::BadInput, "must be done first"));
    EXPECT_TRUE(failsWith(job->take("seal", {}), ErrorKind::NeedsConsent));
}

TEST_F(CellJobTest, ItHoldsItsDeviceAgainstOtherEditsUntilItLeaves)
{
    connectCell("mantracan");
    start(weights({0, 500}));
    EXPECT_TRUE(failsWith(set({{"FFST", 10.0}}), ErrorKind::PortBusy, "Calibrate"));
    CellJob second(CellJob::Kind::Calibrate, session, store);
    second.choose(weights({0, 100}));
    EXPECT_TRUE(failsWith(second.take("setUp", {}), ErrorKind::PortBusy));
    must(job->leave());
    must(second.take("setUp", {}));
    job.reset();
    EXPECT_TRUE(failsWith(set({{"FFST", 10.0}}), ErrorKind::PortBusy));
    must(second.discard());
    must(set({{"FFST", 10.0}}));
    EXPECT_EQ(must(savedJobs(store)).size(), 1U);
}

TEST_F(CellJobTest, AJobOfVersion1OpensAgain)
{
    connectCell("mantracan");
    const QJsonObject body =
        QJsonDocument::fromJson(must(readLimitedFile(samplePath("saved-job-v1.json"), 100'000))).object();
    must(putEntries(store, {{.id = "sample", .kind = "job", .title = "Calibrate", .body = body}}));
    EXPECT_EQ(must(savedJobs(store)).at(0).device->protocol, "mantracan");
    job.emplace(CellJob::Kind::Calibrate, session, store);
    must(job->reopen("sample", {}));
    ASSERT_EQ(job->status().next, "point.1");
    captureWith("point.1", 500);
    writeAndExpectTrueWeight();
}

TEST_F(CellJobTest, ThePreviewNamesASpanThatIsFarFromTheLastCalibration)
{
    connectCell("mantracan");
    for (const double typed : {500, 50}) {
        job.reset();
        start(weights({0, typed}));
        captureWith("point.0", 0);
        captureWith("point.1", 500);
        const QString notes = stepNamed("write").consequences().notes.join(' ');
        EXPECT_EQ(notes.contains("10 times as much"), typed == 50) << notes.toStdString();
        take("write");
    }
}

TEST_F(CellJobTest, OnlyTheLatestFinishedJobsAreListedAndNoUnfinishedOneIsForgotten)
{
    must(saveJob(store, {.id = "open", .kind = "calibrate"}, {}));
    for (int index = 0; index < 25; ++index) {
        must(saveJob(store, {.id = QString::number(index), .kind = "calibrate", .finished = true}, {}));
    }
    const std::vector<SavedJob> listed = must(savedJobs(store));
    ASSERT_EQ(listed.size(), 21U);
    EXPECT_EQ(listed.front().id, "open");
    EXPECT_EQ(listed.at(1).id, "24");
    EXPECT_EQ(listed.back().id, "5");
}

} // namespace

} // namespace steelyard
