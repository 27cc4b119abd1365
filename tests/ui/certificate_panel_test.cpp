#include "core/jobs/scale/certificate_numbers.h"
#include "core/jobs/scale/certificate_records.h"
#include "tests/support/processes.h"
#include "tests/support/sample_visit.h"
#include "tests/ui/window.h"
#include "ui/results/certificate_panel.h"
#include "ui/results/page_preview.h"

#include <QFileDialog>
#include <QSignalSpy>

namespace steelyard {
namespace {

class CertificatePanelTest : public WindowTest {
protected:
    void open(const Visit& visit)
    {
        must(saveCertificateSettings(store, {"K/{NNN}"}));
        panel = new ui::CertificatePanel(workspace, &window);
        panel->resize(800, 450);
        panel->show();
        panel->present(storeDraft(store, visit));
        awaitState("Draft");
    }

    void awaitState(const QString& words)
    {
        await(qPrintable(words), [&] { return shown<QLabel>("certificateState")->text().contains(words); });
    }

    void issue()
    {
        click("issueCertificate");
        await("the preview", [this] { return shown<ui::PagePreview>()->pageCount() > 0; });
        EXPECT_FALSE(panel->visit()->issued());
        click("issueCertificate");
    }

    ui::CertificatePanel* panel = nullptr;
};

TEST_F(CertificatePanelTest, IssuesAmendsAndSavesTwoPagesUnderTheNumber)
{
    Visit visit = sampleVisit();
    visit.indicator->shown = 1000;
    open(visit);
    EXPECT_LE(panel->minimumSizeHint().width(), 800);
    EXPECT_LE(panel->minimumSizeHint().height(), 450);
    const QSignalSpy issued(panel, &ui::CertificatePanel::issued);
    type("scaleSerial", "<b>SN 7</b>");
    type("certificateTemperature", "185");
    click("issueCertificate");
    await("the refusal", [this] { return shown<QLabel>("certificateMessage")->text().contains("temperature"); });
    shown<QTabWidget>("certificateTabs")->setCurrentIndex(0);
    await("the rest", [this] { return !panel->busy(); });
    type("certificateTemperature", "18.5");
    issue();
    awaitState("Certificate K/001: Failed");
    EXPECT_EQ(issued.size(), 1);

    click("amendCertificate");
    type("amendReason", "A zero was left out");
    click("amendCertificate");
    type("amendedIndication", "10000");
    issue();
    awaitState("Certificate K/001-R2: Passed");

    click("savePdf");
    EXPECT_TRUE(shown<QFileDialog>()->selectedFiles().value(0).endsWith("/K-001-R2.pdf"));
    const QString pdf = folder.filePath("c.pdf");
    chooseFile(pdf);
    await("the PDF", [&] { return QFile::exists(pdf); });
    const QString text = runProgram("pdftotext", {pdf, "-"}).output;
    for (const char* words : {"No. K/001-R2", "<b>SN 7</b>", "18.5 °C", "A zero was left out", "Page 2 of 2"}) {
        EXPECT_TRUE(text.contains(words)) << words;
    }
    EXPECT_FALSE(text.contains("Draft", Qt::CaseInsensitive));
}

TEST_F(CertificatePanelTest, KeepsWhatWasTypedJustBeforeItWasClosed)
{
    const Visit visit = sampleVisit();
    open(visit);
    type("sealsAfter", "A-1187");
    delete panel;
    await("the seal", [&] { return must(findVisit(store, visit.id)).details->sealsAfter == "A-1187"; });
}

} // namespace
} // namespace steelyard
