#include "app/wiring/trials.h"
#include "tests/support/lab.h"
#include "tests/ui/window.h"
#include "ui/docks/live_chart.h"
#include "ui/results/section_view.h"
#include "wizards/jobs.h"

#include <QAbstractItemView>
#include <QAccessible>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QSpinBox>

namespace steelyard {
namespace {

using FirstMinute = WindowTest;

// Pages that are not on show count too.
void expectNames(const QWidget& root, const QString& job)
{
    for (QWidget* widget : root.findChildren<QWidget*>()) {
        const QWidget* const parent = widget->parentWidget();
        const bool part = parent->inherits("QComboBox") || parent->inherits("QAbstractSpinBox") ||
                          parent->inherits("QComboBoxPrivateContainer") || parent->inherits("QLineEdit") ||
                          parent->inherits("QTabBar") || widget->objectName().startsWith("qt_") ||
                          widget->objectName().startsWith("__qt") || widget->inherits("QHeaderView") ||
                          widget->inherits("QTableCornerButton");
        const bool control = widget->inherits("QAbstractButton") || widget->inherits("QLineEdit") ||
                             widget->inherits("QComboBox") || widget->inherits("QAbstractSpinBox") ||
                             widget->inherits("QSlider") || widget->inherits("QAbstractItemView") ||
                             widget->inherits("QPlainTextEdit");
        const auto* button = qobject_cast<QAbstractButton*>(widget);
        const bool labelled = std::ranges::any_of(parent->findChildren<QLabel*>(),
                                                  [widget](const QLabel* label) { return label->buddy() == widget; });
        EXPECT_TRUE(part || !control || labelled || !widget->accessibleName().isEmpty() ||
                    (button != nullptr && !button->text().isEmpty()))
            << job.toStdString() << ": " << widget->metaObject()->className() << ' '
            << widget->objectName().toStdString() << " in " << parent->metaObject()->className();
    }
}

TEST_F(FirstMinute, EveryControlOfEveryJobHasAName)
{
    connectTo("mantracan");
    expectNames(window, "window");
    for (const ui::JobEntry& job : wizards::allJobs({})) {
        const std::unique_ptr<QWidget> page(job.create(workspace, {.name = job.name}, &window));
        expectNames(*page, job.name);
    }
}

TEST_F(FirstMinute, EveryTrialOpensItsJobOnItsRig)
{
    for (const auto& [name, trial] : app::allTrials()) {
        window.findChild<QPushButton*>(name + "Trial")->click();
        EXPECT_EQ(job()->objectName(), name + "Page");
        EXPECT_EQ(workspace.rig()->name(), trial.rig);
        EXPECT_EQ(shown<QLabel>("advice")->text(), trial.advice);
        closeJob();
    }
}

TEST_F(FirstMinute, AWorkspaceOpensAgain)
{
    window.openFile(samplePath("workspace-v1.syws"));
    await("both devices", [this] { return workspace.devices().size() == 2; });
    trigger("saveWorkspace");
    chooseFile(folder.filePath("w.syws"));
    await("the file", [this] { return QFile::exists(folder.filePath("w.syws")); });
    while (!workspace.devices().isEmpty()) {
        workspace.disconnectDevice(workspace.devices().front());
    }
    window.findChild<ui::LiveChart*>()->choose("automatic", 30);
    trigger("openWorkspace");
    chooseFile(folder.filePath("w.syws"));
    await("both devices again", [this] { return workspace.devices().size() == 2; });
    const ui::DeviceItem& chosen = *workspace.selected();
    EXPECT_EQ(chosen.port().name, "sim:bench/mantracan");
    EXPECT_TRUE(shown<ui::LiveChart>()->data().pinned(chosen, chosen.family().parameters().at("TEMP")));
    EXPECT_EQ(shown<ui::LiveChart>()->choices(), (std::pair<QString, int>("10", 300)));
}

TEST_F(FirstMinute, ClosingInTheMiddleOfAJobLeavesTheDeviceAsItWas)
{
    sim::Rig& rig = *static_cast<sim::Rig*>(must(ports.rig("bench")));
    const sim::Truth before = rig.truth(0);
    {
        ui::Workspace own(workspace.services());
        ui::MainWindow closing(own, wizards::allJobs({}));
        closing.show();
        own.connectDevice("sim:bench/mantracan", familyNamed("mantracan"), {1, 500'000});
        await("the device", [&] { return own.selected() != nullptr; });
        must(closing.findChild<ui::LiveChart*>()->data().startRecording(folder.filePath("r.syrec")));
        closing.findChild<QAction*>("shunt")->trigger();
        closing.findChild<QPushButton*>("act")->click();
        await("the shunt", [&] { return rig.truth(0).working.at("shunt") == 1; });
    }
    EXPECT_EQ(rig.truth(0).working.at("shunt"), 0);
    EXPECT_EQ(rig.truth(0).storeCount, before.storeCount);
    EXPECT_TRUE(must(RecordingReader::open(folder.filePath("r.syrec")))->index().closed);
}

TEST(Sections, ALongLastHeadingIsNotClippedInANarrowTable)
{
    ui::SectionView view("narrow");
    view.setFixedSize(250, 300);
    view.show();
    ReportSection section;
    section.headers = {"Laststellung", "Fehler nach der Justierung (kg)"};
    section.rows = {{1.0, 2.0}};
    view.present(section);
    QCoreApplication::processEvents();
    const QHeaderView* const header = view.table()->header();
    EXPECT_GE(header->sectionSize(1), header->sectionSizeHint(1));
}

} // namespace
} // namespace steelyard
