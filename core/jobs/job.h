#pragma once

#include "core/acquisition/capture.h"
#include "core/discovery/scan.h"
#include "core/jobs/job_step.h"
#include "core/jobs/saved_jobs.h"

namespace steelyard {

// What ties a step's work to whoever waits for it. The functions are called on the working thread.
struct JobControl {
    CaptureControl capture;
    Consent consent;
    ScanObserver scan;
    std::function<void(double fraction, const QString& text)> progress; // of other long work

    [[nodiscard]] const std::stop_token& stop() const { return capture.stop; }
};

// A piece of work in steps, driven alike by a page of the window and by a command. The job alone knows which step comes
// next, what is implausible and what needs consent. Making one touches neither a device nor the store. Its other
// methods may block, and only one thread may use it at a time.
class Job {
public:
    // `kind` is stored, and is also the name under which the window offers the job.
    Job(QString kind, Store store);
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    virtual ~Job() = default;

    [[nodiscard]] const QString& id() const { return id_; }
    // It does not block.
    [[nodiscard]] JobStatus status() const;

    // These three store the job's state afterwards.
    // Takes a step, or takes it again. It is refused unless the consent covers what the step has shown.
    Result<void> take(const QString& key, const JobControl& control);
    Result<void> skip(const QString& key);
    // Accepts a doubted step as it was taken.
    Result<void> keep(const QString& key);

    // Goes on with a job that was saved under that id.
    Result<void> reopen(const QString& id, const JobControl& control);
    Result<void> save();
    // Puts back what was changed on the way, and lets go of the devices. The job can be reopened later.
    virtual Result<void> leave() { return {}; }
    // The same, but the job is forgotten.
    virtual Result<void> discard();

protected:
    [[nodiscard]] const Store& store() const { return store_; }

    [[nodiscard]] virtual QString title() const = 0;
    [[nodiscard]] virtual std::vector<JobStep> steps() const = 0;
    [[nodiscard]] virtual bool finished() const = 0;
    // By default, the first step that is open or doubted.
    [[nodiscard]] virtual QString nextStep(const std::vector<JobStep>& all) const;

    // Each is called only for a step whose state allows it.
    virtual Result<void> perform(const JobStep& step, const JobControl& control) = 0;
    virtual Result<void> leaveOut(const JobStep& step);
    virtual Result<void> acceptDoubt(const JobStep& step);

    // What restore() needs; nothing while there is nothing worth coming back to. Its field names never change.
    [[nodiscard]] virtual std::optional<QJsonObject> storedState() const { return {}; }
    virtual Result<void> restore(const QJsonObject& state, const JobControl& control);
    // The one device that must be connected before the job can be reopened, if it has such a device.
    [[nodiscard]] virtual std::optional<DevicePlace> device() const { return {}; }

private:
    [[nodiscard]] Result<JobStep> stepNamed(const QString& key) const;
    Result<void> saveAfter(Result<void> work);

    QString kind_;
    Store store_;
    QString id_;
};

} // namespace steelyard
