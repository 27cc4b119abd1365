// The main job on a serial line whose noise damages requests and replies alike.

#include "core/acquisition/live_feed.h"
#include "core/changes/remedies.h"
#include "core/jobs/cell/calibration.h"
#include "tests/support/lab.h"

namespace steelyard {

namespace {

class NoisyJob : public testing::TestWithParam<std::string>, public Lab {
protected:
    Result<void> undo()
    {
        SY_ASSIGN(const DeviceRecord device, recordOf(store, *session));
        SY_ASSIGN(const std::optional<JournalEntry> entry, entryToRemedy(store, device.key, Remedy::Undo));
        SY_ASSIGN(const ChangeRequest request, remedyRequest(session->family(), entry.value(), Remedy::Undo));
        SY_TRY(planAndApply(*session, store, request, fullConsent));
        return {};
    }

    Result<void> calibrate()
    {
        SY_ASSIGN(const auto calibration, Calibration::begin(session, store, {WithWeights{{0, 800}}}));
        for (std::size_t index = 0; index < calibration->points().size(); ++index) {
            rig->setState(calibration->points()[index].setUp(rig->state()));
            SY_TRY(calibration->capture(index, fullConsent, {}));
        }
        SY_TRY(calibration->commit(fullConsent, {}));
        return {};
    }

    Result<void> wholeJob()
    {
        SY_ASSIGN(const ScanReport report, scan(bus(), {&familyNamed(protocol)}, {.firstOnly = true}));
        EXPECT_EQ(report.devices.size(), 1U);
        SY_ASSIGN(session, open(protocol));
        const std::map<std::string, double> before = rig->truth(0).stored;
        SY_TRY(calibrate());
        SY_TRY(undo());
        EXPECT_EQ(rig->truth(0).stored, before);
        SY_TRY(calibrate());
        load(437);
        LiveFeed feed(*session, session->family().parameters().at("weight"));
        clock.sleepFor(12s);
        std::vector<Reading> readings = feed.take();
        std::erase_if(readings, [](const Reading& reading) { return !reading.valid(); });
        EXPECT_GT(readings.size(), 10U);
        for (const Reading& reading : readings) {
            EXPECT_NEAR(reading.value, 437, 1);
        }
        return {};
    }

    const QString protocol = QString::fromStdString(GetParam());
};

} // namespace

// The noise runs on from round to round, so that each meets other damage. NOISY_JOB_ROUNDS asks for more.
TEST_P(NoisyJob, FindCalibrateUndoCalibrateAndRecord)
{
    const int rounds =
        qEnvironmentVariableIsSet("NOISY_JOB_ROUNDS") ? qEnvironmentVariableIntValue("NOISY_JOB_ROUNDS") : 10;
    add(protocol, {}, {.zeroOffset = 0.01, .deadLoad = 30, .mountingGain = 0.98});
    int accidents = 0;
    for (int round = 0; round < rounds; ++round) {
        SCOPED_TRACE(round);
        fault("noise");
        const Result<void> job = wholeJob();
        // Nothing can keep a 740D from taking a damaged question for a command. It has to be said, and is.
        if (protocol == "utilcell" && failedWith(job, ErrorKind::TakenForCommand)) {
            ++accidents;
        } else {
            EXPECT_TRUE(job) << job.error().message.toStdString();
        }
        fault("noise", false);
        connect(protocol);
        must(act(protocol == "utilcell" ? "RDV" : "factory_settings"));
        disconnect();
    }
    EXPECT_LE(accidents, rounds / 5);
    RecordProperty("accidents", accidents);
}

INSTANTIATE_TEST_SUITE_P(Serial, NoisyJob, testing::Values("utilcell", "scmbus"), testName);

} // namespace steelyard
