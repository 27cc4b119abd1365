#include "core/jobs/lab/cell_report.h"
#include "core/jobs/lab/readings.h"
#include "tests/support/processes.h"
#include "tests/support/sample_lab_run.h"
#include "tests/ui/window.h"
#include "ui/reports/report_files.h"
#include "ui/results/lab_results.h"

#include <QApplication>
#include <QClipboard>
#include <QListWidget>

namespace steelyard {
namespace {

// Each page ends with a form feed.
QString printedLabText(const Report& report, ui::Paper paper = ui::Paper::A4)
{
    const QTemporaryDir folder;
    must(ui::saveReport(report, folder.filePath("report.pdf"), paper));
    return runProgram("pdftotext", {"-layout", folder.filePath("report.pdf"), "-"}).output;
}

TEST(LabPdf, AReportHasWhatAnAuditorLooksForAndPrintsTextAsText)
{
    LabRun run = sampleLabRun(1, sampleScatter);
    run.particulars = {.operatorName = "<b>Ann</b> %1", .humidity = 45};
    run.particulars.equipment = {{EquipmentRole::Loader, "Machine", "SN-55", "DKD-77", 0.004, Unit("%")}};
    run.interruptions = {{run.started.addSecs(9000), run.started.addSecs(9900), 3, "The power failed."}};
    const QString text = printedLabText(cellReport(run, outcomesOf(run), 0));
    const QStringList wanted{
        "No. " + run.id + "-1", "Page 1 of",    "<b>Ann</b> %1",     "45 %",         "SN-55", "DKD-77", "Set point",
        "The power failed.",    "not recorded", "Simple acceptance", "Authorised by"};
    for (const QString& part : wanted) {
        EXPECT_TRUE(text.contains(part)) << part.toStdString();
    }
}

TEST(LabPdf, ADataSheetIsOnePageUnderALongLetterheadInEveryLanguage)
{
    LabRun run = sampleLabRun(1, sampleScatter);
    run.cells[0].failure = QString("It does not answer. ").repeated(40);
    for (const Language language : {Language::English, Language::German, Language::French}) {
        const LanguageScope scope(language);
        Report sheet = dataSheet(run, outcomesOf(run), 0);
        sheet.company = {"Scales & Sons", QString("A line of the address\n").repeated(20)};
        EXPECT_EQ(printedLabText(sheet, ui::Paper::Letter).count('\f'), 1);
    }
}

TEST(LabPdf, ALongLegendIsWhole)
{
    Plot plot;
    for (int index = 0; index < 24; ++index) {
        plot.series.push_back({QString("Soak-%1-end").arg(index), {{1.0 * index, 1.0}}});
    }
    EXPECT_EQ(printedLabText({.sections = {{.heading = "Errors", .plot = plot}}}).count("-end"), 24);
}

class LabReportsInTheWindow : public WindowTest {
protected:
    LabRun run = sampleLabRun(2, [](int cell, const LabStep&, double, double load, bool falling) {
        return cell == 1 && falling && load == 1200 ? 0.9 : 0;
    });
};

TEST_F(LabReportsInTheWindow, ATableOfSeveralCellsIsJudgedCellByCell)
{
    trigger("judgeTable");
    type("vmin", "0.3");
    QApplication::clipboard()->setText(QString::fromUtf8(readingsCsv(run, outcomesOf(run))));
    click("pasteTable");
    click("import");
    EXPECT_EQ(shown<QLabel>("verdict")->text(), "Failed");
    EXPECT_EQ(shown<QTreeWidget>("section")->topLevelItem(1)->text(3), "hysteresis");
    shown<QComboBox>("tableCell")->setCurrentIndex(1);
    click("judge");
    EXPECT_EQ(shown<QLabel>("verdict")->text(), "Passed");
}

TEST_F(LabReportsInTheWindow, TheResultsLeadToACellsReadingsAndToItsOtherRuns)
{
    must(saveWholeRun(run, store));
    must(saveWholeRun(sampleLabRun(1, sampleScatter), store));
    auto* results = new ui::LabResults(workspace, &window);
    results->present(std::make_shared<LabRun>(run), std::make_shared<std::vector<CellOutcome>>(outcomesOf(run)));
    results->show();
    click("showReadings");
    EXPECT_EQ(shown<QListWidget>("reportParts")->currentItem()->text(), "Readings");
    EXPECT_EQ(shown<QTreeWidget>("section")->topLevelItemCount(), 4 * (3 * 11 + 5));
    click("close");
    click("showSheet");
    EXPECT_EQ(shown<QListWidget>("reportParts")->count(), 3);
    click("close");
    click("compareRuns");
    EXPECT_EQ(shown<QTreeWidget>("section")->topLevelItemCount(), 2);
    EXPECT_EQ(shown<QComboBox>("comparedCell")->currentData(), "7001");
}

} // namespace
} // namespace steelyard
