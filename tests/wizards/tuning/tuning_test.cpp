#include "core/signal/signal.h"
#include "tests/support/lab.h"
#include "tests/ui/window.h"

#include <QSpinBox>

#include <QTest>
#include <numbers>

namespace steelyard {
namespace {

class TuningWindow : public WindowTest {
protected:
    void awaitText(const QString& label, const QString& words)
    {
        await(qPrintable(words), [&] { return shown<QLabel>(label)->text().contains(words); });
    }

    void connectToBelt()
    {
        workspace.startRig("belt");
        workspace.connectDevice("sim:belt/scmbus", familyNamed("scmbus"), {1, 115'200});
        await("the device", [this] { return workspace.selected() != nullptr && !workspace.selected()->refreshing(); });
    }

    void measureFor(int seconds)
    {
        await("the page to be at rest", [this] { return !job()->busy(); });
        shown<QSpinBox>("seconds")->setValue(seconds);
        act();
    }
};

TEST_F(TuningWindow, AFilterIsSuggestedFromASignalThatOutlastsThePageAndIsWritten)
{
    connectToBelt();
    loadRig(0);
    trigger("filter");
    awaitText("held", "The device's filter is now");
    measureFor(3);
    closeJob();
    Q_EMIT workspace.jobRequested({.name = "filter", .saved = must(savedJobs(store)).at(0)});
    awaitText("filterFigures", "at 23 Hz");
    shown<QLineEdit>("target")->setFocus();
    type("target", "0.o");
    QTest::keyClick(shown<QLineEdit>("target"), Qt::Key_Return);
    EXPECT_FALSE(job()->busy()); // a slip does not take the filter as it is
    EXPECT_TRUE(job()->message().contains("not a number"));
    type("target", "0.6");
    QTest::keyClick(shown<QLineEdit>("target"), Qt::Key_Return);
    const sim::Truth before = truth("scmbus");
    actAndMoveOn();
    EXPECT_EQ(truth("scmbus").stored, before.stored);
    actAndMoveOn();
    EXPECT_NE(truth("scmbus").stored, before.stored);
    EXPECT_TRUE(job()->status().finished);
}

TEST_F(TuningWindow, PassingItemsAreNotTakenForVibrationAndALostDeviceIsNamed)
{
    connectToBelt();
    trigger("filter");
    measureFor(3);
    EXPECT_EQ(job()->step().state, JobStep::State::Doubted);
    click("keep");
    awaitText("filterFigures", "The load is not steady");
    workspace.disconnectDevice(workspace.selected());
    act();
    EXPECT_TRUE(job()->message().contains("no longer connected"));
}

TEST_F(TuningWindow, AFilterIsDesignedOnALongSignalWithNoDevice)
{
    Signal hum{1200, std::vector<double>(Signal::mostValues)};
    for (double sample = 0; double& value : hum.values) {
        value = 500 + std::sin(2 * std::numbers::pi * 50 * sample++ / hum.rate);
    }
    Q_EMIT workspace.jobRequested({.name = "filter", .signal = std::make_shared<const Signal>(hum)});
    choose("family", "em100");
    awaitText("filterFigures", "IIR, 4 Hz"); // the manual's table, for the factory's FL 3
    awaitText("filterFigures", "at 50 Hz");
    actAndMoveOn();
    EXPECT_EQ(shown<QTreeWidget>("settings")->topLevelItemCount(), 3);
}

TEST_F(TuningWindow, ACheckweigherIsTunedAndTested)
{
    connectToBelt();
    trigger("checkweigher");
    awaitText("held", QString("measuring time %1 ms").arg(truth("scmbus").stored.at("measuring_time")));
    measureFor(8);
    awaitText("foreseen", "passes");
    actAndMoveOn();
    actAndMoveOn();
    type("mass", "2000");
    shown<QComboBox>("unit")->setCurrentText("g");
    type("e", "1");
    type("passes", "4");
    actAndMoveOn();
    awaitText("verdict", "Incomplete");
    awaitText("result", "There were 4 passes, and an item of 2000 g needs 30.");
}

} // namespace
} // namespace steelyard
