#pragma once

#include "core/procedures/calibration.h"
#include "wizards/procedure_wizard.h"

class QLineEdit;

namespace steelyard::ui {
class ChangePreview;
}

namespace steelyard::wizards {

class CalibrationWizard final : public ProcedureWizard {
    Q_OBJECT

public:
    CalibrationWizard(ui::Workspace& workspace, ui::DeviceItem& device, QWidget* parent);

private:
    void addLoadsPage();
    void addPreviewPage();
    void addCheckPage();

    std::shared_ptr<Calibration> calibration_;
    ui::ChangePreview* foreseen_;
    ui::ChangePreview* preview_;
    std::optional<CalibrationOutcome> outcome_;
};

} // namespace steelyard::wizards
