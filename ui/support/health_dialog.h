#pragma once

#include "core/jobs/support/support_bundle.h"
#include "ui/support/work_dialog.h"

class QLabel;
class QPlainTextEdit;
class QTreeWidget;

namespace steelyard::ui {

// The health of the chosen device, or of the one in a support bundle.
class HealthDialog final : public WorkDialog {
    Q_OBJECT

public:
    HealthDialog(Workspace& workspace, QWidget* parent);

private:
    void present(const SupportBundle& bundle);

    SupportBundle bundle_;
    QLabel* heading_;
    QTreeWidget* findings_;
    QTreeWidget* settings_;
    QPlainTextEdit* traffic_;
    QPushButton* save_;
};

} // namespace steelyard::ui
