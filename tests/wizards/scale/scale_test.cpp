#include "core/jobs/scale/scale_records.h"
#include "protocols/registry/families.h"
#include "tests/support/processes.h"
#include "tests/ui/window.h"

#include <QSpinBox>
#include <QTreeWidget>

namespace steelyard {
namespace {

class ScaleWindow : public WindowTest {
protected:
    ScaleWindow() : WindowTest(4) {}

    void awaitStep(const QString& key)
    {
        await(qPrintable(key), [&] { return !job()->busy() && job()->step().key == key; });
    }

    void captureAll(const QString& kind)
    {
        while (job()->step().kind() == kind) {
            capturePoints(1);
        }
    }

    void openScale(const QString& name)
    {
        trigger("commission");
        choose("which", must(findScale(store, name)).id);
    }

    double liveWeight() { return shown<QLabel>("jobWeight")->text().section(' ', 0, 0).toDouble(); }

    void recordPlatformAndWeights()
    {
        workspace.startRig("platform");
        trigger("commission");
        type("customer", "<b>=Zoe</b>");
        actAndMoveOn();
        act(); // searches
        actAndMoveOn();
        type("weightName", "Blocks");
        type("weightMass", "500");
        shown<QSpinBox>("weightCount")->setValue(3);
        act(); // stores what was typed
        await("the weight", [this] { return shown<QTreeWidget>("weights")->topLevelItemCount() == 1; });
        actAndMoveOn();
    }
};

TEST_F(ScaleWindow, AWholeJobIsLeftTakenUpAgainAndPrinted)
{
    recordPlatformAndWeights();
    actAndMoveOn();
    captureAll("position");
    awaitStep("asFound");
    choose("source", "typed");
    actAndMoveOn();
    for (const char* indication : {"0", "480"}) {
        type("indication", indication);
        actAndMoveOn();
    }
    closeJob();

    Q_EMIT workspace.jobRequested({.name = "commission", .saved = must(savedJobs(store)).at(0)});
    awaitStep("found.2");
    job()->showStep("foundResult");
    EXPECT_EQ(shown<QLabel>("verdict")->text(), "Failed");
    EXPECT_EQ(shown<QTreeWidget>("test")->topLevelItem(1)->text(2), "480");
    actAndMoveOn();
    awaitStep("cells");
    actAndMoveOn();
    actAndMoveOn();
    captureAll("placement");
    awaitStep("write");
    click("act");
    await("the cells to be written", [this] {
        for (const QLabel* label : job()->findChildren<QLabel*>()) {
            EXPECT_FALSE(label->isVisible() &&
                         label->text().contains(QRegularExpression("only some|has been written yet")));
        }
        return !job()->busy();
    });
    awaitStep("asLeft");
    actAndMoveOn();
    captureAll("left");
    EXPECT_EQ(shown<QLabel>("verdict")->text(), "Incomplete"); // three weights of 500 kg make no five loads
    actAndMoveOn();
    act(); // lets go of the cells
    type("indicatorLoad", "1000");
    type("shown", "100");
    act();
    EXPECT_TRUE(job()->message().contains("900 kg off"));
    type("shown", "1000");
    actAndMoveOn();
    EXPECT_EQ(shown<QLabel>("verdict")->text(), "Incomplete");
    await("the draft", [this] { return shown<QLabel>("certificateState")->text().startsWith("Draft"); });
    act(); // asks
    act();
    await("the certificate to be issued", [this] { return job()->status().finished; });
    click("savePdf");
    chooseFile(folder.filePath("c.pdf"));
    await("the file", [this] { return shown<QLabel>("certificateMessage")->text().startsWith("Saved"); });
    EXPECT_TRUE(runProgram("pdftotext", {folder.filePath("c.pdf"), "-"}).output.contains("<b>=Zoe</b>"));
    closeJob();

    workspace.rig()->setState({});
    workspace.rig()->swapCell(1);
    openScale("platform");
    actAndMoveOn();
    actAndMoveOn();
    awaitStep("replace");
    EXPECT_EQ(shown<QComboBox>("position")->currentData(), 2);
    click("agree");
    actAndMoveOn();
    EXPECT_TRUE(job()->message().contains("No cell has moved."));
    closeJob();
    const Scale platform = must(findScale(store, "platform"));
    EXPECT_FALSE(platform.checkedWithWeights);
    EXPECT_EQ(must(visitsTo(store, platform)).size(), 2U);

    openScale("platform");
    click("watch");
    workspace.rig()->setState({.load = 700});
    await("the total", [this] {
        const std::optional<ScaleReading> now =
            workspace.scales().empty() ? std::nullopt : workspace.scales()[0]->current();
        return now && std::abs(now->total.value_or(0) - 700) < 0.5;
    });
}

TEST_F(ScaleWindow, ConnectedCellsAreUsedAndAsFoundShowsWhatItRecords)
{
    workspace.startRig("truck");
    for (int address = 1; address <= 8; ++address) {
        const Family& family = *must(findFamily(allFamilies(), "utilcell"));
        workspace.connectDevice("sim:truck/cells", family, {address, family.info().usual.baud});
    }
    await("eight cells", [this] { return workspace.devices().size() == 8; });
    trigger("commission");
    actAndMoveOn();
    await("their list", [this] { return shown<QTreeWidget>("cells")->topLevelItemCount() == 8; });
    actAndMoveOn();
    actAndMoveOn();
    click("skip");
    awaitStep("asFound");
    actAndMoveOn();
    await("the deck's own weight", [this] { return liveWeight() > 8000; });
    capturePoints(1);
    EXPECT_TRUE(job()->message().contains("under the empty deck"));
    capturePoints(1);
    job()->showStep("found.1");
    const double recorded =
        *must(visitsTo(store, must(findScale(store, "truck")))).at(0).asFound->rows.at(1).indication;
    await("the weight that was recorded", [&] { return std::abs(liveWeight() - recorded) <= 2; });
    closeJob();
    await("the cells to come back", [this] { return workspace.devices().size() == 8; });
}

} // namespace
} // namespace steelyard
