#pragma once

#include "core/jobs/support/recovery_job.h"
#include "ui/jobs/job_page.h"

namespace steelyard::wizards {

class RecoveryPage final : public ui::JobPageFor<RecoveryJob> {
    Q_OBJECT

public:
    RecoveryPage(ui::Workspace& workspace, const ui::JobRequest& request);

private:
    void addSetUpView(const ui::JobRequest& request);
    void addSearchView();
    void addPlaceView();
    void addResultView();
    Result<RecoveryJob::SetUp> holdPortsOf(const LostDevice& lost);

    std::map<QString, std::vector<FoundDevice>> working_; // by port, from before the job took it
    bool handedBack_ = false;
};

} // namespace steelyard::wizards
