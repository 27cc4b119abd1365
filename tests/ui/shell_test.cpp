// The window around the pages: notices, the start page, the tree, the panels and the themes.

#include "core/base/files.h"
#include "core/jobs/scale/scale_records.h"
#include "core/tables/text_decoding.h"
#include "tests/support/lab.h"
#include "tests/ui/window.h"
#include "ui/changes/plan_dialog.h"
#include "ui/devices/device_tree.h"
#include "ui/jobs/job_tabs.h"
#include "ui/parameters/parameter_tree.h"
#include "ui/style/theme.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/elided_label.h"
#include "wizards/jobs.h"

#include <QAbstractItemModelTester>
#include <QContextMenuEvent>
#include <QDockWidget>
#include <QHelpEvent>
#include <QLoggingCategory>
#include <QMenu>
#include <QPlainTextEdit>
#include <QSettings>
#include <QTest>

namespace steelyard {
namespace {

class Shell : public WindowTest {
protected:
    Shell() : WindowTest(8) {}

    ui::DeviceTree* deviceTree() { return shown<ui::DeviceTree>(); }

    QModelIndex rowNamed(const QString& name)
    {
        QModelIndex found;
        await(qPrintable(name), [&] {
            const ui::DeviceTreeModel& model = deviceTree()->contents();
            found =
                model.match(model.index(0, 0, {}), Qt::DisplayRole, name, 1, Qt::MatchStartsWith | Qt::MatchRecursive)
                    .value(0);
            return found.isValid();
        });
        return found;
    }

    QMenu* menuOf(const QModelIndex& row)
    {
        deviceTree()->setCurrentIndex(row);
        QContextMenuEvent event(QContextMenuEvent::Keyboard, {}, {});
        QApplication::sendEvent(deviceTree(), &event);
        return shown<QMenu>("rowMenu");
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        window.activateWindow();
        await("the keyboard", [] { return QApplication::focusWidget() != nullptr; });
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }

    // Four cells of the simulated platform, as a visit would have recorded them.
    void recordPlatform()
    {
        const Port port = must(ports.rig("platform"))->ports().front();
        Scale scale{.id = "dock", .name = "Dock <1>", .customer = {"Mill & Co"}, .site = {"North gate"}};
        scale.tolerances.ranges = {{1500, 0.5}};
        scale.cells = must(cellsOn(*must(workspace.bus(port.name)), workspace.services().families, {}, {}, {}));
        scale.countSize = 1;
        must(saveScale(store, scale));
        Q_EMIT workspace.savedJobsChanged();
    }
};

// Collects what is written to the log while it lives.
class CaughtLog {
public:
    CaughtLog()
        : before_(qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
              const std::scoped_lock lock(mutex);
              lines << message;
          }))
    {
        QLoggingCategory::defaultCategory()->setEnabled(QtInfoMsg, true);
    }
    ~CaughtLog()
    {
        QLoggingCategory::defaultCategory()->setEnabled(QtInfoMsg, false);
        qInstallMessageHandler(before_);
    }

    static bool holds(const QString& words)
    {
        const std::scoped_lock lock(mutex);
        return !lines.filter(words).isEmpty();
    }

private:
    static inline std::mutex mutex;
    static inline QStringList lines;
    QtMessageHandler before_;
};

// The ratio of WCAG 2, which asks 7 for its highest level.
double contrastRatio(const QColor& one, const QColor& other)
{
    const auto luminance = [](const QColor& colour) {
        const auto linear = [](double part) {
            return part <= 0.03928 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF());
    };
    return (std::max(luminance(one), luminance(other)) + 0.05) / (std::min(luminance(one), luminance(other)) + 0.05);
}

} // namespace

