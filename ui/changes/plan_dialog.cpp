#include "ui/changes/plan_dialog.h"

#include "ui/changes/change_preview.h"
#include "ui/parameters/value_text.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace steelyard::ui {

void requestChange(Workspace& workspace, DeviceItem& device, const ChangeRequest& request, QWidget* parent,
                   Preview preview, std::function<void()> done)
{
    auto* dialog = new PlanDialog(workspace, device, parent);
    if (done) {
        QObject::connect(dialog, &QDialog::accepted, &device, std::move(done));
    }
    dialog->plan(request, preview);
}

PlanDialog::PlanDialog(Workspace& workspace, DeviceItem& device, QWidget* parent)
    : QDialog(parent), workspace_(workspace), device_(&device), status_(plainLabel()), busy_(new QProgressBar),
      preview_(new ChangePreview), buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(device.title());
    setMinimumWidth(84 * fontMetrics().averageCharWidth());
    busy_->setRange(0, 0);
    busy_->setAccessibleName(tr("Working"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(status_);
    layout->addWidget(busy_);
    layout->addWidget(preview_, 1);
    layout->addWidget(buttons_);
    connect(buttons_, &QDialogButtonBox::accepted, this, &PlanDialog::write);
    connect(buttons_, &QDialogButtonBox::rejected, this, &PlanDialog::reject);
    connect(preview_, &ChangePreview::consentChanged, this,
            [this] { buttons_->button(QDialogButtonBox::Ok)->setEnabled(preview_->consented()); });
    connect(&device, &QObject::destroyed, this, [this, title = device.title()] {
        if (!writing_ && !closed_) {
            giveUp({ErrorKind::Cancelled, tr("%1 is no longer connected. Nothing was written.").arg(title)});
        }
    });
    connect(this, &QDialog::finished, this, [this] { closed_ = true; });
}

void PlanDialog::showBusy(const QString& doing)
{
    status_->setText(doing);
    busy_->show();
    preview_->setEnabled(false);
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(false);
    buttons_->button(QDialogButtonBox::Cancel)->setEnabled(!writing_);
}

void PlanDialog::plan(const ChangeRequest& request, Preview preview)
{
    buttons_->button(QDialogButtonBox::Ok)->setText(request.action ? tr("&Run") : tr("&Write"));
    showBusy(tr("Reading the present values…"));
    // A quick action needs no window of its own.
    QTimer::singleShot(preview == Preview::Always ? 0 : 700, this, [this] {
        if (!closed_) {
            open();
        }
    });
    workspace_.tasks().run(
        this,
        [session = device_->session(), &store = workspace_.services().store, request](const std::stop_token& stop) {
            return planOn(*session, store, request, stop);
        },
        [this, preview](const Result<Plan>& made) {
            if (closed_) {
                return;
            }
            if (made) {
                present(*made, preview);
            } else {
                giveUp(made.error());
            }
        });
}

void PlanDialog::present(const Plan& plan, Preview preview)
{
    plan_ = plan;
    if (plan.empty() || (preview == Preview::IfItMatters && plan.consequences.notes.isEmpty())) {
        write();
        return;
    }
    const ParameterTable& table = device_->family().parameters();
    const std::optional<ActionCall>& action = plan.request.action;
    status_->setText(action ? QString("%1: %2").arg(table.at(action->key).label, table.at(action->key).help)
                            : tr("These values will be written, stored and read back."));
    busy_->hide();
    preview_->setEnabled(true);
    preview_->present(table, action ? std::vector<Change>() : plan.changes, plan.consequences,
                      formatThroughout(table, plan.changes, device_->format()));
    adjustSize();
    open();
    if (preview_->consented()) {
        buttons_->button(QDialogButtonBox::Ok)->setFocus();
    }
}

void PlanDialog::write()
{
    writing_ = true;
    showBusy(plan_.consequences.restarts ? tr("Writing, and restarting the device…") : tr("Writing…"));
    workspace_.tasks().run(
        this,
        [session = device_->session(), &store = workspace_.services().store, plan = plan_,
         consent = preview_->consent()](const std::stop_token&) { return applyOn(*session, store, plan, consent); },
        [this](const Result<Applied>& applied) {
            writing_ = false;
            if (device_ && (!applied || !plan_.changes.empty() || plan_.consequences.restarts)) {
                device_->refresh();
            }
            if (!applied) {
                workspace_.announce({Notice::Kind::Trouble, applied.error().message, {historyCure()}});
                reject();
                return;
            }
            Q_EMIT workspace_.notice(plan_.request.action ? tr("%1: done.").arg(plan_.request.purpose)
                                                          : tr("Written and read back."));
            accept();
            if (device_ && plan_.consequences.leavesProtocol) {
                QTimer::singleShot(0, device_.data(),
                                   [&workspace = workspace_, device = device_] { workspace.disconnectDevice(device); });
            }
        });
}

void PlanDialog::giveUp(const Error& error)
{
    Q_EMIT workspace_.trouble(error.message);
    reject();
}

void PlanDialog::reject()
{
    if (!writing_) {
        QDialog::reject();
    }
}

} // namespace steelyard::ui
