#pragma once

#include "core/jobs/support/numbering_job.h"
#include "ui/jobs/job_page.h"

class QLineEdit;

namespace steelyard::wizards {

class NumberingPage final : public ui::JobPageFor<NumberingJob> {
    Q_OBJECT

public:
    NumberingPage(ui::Workspace& workspace, const ui::JobRequest& request);

private:
    void addSetUpView(const ui::JobRequest& request);
    void addCellViews();
    void submit(const QString& serial);
    void awaitNextSerial();

    QLineEdit* serial_;
    QCheckBox* unlabelled_;
    QStringList scannedAhead_; // while an earlier cell was being numbered
    bool submitted_ = false;
    bool handedBack_ = false;
};

} // namespace steelyard::wizards
