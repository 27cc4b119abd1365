// Does what the manual's walk-throughs describe, and saves their pictures. `./run screenshots` runs it.

#include "tests/ui/window.h"

#include <QDialog>
#include <QSpinBox>
#include <QTest>

namespace steelyard {

namespace {

class WalkThrough : public WindowTest {
protected:
    WalkThrough() : WindowTest(4) { window.resize(1366, 740); }

    static void save(QWidget* widget, const QString& name)
    {
        QTest::qWait(600); // for the live weights and the layout to catch up
        const QImage picture = widget->grab().toImage();
        ASSERT_TRUE(
            picture.convertToFormat(QImage::Format_RGB888).save(STEELYARD_SOURCE_DIR "/docs/images/" + name + ".png"));
    }
    void save(const QString& name) { save(&window, name); }

    void captureAll(const QString& kind)
    {
        while (job()->step().kind() == kind) {
            capturePoints(1);
        }
    }

    void agreeAndMoveOn()
    {
        click("agree");
        actAndMoveOn();
    }
};

TEST_F(WalkThrough, FirstCalibration)
{
    click("calibrateTrial");
    type("loads", "200; 500");
    actAndMoveOn();
    capturePoints(2);
    loadRig(400);
    act();
    save("calibrate-doubt");
    capturePoints(1);
    save("calibrate-preview");
    actAndMoveOn();
    closeJob();
    loadRig(750);
    awaitWeight(750, 0.1);
    awaitReadings(40);
    save("window");
}

TEST_F(WalkThrough, Installer)
{
    click("commissionTrial");
    type("customer", "Example Mill");
    save("installer-scale");
    actAndMoveOn();
    act(); // searches the port
    actAndMoveOn();
    type("weightName", "Blocks");
    type("weightMass", "10");
    shown<QSpinBox>("weightCount")->setValue(150);
    act(); // stores what was typed
    await("the weight", [this] { return shown<QTreeWidget>("weights")->topLevelItemCount() == 1; });
    actAndMoveOn();
    actAndMoveOn();
    captureAll("position");
    type("whyNot", "New installation");
    actAndMoveOn();
    actAndMoveOn();
    capturePoints(3);
    act(); // with the load still over the last corner
    save("installer-corner");
    captureAll("placement");
    actAndMoveOn();
    actAndMoveOn();
    captureAll("left");
    save("installer-result");
    actAndMoveOn();
    act(); // lets go of the cells
    type("indicatorLoad", "1000");
    type("shown", "1000");
    actAndMoveOn();
    await("the draft", [this] { return shown<QLabel>("certificateState")->text().startsWith("Draft"); });
    save("installer-certificate");
}

TEST_F(WalkThrough, LabTechnician)
{
    click("characteriseTrial");
    save("lab-plan");
    actAndMoveOn();
    click("findCells");
    actAndMoveOn();
    actAndMoveOn();
    actAndMoveOn();
    save("lab-start");
    actAndMoveOn();
    await("the verdicts", [this] { return shown<QTreeWidget>("batch")->topLevelItemCount() == 8; });
    save("lab-results");
}

TEST_F(WalkThrough, Support)
{
    workspace.startRig("lost");
    Q_EMIT workspace.jobRequested({.name = "wiring", .port = "sim:lost/new-cells"});
    save(shown<QDialog>(), "support-wiring");
    shown<QDialog>()->close();
    Q_EMIT workspace.jobRequested({.name = "recover", .port = "sim:lost/new-cells"});
    choose("family", "utilcell");
    type("serial", "7002");
    actAndMoveOn();
    actAndMoveOn();
    actAndMoveOn();
    save("support-recover");
    agreeAndMoveOn();
    shown<QSpinBox>("address")->setValue(12);
    actAndMoveOn();
    agreeAndMoveOn();
    await("the device", [this] { return workspace.selected() != nullptr; });
    closeJob();
    trigger("health");
    await("the findings", [this] { return shown<QTreeWidget>("findings")->topLevelItemCount() > 0; });
    save(shown<QDialog>(), "support-health");
}

} // namespace

} // namespace steelyard
