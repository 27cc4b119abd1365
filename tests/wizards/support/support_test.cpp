#include "core/changes/remedies.h"
#include "core/jobs/support/support_bundle.h"
#include "tests/support/lab.h"
#include "tests/ui/window.h"
#include "wizards/jobs.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTreeWidget>

namespace steelyard {

namespace {

class SupportWindow : public WindowTest {
protected:
    void setFilter(double value)
    {
        must(planAndApply(*workspace.selected()->session(), store, {.purpose = "test", .assignments = {{"FIL", value}}},
                          {}));
    }
    void awaitFilter(double value)
    {
        await("the filter setting", [&] { return truth("utilcell").stored.at("FIL") == value; });
    }
    QTreeWidget* filled(const QString& name)
    {
        auto* table = shown<QTreeWidget>(name);
        await("its rows", [&] { return table->topLevelItemCount() > 0 && table->isEnabled(); });
        return table;
    }
};

} // namespace

TEST_F(SupportWindow, RestoresTheTickedRowsAndUndoesThat)
{
    connectTo("utilcell");
    trigger("backups");
    click("saveBackup");
    chooseFile(folder.filePath("cell.json"));
    await("the file", [&] { return QFile::exists(folder.filePath("cell.json")); });
    must(planAndApply(*workspace.selected()->session(), store, {.assignments = {{"FIL", 2.0}, {"GAI", 1.5}}}, {}));
    click("compareDevice");
    chooseFile(folder.filePath("cell.json"));
    filled("differences")->topLevelItem(1)->setCheckState(0, Qt::Unchecked);
    click("restore");
    pressOk();
    awaitFilter(4);
    EXPECT_EQ(truth("utilcell").stored.at("GAI"), 1.5);

    await("the dialogs to close", [&] { return window.findChild<QDialog*>() == nullptr; });
    trigger("history");
    filled("entries");
    click("undo");
    pressOk();
    awaitFilter(2);
}

TEST_F(SupportWindow, TheNextStartOffersToFinishWhatWasCutOff)
{
    connectTo("utilcell");
    setFilter(2);
    must(Journal(store).setState(must(Journal(store).entries({})).at(0).key, EntryState::Interrupted));
    setFilter(4);
    workspace.disconnectDevice(workspace.selected());

    auto* second = new ui::MainWindow(workspace, wizards::allJobs());
    second->setParent(&window, Qt::Window);
    second->show();
    click("historyCure");
    filled("entries");
    EXPECT_TRUE(shown<QLabel>("advice")->text().contains("was cut off"));
    click("resume");
    pressOk();
    awaitFilter(2);
    await("the journal", [&] { return must(cutOffChanges(store)).empty(); });
}

TEST_F(SupportWindow, AHealthReportIsSavedAndOpensWithNoDevice)
{
    connectTo("utilcell");
    trigger("console");
    type("command", "FIL01,3");
    click("send");
    click("agree");
    click("send");
    awaitFilter(3);
    click("close");

    trigger("health");
    const int findings = filled("findings")->topLevelItemCount();
    click("saveBundle");
    chooseFile(folder.filePath("bundle.json"));
    await("the file", [&] { return QFile::exists(folder.filePath("bundle.json")); });
    click("close");
    workspace.disconnectDevice(workspace.selected());
    trigger("health");
    click("openBundle");
    chooseFile(folder.filePath("bundle.json"));
    EXPECT_EQ(filled("findings")->topLevelItemCount(), findings);
}

TEST_F(SupportWindow, ADroppedBundleShowsItsSettingsAndNotTheChosenDevices)
{
    connectTo("mantracan");
    window.openFile(samplePath("support-v1.json"));
    await("the bundle", [this] { return shown<QPushButton>("saveBundle")->isEnabled(); });
    EXPECT_TRUE(window.findChild<QTreeWidget*>("settings")->topLevelItem(0)->text(0).contains("456789"));
}

TEST_F(SupportWindow, AWholeBusIsBundledAndItsDeviceComesBack)
{
    connectTo("mantracan");
    trigger("gather");
    click("gatherBus");
    EXPECT_TRUE(filled("findings")->topLevelItem(0)->text(1).contains("DCell"));
    click("saveBundle");
    chooseFile(folder.filePath("bus.json"));
    await("the file", [&] { return QFile::exists(folder.filePath("bus.json")); });
    EXPECT_EQ(must(loadBundle(folder.filePath("bus.json"), workspace.services().families)).devices.size(), 1U);
    await("the device", [&] { return workspace.devices().size() == 1; });
}

} // namespace steelyard
