#include "core/jobs/cell/calibration.h"
#include "core/jobs/cell/linearisation.h"
#include "core/jobs/scale/scale_job.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/support/numbering.h"
#include "core/jobs/support/remediation.h"
#include "core/jobs/support/whole_bus.h"
#include "protocols/registry/families.h"
#include "protocols/simulator/firmware/cell740d/cell740d.h"
#include "tests/support/lab.h"

namespace steelyard {

namespace {

using Settings = std::map<std::string, double>;

class JobLab : public Lab {
public:
    using Lab::Lab;

    OpenBuses opened(const QString& name) { return {{bus(name).port().name, {std::shared_ptr<Bus>(), &bus(name)}}}; }
    std::vector<JournalEntry> history() { return must(Journal(store).entries({})); }

    // Without counters, which no undo brings back.
    Settings stored(int device = 0)
    {
        Settings settings = rig->truth(device).stored;
        for (const char* counter : {"CE", "TAC", "FLAG", "legal_counter", "legal_crc"}) {
            settings.erase(counter);
        }
        return settings;
    }

    // As a new process would. `atInstruction` does what a person is asked to do.
    void remedy(const JournalEntry& entry, Remedy remedy, const QString& busName = "bus",
                const std::function<void(const QString&)>& atInstruction = {})
    {
        if (!Remediation::isNeeded(entry, remedy)) {
            const Family& family = familyNamed(must(deviceByKey(store, entry.device)).protocol);
            must(planAndApply(*must(reachDeviceOf(bus(busName), family, store, entry)), store,
                              must(remedyRequest(family, entry, remedy)), fullConsent));
            return;
        }
        const auto remediation = must(Remediation::prepare({entry, remedy, opened(busName), &allFamilies(), store}));
        while (remediation->stage()) {
            if (const QString instruction = remediation->stage()->instruction; !instruction.isEmpty()) {
                atInstruction(instruction);
            }
            must(remediation->proceed(fullConsent, {}));
        }
    }
};

class CalibrationLab : public JobLab {
public:
    explicit CalibrationLab(const std::string& name) : protocol(QString::fromStdString(name))
    {
        const sim::CellModel model{.zeroOffset = 0.01, .deadLoad = 30, .mountingGain = 0.98};
        if (protocol == "utilcell") {
            // This cell needs the second of the two forms of its zero, so the first is written and rejected.
            add(
                sim::BusKind::FourWire,
                [](sim::Bridge& bridge) { return sim::makeCell740d(bridge, {.address = 1}, {.zeroAfterGain = true}); },
                model);
        } else {
            add(protocol, {}, model);
        }
        connect(protocol);
        must(set({{harmlessKey(), 2.0}})); // takes the day's backup
    }

    [[nodiscard]] QString harmlessKey() const { return fixtureOf(protocol).writes->harmlessKey; }

    // A failure leaves all as it is, as a kill does.
    Result<void> calibrate()
    {
        SY_ASSIGN(const auto calibration, Calibration::begin(session, store, {WithWeights{{0, 500}}}));
        for (std::size_t index = 0; index < 2; ++index) {
            load(calibration->points()[index].load);
            SY_TRY(calibration->capture(index, fullConsent, {}));
        }
        SY_TRY(calibration->commit(fullConsent, {}));
        return {};
    }

    double weightAfterPowerCycle(double kg)
    {
        disconnect();
        powerCycle();
        connect(protocol);
        load(kg, 30s);
        return number("weight");
    }

    QString protocol;
};

class CalibrationJobs : public testing::TestWithParam<std::string> {};

class ScaleLab : public JobLab {
public:
    ScaleLab() : JobLab("platform")
    {
        must(job.open({.name = "platform",
                       .tolerances = {.ranges = {{1500, 0.5}}},
                       .cells = must(cellsOn(bus("cells"), allFamilies(), {}, {}, {}))}));
        must(job.connect(opened("cells"), {}));
        job.visit().whyNoAsFound = "new";
        must(job.assignPositions(pass()));
    }

    DeckPass pass()
    {
        DeckPass taken = must(DeckPass::plan(job.scale(), Trim::Corners, 300, {}));
        for (std::size_t index = 0; index < taken.steps.size(); ++index) {
            placeLoad(*rig, job.scale(), taken.steps[index].load, taken.steps[index].spot);
            clock.sleepFor(4s);
            must(job.take(taken, index, {}));
        }
        return taken;
    }

