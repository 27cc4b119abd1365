#include "core/jobs/lab/lab_run.h"
#include "tests/support/lab.h"
#include "tests/ui/window.h"
#include "ui/chart/curve_plot.h"
#include "ui/instruments/instrument_chooser.h"
#include "ui/reports/plot_view.h"
#include "wizards/lab/equipment_form.h"

#include <QComboBox>
#include <QFile>
#include <QLineEdit>
#include <QMessageBox>
#include <QTabWidget>
#include <QTest>
#include <QTreeWidget>

namespace steelyard {
namespace {

class LabWindow : public WindowTest {
protected:
    LabWindow() { workspace.startRig("chamber"); }
};

TEST_F(LabWindow, APlanIsRunByHandThenStoppedAndFinishedOnTheFastClock)
{
    trigger("characterise");
    choose("template", "compensation");
    type("temperatures", "20; 90");
    act();
    EXPECT_TRUE(job()->message().contains("limits"));
    type("temperatures", "20; 40; -10");
    actAndMoveOn();
    click("findCells");
    actAndMoveOn();
    actAndMoveOn();
    click("fast");
    actAndMoveOn();
    EXPECT_TRUE(shown<QLabel>("tasks")->text().contains("A person must set the chamber"));
    EXPECT_TRUE(shown<QLabel>("tasks")->text().contains("tables are written"));
    EXPECT_TRUE(shown<QLabel>("tasks")->text().contains("The greatest load is 1000 kg"));
    click("act");
    await("the first prompt", [this] { return shown<QLabel>("instruction")->text() == "Put on a load of 0 kg."; });
    EXPECT_EQ(shown<ui::CurvePlot>("drift")->legend().value(6), "7: 85007");
    QTest::keyClick(job(), Qt::Key_Return);
    EXPECT_TRUE(job()->findChild<QPushButton*>("taskDone")->isHidden());
    click("leave");
    click(shown<QMessageBox>()->button(QMessageBox::Cancel));
    EXPECT_TRUE(job()->busy());
    const QPointer running(job());
    click("leave");
    click("confirm");
    await("the stop", [&] { return running.isNull(); });

    const SavedJob listed = must(savedJobs(store)).at(0);
    EXPECT_FALSE(listed.finished);
    Q_EMIT workspace.jobRequested({.name = listed.kind, .saved = listed});
    click("fast");
    actAndMoveOn();
    actAndMoveOn();
    auto* batch = shown<QTreeWidget>("batch");
    await("the verdicts", [batch] { return batch->topLevelItemCount() == 8; });
    EXPECT_EQ(batch->topLevelItem(6)->text(4), "hysteresis");
    EXPECT_EQ(batch->topLevelItem(7)->text(2), "Incomplete"); // this plan has no creep test
    EXPECT_GT(shown<QLabel>("tally-failed")->font().pointSizeF(), 2 * window.font().pointSizeF());
    EXPECT_EQ(must(savedJobs(store)).size(), 1);
    click("saveReports");
    chooseFile(folder.filePath("reports"));
    await("the reports", [this] { return QFile::exists(folder.filePath("reports/batch.csv")); });
    click("showCell");
    EXPECT_TRUE(shown<QLabel>("verdict")->text().startsWith("Incomplete"));
}

TEST_F(LabWindow, AProgramIsTestedOnlyOnceThatIsAgreed)
{
    trigger("characterise");
    auto* tabs = job()->findChild<QLineEdit*>("planName")->parentWidget()->parentWidget()->parentWidget();
    qobject_cast<QTabWidget*>(tabs)->setCurrentIndex(3);
    type("thermometer", "echo 21.5");
    click("thermometerProgramTest");
    EXPECT_TRUE(shown<QMessageBox>()->text().contains("echo 21.5"));
    click("confirm");
    await("the temperature", [this] { return job()->message().contains("21.5 °C"); });
}

TEST_F(LabWindow, InstrumentsTakeARunAndAPickedCellGetsItsTablesAndIsChecked)
{
    trigger("characterise");
    choose("template", "compensation");
    choose("tables", "none");
    type("loads", "0; 500; 1000");
    actAndMoveOn();
    click("findCells");
    auto* cells = shown<QTreeWidget>("cells");
    await("the cells", [&] { return cells->topLevelItemCount() == 8 && !job()->busy(); });
    for (int cell = 0; cell < 7; ++cell) {
        cells->topLevelItem(cell)->setCheckState(0, Qt::Unchecked);
    }
    actAndMoveOn();
    type("runOperator", "A. Tester");
    type("runHumidity", "450");
    act();
    EXPECT_TRUE(job()->message().contains("0 to 100"));
    type("runHumidity", "45");
    job()->findChild<ui::InstrumentChooser*>()->present(InstrumentSpec{"watlow-f4", "sim:chamber/chamber"});
    actAndMoveOn();
    actAndMoveOn();
    actAndMoveOn();
    click("onward");
    EXPECT_EQ(shown<QTreeWidget>("reviews")->topLevelItem(0)->checkState(0), Qt::Checked);
    EXPECT_EQ(shown<ui::PlotView>("prediction")->plot().series.size(), 2U);
    click("tickAll");
    act();
    EXPECT_EQ(job()->message(), "⚠ Pick at least one cell.");
    click("tickAll");
    actAndMoveOn();
    actAndMoveOn();
    type("checkOperator", "B. Checker");
    actAndMoveOn();
    EXPECT_EQ(shown<QTreeWidget>("reviews")->topLevelItem(0)->text(4), "Confirmed");
    EXPECT_EQ(shown<QLabel>("instruction")->text(), "Confirmed: 1");
    EXPECT_EQ(shown<ui::PlotView>("prediction")->plot().series.size(), 3U);
    const LabRun run = must(LabRun::load(store, must(LabRun::all(store)).at(0).id));
    EXPECT_EQ(run.particulars.operatorName, "A. Tester");
    EXPECT_EQ(run.checks.at(0).particulars.operatorName, "B. Checker");
    EXPECT_TRUE(run.pointsOf(0, 0).front().second.chamberTemperature);
}

// The thermometer's adapter had a name that it has since lost.
TEST_F(LabWindow, AStoredRunIsToldOfAMovedPortAndLendsItsEquipmentToTheNext)
{
    const ScaleCell cell{"sim:chamber/cells", "mantracan", {10, familyNamed("mantracan").info().usual.baud}};
    LabRun run = must(LabRun::of(TestPlan::from(PlanTemplate::ZeroDrift, 1000), {cell}));
    run.instruments = {{EquipmentRole::Thermometer, {"scpi", folder.filePath("gone")}}};
    run.particulars.equipment = {{EquipmentRole::Thermometer, "Pt100", "T-12"}};
    must(run.save(store));
    Q_EMIT workspace.jobRequested({.name = "characterise", .record = run.id});
    await("the run", [this] { return !job()->busy() && job()->step().key == "check"; });
    shown<QComboBox>("resumePort-thermometer")->setEditText("sim:chamber/thermometer");
    click("act");
    await("the check", [this] { return !job()->busy() && job()->step().key == "run"; });
    EXPECT_TRUE(shown<QLabel>("tasks")->text().contains("on sim:chamber/thermometer"));

    wizards::EquipmentForm form(workspace);
    auto* last = form.findChild<QPushButton*>("lastEquipment");
    await("the last run", [last] { return !last->isHidden(); });
    last->click();
    last->click();
    const LabJob::SetUp taken = must(form.setUp());
    EXPECT_EQ(taken.instruments.at(0).spec, run.instruments[0].spec);
    ASSERT_EQ(taken.particulars.equipment.size(), 1U);
    EXPECT_EQ(taken.particulars.equipment[0].serial, "T-12");
}

TEST_F(LabWindow, AConnectedCellIsOfferedAndItsSealIsBrokenOnlyOnPurpose)
{
    connectTo("mantracan");
    workspace.selected()->markSealed(true);
    await("the seal", [this] { return workspace.selected()->seal().sealed(); });
    trigger("characterise");
    choose("template", "compensation");
    actAndMoveOn();
    EXPECT_EQ(shown<QTreeWidget>("cells")->topLevelItemCount(), 1);
    actAndMoveOn();
    actAndMoveOn();
    click("fast");
    actAndMoveOn();
    EXPECT_TRUE(job()->step().consequences().breaksSeal);
    EXPECT_FALSE(shown<QCheckBox>("breakSeal")->isChecked());
    EXPECT_FALSE(shown<QPushButton>("act")->isEnabled());
    EXPECT_TRUE(must(LabRun::all(store)).empty());
}

} // namespace
} // namespace steelyard
