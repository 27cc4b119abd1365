#pragma once

#include "core/jobs/support/bus_rate_job.h"
#include "ui/jobs/job_page.h"

namespace steelyard::wizards {

class BusRatePage final : public ui::JobPageFor<BusRateJob> {
    Q_OBJECT

public:
    BusRatePage(ui::Workspace& workspace, const ui::JobRequest& request);

private:
    void addSetUpView(const ui::JobRequest& request);
    void addRateViews();
    Result<std::shared_ptr<Bus>> takePort(const QString& port);
    void givePortBack();

    QString heldPort_;
    std::vector<FoundDevice> connected_; // on that port, before the job took it
};

} // namespace steelyard::wizards
