#include "ui/jobs/job_worker.h"

#include "ui/devices/scan_question.h"

#include <QWidget>

namespace steelyard::ui {

namespace {

QString captureText(const CaptureProgress& progress)
{
    const QString value = Quantity{progress.latest.value, progress.unit}.text(7);
    if (progress.temperature) {
        return JobWorker::tr("Waiting for the cell to settle: %1 °C, %2")
            .arg(localFixed(*progress.temperature, 2), value);
    }
    return progress.latest.valid() ? JobWorker::tr("Waiting for a steady reading: %1").arg(value)
                                   : progress.latest.problem();
}

} // namespace

JobWorker::JobWorker(Workspace& workspace, std::shared_ptr<Job> job, Copier copy, QWidget* page)
    : workspace_(workspace), page_(page), owned_(std::make_shared<Owned>()), copy_(std::move(copy)),
      status_(job->status()), jobId_(job->id())
{
    owned_->job = std::move(job);
}

JobWorker::~JobWorker()
{
    running_.request_stop();
    workspace_.tasks().detach([owned = owned_, &workspace = workspace_, alive = QPointer<QObject>(&workspace_)] {
        const std::scoped_lock lock(owned->turn);
        if (const Result<void> back = owned->ended ? Result<void>() : owned->job->leave(); !back) {
            qWarning().noquote() << back.error().message;
            workspace.tasks().post(alive, [&workspace, back] { Q_EMIT workspace.trouble(back.error().message); });
        }
    });
}

JobControl JobWorker::controlFor(const Consent& consent)
{
    const auto report = [&tasks = workspace_.tasks(), alive = QPointer<QObject>(this), this](double fraction,
                                                                                             const QString& text) {
        tasks.post(alive, [=, this] {
            if (busy_) {
                Q_EMIT progressed(fraction, text);
            }
        });
    };
    const auto scanned = [report](const ScanProgress& now) {
        report(now.fraction, tr("%1, about %2 s left").arg(now.trying).arg(qRound(toSeconds(now.left))));
    };
    return {.capture = {.progress = [report](const CaptureProgress& now) { report(now.fraction, captureText(now)); }},
            .consent = consent,
            .scan = {.progress = scanned, .agreeTo = questionOver(page_, workspace_.tasks())},
            .progress = report};
}

void JobWorker::end(Work work, std::function<void(const Result<void>&)> then)
{
    const auto last = [owned = owned_, work = std::move(work)](Job& job, const JobControl& control) {
        owned->ended = true;
        return work(job, control);
    };
    run(last, {}, std::move(then));
}

void JobWorker::run(Work work, const Consent& consent, std::function<void(const Result<void>&)> then)
{
    struct Ended {
        Result<void> result;
        JobStatus status;
        QString jobId;
        std::function<void()> handOver;
    };
    busy_ = true;
    running_ = workspace_.tasks().run(
        this,
        [work = std::move(work), owned = owned_, copy = copy_,
         control = controlFor(consent)](const std::stop_token& stop) mutable {
            const std::scoped_lock lock(owned->turn);
            control.capture.stop = stop;
            Result<void> result = work(*owned->job, control);
            return Ended{std::move(result), owned->job->status(), owned->job->id(), copy(*owned->job)};
        },
        [this, then = std::move(then)](const Ended& ended) {
            busy_ = false;
            status_ = ended.status;
            jobId_ = ended.jobId;
            ended.handOver();
            Q_EMIT workspace_.savedJobsChanged();
            then(ended.result);
        });
}

} // namespace steelyard::ui