TEST_F(Shell, NoticesNeverMoveTheControls)
{
    connectTo("utilcell");
    const auto places = [this] {
        QCoreApplication::processEvents(); // lays the window out
        QList<QRect> found;
        for (const char* name : {"zeroButton", "apply", "dismissNotice", "chartPanelButton"}) {
            const QWidget* const control = shown<QWidget>(name);
            found << QRect(control->mapTo(&window, QPoint()), control->size());
        }
        return found;
    };
    const QList<QRect> before = places();
    workspace.announce({ui::Notice::Kind::Accident, QString("A long story. ").repeated(200), {ui::historyCure()}});
    Q_EMIT workspace.trouble("One\nTwo\nThree\nFour");
    Q_EMIT workspace.notice(QString("Much news. ").repeated(200));
    EXPECT_EQ(places(), before);
    EXPECT_TRUE(notices()->text().startsWith("A long story"));
    click("dismissNotice");
    EXPECT_TRUE(notices()->text().startsWith("One"));
    click("dismissNotice");
    EXPECT_EQ(notices()->text(), QString());
    EXPECT_EQ(places(), before);
}

TEST_F(Shell, ThreeEmptySearchesAreAllKeptWithTheirCuresAndLogged)
{
    const CaughtLog log;
    workspace.startRig("bench");
    const QStringList searched{"sim:bench/em100", "sim:bench/scmbus", "sim:bench/scaime-modbus"};
    for (const QString& port : searched) {
        workspace.scanPort(port, {&familyNamed("utilcell")}, {.baud = 38'400}, {});
    }
    await("three notices", [this] { return notices()->standing().size() == 3; });
    QStringList recovered;
    QObject::disconnect(&workspace, &ui::Workspace::jobRequested, nullptr, nullptr);
    QObject::connect(&workspace, &ui::Workspace::jobRequested, &window, [&](const ui::JobRequest& request) {
        EXPECT_EQ(request.name, "recover");
        EXPECT_TRUE(notices()->text().startsWith("No device found on " + request.port));
        EXPECT_TRUE(CaughtLog::holds(notices()->text()));
        recovered << request.port;
    });
    for (int turn = 0; turn < 3; ++turn) {
        click("recoverCure");
        QTest::keyClick(shown<QPlainTextEdit>("notice"), Qt::Key_Left);
    }
    EXPECT_THAT(recovered, testing::UnorderedElementsAreArray(searched));

    click("againCure");
    EXPECT_TRUE(workspace.scanning());
    EXPECT_EQ(notices()->standing().size(), 2U);
}

TEST_F(Shell, ACureIsOfferedOnlyIfItsJobExists)
{
    workspace.announce({ui::Notice::Kind::Trouble,
                        "Something",
                        {{"later", "Later", ui::JobRequest{.name = "noSuchJob"}}, ui::historyCure()}});
    ASSERT_EQ(notices()->standing().at(0).cures.size(), 1U);
    click("historyCure");
    shown<QTreeWidget>("entries");
}

TEST_F(Shell, TheStartPageReopensAndDiscardsAnUnfinishedJob)
{
    click("calibrateTrial");
    type("loads", "500");
    actAndMoveOn();
    capturePoints(1);
    const QString waiting = job()->step().key;
    closeJob();

    trigger("start");
    auto* const saved = shown<QTreeWidget>("savedJobs");
    EXPECT_EQ(saved->topLevelItem(0)->text(0), "Unfinished");
    EXPECT_FALSE(workspace.devices().isEmpty());
    press(Qt::Key_D, Qt::ControlModifier);
    shown<QDialog>()->reject();
    click("openSavedJob");
    await("the step that was waiting", [&] { return !job()->busy() && job()->step().key == waiting; });

    trigger("start");
    click("discardSavedJob"); // which an open job refuses
    EXPECT_EQ(must(savedJobs(store)).size(), 1U);
    closeJob();
    click("discardSavedJob");
    click("confirm");
    await("the list to go", [&] { return !saved->isVisible(); });
    EXPECT_TRUE(must(savedJobs(store)).empty());
}

TEST_F(Shell, TheTreeFollowsSearchesDevicesAndScales)
{
    const QAbstractItemModelTester tester(&deviceTree()->contents(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    recordPlatform();
    const QPersistentModelIndex scale = rowNamed("Dock <1>");
    EXPECT_EQ(scale.parent().data(), "North gate, Mill & Co");

    workspace.startRig("bench");
    workspace.scanPort("sim:bench/utilcell", workspace.services().families, {.thorough = true}, {});
    const QPersistentModelIndex device = rowNamed("740D");
    EXPECT_EQ(device.parent().data(), "sim:bench/utilcell");
    click("stopSearch");
    await("the search to stop", [&] { return deviceTree()->contents().rowCount(device.parent()) == 1; });
    await("the weight", [&] { return device.sibling(device.row(), 1).data().toString().endsWith("counts"); });

    deviceTree()->setCurrentIndex(scale);
    QTest::keyClick(deviceTree(), Qt::Key_Return);
    ASSERT_NE(workspace.selectedScale(), nullptr);
    await("a cell's weight", [&] {
        return rowNamed("Cell 4").siblingAtColumn(1).data().toString().contains(QRegularExpression(R"(\d)"));
    });
    workspace.closeScale(workspace.selectedScale());
    EXPECT_EQ(deviceTree()->currentIndex(), device);
    workspace.disconnectDevice(workspace.selected());
    EXPECT_FALSE(device.isValid());
    EXPECT_TRUE(scale.isValid());
    EXPECT_EQ(workspace.selectedScale(), nullptr);
}

TEST_F(Shell, AScaleIsNotWatchedOnAPortThatAJobHolds)
{
    recordPlatform();
    QObject holder;
    must(workspace.holdPorts(must(findScale(store, "dock")).ports(), "Numbering", &holder));
    rowNamed("In use: Numbering");
    deviceTree()->setCurrentIndex(rowNamed("Dock"));
    QTest::keyClick(deviceTree(), Qt::Key_Return);
    EXPECT_TRUE(workspace.scales().isEmpty());
    EXPECT_TRUE(notices()->text().contains("Numbering"));
}

TEST_F(Shell, AContextMenuOffersOnlyTheJobsThatSuit)
{
    connectTo("utilcell");
    QMenu* const menu = menuOf(rowNamed("740D"));
    EXPECT_EQ(menu->findChild<QAction*>("shuntHere"), nullptr);
    EXPECT_EQ(menu->findChild<QAction*>("commissionHere"), nullptr);
    menu->findChild<QAction*>("calibrateHere")->trigger();
    menu->close();
    EXPECT_EQ(job()->objectName(), "calibratePage");
}

TEST_F(Shell, AJobHasRoomOnASmallScreenAndTheKeysReachEveryPart)
{
    click("calibrateTrial");
    ui::JobPage* const page = job();
    QCoreApplication::processEvents(); // lays the window out
    EXPECT_EQ(window.size(), QSize(1366, 730));
    EXPECT_GE(page->width(), 840);
    EXPECT_GE(page->height(), 540);

    const auto dock = [this](const char* name) { return window.findChild<QDockWidget*>(name); };
    press(Qt::Key_1, Qt::ControlModifier);
    for (const QWidget* part :
         std::initializer_list<const QWidget*>{dock("devicesDock"), page, dock("rigDock"), notices(), deviceTree()}) {
        EXPECT_TRUE(part->isAncestorOf(QApplication::focusWidget())) << part->metaObject()->className();
        press(Qt::Key_F6);
    }
    EXPECT_FALSE(dock("chartDock")->isVisible());
    press(Qt::Key_4, Qt::ControlModifier);
    EXPECT_TRUE(dock("chartDock")->isVisible());
    press(Qt::Key_6, Qt::ControlModifier);
    EXPECT_TRUE(dock("logDock")->isVisible() && !dock("chartDock")->isVisible() && page->isVisible());
    press(Qt::Key_6, Qt::ControlModifier);
    closeJob();
    EXPECT_TRUE(dock("chartDock")->isVisible());
    EXPECT_EQ(window.size(), QSize(1366, 730));
}

TEST_F(Shell, HighContrastIsRememberedAndAnOlderFileStillOpens)
{
    const auto restart = [this] {
        ui::applyTheme(false);
        const ui::MainWindow next(workspace, {});
    };
    trigger("highContrast");
    window.close();
    restart();
    EXPECT_TRUE(ui::themeIsHighContrast());
    for (const bool dark : {false, true}) {
        ui::applyTheme(dark, true);
        for (const ui::Tone tone : {ui::Tone::Good, ui::Tone::Caution, ui::Tone::Bad, ui::Tone::Quiet}) {
            EXPECT_GE(contrastRatio(ui::colourOf(tone), QApplication::palette().color(QPalette::Base)), 7);
        }
    }
    must(saveFile(folder.filePath("window.ini"), must(readLimitedFile(samplePath("window-v1.ini"), 1000))));
    restart();
    EXPECT_TRUE(ui::themeIsDark());
    EXPECT_FALSE(ui::themeIsHighContrast());
    ui::applyTheme(false);
}

TEST_F(Shell, ADialogOutlivesItsDevice)
{
    connectTo("utilcell");
    trigger("console");
    type("command", "FIL01?");
    workspace.disconnectDevice(workspace.selected());
    click("send");
    EXPECT_TRUE(shown<ui::Banner>()->text().contains("no longer connected"));
    click("close");

    connectTo("utilcell");
    workspace.selected()->setPending("ZER", 20.0);
    click("apply");
    const QPointer plan(shown<ui::PlanDialog>());
    EXPECT_EQ(shown<QTreeWidget>("changes")->topLevelItem(0)->text(3), "20 counts");
    workspace.disconnectDevice(workspace.selected());
    await("the preview to close", [&] { return plan.isNull(); });
    EXPECT_TRUE(notices()->text().contains("Nothing was written"));
    EXPECT_EQ(truth("utilcell").stored.at("ZER"), 0);
}

TEST_F(Shell, AWriteThatHasBegunIsReportedAlthoughItsDeviceIsDisconnected)
{
    connectTo("utilcell");
    workspace.selected()->setPending("FIL", 2.0);
    click("apply");
    pressOk();
    workspace.disconnectDevice(workspace.selected());
    await("the outcome", [this] { return notices()->news() == "Written and read back."; });
    EXPECT_EQ(truth("utilcell").stored.at("FIL"), 2);
}

TEST_F(Shell, EverydayParametersComeFirstAndAFilterSaysWhatItDoes)
{
    connectTo("em100");
    auto* const parameters = shown<ui::ParameterTree>();
    const QTreeWidgetItem* const everyday = parameters->topLevelItem(0);
    EXPECT_TRUE(everyday->isExpanded());
    EXPECT_EQ(parameters->rowOf("FL")->parent(), everyday);
    EXPECT_FALSE(parameters->rowOf("GN")->parent()->isExpanded());
    // Both tables of the EM100-C manual, 5.4.2.
    EXPECT_EQ(parameters->rowOf("FL")->text(ui::ParameterTree::Reading),
              "3: 4 Hz, settles in 0.29 s (FIR: 6.5 Hz, 0.18 s)");
    parameters->setCurrentItem(parameters->rowOf("FL"));
    QTest::keyClick(parameters, Qt::Key_Return);
    QTest::keyClick(shown<QComboBox>("FL"), Qt::Key_Down);
    EXPECT_EQ(workspace.selected()->pending().at("FL"), Value(4.0));
}

TEST_F(Shell, ALineThatDoesNotFitEndsInAnEllipsisAndIsWholeInItsToolTip)
{
    ui::ElidedLabel line;
    line.setText("<b>Cell</b> at 19200 bit/s");
    line.resize(line.fontMetrics().horizontalAdvance("<b>Cell</b> at 19"), line.height());
    EXPECT_TRUE(line.shownText().startsWith("<b>") && line.shownText().endsWith("…"));
    QHelpEvent hover(QEvent::ToolTip, {}, {});
    QApplication::sendEvent(&line, &hover);
    EXPECT_TRUE(line.toolTip().endsWith("&lt;b&gt;Cell&lt;/b&gt; at 19200 bit/s"));
}

TEST_F(Shell, TickAllRestoresEveryRow)
{
    connectTo("utilcell");
    trigger("backups");
    click("saveBackup");
    chooseFile(folder.filePath("cell.json"));
    await("the file", [&] { return QFile::exists(folder.filePath("cell.json")); });
    must(planAndApply(*workspace.selected()->session(), store, {.assignments = {{"FIL", 2.0}, {"GAI", 1.5}}}, {}));
    click("compareDevice");
    chooseFile(folder.filePath("cell.json"));
    click("tickNone");
    EXPECT_FALSE(shown<QPushButton>("restore")->isEnabled());
    click("tickAll");
    click("restore");
    pressOk();
    await("both settings",
          [this] { return truth("utilcell").stored.at("FIL") == 4 && truth("utilcell").stored.at("GAI") == 1; });
}

} // namespace steelyard
