#pragma once

#include "core/jobs/cell/shunt_job.h"
#include "ui/jobs/job_page.h"

namespace steelyard::wizards {

class ShuntPage final : public ui::JobPageFor<ShuntJob> {
    Q_OBJECT

public:
    ShuntPage(ui::Workspace& workspace, ui::DeviceItem& device);
};

} // namespace steelyard::wizards
