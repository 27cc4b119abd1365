#pragma once

#include "core/jobs/tuning/checkweigher_job.h"
#include "ui/jobs/job_page.h"
#include "ui/widgets/fields.h"
#include "wizards/tuning/latest_work.h"

namespace steelyard::ui {
class CurvePlot;
}

namespace steelyard::wizards {

class SignalSource;

class CheckweigherPage final : public ui::JobPageFor<CheckweigherJob> {
    Q_OBJECT

public:
    CheckweigherPage(ui::Workspace& workspace, const ui::JobRequest& request);

private:
    void addWindowView();
    void addTestView();
    void addResultView();
    [[nodiscard]] QString heldText() const;
    [[nodiscard]] Result<PassWindow> typedWindow() const;
    void showJob();
    void setWindow(const PassWindow& window);
    void study();
    void drag(std::size_t handle, double place);

    SignalSource* source_ = nullptr;
    ui::NumberField level_;
    ui::NumberField delay_;
    ui::NumberField length_;
    std::optional<PassWindow> jobsWindow_;                      // as last shown
    std::pair<std::shared_ptr<const Passes>, double> overlaid_; // with the level that they are lined up at
    ui::CurvePlot* plot_;
    QLabel* foreseen_;
    LatestWork studies_;
};

} // namespace steelyard::wizards
