#include "wizards/step_wizard.h"

#include "ui/changes/change_preview.h"
#include "ui/devices/scan_question.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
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
    if (!explanation.isEmpty()) {
        layout->addWidget(ui::plainLabel(explanation));
    }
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

void StepPage::showProgress(double fraction, const QString& text)
{
    if (busy_) {
        progress_->setRange(0, 100);
        progress_->setValue(qRound(100 * fraction));
        showStatus(text);
    }
}

void StepPage::showProgress(const CaptureProgress& progress)
{
    const QString value = Quantity{progress.latest.value, progress.unit}.text(7);
    if (progress.temperature) {
        showProgress(progress.fraction,
                     tr("Waiting for the cell to settle: %1 °C, %2").arg(localFixed(*progress.temperature, 2), value));
    } else {
        showProgress(progress.fraction, progress.latest.valid() ? tr("Waiting for a steady reading: %1").arg(value)
                                                                : progress.latest.problem());
    }
}

void StepPage::setBusy(bool busy)
{
    busy_ = busy;
    progress_->setRange(0, 0);
    progress_->setVisible(busy && !usable_);
    content_->setEnabled(!busy || usable_);
    Q_EMIT completeChanged();
}

void StepPage::initializePage()
{
    showStatus({});
    QTimer::singleShot(0, this, [this] {
        // The first thing that must be typed.
        const QList<QLineEdit*> lines = findChildren<QLineEdit*>();
        const auto empty = std::ranges::find_if(lines, [](const QLineEdit* line) {
            return line->isVisible() && line->text().isEmpty() && !line->property("optional").toBool();
        });
        if (empty != lines.end()) {
            (*empty)->setFocus();
        }
    });
    if (onEnter) {
        // Only once this has become the current page.
        QTimer::singleShot(0, this, onEnter);
    }
}

bool StepPage::isComplete() const
{
    return !busy_ && (!ready || ready());
}

StepWizard::StepWizard(ui::Workspace& workspace, const QString& title, QWidget* parent)
    : QWizard(parent), workspace_(workspace)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    setWizardStyle(ClassicStyle);
    setOptions(NoBackButtonOnStartPage | NoBackButtonOnLastPage);
    setButtonText(CommitButton, tr("&Write"));
    ui::resizeInLetters(this, 150, 38);
    connect(this, &QDialog::finished, &workspace,
            [&workspace] { std::ranges::for_each(workspace.devices(), &ui::DeviceItem::rereadFormat); });
}

StepWizard::~StepWizard()
{
    running_.request_stop();
    if (putBack_) {
        workspace_.tasks().detach([putBack = putBack_, turn = turn_] {
            const std::scoped_lock lock(*turn);
            static_cast<void>(putBack());
        });
    }
}

ScanObserver StepWizard::scanObserver()
{
    return {.progress =
                [&tasks = workspace_.tasks(), alive = QPointer<QObject>(this), this](const ScanProgress& now) {
                    tasks.post(alive, [this, now] {
                        step()->showProgress(
                            now.fraction, tr("%1, about %2 s left").arg(now.trying).arg(qRound(toSeconds(now.left))));
                    });
                },
            .agreeTo = ui::questionOver(this, workspace_.tasks())};
}

int StepWizard::addCommitPage(ui::ChangePreview* preview, const std::function<void()>& write)
{
    auto* page = new StepPage(tr("Preview"), tr("Nothing of this has been written yet."));
    page->setCommitPage(true);
    page->body()->addWidget(preview, 1);
    page->ready = [preview] { return preview->consented(); };
    connect(preview, &ui::ChangePreview::consentChanged, page, &QWizardPage::completeChanged);
    page->onNext = [write] {
        write();
        return false;
    };
    return addPage(page);
}

void StepWizard::addLastPage(const QString& text, QWidget* result)
{
    auto* page = new StepPage(tr("Done"), text);
    page->body()->addWidget(result);
    page->body()->addStretch();
    addPage(page);
}

void StepWizard::beginWork(const QString& doing)
{
    step()->showStatus(doing);
    step()->setBusy(true);
    button(BackButton)->setEnabled(false);
}

bool StepWizard::endWork(const std::optional<Error>& error)
{
    step()->showStatus(error ? error->message : QString(), error.has_value());
    step()->setBusy(false);
    Q_EMIT workEnded();
    if (closing_) {
        done(Rejected);
    }
    return !error && !closing_;
}

void StepWizard::proceed()
{
    proceeding_ = true;
    next();
    proceeding_ = false;
}

bool StepWizard::validateCurrentPage()
{
    return proceeding_ || !step()->onNext || step()->onNext();
}

void StepWizard::done(int result)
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

    closed_ = true;
    QWizard::done(result);
}

} // namespace steelyard::wizards
