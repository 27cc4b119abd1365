#include "ui/window/saved_job_list.h"

#include "ui/jobs/job_page.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QShortcut>
#include <QTreeWidget>

namespace steelyard::ui {

SavedJobList::SavedJobList(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace),
      rows_(makeTable("savedJobs", tr("Unfinished and recent jobs"),
                      {tr("State"), tr("Job"), tr("Progress"), tr("Last changed")}, 1)),
      open_(makeButton("openSavedJob", tr("Go on"), [this] { openChosen(); })),
      discard_(makeButton("discardSavedJob", tr("Discard…"), [this] { askToDiscard(); }))
{
    QLabel* const heading = plainLabel(rows_->accessibleName());
    scaleFont(heading, 1.2, true);
    rows_->setAllColumnsShowFocus(true);
    rows_->setFixedHeight(5 * (fontMetrics().height() + 10));
    auto* buttons = new QVBoxLayout;
    buttons->addWidget(open_);
    buttons->addWidget(discard_);
    buttons->addStretch();
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addWidget(heading, 0, 0);
    grid->addWidget(rows_, 1, 0);
    grid->addLayout(buttons, 1, 1);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setTabOrder(rows_, open_);
    setTabOrder(open_, discard_);

    // The standard sequence for deleting would also take Ctrl+D, which finds devices.
    new QShortcut(QKeySequence(Qt::Key_Delete), rows_, discard_, &QPushButton::click, Qt::WidgetShortcut);
    connect(rows_, &QTreeWidget::itemActivated, this, &SavedJobList::openChosen);
    connect(rows_, &QTreeWidget::currentItemChanged, this, &SavedJobList::showChosen);
    connect(&workspace, &Workspace::savedJobsChanged, this, &SavedJobList::reload);
    hide();
    reload();
}

// Another program may have saved a job meanwhile.
void SavedJobList::showEvent(QShowEvent* /*event*/)
{
    reload();
}

void SavedJobList::reload()
{
    workspace_.tasks().run(
        this, [&store = workspace_.services().store](const std::stop_token&) { return savedJobs(store); },
        [this, reading = ++lastReading_](Result<std::vector<SavedJob>> jobs) {
            if (!jobs) {
                Q_EMIT workspace_.trouble(jobs.error().message);
            } else if (reading == lastReading_) {
                present(std::move(*jobs));
            }
        });
}

void SavedJobList::present(std::vector<SavedJob> jobs)
{
    const QString before = chosen() != nullptr && isVisible() ? chosen()->id : QString();
    rows_->clear();
    jobs_ = std::move(jobs);
    for (const SavedJob& job : jobs_) {
        auto* row = new QTreeWidgetItem(
            rows_, {job.finished ? tr("Finished") : tr("Unfinished"), job.title, job.progress, localTime(job.changed)});
        row->setToolTip(1, "<p>" + job.title.toHtmlEscaped());
        if (!job.finished) {
            QFont bold = font();
            bold.setBold(true);
            row->setIcon(0, icon("warning"));
            row->setFont(0, bold);
        }
        if (job.id == before || rows_->topLevelItemCount() == 1) {
            rows_->setCurrentItem(row);
        }
    }
    const bool appears = isHidden() && !jobs_.empty();
    setVisible(!jobs_.empty());
    if (appears && isVisible() && parentWidget()->isAncestorOf(window()->focusWidget())) {
        rows_->setFocus();
    }
}

const SavedJob* SavedJobList::chosen() const
{
    const int row = rows_->indexOfTopLevelItem(rows_->currentItem());
    return row >= 0 ? &jobs_.at(row) : nullptr;
}

void SavedJobList::showChosen()
{
    const SavedJob* const job = chosen();
    open_->setEnabled(job != nullptr);
    open_->setText(job != nullptr && job->finished ? tr("Open") : tr("Go on"));
    discard_->setEnabled(job != nullptr && !job->finished);
}

void SavedJobList::openChosen()
{
    if (const SavedJob* const job = chosen()) {
        Q_EMIT workspace_.jobRequested({.name = job->kind, .saved = *job});
    }
}

void SavedJobList::askToDiscard()
{
    const SavedJob job = *chosen();
    if (std::ranges::any_of(window()->findChildren<JobPage*>(),
                            [&job](const JobPage* page) { return page->jobId() == job.id; })) {
        // Only its page can put back what the job has changed on the way.
        openChosen();
        Q_EMIT workspace_.notice(tr("That job is open. Discard it on its own page."));
        return;
    }
    auto* box =
        new QMessageBox(QMessageBox::Question, tr("Discard a job"),
                        tr("Discard “%1” and what it has measured? What it has already written stays.").arg(job.title),
                        QMessageBox::Cancel, this);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* const yes = box->addButton(tr("&Discard"), QMessageBox::DestructiveRole);
    yes->setObjectName("confirm");
    box->setDefaultButton(QMessageBox::Cancel);
    connect(yes, &QPushButton::clicked, this, [this, job] { discard(job); });
    box->open();
}

void SavedJobList::discard(const SavedJob& job)
{
    workspace_.tasks().run(
        this,
        [&store = workspace_.services().store, id = job.id](const std::stop_token&) { return forgetJob(store, id); },
        [this, title = job.title](const Result<void>& forgotten) {
            if (forgotten) {
                Q_EMIT workspace_.notice(tr("“%1” is discarded.").arg(title));
            } else {
                Q_EMIT workspace_.trouble(forgotten.error().message);
            }
            Q_EMIT workspace_.savedJobsChanged();
        });
}

} // namespace steelyard::ui
