#pragma once

#include "core/jobs/job.h"
#include "core/jobs/lab/analysis.h"
#include "core/jobs/lab/lab_runner.h"
#include "core/services.h"

namespace steelyard {

// Takes a batch of cells through a test plan. Its steps are "plan", "cells", "programs" for a plan that runs some,
// "check", "run" and "result".
class LabJob final : public Job {
public:
    struct Batch {
        std::vector<ScaleCell> cells;
        std::optional<ScaleCell> thermometer;
        std::optional<ScaleCell> reference;
    };

    // What the run works with.
    struct Equipment {
        OpenBuses buses;
        RigControls* rig = nullptr; // sets the temperature and the load, where the plan has no program for them
        // If this is set in place of the two above, the run takes place on a copy of their simulated rig, on a virtual
        // clock.
        const PortsAndRigs* fastPorts = nullptr;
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
    // This is the input of the steps "check" and "run".
    void equip(Equipment equipment);
    // For the step "run": who hears of it, and answers its questions. The job adds the machines.
    void attend(LabSurroundings around) { around_ = std::move(around); }

    [[nodiscard]] Snapshot snapshot() const;
    // A sentence for each kind of thing that a person must do during the run.
    [[nodiscard]] QStringList personsTasks() const;

private:
    using RunnerWork = std::function<Result<void>(LabRunner&, const Consequences& foreseen)>;

    [[nodiscard]] QString title() const override;
    [[nodiscard]] std::vector<JobStep> steps() const override;
    [[nodiscard]] bool finished() const override { return run_ && run_->finished.isValid(); }
    Result<void> perform(const JobStep& step, const JobControl& control) override;
    [[nodiscard]] std::optional<QJsonObject> storedState() const override;
    Result<void> restore(const QJsonObject& state, const JobControl& control) override;

    [[nodiscard]] JobStep checkStep() const;
    [[nodiscard]] JobStep runStep() const;
    [[nodiscard]] JobStep resultStep() const;
    [[nodiscard]] QStringList briefing() const;

    void adopt(LabRun run);
    Result<void> takePlan();
    Result<void> makeRun();
    Result<void> withRunner(LabSurroundings around, const std::stop_token& stop, const RunnerWork& work);
    Result<void> takeRun(const JobControl& control);

    const Families& families_;
    bool keepsDraft_ = true;
    std::optional<TestPlan> chosenPlan_;
    std::optional<TestPlan> plan_;
    std::vector<ScaleCell> offered_;
    Batch batch_;
    std::shared_ptr<const LabRun> run_;
    int stepNow_ = 0; // ahead of the run's own while it is being taken
    bool begun_ = false;
    bool fast_ = true;
    std::optional<QString> untrustedPrograms_;
    Equipment equipment_;
    LabSurroundings around_;
    std::optional<Consequences> foreseen_;
    std::shared_ptr<const std::vector<CellOutcome>> outcomes_;
};

// Such as "Passed: 5, Failed: 3".
QString tallyOfVerdicts(const std::vector<CellOutcome>& outcomes);

} // namespace steelyard
