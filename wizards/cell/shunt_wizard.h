#pragma once

#include "wizards/cell/procedure_wizard.h"

namespace steelyard::wizards {

class ShuntWizard final : public ProcedureWizard {
    Q_OBJECT

public:
    ShuntWizard(ui::Workspace& workspace, ui::DeviceItem& device, QWidget* parent);
};

} // namespace steelyard::wizards
