#include "tests/support/lab.h"
#include "tests/ui/window.h"
#include "ui/changes/change_preview.h"

#include <QApplication>
#include <QTest>

namespace steelyard {

namespace {

class JobFrame : public WindowTest {
protected:
    JobFrame() : WindowTest(4)
    {
        window.activateWindow();
        connectTo("mantracan");
        window.activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&window));
    }

    // To whatever has the keyboard.
    void press(Qt::Key key)
    {
        QTest::keyClick(QApplication::focusWidget(), key);
        await("the page to be at rest", [this] { return !job()->busy(); });
    }

    void begin(const QString& loads)
    {
        trigger("calibrate");
        await("the first field", [this] { return shown<QLineEdit>("loads")->hasFocus(); });
        QTest::keyClicks(QApplication::focusWidget(), loads);
        press(Qt::Key_Return);
    }

    void captureWith(double kg)
    {
        workspace.rig()->setState({.load = kg});
        press(Qt::Key_Return);
    }
};

TEST_F(JobFrame, EnterAloneLeadsThroughAJobAndASlipIsMendedWhereItHappened)
{
    begin("200; 500");
    captureWith(0);
    captureWith(200);
    captureWith(400);
    EXPECT_EQ(job()->step().key, "point.2");
    EXPECT_TRUE(job()->message().contains("reads like 400 kg"));
    press(Qt::Key_Escape);
    captureWith(500);
    EXPECT_TRUE(job()->rect().contains(job()->findChild<ui::ChangePreview*>()->geometry()));
    EXPECT_EQ(truth("mantracan").storeCount, 0);
    press(Qt::Key_Return);
    EXPECT_TRUE(job()->status().finished);
    workspace.rig()->setState({.load = 750});
    await("the true weight", [this] { return shown<QLabel>("jobWeight")->text() == "750.0 kg"; });
}

TEST_F(JobFrame, AClosedJobOpensAgainWithItsDeviceItsPointsAndItsInputs)
{
    begin("500");
    captureWith(0);
    const QPointer open(job());
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_W, Qt::ControlModifier);
    await("the job to close", [&] { return open.isNull(); });
    ASSERT_EQ(workspace.devices().size(), 1);
    workspace.disconnectDevice(workspace.selected());
    const SavedJob saved = must(savedJobs(store)).at(0);
    EXPECT_EQ(saved.progress, "Next: Loads, 500 kg");
    Q_EMIT workspace.jobRequested({.name = saved.kind, .saved = saved});
    await("the step that was next", [this] { return job()->step().key == "point.1"; });
    job()->showStep("setUp");
    EXPECT_EQ(shown<QLineEdit>("loads")->text(), "500");
}

TEST_F(JobFrame, HandsFreeCaptureTakesEachLoadOnceItHasSettled)
{
    begin("500");
    click("handsFree");
    await("the empty cell to be captured", [this] { return job()->step().key == "point.1"; });
    await("the hint", [this] { return shown<QLabel>("handsFreeHint")->text().contains("load to change"); });
    workspace.rig()->setState({.load = 500});
    await("the load to be captured", [this] { return job()->step().key == "write"; });
    EXPECT_EQ(truth("mantracan").storeCount, 0);
}

TEST_F(JobFrame, ADeviceStaysWhileAJobHoldsIt)
{
    begin("500");
    trigger("disconnect");
    EXPECT_EQ(workspace.devices().size(), 1);
    EXPECT_TRUE(failsWith(workspace.holdPorts({"sim:bench/mantracan"}, "other", &window), ErrorKind::PortBusy));
}

TEST_F(JobFrame, APortThatWasLentGetsItsDevicesBack)
{
    {
        QObject holder;
        EXPECT_EQ(must(workspace.holdPorts({"sim:bench/mantracan"}, "first", &holder)).devices.size(), 1U);
        EXPECT_TRUE(workspace.devices().isEmpty());
        EXPECT_TRUE(
            failsWith(workspace.holdPorts({"sim:bench/mantracan"}, "second", &window), ErrorKind::PortBusy, "first"));
    }
    await("the device", [this] { return workspace.devices().size() == 1; });
}

} // namespace

} // namespace steelyard
