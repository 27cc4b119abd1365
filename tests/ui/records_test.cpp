#include "core/jobs/scale/certificate_records.h"
#include "tests/support/sample_visit.h"
#include "tests/ui/window.h"
#include "ui/reports/plot_view.h"
#include "ui/results/records_dialog.h"

#include <QAbstractItemModelTester>

namespace steelyard {
namespace {

class RecordsWindow : public WindowTest {
protected:
    void awaitCount(const QString& text)
    {
        await(qPrintable(text), [&] { return shown<QLabel>("recordCount")->text() == text; });
    }

    void chooseRecord(const QString& key)
    {
        auto* tree = shown<QTreeView>("records");
        tree->setCurrentIndex(qobject_cast<ui::RecordsModel*>(tree->model())->indexOfKey(key));
    }
};

TEST_F(RecordsWindow, SearchesPlotsEditsArchivesAndOpensADraft)
{
    must(issueVisit(store, storeDraft(store, sampleVisit("East"))));
    const QString draft = storeDraft(store, sampleVisit("West"));
    trigger("records");
    const QAbstractItemModelTester tester(shown<QTreeView>("records")->model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    awaitCount("Scales: 2. Certificates and drafts: 2.");
    chooseRecord("scale-East");
    EXPECT_EQ(shown<ui::PlotView>()->plot().series.at(0).points.size(), 1U);

    click("editRecord");
    await("the nameplate", [this] { return shown<QLineEdit>("scaleSerial")->isEnabled(); });
    type("scaleSerial", "XK-9");
    click("saveRecord");
    await("the edit", [this] { return must(allParticulars(store))["scale-East"].nameplate.serial == "XK-9"; });
    type("recordSearch", "xk-9");
    awaitCount("Scales: 1. Certificates and drafts: 1.");
    chooseRecord("scale-East");
    click("archiveRecord");
    awaitCount("Scales: 0. Certificates and drafts: 0.");
    shown<QLineEdit>("recordSearch")->clear();
    awaitCount("Scales: 1. Certificates and drafts: 1.");

    ui::JobRequest request;
    QObject::disconnect(&workspace, &ui::Workspace::jobRequested, nullptr, nullptr);
    QObject::connect(&workspace, &ui::Workspace::jobRequested, [&](const ui::JobRequest& asked) { request = asked; });
    chooseRecord(draft);
    click("openDraft");
    EXPECT_EQ(request.name, "commission");
    EXPECT_EQ(request.record, draft);
}

} // namespace
} // namespace steelyard
