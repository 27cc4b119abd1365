#pragma once

#include "core/acquisition/capture.h"
#include "core/discovery/scan.h"
#include "ui/model/workspace.h"

#include <QWizard>

class QLabel;
class QProgressBar;
class QVBoxLayout;

namespace steelyard::ui {
class ChangePreview;
}

namespace steelyard::wizards {

// A page with a line for what is going on or has gone wrong.
class StepPage : public QWizardPage {
    Q_OBJECT

public:
    StepPage(const QString& title, const QString& explanation);

    // Above the status line.
    [[nodiscard]] QVBoxLayout* body() const { return body_; }
    [[nodiscard]] QString status() const;
    void showStatus(const QString& text, bool trouble = false);
    void showProgress(const CaptureProgress& progress);
    void showProgress(double fraction, const QString& text);
    void setBusy(bool busy);
    [[nodiscard]] bool busy() const { return busy_; }
    // For a page whose controls serve the work while it runs.
    void keepUsable() { usable_ = true; }

    std::function<void()> onEnter;
    std::function<bool()> ready;
    // May start work, and return false; the work then moves on by StepWizard::proceed().
    std::function<bool()> onNext;

    void initializePage() override;
    [[nodiscard]] bool isComplete() const override;

private:
    QWidget* content_;
    QVBoxLayout* body_;
    QLabel* status_;
    QProgressBar* progress_;
    bool busy_ = false;
    bool usable_ = false;
};

// Drives a procedure on a worker, one step at a time.
class StepWizard : public QWizard {
    Q_OBJECT

public:
    StepWizard(ui::Workspace& workspace, const QString& title, QWidget* parent);
    ~StepWizard() override;

    [[nodiscard]] ui::Workspace& workspace() const { return workspace_; }

    // A wizard that was cancelled has no current page, but queued calls still reach it.
    [[nodiscard]] StepPage* step() const
    {
        return static_cast<StepPage*>(currentPage() != nullptr ? currentPage() : page(startId()));
    }

    // `work` gives a Result. Its error is shown on the page; its value goes to `then`.
    template <typename Work, typename Then>
    void run(const QString& doing, Work work, Then then)
    {
        if (closed_) {
            return;
        }
        const auto progress = [&tasks = workspace_.tasks(), alive = QPointer<QObject>(this),
                               this](const CaptureProgress& now) {
            tasks.post(alive, [this, now] { step()->showProgress(now); });
        };
        beginWork(doing);
        running_ = workspace_.tasks().run(
            this,
            [work, progress, turn = turn_](const std::stop_token& stop) {
                const std::scoped_lock lock(*turn);
                return work(CaptureControl{stop, progress});
            },
            [this, then](auto result) {
                if (endWork(result ? std::nullopt : std::optional(result.error()))) {
                    std::move(result).map(then);
                }
            });
    }

    // Shows the error on the page, if there is one.
    template <typename T>
    bool succeeded(const Result<T>& result)
    {
        if (!result) {
            step()->showStatus(result.error().message, true);
        }
        return result.has_value();
    }
    void stopWork() { running_.request_stop(); }
    // For a scan inside `work`.
    ScanObserver scanObserver();
    // The page that shows what would be written. `write` starts the work, which then proceeds.
    int addCommitPage(ui::ChangePreview* preview, const std::function<void()>& write);
    void addLastPage(const QString& text, QWidget* result);

    // To the next page, without asking the present one.
    void proceed();
    // What Cancel does. It runs on a worker, also if the window is closed meanwhile.
    void setPutBack(std::function<Result<void>()> putBack) { putBack_ = std::move(putBack); }

    bool validateCurrentPage() override;
    void done(int result) override;

Q_SIGNALS:
    // Whether it succeeded or not, the procedure's state may have changed.
    void workEnded();

private:
    void beginWork(const QString& doing);
    bool endWork(const std::optional<Error>& error);

    ui::Workspace& workspace_;

    std::shared_ptr<std::mutex> turn_ = std::make_shared<std::mutex>();
    std::stop_source running_;
    std::function<Result<void>()> putBack_;
    bool proceeding_ = false;
    bool closing_ = false;
    bool closed_ = false;
};

} // namespace steelyard::wizards
