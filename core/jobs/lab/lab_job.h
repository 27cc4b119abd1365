#pragma once

#include "core/jobs/job.h"
#include "core/jobs/lab/analysis.h"
#include "core/jobs/lab/lab_runner.h"
#include "core/jobs/lab/table_review.h"
#include "core/jobs/lab/table_writing.h"
#include "core/services.h"

namespace steelyard {

// Takes a batch of cells through a test plan. Its steps are "plan", "cells", "equipment", "programs" for a plan that
// runs some, "check", "run" and "result". Where a finished run gives tables, "review", "write", "confirm" and "outcome"
// follow, and the job is finished unless one of those is half done.
class LabJob final : public Job {
public:
    struct Batch {
        std::vector<ScaleCell> cells;
        std::optional<ScaleCell> thermometer;
        std::optional<ScaleCell> reference;
    };

    struct SetUp {
        std::vector<LabInstrument> instruments;
        LabParticulars particulars;
    };

    // What the run works with.
    struct Equipment {
        OpenBuses buses;
        RigControls* rig = nullptr; // sets the temperature and the load, where the plan has no program for them
        // If this is set in place of the two above, the run takes place on a copy of their simulated rig, on a virtual
        // clock.
        const PortsAndRigs* fastPorts = nullptr;
        const InstrumentProfiles* profiles = nullptr;
        bool rigIsNew = false; // a simulated one, which has therefore lost the tables that a check is of
    };

    struct Snapshot {
        std::optional<TestPlan> plan;
        std::vector<ScaleCell> offered;
        std::shared_ptr<const LabRun> run; // null until the cells are chosen
        bool begun = false;                // so that plan and cells are fixed
        bool canRunFast = false;
        bool fast = true;
        QStringList briefing; // what to know before leaving it alone
        std::shared_ptr<const std::vector<CellOutcome>> outcomes;
        std::shared_ptr<const std::vector<CellReview>> reviews; // null unless the finished run gives tables
        std::optional<TestPlan> checkPlan;                      // if tables are or will be written
        std::vector<CellChange> changes;                        // that the step "write" would make, or has just made
    };

    LabJob(const Families& families, Store store) : Job("characterise", std::move(store)), families_(families) {}

    // A command calls this, so that the job is stored only once its run has begun.
    void keepNoDraft() { keepsDraft_ = false; }
    // Goes on with a run of the store, as the job that it already has, if it has one.
    Result<void> openRun(const QString& runId);

    // This is the input of the step "plan".
    void choosePlan(TestPlan plan) { chosenPlan_ = std::move(plan); }
    // These two add to the devices that the batch can be chosen from.
    void offer(const std::vector<ScaleCell>& devices);
    Result<void> offerThoseOn(Bus& bus, const Families& families, const ScanOptions& options,
                              const JobControl& control);
    // This is the input of the step "cells".
    void chooseBatch(Batch batch) { batch_ = std::move(batch); }
    // This is the input of the step "equipment".
    void chooseSetUp(SetUp setUp) { setUp_ = std::move(setUp); }
    // Says where the cells of a stored run are now, unless `port` is empty, and which instruments have moved.
    Result<void> moveTo(const QString& port, std::vector<LabInstrument> instruments);
    // This is the input of the step "review". The cells count from 0, and `buses` holds their ports.
    void pickCells(std::vector<std::size_t> cells, OpenBuses buses);
    // For the step "confirm": who takes the check, and under what conditions.
    void describeCheck(LabParticulars particulars) { checkParticulars_ = std::move(particulars); }
    // This is the input of the steps "check", "run" and "confirm".
    void equip(Equipment equipment);
    // For the steps "run" and "confirm": who hears of it, and answers its questions. The job adds the machines.
    void attend(LabSurroundings around) { around_ = std::move(around); }

    [[nodiscard]] Snapshot snapshot() const;
    // A sentence for each kind of thing that a person must do during the run.
    [[nodiscard]] QStringList personsTasks() const;

private:
    using RunnerWork = std::function<Result<void>(LabRunner&, const Consequences& foreseen)>;

    [[nodiscard]] QString title() const override;
    [[nodiscard]] std::vector<JobStep> steps() const override;
    [[nodiscard]] bool finished() const override;
    [[nodiscard]] QString nextStep(const std::vector<JobStep>& all) const override;
    Result<void> leaveOut(const JobStep& step) override;
    Result<void> perform(const JobStep& step, const JobControl& control) override;
    [[nodiscard]] std::optional<QJsonObject> storedState() const override;
    Result<void> restore(const QJsonObject& state, const JobControl& control) override;

    [[nodiscard]] JobStep checkStep() const;
    [[nodiscard]] JobStep runStep() const;
    [[nodiscard]] JobStep resultStep() const;
    [[nodiscard]] std::vector<JobStep> tableSteps() const;
    [[nodiscard]] QStringList briefing() const;
    [[nodiscard]] bool runHasFinished() const { return run_ && run_->finished.isValid(); }
    [[nodiscard]] bool canRunFast() const;
    [[nodiscard]] std::optional<TestPlan> checkPlan() const;

    void adopt(LabRun run);
    Result<void> takePlan();
    Result<void> makeRun();
    Result<void> takeSetUp();
    void relocate(LabRun& run) const;
    Result<void> reload();
    Result<void> withRunner(const LabRun& run, LabSurroundings around, const std::stop_token& stop,
                            const RunnerWork& work);
    Result<void> takeRun(const JobControl& control);
    [[nodiscard]] Result<TableWriting> planTables(const std::stop_token& stop) const;
    Result<void> previewTables(const std::stop_token& stop);
    Result<void> writePreviewed(const JobStep& step, const JobControl& control);
    Result<void> takeCheck(const JobControl& control);

    const Families& families_;
    bool keepsDraft_ = true;
    std::optional<TestPlan> chosenPlan_;
    std::optional<TestPlan> plan_;
    std::vector<ScaleCell> offered_;
    Batch batch_;
    SetUp setUp_;
    bool setUpIsTaken_ = false;
    QString movedPort_;
    std::vector<LabInstrument> movedInstruments_;
    std::shared_ptr<const LabRun> run_;
    int stepNow_ = 0; // ahead of the run's own while it is being taken
    bool begun_ = false;
    bool fast_ = true;
    std::optional<QString> untrustedPrograms_;
    Equipment equipment_;
    LabSurroundings around_;
    std::optional<Consequences> foreseen_;
    std::shared_ptr<const std::vector<CellOutcome>> outcomes_;
    Duration elapsed_{}; // of the run, as this job last took it
    std::shared_ptr<const std::vector<CellReview>> reviews_;
    std::vector<std::size_t> picked_;
    OpenBuses cellBuses_;
    std::optional<GroupPreview> writePreview_;
    std::vector<CellChange> changes_;
    std::optional<LabParticulars> checkParticulars_;
};

// Such as "Passed: 5, Failed: 3".
QString tallyOfVerdicts(const std::vector<CellOutcome>& outcomes);

} // namespace steelyard
