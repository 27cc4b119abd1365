#include "tests/ui/window.h"

#include <QFile>
#include <QTabWidget>
#include <QTreeWidget>

namespace steelyard {
namespace {

class LabWindow : public WindowTest {
protected:
    void awaitPage(const QString& title)
    {
        await(qPrintable(title), [&] { return wizard()->step()->title() == title; });
    }
};

TEST_F(LabWindow, APlanIsRunByHandThenStoppedAndFinishedOnTheFastClock)
{
    workspace.startRig("chamber");
    trigger("characterise");
    next();
    choose("template", "compensation");
    type("temperatures", "20; 90");
    click(wizard()->button(QWizard::NextButton));
    EXPECT_TRUE(wizard()->step()->status().contains("limits"));
    type("temperatures", "20; 40; -10");
    next();
    click("findCells");
    next();
    click("fast");
    EXPECT_TRUE(shown<QLabel>("tasks")->text().contains("A person must set the chamber"));
    click(wizard()->button(QWizard::CommitButton));
    await("the first prompt", [this] { return shown<QLabel>("prompt")->text() == "Put on a load of 0 kg."; });
    click("confirm");
    click("stopRun");
    await("the stop", [this] { return !wizard()->step()->busy(); });
    closeWizard(QWizard::CancelButton);

    trigger("characterise");
    auto* runs = shown<QTreeWidget>("runs");
    await("the stored run", [runs] { return runs->topLevelItemCount() == 2; });
    runs->setCurrentItem(runs->topLevelItem(1));
    next();
    click(wizard()->button(QWizard::CommitButton));
    awaitPage("Results");
    auto* batch = shown<QTreeWidget>("batch");
    await("the verdicts", [batch] { return batch->topLevelItemCount() == 8; });
    EXPECT_EQ(batch->topLevelItem(6)->text(4), "hysteresis");
    EXPECT_EQ(batch->topLevelItem(7)->text(2), "Incomplete"); // this plan has no creep test
    click("saveReports");
    chooseFile(folder.filePath("reports"));
    await("the reports", [this] { return QFile::exists(folder.filePath("reports/batch.csv")); });
    click("showCell");
    EXPECT_TRUE(shown<QLabel>("verdict")->text().startsWith("Incomplete"));
}

} // namespace
} // namespace steelyard
