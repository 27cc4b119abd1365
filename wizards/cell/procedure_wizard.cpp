#include "wizards/cell/procedure_wizard.h"

namespace steelyard::wizards {

ProcedureWizard::ProcedureWizard(ui::Workspace& workspace, ui::DeviceItem& device, const QString& title,
                                 QWidget* parent)
    : StepWizard(workspace, title, parent), device_(device)
{
    const QString heading = QString("%1 – %2").arg(title, device.title());
    setWindowTitle(device.port().simulated ? tr("%1 (simulated)").arg(heading) : heading);
    connect(this, &QDialog::finished, &device, &ui::DeviceItem::refresh);
}

} // namespace steelyard::wizards
