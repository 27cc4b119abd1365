#include "ui/support/batch_dialog.h"

#include "ui/changes/change_preview.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::ui {

BatchDialog::BatchDialog(Workspace& workspace, std::vector<Part> parts, QWidget* parent)
    : WorkDialog(workspace, tr("Write to several devices"), parent), parts_(std::move(parts)),
      status_(plainLabel(tr("Reading the present values…"))), preview_(new ChangePreview),
      results_(makeTable("results", tr("Results"), {tr("Device"), tr("Result")}, 1)),
      write_(makeButton("writeAll", tr("&Write"), [this] { write(); }))
{
    status_->setObjectName("batchStatus");
    body()->addWidget(status_);
    body()->addWidget(preview_, 1);
    body()->addWidget(results_, 1);
    results_->hide();
    addButtons({write_});
    write_->setEnabled(false);
    write_->setAutoDefault(true);
    connect(preview_, &ChangePreview::consentChanged, this, [this] { write_->setEnabled(preview_->consented()); });
    run(
        [all = parts_, &store = workspace.services().store](const std::stop_token& stop) -> Result<Planned> {
            Planned planned;
            for (const Part& part : all) {
                const Result<void> added = addToBatch(planned.batch, part.session, store, part.request, stop);
                planned.refusals.push_back({.error = added ? std::nullopt : std::optional(added.error())});
            }
            warnOfSharedCalibration(planned.batch);
            return planned;
        },
        [this](const Planned& planned) { present(planned); });
}

// Nothing is written unless there is a plan for every device.
void BatchDialog::present(const Planned& planned)
{
    if (planned.batch.members.size() < parts_.size()) {
        showResults(planned.refusals);
        return;
    }
    batch_ = planned.batch;
    status_->setText(tr("These values will be written, stored and read back. One undo takes them all back."));
    preview_->present(batch_.preview());
    if (preview_->consented()) {
        write_->setFocus();
    } else {
        focusNextChild();
    }
}

void BatchDialog::write()
{
    writing_ = true;
    status_->setText(tr("Writing…"));
    run(
        [batch = batch_, &store = workspace().services().store, consent = preview_->consent()](const std::stop_token&) {
            return Result<Result<std::vector<MemberResult>>>(tl::in_place, applyEach(batch, store, consent));
        },
        [this](const Result<std::vector<MemberResult>>& results) {
            writing_ = false;
            for (DeviceItem* device : workspace().devices()) {
                if (std::ranges::count(parts_, device->session(), &Part::session) > 0) {
                    device->refresh();
                }
            }
            if (results) {
                showResults(*results);
                return;
            }
            write_->hide();
            status_->setText(tr("The history shows what was written."));
            showError(results.error());
        });
}

void BatchDialog::showResults(const std::vector<MemberResult>& results)
{
    using enum MemberResult::State;
    int done = 0;
    for (std::size_t index = 0; index < results.size(); ++index) {
        const MemberResult& result = results[index];
        const QString text = result.describe() + (result.error ? ' ' + result.error->message : QString());
        auto* row = new QTreeWidgetItem(results_, {parts_[index].name, text});
        row->setToolTip(1, "<p>" + text.toHtmlEscaped());
        const bool holdsIt = result.state == Written || result.state == Unchanged;
        row->setIcon(0, icon(holdsIt ? "check" : "warning"));
        if (holdsIt) {
            ++done;
            Q_EMIT written(*parts_[index].session);
        } else if (result.error) {
            showError(*result.error);
        }
    }
    status_->setText(tr("Devices that hold the new values: %1 of %2.").arg(done).arg(results.size()));
    preview_->hide();
    write_->hide();
    results_->show();
    QPushButton* const close = findChild<QPushButton*>("close");
    close->setDefault(true);
    close->setFocus();
}

void BatchDialog::reject()
{
    if (!writing_) {
        WorkDialog::reject();
    }
}

} // namespace steelyard::ui
