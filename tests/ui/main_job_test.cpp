#include "tests/ui/window.h"
#include "ui/changes/message_dialog.h"
#include "ui/changes/plan_dialog.h"
#include "ui/chart/trace_plot.h"
#include "ui/parameters/parameter_tree.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>

namespace steelyard {

namespace {

class MainWindowTest : public WindowTest {
protected:
    ui::ParameterTree* tree() { return shown<ui::ParameterTree>(); }
    QString shownValue(const QString& key) { return tree()->rowOf(key)->text(ui::ParameterTree::Reading); }

    void pressEnterOn(const QString& key)
    {
        type("search", key);
        tree()->setCurrentItem(tree()->rowOf(key));
        QTest::keyClick(tree(), Qt::Key_Return);
    }

    void edit(const QString& key, const QString& text)
    {
        pressEnterOn(key);
        type(key, text);
        QTest::keyClick(shown<QLineEdit>(key), Qt::Key_Return);
        QCoreApplication::sendPostedEvents(); // an editor hands its value over by a queued call
    }

    void awaitMessage(const QString& words)
    {
        await(qPrintable(words), [&] { return (notices()->text() + notices()->news()).contains(words); });
    }
};

} // namespace

TEST_F(MainWindowTest, FindACellSeeItsParametersWatchItAndCalibrateIt)
{
    click("simulateButton");
    pressOk();
    await("a device of every family", [this] { return workspace.devices().size() == 6; });
    workspace.cancelScans();
    auto* list = shown<QTreeView>("devices");
    const QAbstractItemModel* const model = list->model();
    const QModelIndex row =
        model->match(model->index(0, 0), Qt::DisplayRole, "DCell", 1, Qt::MatchStartsWith | Qt::MatchRecursive)
            .value(0);
    list->scrollTo(row);
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(row).center());
    await("the parameters", [this] { return tree()->rowOf("FFST") != nullptr && shownValue("FFST") == "100"; });

    loadRig(492);
    awaitWeight(0.004 + 2.0012 / 2, 0.001); // in mV/V, with the bench's dead load of 8 kg
    type("search", "SYS");
    await("the live value in the tree", [this] { return shownValue("SYS").startsWith("1.00"); });
    await("a trace", [this] { return shown<ui::TracePlot>()->summary().valid > 20; });

    trigger("calibrate");
    type("loads", "500");
    actAndMoveOn();
    capturePoints(2);
    EXPECT_EQ(truth("mantracan").storeCount, 0);
    actAndMoveOn();
    closeJob();
    loadRig(750);
    awaitWeight(750, 0.1);
}

TEST_F(MainWindowTest, EditsWaitForApplyAndActionsRun)
{
    connectTo("mantracan");
    edit("FFST", "300");
    awaitMessage("whole numbers from 0 to 255");
    edit("FFST", "30");
    EXPECT_TRUE(shownValue("FFST").contains("→"));
    EXPECT_TRUE(tree()->rowOf("CGAI")->isHidden());
    click("apply");
    shown<ui::PlanDialog>();
    EXPECT_EQ(truth("mantracan").storeCount, 0);
    pressOk();
    await("the value read back", [this] { return shownValue("FFST") == "30"; });
    EXPECT_EQ(truth("mantracan").stored.at("FFST"), 30);

    EXPECT_EQ(shownValue("FLAG"), "32768: Powered up (REBOOT)");
    pressEnterOn("FLAG");
    await("cleared flags", [this] { return shownValue("FLAG") == "0"; });
    pressEnterOn("SCON");
    await("a weight that is withheld", [this] { return shown<QLabel>("weight")->text() == "fault"; });
}

TEST_F(MainWindowTest, TheSealCounterIsShownAndNeedsConsent)
{
    connectTo("em100");
    const auto counter = static_cast<int>(truth("em100").stored.at("TAC"));
    const auto listed = [this](int value) {
        return shown<QTreeView>("devices")->currentIndex().data().toString().endsWith(QString("counter %1").arg(value));
    };
    await("the counter", [&] { return listed(counter); });
    edit("DP", "1");
    click("apply");
    shown<QAbstractButton>("agree");
    EXPECT_FALSE(shown<QDialogButtonBox>()->button(QDialogButtonBox::Ok)->isEnabled());
    click("agree");
    pressOk();
    await("the moved counter", [&] { return listed(counter + 1); });
}

TEST_F(MainWindowTest, AMessageIsComposedAndStreamed)
{
    connectTo("mantracan");
    trigger("messages");
    auto* presets = shown<QComboBox>("presets");
    await("the presets", [presets] { return presets->count() > 1; });
    QTest::keyClick(presets, Qt::Key_Down);
    EXPECT_EQ(shown<QLabel>("bytes")->text(), "181: 79 E9 F6 42");
    click(shown<ui::MessageDialog>()->findChild<QAbstractButton*>("apply"));
    click(shown<ui::PlanDialog>()->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok));
    awaitMessage("read back");
    choose("pace", "stream");
    await("the stream", [this] { return truth("mantracan").working.at("streaming") == 1; });
    loadRig(492);
    awaitWeight(1.0046, 0.001);
}

TEST_F(MainWindowTest, ASilentMissingOrBusyPortIsAnErrorWhileTheWindowRuns)
{
    connectTo("utilcell", "sim:bench/scmbus");
    EXPECT_EQ(notices()->text(), QString()); // the click has returned, and the wait goes on
    awaitMessage("No reply");
    connectTo("utilcell", folder.filePath("ttyUSB0"));
    awaitMessage("There is no port");
    click("busy");
    connectTo("utilcell", "sim:bench/utilcell");
    awaitMessage("busy");
    EXPECT_TRUE(workspace.devices().isEmpty());
}

TEST_F(MainWindowTest, AnUnpluggedAdapterGivesOneMessageAndNoWeight)
{
    connectTo("utilcell");
    int messages = 0;
    QObject::connect(&workspace, &ui::Workspace::announced, &window, [&messages] { ++messages; });
    click("cable");
    await("the weight to go", [this] { return shown<QLabel>("weight")->text() == "no reply"; });
    awaitReadings(4); // each of them fails anew
    EXPECT_EQ(messages, 1);
    click("cable");
    awaitWeight(507, 3);
    EXPECT_TRUE(notices()->standing().empty());
}

} // namespace steelyard
