#include "wizards/procedure_wizard.h"

#include "ui/style/theme.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>

namespace steelyard::wizards {

StepPage::StepPage(const QString& title, const QString& explanation)
    : content_(new QWidget), body_(new QVBoxLayout(content_)), status_(ui::plainLabel()), progress_(new QProgressBar)
{
    setTitle(title);
    status_->setObjectName("status");
    progress_->setAccessibleName(tr("Working"));
    progress_->setTextVisible(false);
    progress_->hide();
    body_->setContentsMargins(0, 0, 0, 0);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(ui::plainLabel(explanation));
    layout->addWidget(content_, 1);
    layout->addWidget(progress_);
    layout->addWidget(status_);
}

QString StepPage::status() const
{
    return status_->text();
}

void StepPage::showStatus(const QString& text, bool trouble)
{
    QPalette colours = palette();
    if (trouble) {
        colours.setColor(QPalette::WindowText, ui::colourOf(ui::Tone::Bad));
    }
    status_->setPalette(colours);
    status_->setText(trouble ? "⚠ " + text : text);
}

void StepPage::showProgress(const CaptureProgress& progress)
{
    if (busy_) {
        progress_->setRange(0, 100);
        progress_->setValue(qRound(100 * progress.fraction));
        if (progress.temperature) {
            showStatus(tr("Waiting for the cell to settle: %1 °C, %2")
                           .arg(localFixed(*progress.temperature, 2), localSignificant(progress.latest.value, 7)));
            return;
        }
        showStatus(progress.latest.valid()
                       ? tr("Waiting for a steady reading: %1").arg(localSignificant(progress.latest.value, 7))
                       : progress.latest.problem());
    }
}

void StepPage::setBusy(bool busy)
{
    busy_ = busy;
    progress_->setRange(0, 0);
    progress_->setVisible(busy);
    content_->setEnabled(!busy);
    Q_EMIT completeChanged();
}

void StepPage::initializePage()
{
    showStatus({});
    if (onEnter) {
        // Only once this has become the current page.
        QTimer::singleShot(0, this, onEnter);
    }
}

bool StepPage::isComplete() const
{
    return !busy_ && (!ready || ready());
}

ProcedureWizard::ProcedureWizard(ui::Workspace& workspace, ui::DeviceItem& device, const QString& title,
                                 QWidget* parent)
    : QWizard(parent), workspace_(workspace), device_(device)
{
    setAttribute(Qt::WA_DeleteOnClose);
    const QString heading = QString("%1 – %2").arg(title, device.title());
    setWindowTitle(device.port().simulated ? tr("%1 (simulated)").arg(heading) : heading);
    setWizardStyle(ClassicStyle);
    setOptions(NoBackButtonOnStartPage | NoBackButtonOnLastPage);
    setButtonText(CommitButton, tr("&Write"));
    resize(150 * fontMetrics().averageCharWidth(), 38 * fontMetrics().height());
}

ProcedureWizard::~ProcedureWizard()
{
    running_.request_stop();
    if (putBack_) {
        workspace_.tasks().detach([putBack = putBack_, turn = turn_] {
            const std::scoped_lock lock(*turn);
            static_cast<void>(putBack());
        });
    }
}

void ProcedureWizard::beginWork(const QString& doing)
{
    step()->showStatus(doing);
    step()->setBusy(true);
    button(BackButton)->setEnabled(false);
}

bool ProcedureWizard::endWork(const std::optional<Error>& error)
{
    step()->showStatus(error ? error->message : QString(), error.has_value());
    step()->setBusy(false);
    Q_EMIT workEnded();
    if (closing_) {
        done(Rejected);
    }
    return !error && !closing_;
}

void ProcedureWizard::proceed()
{
    proceeding_ = true;
    next();
    proceeding_ = false;
}

bool ProcedureWizard::validateCurrentPage()
{
    return proceeding_ || !step()->onNext || step()->onNext();
}

void ProcedureWizard::done(int result)
{
    closing_ = true;
    if (step()->busy()) {
        running_.request_stop(); // the end of that work comes back here
        return;
    }
    if (const auto putBack = std::exchange(putBack_, {})) {
        const auto work = [putBack, &workspace = workspace_](const CaptureControl&) {
            if (const Result<void> back = putBack(); !back) {
                workspace.tasks().post(&workspace,
                                       [&workspace, back] { Q_EMIT workspace.trouble(back.error().message); });
            }
            return Result<void>();
        };
        run(tr("Putting back what was changed on the way…"), work, [] {});
        return;
    }
    device_.refresh();
    QWizard::done(result);
}

} // namespace steelyard::wizards