    std::vector<Settings> allStored() { return {stored(0), stored(1), stored(2), stored(3)}; }
    Scale scale() { return must(findScale(store, "platform")); }

    std::optional<double> totalUnder(double kg)
    {
        placeLoad(*rig, scale(), kg, {0.2, 0.7});
        clock.sleepFor(10s);
        return ConnectedScale(scale(), opened("cells"), allFamilies()).weigh().total;
    }

    ScaleJob job{store, allFamilies()};
};

Result<void> numberThree(JobLab& lab)
{
    const QStringList serials{"7001", "7002", "7003"};
    Numbering numbering(lab.bus("new-cells"), familyNamed("utilcell"), allFamilies(), lab.store);
    SY_TRY(numbering.begin(1));
    SY_TRY(numbering.expect(serials));
    for (const QString& serial : serials) {
        SY_TRY(numbering.numberNext(serial));
    }
    return numbering.finish();
}

std::vector<double> addressesOfThree(JobLab& lab)
{
    return {lab.stored(0).at("ADR"), lab.stored(1).at("ADR"), lab.stored(2).at("ADR")};
}

} // namespace

TEST_P(CalibrationJobs, AreOneEntryAndOneUndo)
{
    CalibrationLab lab(GetParam());
    lab.load(500, 30s);
    const double before = lab.number("weight");
    const Settings old = lab.stored();
    must(lab.calibrate());
    const std::vector<JournalEntry> history = lab.history();
    ASSERT_EQ(history.size(), 2U);
    EXPECT_EQ(history.front().state, EntryState::Done);
    EXPECT_FALSE(history.front().inRam);
    EXPECT_NEAR(lab.weightAfterPowerCycle(250), 250, 2);

    lab.remedy(must(entryToRemedy(lab.store, history.front().device, Remedy::Undo)).value(), Remedy::Undo);
    EXPECT_EQ(lab.stored(), old);
    EXPECT_NEAR(lab.weightAfterPowerCycle(500), before, before * 1e-3);
}

TEST_P(CalibrationJobs, CutOffAnywhereAreAnnouncedAndCanBeResumedOrUndone)
{
    CalibrationLab whole(GetParam());
    const Settings old = whole.stored();
    const int messages = whole.messagesOf("bus", [&] { must(whole.calibrate()); });
    constexpr int cuts = 24;
    int remedied = 0;
    for (int cut = 1; cut <= cuts; ++cut) {
        // Closer together towards the end, where the writing is.
        const int message = messages - (cuts - cut) * (cuts - cut) * (messages - 1) / (cuts * cuts);
        const Remedy remedy = cut % 2 == 0 ? Remedy::Resume : Remedy::Undo;
        SCOPED_TRACE(QString("message %1 of %2, remedy %3").arg(message).arg(messages).arg(cut % 2).toStdString());
        CalibrationLab lab(GetParam());
        const Settings inRam = lab.rig->truth(0).working;
        if (cut % 4 < 2) {
            lab.rig->unplugAt("bus", message);
        } else {
            lab.rig->cutPowerAt("bus", message);
        }
        bool calibrated = lab.calibrate().has_value();
        lab.disconnect();
        lab.mend();
        const std::vector<CutOffChange> open = must(cutOffChanges(lab.store));
        ASSERT_LE(open.size(), 1U);
        if (!open.empty()) {
            lab.remedy(open.front().entry, remedy, "bus",
                       [&](const QString& instruction) { lab.load(instruction.contains("500") ? 500 : 0); });
            calibrated = remedy == Remedy::Resume;
            ++remedied;
            EXPECT_TRUE(must(cutOffChanges(lab.store)).empty());
        }
        if (inRam.contains("NR")) {
            EXPECT_EQ(lab.rig->truth(0).working.at("NR"), inRam.at("NR"));
        }
        if (calibrated) {
            EXPECT_NEAR(lab.weightAfterPowerCycle(250), 250, 2);
            EXPECT_EQ(lab.history().size(), 2U);
        } else {
            EXPECT_EQ(lab.stored(), old);
        }
        ASSERT_FALSE(HasFailure());
    }
    EXPECT_GT(remedied, cuts / 3);
}

INSTANTIATE_TEST_SUITE_P(Every, CalibrationJobs, testing::ValuesIn(writableProtocols()), testName);

TEST(CutJobs, ACalibrationThatIsRunAgainClearsUpAfterTheKilledOne)
{
    CalibrationLab lab("em100");
    const double range = lab.number("NR");
    must(must(Calibration::begin(lab.session, lab.store, {WithWeights{{0, 500}}}))->capture(0, fullConsent, {}));
    EXPECT_EQ(lab.number("NR"), 65'535);
    EXPECT_EQ(must(cutOffChanges(lab.store)).size(), 1U);
    must(lab.calibrate());
    EXPECT_EQ(lab.number("NR"), range);
    EXPECT_TRUE(must(cutOffChanges(lab.store)).empty());
}

TEST(CutJobs, AreNotResumedOnceTheCalibrationHasBeenChanged)
{
    CalibrationLab lab("utilcell");
    must(must(Calibration::begin(lab.session, lab.store, {WithWeights{{0, 500}}}))->capture(0, fullConsent, {}));
    must(lab.set({{"GAI", 1.5}}));
    const JournalEntry entry = must(cutOffChanges(lab.store)).at(0).entry;
    EXPECT_TRUE(failsWith(Remediation::prepare({entry, Remedy::Resume, lab.opened("bus"), &allFamilies(), lab.store}),
                          ErrorKind::BadInput, "was made since"));
}

TEST(CutJobs, ALinearisationGoesOnFromThePointsThatItHad)
{
    CalibrationLab lab("mantracan");
    must(lab.calibrate());
    {
        const auto first =
            must(Linearisation::begin(lab.session, lab.store, std::vector<double>{0, 400, 800}, TableMethod::Exact));
        for (std::size_t index = 0; index < 2; ++index) {
            lab.load(first->points()[index].load);
            must(first->capture(index, fullConsent, {}));
        }
    }
    QStringList asked;
    lab.remedy(must(cutOffChanges(lab.store)).at(0).entry, Remedy::Resume, "bus", [&](const QString& instruction) {
        asked << instruction;
        lab.load(800);
    });
    ASSERT_EQ(asked.size(), 1);
    EXPECT_TRUE(asked.front().contains("800"));
    EXPECT_EQ(lab.stored().at("CLN"), 3);
    EXPECT_EQ(lab.history().front().state, EntryState::Done);
}

TEST(AdjustmentJobs, AreUndoneAsAWholeThroughAnyCell)
{
    ScaleLab lab;
    const std::vector<Settings> old = lab.allStored();
    must(lab.job.previewAdjustment(lab.pass()));
    must(lab.job.commitAdjustment(fullConsent, {}));
    lab.job.disconnect();
    const std::vector<JournalEntry> history = lab.history();
    ASSERT_EQ(history.size(), 1U);
    ASSERT_EQ(history.front().parts().size(), 4U);

    const qint64 third = history.front().parts().at(2).device;
    lab.remedy(must(entryToRemedy(lab.store, third, Remedy::Undo)).value(), Remedy::Undo, "cells");
    EXPECT_EQ(lab.allStored(), old);
    EXPECT_EQ(lab.history().size(), 2U);
    EXPECT_FALSE(lab.scale().halfWritten);
    EXPECT_FALSE(lab.scale().cells.front().baseline);
    EXPECT_FALSE(must(visitsTo(lab.store, lab.scale())).front().adjustment);
    EXPECT_FALSE(lab.scale().countKnown);

    lab.remedy(lab.history().front(), Remedy::Undo, "cells");
    EXPECT_TRUE(lab.scale().countKnown);
    EXPECT_NEAR(lab.totalUnder(700).value(), 700, 0.25);
    EXPECT_TRUE(lab.scale().cells.front().baseline);
}

TEST(AdjustmentJobs, CutOffLeaveNoTotalUntilResumedOrUndone)
{
    ScaleLab whole;
    must(whole.job.previewAdjustment(whole.pass()));
    const int messages = whole.messagesOf("cells", [&] { must(whole.job.commitAdjustment(fullConsent, {})); });
    for (const int percent : {35, 50, 65, 80}) {
        SCOPED_TRACE(percent);
        ScaleLab lab;
        const std::vector<Settings> old = lab.allStored();
        must(lab.job.previewAdjustment(lab.pass()));
        lab.rig->unplugAt("cells", messages * percent / 100);
        ASSERT_FALSE(lab.job.commitAdjustment(fullConsent, {}));
        lab.job.disconnect();
        lab.disconnect();
        lab.mend();
        EXPECT_FALSE(lab.totalUnder(700));
        const Remedy remedy = percent % 10 == 0 ? Remedy::Resume : Remedy::Undo;
        lab.remedy(must(cutOffChanges(lab.store)).at(0).entry, remedy, "cells");
        EXPECT_TRUE(must(cutOffChanges(lab.store)).empty());
        if (remedy == Remedy::Resume) {
            EXPECT_NEAR(lab.totalUnder(700).value(), 700, 0.25);
            EXPECT_EQ(lab.history().size(), 1U);
        } else {
            EXPECT_EQ(lab.allStored(), old);
        }
    }
}

TEST(NumberingJobs, CutOffAnywhereEndInTheOrderOfTheListAsOneEntry)
{
    JobLab whole("lost");
    const int messages = whole.messagesOf("new-cells", [&] { must(numberThree(whole)); });
    EXPECT_EQ(whole.history().size(), 1U);
    int resumed = 0;
    for (int message = messages; message > messages - 40; message -= 3) {
        SCOPED_TRACE(message);
        JobLab lab("lost");
        lab.rig->unplugAt("new-cells", message);
        const bool numbered = numberThree(lab).has_value();
        lab.disconnect();
        lab.mend();
        const std::vector<CutOffChange> open = must(cutOffChanges(lab.store));
        if (!open.empty() && message % 2 == 0) {
            lab.remedy(open.front().entry, Remedy::Resume, "new-cells");
            ++resumed;
        } else if (!numbered) {
            must(numberThree(lab));
        }
        EXPECT_EQ(addressesOfThree(lab), (std::vector<double>{1, 2, 3}));
        const std::vector<JournalEntry> history = lab.history();
        ASSERT_EQ(history.size(), 1U);
        EXPECT_EQ(history.front().state, EntryState::Done);
        for (const JournalEntry& part : history.front().parts()) {
            EXPECT_EQ(part.changes.size(), 1U);
        }
        EXPECT_EQ(history.front().parts().size(), 3U);
    }
    EXPECT_GT(resumed, 1);

    whole.remedy(whole.history().front(), Remedy::Undo, "new-cells");
    EXPECT_EQ(addressesOfThree(whole), (std::vector<double>{0, 0, 0}));
    EXPECT_EQ(whole.history().front().state, EntryState::Undone);
}

TEST(NumberingJobs, DevicesThatShareTheFactoryAddressAreUndoneOneAtATime)
{
    JobLab lab;
    {
        lab.add("mantracan", {.serialNumber = 1});
        Numbering numbering(lab.bus(), familyNamed("mantracan"), allFamilies(), lab.store);
        must(numbering.begin(10));
        must(numbering.numberNext({}));
        lab.add("mantracan", {.serialNumber = 2});
        must(numbering.numberNext({}));
    }
    ASSERT_EQ(lab.history().size(), 1U);
    lab.remedy(lab.history().front(), Remedy::Undo, "bus", [&](const QString&) { lab.rig->setDevicePower(1, false); });
    EXPECT_EQ(lab.stored(0).at("NODEIDL"), 1);
    EXPECT_EQ(lab.stored(1).at("NODEIDL"), 1);
}

TEST(GroupJobs, AMoveOfTheBusThatIsCutOffIsFinishedForEveryDevice)
{
    JobLab lab;
    for (const int address : {1, 2, 3}) {
        lab.add("utilcell", {.serialNumber = static_cast<std::uint32_t>(address), .address = address});
    }
    {
        const GroupPlan plan =
            must(planBusRate(lab.bus(), must(everyDeviceOn(lab.bus(), {&familyNamed("utilcell")})), lab.store, 9600));
        lab.rig->setDevicePower(1, false);
        EXPECT_TRUE(failsWith(plan.apply(lab.store, fullConsent), ErrorKind::NoReply, "can be resumed"));
    }
    lab.rig->setDevicePower(1, true);
    lab.clock.sleepFor(4s);
    lab.remedy(must(cutOffChanges(lab.store)).at(0).entry, Remedy::Resume);
    for (int device = 0; device < 3; ++device) {
        EXPECT_EQ(lab.stored(device).at("BAU"), 9600);
    }
    EXPECT_TRUE(must(cutOffChanges(lab.store)).empty());
}

} // namespace steelyard
