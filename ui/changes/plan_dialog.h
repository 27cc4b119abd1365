#pragma once

#include "core/changes/apply.h"
#include "ui/model/workspace.h"

#include <QDialog>

class QDialogButtonBox;
class QLabel;
class QProgressBar;

namespace steelyard::ui {

class ChangePreview;

enum class Preview { Always, IfItMatters };

// The window's way through plan, preview and apply. `done` is called once the change has been read back.
void requestChange(Workspace& workspace, DeviceItem& device, const ChangeRequest& request, QWidget* parent,
                   Preview preview, std::function<void()> done = {});

class PlanDialog final : public QDialog {
    Q_OBJECT

public:
    PlanDialog(Workspace& workspace, DeviceItem& device, QWidget* parent);

    void plan(const ChangeRequest& request, Preview preview);
    // It does nothing while the device is being written.
    void reject() override;

private:
    void present(const Plan& plan, Preview preview);
    void write();
    void showBusy(const QString& doing);
    void giveUp(const Error& error);

    Workspace& workspace_;
    QPointer<DeviceItem> device_; // only a write that has begun outlasts it
    Plan plan_;
    bool writing_ = false;
    bool closed_ = false; // it is deleted a little later, and a result may still arrive
    QLabel* status_;
    QProgressBar* busy_;
    ChangePreview* preview_;
    QDialogButtonBox* buttons_;
};

} // namespace steelyard::ui
