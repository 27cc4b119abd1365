// The window on a line that damages messages, and the history's way back.

#include "core/changes/group_plan.h"
#include "core/changes/remedies.h"
#include "tests/support/lab.h"
#include "tests/ui/main_job.h"
#include "ui/support/remedy_dialog.h"

namespace steelyard {

namespace {

class BadLineWindow : public MainJobTest {
protected:
    BadLineWindow() : MainJobTest(8) {}

    sim::Rig& rig() { return *static_cast<sim::Rig*>(workspace.rig()); }

    void putOn(int kg) override
    {
        loadRig(kg);
        const Instant settled = clock.now() + 4s;
        await("the load to settle", [&] { return clock.now() >= settled; });
    }
};

class NoisyWindow : public BadLineWindow, public testing::WithParamInterface<std::string> {};

} // namespace

TEST_P(NoisyWindow, FindCalibrateUndoCalibrateAgainAndChart)
{
    const QString protocol = QString::fromStdString(GetParam());
    workspace.startRig("bench");
    click("noise");
    find("sim:bench/" + protocol);
    ASSERT_EQ(workspace.selected()->family().info().protocol, protocol);
    calibrateUndoCalibrateAgainAndChart();
    EXPECT_EQ(must(Journal(store).entries({})).size(), 3U);
}

// Without checksums, the noise now and then makes a command of a question, which ends the job. Whether it does depends
// on the window's timing, so those protocols meet noise only in the drivers' tests.
INSTANTIATE_TEST_SUITE_P(Checked, NoisyWindow, testing::Values("mantracan", "scmbus", "em100-canopen"), testName);

TEST_F(BadLineWindow, AnAccidentStaysInSightWhileTheWeightGoesOnAndIsUndone)
{
    connectTo("utilcell");
    awaitWeight(507, 3);
    rig().alterMessages("utilcell", [damaged = false](std::string& sent) mutable {
        if (sent == "ZER01?\r" && !std::exchange(damaged, true)) {
            sent = "ZER01\r";
        }
    });
    trigger("console");
    type("command", "ZER01?");
    click("send");
    shown<QPushButton>("historyCure");
    click("close");
    awaitWeight(0, 3);
    Q_EMIT workspace.notice("other news");
    EXPECT_TRUE(notices()->text().contains("undo takes it back"));
    undo();
    awaitWeight(507, 3);
}

TEST_F(BadLineWindow, ADriversRemarkIsShown)
{
    workspace.startRig("bench");
    rig().alterMessages("utilcell", [](std::string& sent) { sent = sent == "CHK01?\r" ? "\r" : sent; });
    connectTo("utilcell");
    awaitWeight(507, 3);
    Q_EMIT workspace.notice("other news");
    EXPECT_TRUE(notices()->text().contains("without a checksum"));
}

TEST_F(BadLineWindow, TheHistoryUndoesAJobOfSeveralDevicesAsOne)
{
    workspace.startRig("mixed");
    const auto filters = [this] {
        return std::vector{rig().truth(2).stored.at("FIL"), rig().truth(3).stored.at("FIL")};
    };
    const std::vector<double> found = filters();
    {
        const std::shared_ptr<Bus> bus = must(workspace.bus("sim:mixed/rs485"));
        GroupPlan plan;
        for (const int address : {1, 2}) {
            must(plan.add(must(Session::open(*bus, familyNamed("utilcell"), {address, 19'200})), store,
                          {.purpose = "filters", .assignments = {{"FIL", 1.0}}}));
        }
        must(plan.apply(store, fullConsent));
    }
    ASSERT_EQ(filters(), (std::vector{1.0, 1.0}));

    trigger("history");
    const auto* const entries = shown<QTreeWidget>("entries");
    await("one entry", [entries] { return entries->topLevelItemCount() == 1; });
    click("undo");
    auto* const dialog = shown<ui::RemedyDialog>();
    EXPECT_FALSE(shown<QPushButton>("proceed")->isEnabled());
    click("agree");
    EXPECT_EQ(filters(), (std::vector{1.0, 1.0}));
    click("proceed");
    await("the end", [this] { return shown<QLabel>("instruction")->text().startsWith("Written and read back"); });
    EXPECT_EQ(filters(), found);
    dialog->reject();
    await("the undo's own entry", [entries] { return entries->topLevelItemCount() == 2; });
    EXPECT_EQ(must(Journal(store).entries({})).back().state, EntryState::Undone);
}

} // namespace steelyard
