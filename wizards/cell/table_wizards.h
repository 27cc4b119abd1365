#pragma once

#include "wizards/cell/guided_procedure.h"

namespace steelyard::wizards {

class LinearityWizard final : public GuidedProcedure {
    Q_OBJECT

public:
    LinearityWizard(ui::Workspace& workspace, ui::DeviceItem& device, QWidget* parent);
};

class TemperatureWizard final : public GuidedProcedure {
    Q_OBJECT

public:
    TemperatureWizard(ui::Workspace& workspace, ui::DeviceItem& device, QWidget* parent);
};

} // namespace steelyard::wizards
