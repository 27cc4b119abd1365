#pragma once

#include "core/jobs/cell/cell_set_up.h"
#include "core/jobs/saved_jobs.h"

namespace steelyard {

// What a saved job keeps of one of its cells.
struct StoredJobCell {
    QString port;
    LinkSettings link;
    std::optional<QString> serial;
    QJsonObject scaling;
    std::vector<TestPoint> points;
    QStringList doubts;
    std::vector<int> judged; // the points whose doubt was worked out, and so can be lifted by another point
};

// One cell of a CellJob: its procedure, the doubts about its points, and what became of it.
class JobCell {
public:
    struct State {
        QString name;
        std::shared_ptr<Session> session;
        std::vector<TestPoint> points;
        std::optional<ProcedurePreview> preview;
        std::optional<ProcedureOutcome> outcome;
        std::optional<Error> failure; // of its last capture or write
        bool dropped = false;         // after that failure, the job has gone on without it
    };

    explicit JobCell(std::shared_ptr<Session> session) : session_(std::move(session)) {}

    [[nodiscard]] const std::shared_ptr<Session>& session() const { return session_; }
    [[nodiscard]] QString name() const;
    [[nodiscard]] DevicePlace place() const;
    [[nodiscard]] State state() const;
    // This is null before the set-up.
    [[nodiscard]] Procedure* procedure() const { return procedure_.get(); }
    [[nodiscard]] const std::vector<TestPoint>& points() const { return procedure_ ? procedure_->points() : spare_; }
    // It is neither written nor dropped.
    [[nodiscard]] bool pending() const { return !outcome_ && !dropped_; }
    [[nodiscard]] const std::optional<ProcedurePreview>& preview() const { return preview_; }
    [[nodiscard]] const std::optional<Error>& previewError() const { return previewError_; }
    [[nodiscard]] const std::optional<ProcedureOutcome>& outcome() const { return outcome_; }
    // Why that step failed on this cell, if it was the last thing that did.
    [[nodiscard]] std::optional<Error> failureIn(const QString& step) const;
    [[nodiscard]] const QString& doubtAbout(std::size_t point) const { return doubts_.at(point).text; }
    [[nodiscard]] bool pointsAreComplete() const;
    // Its old settings could not be put back.
    [[nodiscard]] bool leftAltered() const { return leftAltered_; }

    // Holds the device for the job of that title, and keeps the points that still apply. It gives false if points had
    // to be dropped, because the scaling has changed or `sameStage` is false.
    Result<bool> begin(const Store& store, const CellSetUp& setUp, const QString& job, bool sameStage);
    // Notes how a step went on this cell.
    void note(const QString& step, const Result<void>& result);
    // Works out the doubts after that point has been taken or lost.
    void judge(std::size_t point);
    void acceptDoubt(std::size_t point) { doubts_.at(point) = {}; }
    void updatePreview(bool ready);
    Result<void> write(const Consent& consent, const CaptureControl& control);
    void drop() { dropped_ = true; }
    // Puts back what was changed on the way, and lets go of the device. The points stay.
    Result<void> leave();

    [[nodiscard]] StoredJobCell stored() const;
    Result<void> restore(const StoredJobCell& saved);

private:
    struct Doubt {
        QString text;
        bool judged = false; // it was worked out from the points, and is worked out again when they change
    };

    void carryOver(const std::vector<TestPoint>& earlier, const std::vector<Doubt>& earlierDoubts);
    void judgeOne(std::size_t point);
    void judgeAgain();

    std::shared_ptr<Session> session_;
    std::shared_ptr<Session> held_; // keeps other edits off the device from the set-up until the job ends
    std::shared_ptr<Procedure> procedure_;
    QJsonObject scaling_;          // the device's when the points were taken
    std::vector<TestPoint> spare_; // points that wait for a set-up that can use them
    std::vector<Doubt> doubts_;    // one for each point
    std::optional<ProcedurePreview> preview_;
    std::optional<Error> previewError_;
    std::optional<ProcedureOutcome> outcome_;
    std::optional<Error> failure_;
    QString failedStep_;
    bool dropped_ = false;
    bool leftAltered_ = false;
};

} // namespace steelyard
