#include "tests/support/lab.h"
#include "tests/ui/window.h"

#include <QApplication>
#include <QComboBox>
#include <QSpinBox>
#include <QTest>

namespace steelyard {
namespace {

class BusJobsWindow : public WindowTest {
protected:
    BusJobsWindow() : WindowTest(4) { workspace.startRig("lost"); }

    void open(const QString& name, const QString& port) { Q_EMIT workspace.jobRequested({.name = name, .port = port}); }
    double stored(int device, const char* key)
    {
        return static_cast<sim::Rig*>(workspace.rig())->truth(device).stored.at(key);
    }
    void agreeAndMoveOn()
    {
        click("agree");
        actAndMoveOn();
    }
    // As a barcode scanner does, to whatever has the keyboard.
    void scanLabel(const QString& serial)
    {
        QTest::keyClicks(window.focusWidget(), serial);
        QTest::keyClick(window.focusWidget(), Qt::Key_Return);
    }
    void awaitMessage(const QString& words)
    {
        await(qPrintable(words), [&] { return !job()->busy() && job()->message().contains(words); });
        QCoreApplication::processEvents();
    }
};

TEST_F(BusJobsWindow, APortThatWasChosenByMistakeIsLetGo)
{
    open("recover", "sim:bench/utilcell");
    choose("family", "utilcell");
    actAndMoveOn();
    EXPECT_EQ(workspace.heldPorts(), QStringList{"sim:bench/utilcell"});
    click("back");
    shown<QComboBox>("port")->setEditText("sim:lost/new-cells");
    act();
    EXPECT_EQ(workspace.heldPorts(), QStringList{"sim:lost/new-cells"});
}

TEST_F(BusJobsWindow, RecoversANewCellAfterASlipInItsSerialNumber)
{
    open("recover", "sim:lost/new-cells");
    choose("family", "utilcell");
    type("serial", "7020");
    for (int step = 0; step < 3; ++step) {
        actAndMoveOn();
    }
    const auto* agree = shown<QCheckBox>("agree");
    await("the tick box to stand below the note", [agree] { return agree->y() >= agree->fontMetrics().height(); });
    agreeAndMoveOn();
    EXPECT_TRUE(shown<QLabel>("instruction")->text().contains("not found"));
    job()->showStep("setUp");
    type("serial", "7002");
    actAndMoveOn();
    EXPECT_EQ(job()->step().key, "try.1"); // the scan is not repeated
    actAndMoveOn();
    agreeAndMoveOn();
    shown<QSpinBox>("address")->setValue(12);
    actAndMoveOn();
    agreeAndMoveOn();
    await("the device", [&] { return workspace.selected() != nullptr; });
    EXPECT_EQ(workspace.selected()->session()->identity().serial, "7002");
    EXPECT_EQ(stored(1, "ADR"), 12);
}

TEST_F(BusJobsWindow, AHiddenDeviceGetsItsPowerCycleFromTheRigsPanel)
{
    open("recover", "sim:lost/hidden");
    choose("family", "mantracan");
    for (int step = 0; step < 3; ++step) {
        actAndMoveOn();
    }
    click("skip");
    await("the last resort", [this] { return job()->step().key == "try.3"; });
    agreeAndMoveOn();
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
    for (const bool powered : {false, true}) {
        click("power");
        const Instant switched = clock.now();
        await("the supply", [&] { return workspace.rig()->state().powered == powered && clock.now() > switched + 1s; });
    }
    for (int step = 0; step < 3; ++step) {
        actAndMoveOn();
    }
    await("the device", [&] { return workspace.selected() != nullptr; });
    EXPECT_EQ(workspace.selected()->session()->identity().serial, "7021");
}

TEST_F(BusJobsWindow, AScannerNumbersABusWhoseRateIsThenMoved)
{
    trigger("number");
    ASSERT_EQ(shown<QComboBox>("port")->currentText(), "sim:lost/new-cells"); // the rig's, and none of the computer's
    choose("family", "utilcell");
    agreeAndMoveOn();
    shown<QLineEdit>("serial")->setFocus();
    scanLabel("7030");
    awaitMessage("No cell with the serial number 7030");
    scanLabel("7003");
    scanLabel("7001"); // without waiting
    await("two cells", [this] { return job()->step().key == "cell.2" && !job()->busy(); });
    closeJob();

    Q_EMIT workspace.jobRequested({.name = "number", .saved = must(savedJobs(store)).at(0)});
    await("the saved job", [this] { return !job()->busy(); });
    agreeAndMoveOn();
    EXPECT_EQ(shown<QTreeWidget>("numbered")->topLevelItemCount(), 2);
    act();
    awaitMessage("Scan or type");
    EXPECT_EQ(stored(1, "ADR"), 0); // an Enter too many numbers nothing
    click("lastCell");
    act();
    await("both cells", [this] { return workspace.devices().size() == 2; });
    closeJob();

    trigger("busRate");
    ASSERT_EQ(shown<QComboBox>("port")->currentText(), "sim:lost/new-cells");
    actAndMoveOn();
    choose("rate", 38'400);
    actAndMoveOn();
    agreeAndMoveOn();
    EXPECT_EQ(stored(0, "ADR"), 2);
    EXPECT_EQ(stored(0, "BAU"), 38'400);
    await("both cells at the new rate", [this] {
        return workspace.devices().size() == 2 && workspace.devices().front()->session()->link().baud == 38'400;
    });
}

} // namespace
} // namespace steelyard
