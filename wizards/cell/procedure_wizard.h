#pragma once

#include "wizards/step_wizard.h"

namespace steelyard::wizards {

// A wizard about one device. It is modal, which holds the device against other edits.
class ProcedureWizard : public StepWizard {
    Q_OBJECT

public:
    ProcedureWizard(ui::Workspace& workspace, ui::DeviceItem& device, const QString& title, QWidget* parent);

    [[nodiscard]] ui::DeviceItem& device() const { return device_; }

private:
    ui::DeviceItem& device_;
};

} // namespace steelyard::wizards
