#pragma once

#include "ui/jobs/job_worker.h"

#include <QWidget>

class QBoxLayout;
class QCheckBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QScrollArea;

namespace steelyard::ui {

class ChangePreview;
class LiveWeight;
class StepList;

// What a page adds to the frame for one kind of step. All of it is optional, and several kinds may share a body.
struct StepView {
    QWidget* body = nullptr;
    // Called when the step is chosen, and again after each piece of work.
    std::function<void(const JobStep&)> onShow;
    // If set, it is called in place of simply taking the step, and hands what was typed to the job with take().
    std::function<void(const JobStep&)> onAct;
    // Whether the action is possible. Call refreshControls() when the answer changes.
    std::function<bool()> ready;
    bool usableWhileBusy = false; // for a body that serves the work while it runs
};

// The frame that every job runs in: the list of steps, one instruction, the live weight, what a step would write, and
// the buttons. It only shows the job's state and passes on what the user does. Enter does the step's action.
class JobPage : public QWidget {
    Q_OBJECT

public:
    ~JobPage() override;

    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    [[nodiscard]] const JobStatus& status() const { return worker_->status(); }
    [[nodiscard]] const QString& jobId() const { return worker_->jobId(); }
    [[nodiscard]] bool busy() const { return worker_->busy(); }
    // The step on show, which need not be the job's next one.
    [[nodiscard]] const JobStep& step() const { return *status().find(shown_); }
    [[nodiscard]] QString message() const;

    // `kind` is that of JobStep.
    void addView(const QString& kind, StepView view);
    // The frame shows its weight, and captures hands-free by it.
    void follow(DeviceItem* device);
    void follow(ScaleItem* scale);
    // Shows a scale's weight less that total of its empty deck, as an indicator does after it has been zeroed.
    void countWeightFrom(std::optional<double> empty);
    // It stays under the instruction of every step that has room for it.
    void setAdvice(const QString& advice);

    void showStep(const QString& key);
    void showMessage(const QString& text, bool trouble = false);
    // Shows the error, if there is one.
    template <typename T>
    bool succeeded(const Result<T>& result)
    {
        if (!result) {
            showMessage(result.error().message, true);
        }
        return result.has_value();
    }
    void refreshControls();
    // The first field that must be typed, or else the action's button.
    void focusStep();

    void reopen(const QString& id);
    // Stops the work, puts back what the job has changed on the way, and then emits left() or stayed().
    void leave();

Q_SIGNALS:
    // This is emitted after each piece of work, whether it succeeded or not.
    void jobChanged();
    void left();
    void stayed();

protected:
    JobPage(Workspace& workspace, std::shared_ptr<Job> job, JobWorker::Copier copy);

    // Each is ignored while other work runs. `then` is called only after success.
    void runWork(const QString& doing, JobWorker::Work work, std::function<void()> then);
    // Runs `prepare`, takes the step on show with the consent that was ticked, and moves on to the job's next step.
    void takeStep(JobWorker::Work prepare);
    // Sets what to ask before the page is closed while work runs, for work that should not be stopped by accident.
    void askBeforeLeaving(const QString& question) { leavingQuestion_ = question; }
    // Shows what long work is doing or needs now, in place of the step's instruction and of what was agreed to.
    void showWork(const QString& instruction);
    // Asks before something that is no step. `action` is the label of the button that agrees.
    void confirm(const QString& question, const QString& action, const std::function<void()>& confirmed);

    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QBoxLayout* buildHeading();
    QBoxLayout* buildButtons();
    [[nodiscard]] const StepView& view() const;
    [[nodiscard]] QString neighbour(int offset) const;

    void present();
    void presentConsequences();
    void act();
    void moveOn(const QString& taken);
    void captureHandsFree();
    void setUpRig();
    void endWith(const JobWorker::Work& ending);

    Workspace& workspace_;
    std::unique_ptr<JobWorker> worker_;
    std::map<QString, StepView> views_;
    QString shown_;
    QString consentShownFor_; // the step and the consequences that the ticks belong to
    QString leavingQuestion_;
    std::function<void()> afterWork_;
    bool ending_ = false;
    bool messageIsTrouble_ = false;

    StepList* steps_;
    QLabel* advice_;
    QLabel* instruction_;
    LiveWeight* weight_;
    QScrollArea* scroll_;
    QBoxLayout* bodies_ = nullptr;
    ChangePreview* changes_;
    QLabel* message_;
    QProgressBar* progress_;
    QCheckBox* handsFree_ = nullptr;
    QLabel* handsFreeHint_;
    QPushButton* rig_ = nullptr;
    QPushButton* discard_ = nullptr;
    QPushButton* back_ = nullptr;
    QPushButton* skip_ = nullptr;
    QPushButton* keep_ = nullptr;
    QPushButton* onward_ = nullptr;
    QPushButton* stop_ = nullptr;
    QPushButton* action_ = nullptr;
};

// The page of one type of job, which has a type Snapshot and a method snapshot() that copies what its page shows.
template <typename JobType>
class JobPageFor : public JobPage {
public:
    using Snapshot = typename JobType::Snapshot;
    using Work = std::function<Result<void>(JobType&, const JobControl&)>;

    // This copy was made after the last piece of work.
    [[nodiscard]] const Snapshot& snapshot() const { return snapshot_; }

    // `work` runs on a worker, so it must hold copies and never touch the page.
    void run(const QString& doing, Work work, std::function<void()> then = {})
    {
        runWork(doing, typed(std::move(work)), std::move(then));
    }
    // StepView::onAct calls this. `prepare` runs on the worker too, and gives the job the step's input.
    void take(Work prepare) { takeStep(typed(std::move(prepare))); }

protected:
    JobPageFor(Workspace& workspace, const std::shared_ptr<JobType>& job)
        : JobPage(workspace, job,
                  [this](const Job& any) {
                      return [this, copy = static_cast<const JobType&>(any).snapshot()] { snapshot_ = copy; };
                  }),
          snapshot_(job->snapshot())
    {}

private:
    static JobWorker::Work typed(Work work)
    {
        return [work = std::move(work)](Job& job, const JobControl& control) {
            return work ? work(static_cast<JobType&>(job), control) : Result<void>();
        };
    }

    Snapshot snapshot_;
};

} // namespace steelyard::ui
