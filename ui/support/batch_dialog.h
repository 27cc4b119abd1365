#pragma once

#include "core/changes/batch.h"
#include "ui/support/work_dialog.h"

class QLabel;
class QPushButton;
class QTreeWidget;

namespace steelyard::ui {

class ChangePreview;

// The window's way through a change to several devices: one preview, one consent, and a result for each.
class BatchDialog final : public WorkDialog {
    Q_OBJECT

public:
    struct Part {
        std::shared_ptr<Session> session;
        QString name;
        ChangeRequest request;
    };

    BatchDialog(Workspace& workspace, std::vector<Part> parts, QWidget* parent);

    // It does nothing while the devices are being written.
    void reject() override;

Q_SIGNALS:
    // That device holds what was asked for.
    void written(const steelyard::Session& session);

private:
    struct Planned {
        GroupPlan batch;
        std::vector<MemberResult> refusals; // one for each part, with an error where there is no plan
    };

    void present(const Planned& planned);
    void write();
    void showResults(const std::vector<MemberResult>& results);

    std::vector<Part> parts_;
    GroupPlan batch_;
    bool writing_ = false;
    QLabel* status_;
    ChangePreview* preview_;
    QTreeWidget* results_;
    QPushButton* write_;
};

} // namespace steelyard::ui
