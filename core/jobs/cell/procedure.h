#pragma once

#include "core/changes/apply.h"
#include "core/changes/journal_job.h"
#include "core/device/weight_format.h"
#include "core/jobs/cell/points.h"

namespace steelyard {

struct ErrorPoint {
    double x = 0;
    double before = 0;
    double after = 0;
};

struct ProcedurePreview {
    QString xTitle;
    QString errorTitle;
    std::vector<ErrorPoint> errors;
    QStringList figures;
    std::vector<Change> changes;
    Consequences consequences;          // its notes include the advice
    std::optional<WeightFormat> format; // that a calibration gives the weight
};

// What the device showed afterwards, against what the new settings should make of the load that was on it.
struct DeviceCheck {
    double expected = 0;
    double shown = 0;
    double tolerance = 0;
    Unit unit;

    [[nodiscard]] bool passed() const;
    [[nodiscard]] QString describe() const;
    [[nodiscard]] Error failure() const;
};

struct ProcedureOutcome {
    std::vector<Change> changes;
    DeviceCheck check;
    bool inDevice = true; // or else only on this computer
};

// The part of a record that all procedures share.
QJsonObject toJson(const std::vector<TestPoint>& points, const ProcedureOutcome& outcome);

// What a new calibration would mean for the device's seal. Unsupported for a device that cannot be calibrated.
Result<Consequences> foreseeCalibration(Session& session, const Store& store);

// Capture, preview, commit, check: on one device, driven alike by a wizard and a command. Nothing is stored before
// commit(), and cancel() puts back whatever was changed on the way. All of it is one entry of the history.
class Procedure : public PointTaker {
public:
    Procedure(std::shared_ptr<Session> session, Store store) : session_(std::move(session)), store_(std::move(store)) {}

    // What committing will mean for the seal, so that the user can be asked before any weight is moved.
    [[nodiscard]] const Consequences& foreseen() const { return foreseen_; }

    // How the device showed its weight when the procedure began.
    [[nodiscard]] const WeightFormat& formatBefore() const { return format_; }
    // What its loads and readings are in, as whole sentences.
    [[nodiscard]] virtual QString unitsText() const = 0;

    // What the history calls it.
    [[nodiscard]] virtual QString purpose() const = 0;

    virtual Result<ProcedurePreview> preview() = 0;
    // If the check fails, the old settings are back and the error says so.
    virtual Result<ProcedureOutcome> commit(const Consent& consent, const CaptureControl& control) = 0;
    Result<void> cancel();

    // Makes it a part of a larger job, which keeps its own progress and says itself when it is over.
    Result<void> joinJob(std::shared_ptr<JournalJob> job);
    // Carries on with a job that was cut off, whose old settings are back, and with the points that it had taken.
    virtual void resumeJob(std::shared_ptr<JournalJob> job, std::vector<TestPoint> points);
    // Its own points, with captures that an earlier procedure took from the same device under the same scaling.
    virtual void adoptPoints(std::vector<TestPoint> points) { points_ = std::move(points); }

protected:
    template <typename Function>
    auto ask(Function question)
    {
        return session_->run([&](Connection& connection) { return question(connection.device()); });
    }

    // Unsupported for a device that cannot be calibrated.
    Result<void> foresee(bool writesDevice);
    // `setUp` is what a resume needs to begin it again.
    void beginJob(JobKind kind, QJsonObject setUp);
    // Puts back what jobs that were cut off have left in the device's RAM.
    Result<void> clearUpAfterCutOffJobs();
    // Keeps the points so far, for a resume.
    Result<void> saveProgress();
    // Makes a change through the write path, as part of the job.
    Result<Applied> change(ChangeRequest request, const Consent& consent);
    // The error, once the old settings are back.
    Error withdraw(Error error);
    // Puts back what was changed only for the captures, and returns what stays.
    Result<std::vector<Change>> keepChanges();
    Result<void> finishJob();
    [[nodiscard]] std::optional<qint64> jobKey() const { return job_ ? job_->key() : std::nullopt; }
    virtual void cancelled() {}

    std::shared_ptr<Session> session_;
    Store store_;
    WeightFormat format_; // as the procedure found it

private:
    Consequences foreseen_;
    std::shared_ptr<JournalJob> job_; // none where nothing is written to the device
    std::optional<DeviceRecord> device_;
    QJsonObject setUp_;
    bool ownsJob_ = true;
    qint64 joinedAfterPlan_ = 0;
};

} // namespace steelyard
