#pragma once

#include "core/changes/restore.h"
#include "ui/support/work_dialog.h"

class QLabel;
class QTreeWidget;

namespace steelyard::ui {

// Saves a device's settings, and compares a file with the device or with another file.
class BackupDialog final : public WorkDialog {
    Q_OBJECT

public:
    BackupDialog(Workspace& workspace, QWidget* parent);

private:
    void save(const QString& path);
    void askForBackup(const QString& title, const std::function<void(const Backup&)>& then);
    void compareDevice(const Backup& wanted);
    void present(const Comparison& comparison, bool withDevice);
    void takeTicks();
    void tickAll(bool ticked);
    void restore();

    QPointer<DeviceItem> device_;
    Comparison comparison_;
    QLabel* heading_;
    QTreeWidget* rows_;
    QPushButton* tickAll_;
    QPushButton* tickNone_;
    QPushButton* restore_;
};

} // namespace steelyard::ui
