#pragma once

#include "wizards/step_wizard.h"

namespace steelyard::wizards {

class NumberingWizard final : public StepWizard {
    Q_OBJECT

public:
    NumberingWizard(ui::Workspace& workspace, QWidget* parent);

private:
    struct Work;
    void addCellsPage();

    std::shared_ptr<Work> work_;
};

class BusRateWizard final : public StepWizard {
    Q_OBJECT

public:
    BusRateWizard(ui::Workspace& workspace, QWidget* parent);

private:
    struct Work;
    std::shared_ptr<Work> work_;
};

} // namespace steelyard::wizards
