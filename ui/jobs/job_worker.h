#pragma once

#include "core/jobs/job.h"
#include "ui/model/workspace.h"

namespace steelyard::ui {

// Owns a job, and is the only way to it: all work on the job is done on a worker, one piece at a time, and the window
// sees only copies of its state.
class JobWorker final : public QObject {
    Q_OBJECT

public:
    using Work = std::function<Result<void>(Job&, const JobControl&)>;
    // Copies what a page shows of the job. What it returns hands that copy to the page, on the window's thread.
    using Copier = std::function<std::function<void()>(const Job&)>;

    // Questions that the work asks are shown over `page`.
    JobWorker(Workspace& workspace, std::shared_ptr<Job> job, Copier copy, QWidget* page);
    // A job that has not left does so now, and a failure of that becomes a notice.
    ~JobWorker() override;

    [[nodiscard]] const JobStatus& status() const { return status_; }
    [[nodiscard]] const QString& jobId() const { return jobId_; }
    [[nodiscard]] bool busy() const { return busy_; }

    // It must not be busy. `then` is called once the copies are up to date.
    void run(Work work, const Consent& consent, std::function<void(const Result<void>&)> then);
    // The same for the job's last piece of work, which lets go of its devices.
    void end(Work work, std::function<void(const Result<void>&)> then);
    void stop() { running_.request_stop(); }

Q_SIGNALS:
    // A negative fraction means that it is not known.
    void progressed(double fraction, const QString& text);

private:
    struct Owned {
        std::mutex turn;
        std::shared_ptr<Job> job;
        bool ended = false;
    };

    [[nodiscard]] JobControl controlFor(const Consent& consent);

    Workspace& workspace_;
    QWidget* page_;
    std::shared_ptr<Owned> owned_;
    Copier copy_;
    JobStatus status_;
    QString jobId_;
    std::stop_source running_;
    bool busy_ = false;
};

} // namespace steelyard::ui
