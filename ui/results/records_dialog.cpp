#include "ui/results/records_dialog.h"

#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/transfer.h"
#include "ui/results/company_dialog.h"
#include "ui/results/report_bar.h"
#include "ui/style/banner.h"
#include "ui/style/widgets.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::ui {

RecordsDialog::RecordsDialog(Workspace& workspace, QWidget* parent)
    : WorkDialog(workspace, tr("Records"), parent), words_(new QLineEdit),
      table_(makeTable("records", tr("Records"), {tr("When"), tr("Kind"), tr("What")}, 2)),
      report_(new ReportBar(workspace))
{
    words_->setObjectName("recordSearch");
    words_->setAccessibleName(tr("Search"));
    words_->setPlaceholderText(tr("Search by customer, site, scale, serial number or date"));
    words_->setClearButtonEnabled(true);
    body()->addWidget(words_);
    body()->addWidget(table_, 1);
    body()->addWidget(report_);

    const QString filter = tr("Steelyard records (*.json)");
    QPushButton* const exportButton = makeButton("export", {}, [=, this] {
        askFileToSave(this, tr("Export"), filter, "steelyard-records.json",
                      [this](const QString& path) { exportTo(path); });
    });
    addButtons({exportButton,
                makeButton("import", tr("&Import…"),
                           [=, this] {
                               askFileToOpen(this, tr("Import"), filter, {},
                                             [this](const QString& path) { importFrom(path); });
                           }),
                makeButton("company", tr("Your &company…"),
                           [this] { (new CompanyDialog(this->workspace(), this))->open(); })});

    const auto showChosen = [=, this] {
        report_->offer(chosen().printable ? chosen().id : QString(), chosen().kind == "visit");
        exportButton->setText(chosen().kind == "scale" ? tr("&Export this scale's job…") : tr("&Export all…"));
    };
    showChosen();
    connect(table_, &QTreeWidget::currentItemChanged, this, showChosen);
    connect(words_, &QLineEdit::textChanged, this, &RecordsDialog::search);
    connect(report_, &ReportBar::saved, &banner(), &Banner::showNotice);
    connect(report_, &ReportBar::refused, &banner(), &Banner::showTrouble);
    search();
}

RecordSummary RecordsDialog::chosen() const
{
    const int row = table_->indexOfTopLevelItem(table_->currentItem());
    return row >= 0 ? found_.at(row) : RecordSummary();
}

// Not through run(), which would take the keyboard from the search line.
void RecordsDialog::search()
{
    workspace().tasks().run(
        this,
        [&store = workspace().services().store, words = words_->text()](const std::stop_token&) {
            return findRecords(store, words);
        },
        [this, turn = ++searches_](const Result<std::vector<RecordSummary>>& found) {
            if (!found) {
                showError(found.error());
            } else if (turn == searches_) {
                table_->clear();
                found_ = *found;
                for (const RecordSummary& record : found_) {
                    new QTreeWidgetItem(table_, {localTime(record.time), record.kindText(), record.title});
                }
            }
        });
}

void RecordsDialog::exportTo(const QString& path)
{
    run(
        [&store = workspace().services().store, path, record = chosen()](const std::stop_token&) -> Result<int> {
            std::optional<Scale> only;
            if (record.kind == "scale") {
                SY_ASSIGN(only, findScale(store, record.id));
            }
            return exportRecords(store, path, only);
        },
        [this, path](int count) { banner().showNotice(tr("%1 records are in %2.").arg(count).arg(path)); });
}

void RecordsDialog::importFrom(const QString& path)
{
    run([&store = workspace().services().store, path](const std::stop_token&) { return importRecords(store, path); },
        [this](const Imported& counts) {
            banner().showNotice(counts.describe());
            search();
        });
}

} // namespace steelyard::ui
