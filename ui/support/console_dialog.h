#pragma once

#include "core/changes/console.h"
#include "ui/support/work_dialog.h"

class QLineEdit;

namespace steelyard::ui {

class ChangePreview;
class LinePane;

class ConsoleDialog final : public WorkDialog {
    Q_OBJECT

public:
    ConsoleDialog(Workspace& workspace, DeviceItem& device, QWidget* parent);

private:
    void prepare();
    void send(const RawCommand& command);

    QPointer<DeviceItem> device_;
    LinePane* lines_;
    QLineEdit* input_;
    ChangePreview* consent_;
};

} // namespace steelyard::ui
