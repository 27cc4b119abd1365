#include "core/changes/remedies.h"
#include "tests/ui/window.h"
#include "wizards/jobs.h"

#include <QComboBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QSpinBox>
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

TEST_F(SupportWindow, RecoversANewCell)
{
    workspace.startRig("lost");
    trigger("recover");
    shown<QComboBox>("port")->setEditText("sim:lost/new-cells");
    choose("family", "utilcell");
    type("serial", "7002");
    next();
    click("agreeToStep");
    click("tryStep");
    next();
    shown<QSpinBox>("address")->setValue(12);
    next();
    click("agree");
    next();
    closeWizard(QWizard::FinishButton);
    await("the device", [&] { return workspace.selected() != nullptr; });
    EXPECT_EQ(workspace.selected()->session()->identity().serial, "7002");
    EXPECT_EQ(static_cast<sim::Rig*>(workspace.rig())->truth(1).stored.at("ADR"), 12);
}

TEST_F(SupportWindow, NumbersABusAndMovesItsRate)
{
    workspace.startRig("lost");
    trigger("number");
    shown<QComboBox>("port")->setEditText("sim:lost/new-cells");
    choose("family", "utilcell");
    next();
    for (const char* serial : {"7003", "7001"}) {
        type("serial", serial);
        click("giveAddress");
    }
    closeWizard(QWizard::FinishButton);

    trigger("busRate");
    shown<QComboBox>("port")->setEditText("sim:lost/new-cells");
    choose("rate", 38'400);
    next();
    click("agree");
    next();
    const auto stored = static_cast<sim::Rig*>(workspace.rig())->truth(0).stored;
    EXPECT_EQ(stored.at("ADR"), 2);
    EXPECT_EQ(stored.at("BAU"), 38'400);
}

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

} // namespace steelyard
