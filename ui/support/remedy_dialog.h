#pragma once

#include "core/jobs/support/remediation.h"
#include "ui/support/work_dialog.h"

class QLabel;

namespace steelyard::ui {

class ChangePreview;

// Leads through the undoing or finishing of a job of the history.
class RemedyDialog final : public WorkDialog {
    Q_OBJECT

public:
    RemedyDialog(Workspace& workspace, Remediation::SetUp setUp, QWidget* parent);

    // Puts back what a half-finished remedy has changed, before it closes.
    void reject() override;

private:
    void proceed();
    void present();

    std::shared_ptr<Remediation> remediation_;
    QLabel* instruction_;
    ChangePreview* preview_;
    QPushButton* proceed_;
    bool working_ = false;
};

} // namespace steelyard::ui
