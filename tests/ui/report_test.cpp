#include "tests/support/processes.h"
#include "ui/reports/pdf.h"
#include "ui/reports/plot_view.h"
#include "ui/results/verdict_view.h"

#include <QBuffer>
#include <QEventLoop>
#include <QGraphicsTextItem>
#include <QGraphicsView>
#include <QLabel>
#include <QThread>
#include <future>

namespace steelyard {
namespace {

ReportSection rowsOfLoads(int count)
{
    ReportSection section{.heading = "As left", .headers = {"Test", "Nominal (kg)", "Unused", "Error (kg)", "Result"}};
    for (int row = 1; row <= count; ++row) {
        section.rows.push_back(
            {QString("Load-%1-up").arg(row), 2000.0 * row, {}, ReportCell(row % 5 - 2.0, 1), passOrFail(row != 7)});
    }
    return section;
}

Plot plotOfErrors()
{
    return {.xTitle = "Load (kg)",
            .yTitle = "<i>Error</i>",
            .series = {{"<b>Up</b>", {{0, 0}, {20000, 4}, {60000, -8}}}, {"Down", {{0, 1}, {20000, 6}}}, {"Empty"}},
            .limit = {{0, 10}, {10000, 10}, {10000, 20}, {60000, 20}}};
}

Report fullCertificate()
{
    Report report{.id = "2031-0042",
                  .title = "Calibration certificate",
                  .company = {"Scales & <Sons>", "1 Quarry Road\nLeeds"},
                  .simulated = true,
                  .verdict = Verdict::Failed,
                  .verdictBasis = "OIML R 76, class III."};
    QImage logo(60, 20, QImage::Format_RGB32);
    logo.fill(Qt::darkCyan);
    QBuffer buffer(&report.company.logo);
    logo.save(&buffer, "PNG");
    ReportSection scale{.heading = "Scale", .deck = DeckFigure{DeckFigure::Outline::Bridge}, .factsInTwoColumns = true};
    for (int fact = 1; fact <= 30; ++fact) {
        scale.facts.emplace_back(QString("Fact %1").arg(fact), QString("<u>value %1</u>").arg(fact));
    }
    for (int cell = 0; cell < 8; ++cell) {
        scale.deck->cells.push_back({QString("C%1").arg(cell + 1), {cell % 4 / 3.0, cell < 4 ? 0.0 : 1.0}});
    }
    report.sections = {scale, rowsOfLoads(25)};
    report.sections[1].plot = plotOfErrors();
    report.sections[1].notes = {"A note."};
    return report;
}

QStringList pagesOf(const Report& report)
{
    const QTemporaryDir folder;
    must(ui::saveReport(report, folder.filePath("r.pdf"), ui::Paper::A4));
    return runProgram("pdftotext", {"-raw", folder.filePath("r.pdf"), "-"}).output.split('\f', Qt::SkipEmptyParts);
}

QStringList labelsOf(const Plot& plot)
{
    ui::PlotView view;
    view.resize(700, 300);
    view.present(plot);
    view.show();
    QCoreApplication::processEvents();
    QStringList labels;
    for (QGraphicsItem* item : view.findChild<QGraphicsView*>()->items()) {
        if (const auto* text = dynamic_cast<QGraphicsTextItem*>(item); text != nullptr && text->isVisible()) {
            labels << text->toPlainText().remove(QChar(0x200B));
        }
    }
    return labels;
}

TEST(Pdf, AReportThatJustSpillsOntoAThirdPageIsSetSmallerAndLosesNoRow)
{
    const QStringList pages = pagesOf({.sections = {rowsOfLoads(135)}});
    EXPECT_EQ(pages.size(), 2);
    EXPECT_EQ(pages.join(' ').count("-up"), 135);
}

TEST(Pdf, AFullCertificateFitsTwoPagesAndItsTextStaysText)
{
    const QStringList pages = pagesOf(fullCertificate());
    ASSERT_EQ(pages.size(), 2);
    for (const char* words : {"Scales & <Sons>", "No. 2031-0042", "Failed", "<u>value 30</u>", "Traffic", "C8",
                              "<b>Up</b>", "Limit", "Load-25-up", "FAIL", "signature of the customer"}) {
        EXPECT_TRUE(pages.join(' ').contains(words)) << words;
    }
    EXPECT_TRUE(pages[0].contains("Fact 1 <u>value 1</u> Fact 16 <u>value 16</u>"));
    EXPECT_TRUE(pages[1].contains("Page 2 of 2"));
    EXPECT_FALSE(pages.join(' ').contains("Unused"));
    for (QString page : pages) {
        EXPECT_TRUE(page.remove('\n').remove(' ').contains("SIMULATEDDATA"));
    }
}

TEST(Pdf, ALongTableRepeatsItsHeaderAndPrintsEachRowOnce)
{
    const QStringList pages = pagesOf({.sections = {rowsOfLoads(170)}});
    EXPECT_GE(pages.size(), 3);
    for (const QString& page : pages) {
        EXPECT_EQ(page.count("Nominal (kg)"), 1);
    }
    for (int row = 1; row <= 170; ++row) {
        EXPECT_EQ(pages.join(' ').count(QString("Load-%1-up").arg(row)), 1) << row;
    }
}

TEST(Pdf, NeitherAHeadingNorTheSignaturesStandAlone)
{
    for (int rows = 48; rows < 66; rows += 2) {
        const ReportSection last{.heading = "Indicator", .headers = {"Shown"}, .rows = {{QString("Last-row")}}};
        const QString page = pagesOf({.sections = {rowsOfLoads(rows), last}}).back();
        EXPECT_TRUE(page.contains("Indicator") && page.contains("Last-row") && page.contains("signature")) << rows;
    }
}

TEST(Pdf, AWordWiderThanThePageIsBrokenAndNotLost)
{
    const QString word(300, 'Q');
    const ReportSection section{
        .facts = {{"Serial", word}}, .headers = {"A", "B"}, .rows = {{word, QString("Beside")}}};
    const QString text = pagesOf({.sections = {section}}).join(' ');
    EXPECT_EQ(text.count('Q'), 600);
    EXPECT_TRUE(text.contains("Beside"));
}

TEST(Pdf, AWorkerMakesItWhileTheWindowRunsAndGivesUpWhenTheWindowWaitsForIt)
{
    std::stop_source stop;
    QEventLoop loop;
    const auto start = [&] {
        return std::async(std::launch::async, [&] {
            Result<QByteArray> pdf = ui::renderPdf(fullCertificate(), ui::Paper::A4, stop.get_token());
            QMetaObject::invokeMethod(&loop, "quit", Qt::QueuedConnection);
            return pdf;
        });
    };
    std::future<Result<QByteArray>> first = start();
    loop.exec(); // the worker cannot end before this has drawn its plot
    EXPECT_TRUE(must(first.get()).startsWith("%PDF"));

    stop.request_stop();
    EXPECT_TRUE(failsWith(start().get(), ErrorKind::Cancelled));
}

TEST(PlotView, NamesItsSeriesAsTheyAreWritten)
{
    const QStringList labels = labelsOf(plotOfErrors());
    EXPECT_THAT(labels, testing::IsSupersetOf({"<b>Up</b>", "Down", "Limit", "<i>Error</i>", "0", "20000", "-20"}));
    EXPECT_FALSE(labels.contains("Empty"));
}

TEST(PlotView, HasYearsDatesBarsAndPowersOfTen)
{
    const QStringList years =
        labelsOf({.series = {{"As found", {{2021.3, 1}, {2024.4, 2}}, true}}, .xAxis = Plot::XAxis::Years});
    EXPECT_THAT(years, testing::IsSupersetOf({"2021", "2022", "2023", "2024"}));
    const double noon = Plot::xOf(QDateTime({2024, 5, 17}, {12, 0}));
    EXPECT_THAT(labelsOf({.series = {{"As found", {{noon, 1}}}}, .xAxis = Plot::XAxis::Dates}),
                testing::Contains("2024-05-17"));
    EXPECT_EQ(labelsOf({.series = {{"Before", {{0, 1}, {1, -2}}}}, .bars = {"Centre", "Centre"}}).count("Centre"), 2);
    EXPECT_THAT(labelsOf({.series = {{"Filters", {{0.01, 100}, {10, 0.1}, {0, 0}}}}, .logarithmic = true}),
                testing::IsSupersetOf({"0.01", "0.1", "1", "10", "100"}));
}

TEST(PlotView, FollowsTheTheme)
{
    ui::PlotView view;
    view.resize(500, 300);
    view.present(plotOfErrors());
    view.show();
    for (const QColor& ground : {QColor(0x1B1D21), QColor(0xFFFFFF)}) {
        QPalette palette;
        palette.setColor(QPalette::Base, ground);
        view.setPalette(palette);
        QCoreApplication::processEvents();
        EXPECT_EQ(view.grab().toImage().pixelColor(6, 6), ground);
    }
}

TEST(VerdictView, IsLargeAndWhiteOnItsColour)
{
    ui::VerdictView view;
    view.present(Verdict::Failed, "<b>Creep</b>");
    QLabel* const word = view.findChild<QLabel*>("verdict");
    EXPECT_EQ(word->text(), "Failed");
    EXPECT_GT(word->font().pointSizeF(), 2.5 * view.font().pointSizeF());
    view.show();
    const QColor ground = word->grab().toImage().pixelColor(2, 2);
    EXPECT_GT(ground.red(), 3 * ground.green());
    EXPECT_EQ(word->palette().color(word->foregroundRole()), Qt::white);
}

} // namespace
} // namespace steelyard
