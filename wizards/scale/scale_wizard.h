#pragma once

#include "core/jobs/scale/scale_job.h"
#include "wizards/step_wizard.h"

namespace steelyard::ui {
class DeckPlan;
}

namespace steelyard::wizards {

// Leads through one visit to a scale. Its pages touch the job only while no work is running.
class ScaleWizard final : public StepWizard {
    Q_OBJECT
public:
    enum Page {
        Which,
        Describe,
        Cells,
        Replace,
        Drift,
        Weights,
        Positions,
        AsFound,
        Adjust,
        Seals,
        Pass,
        Preview,
        AsLeft,
        Indicator,
        Certificate
    };

    ScaleWizard(ui::Workspace& workspace, QWidget* parent);

    [[nodiscard]] ScaleJob& job() const { return *job_; }
    [[nodiscard]] Scale& scale() const { return job_->scale(); }
    [[nodiscard]] ui::DeckPlan& deck() const { return *deck_; }
    // The total as it is now, if it is valid.
    [[nodiscard]] std::optional<double> liveTotal() const;

    // `step` gets the job and a CaptureControl, on a worker.
    template <typename Step, typename Then>
    void work(const QString& doing, Step step, Then then)
    {
        if (live_) {
            live_->setPaused(true);
        }
        run(
            doing, [job = job_, step](const CaptureControl& control) { return step(*job, control); }, then);
    }

    // The same, with the cells connected first if they are not.
    template <typename Step, typename Then>
    void workConnected(const QString& doing, Step step, Then then)
    {
        const Result<OpenBuses> buses = workspace().busesFor(scale().ports());
        if (succeeded(buses)) {
            work(
                doing,
                [buses = *buses, step](ScaleJob& job, const CaptureControl& control) {
                    return (job.connected() ? Result<void>() : job.connect(buses, control)).and_then([&] {
                        return step(job, control);
                    });
                },
                then);
        }
    }

    // Stores the job, with that page as the place to take it up again, and goes there.
    void advanceTo(VisitStage step);
    void goTo(Page page);
    static Page pageOf(VisitStage step);
    // Lets go of the cells and their ports.
    void release();
    // A button that puts a load on the rig; only visible for a simulated one.
    QPushButton* rigButton(const std::function<std::pair<double, DeckSpot>()>& wanted);

    [[nodiscard]] int nextId() const override;

    // Handed from page to page.
    VisitStage resumeAt = VisitStage::Weights;
    std::shared_ptr<DeckPass> pass = std::make_shared<DeckPass>();
    std::optional<std::vector<CellDrift>> drifts;

Q_SIGNALS:
    void weighed();

private:
    void followJob();

    std::shared_ptr<ScaleJob> job_;
    ui::DeckPlan* deck_;
    QPointer<ui::ScaleItem> live_;
    std::optional<Page> target_;
};

} // namespace steelyard::wizards
