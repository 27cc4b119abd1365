#include "core/jobs/scale/scale_records.h"
#include "tests/support/processes.h"
#include "tests/ui/window.h"

#include <QSpinBox>
#include <QTreeWidget>

namespace steelyard {
namespace {

class ScaleWindow : public WindowTest {
protected:
    void press(const QString& button)
    {
        click(button);
        await("the page to be at rest", [this] { return !wizard()->step()->busy(); });
    }

    void reopen()
    {
        trigger("commission");
        auto* scales = shown<QTreeWidget>("scales");
        await("the stored scale", [scales] { return scales->topLevelItemCount() == 2; });
        scales->setCurrentItem(scales->topLevelItem(1));
    }

    void expectPage(const QString& title) { ASSERT_EQ(wizard()->step()->title(), title); }
};

TEST_F(ScaleWindow, AWholeJobIsLeftTakenUpAgainAndPrinted)
{
    workspace.startRig("platform");
    trigger("commission");
    next();
    type("customer", "<b>=Zoe</b>");
    next();
    press("findCells");
    next();
    type("weightName", "Blocks");
    type("weightMass", "500");
    shown<QSpinBox>("weightCount")->setValue(3);
    click("saveWeight");
    await("the weight", [this] { return shown<QTreeWidget>("weights")->topLevelItemCount() == 1; });
    next();
    capturePoints(5);
    next();
    expectPage("As found");
    click(wizard()->button(QWizard::NextButton));
    EXPECT_TRUE(wizard()->step()->status().contains("as found"));
    for (const char* indication : {"0", "480"}) {
        type("indication", indication);
        press("enter");
    }
    EXPECT_EQ(shown<QTreeWidget>("test")->topLevelItem(1)->text(7), "FAIL");
    closeWizard(QWizard::CancelButton);

    reopen();
    next();
    next();
    next();
    expectPage("As found");
    EXPECT_EQ(shown<QTreeWidget>("test")->topLevelItem(1)->text(2), "480");
    next();
    next();
    capturePoints(6);
    next();
    next();
    expectPage("As left");
    capturePoints(shown<QTreeWidget>("test")->topLevelItemCount());
    next();
    type("load", "1000");
    type("shown", "1000");
    next();
    EXPECT_EQ(shown<QLabel>("result")->text(), "Incomplete"); // three weights of 500 kg make no five loads
    click("savePdf");
    chooseFile(folder.filePath("c.pdf"));
    await("the file", [this] { return wizard()->step()->status().startsWith("Saved"); });
    EXPECT_TRUE(runProgram("pdftotext", {folder.filePath("c.pdf"), "-"}).output.contains("<b>=Zoe</b>"));
    closeWizard(QWizard::FinishButton);

    workspace.rig()->swapCell(1);
    reopen();
    next();
    next();
    click("replaced");
    next();
    choose("position", 2);
    loadRig(0);
    click("agree");
    next();
    EXPECT_EQ(wizard()->step()->status(), "No cell has moved.");
    closeWizard(QWizard::CancelButton);
    EXPECT_FALSE(must(findScale(store, "platform")).checkedWithWeights);

    reopen();
    click("watch");
    loadRig(700);
    await("the total",
          [this] { return std::abs(shown<QLabel>("total")->text().section(' ', 0, 0).toDouble() - 700) < 0.5; });

    trigger("records");
    type("recordSearch", "zoe certificate");
    await("both visits", [this] { return shown<QTreeWidget>("records")->topLevelItemCount() == 2; });
}

} // namespace
} // namespace steelyard
