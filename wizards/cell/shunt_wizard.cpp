#include "wizards/cell/shunt_wizard.h"

#include "core/jobs/cell/shunt_check.h"
#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QLabel>

namespace steelyard::wizards {

ShuntWizard::ShuntWizard(ui::Workspace& workspace, ui::DeviceItem& device, QWidget* parent)
    : ProcedureWizard(workspace, device, tr("Shunt check"), parent)
{
    QLabel* const result = ui::plainLabel();
    result->setObjectName("result");
    auto* measure =
        new StepPage(tr("Shunt check"),
                     tr("The shunt makes a known step in the signal, which shows whether bridge and electronics have "
                        "changed. Whatever else reads this device sees that step too. Leave the load as it is."));
    measure->onNext = [this, result] {
        run(
            tr("Preparing…"),
            [session = this->device().session(), &store = this->workspace().services().store](
                const CaptureControl& control) { return checkShunt(*session, store, control); },
            [this, result](const ShuntResult& found) {
                result->setText(found.describe());
                proceed();
            });
        return false;
    };

    addPage(measure);
    addLastPage(tr("The shunt is off again."), result);
    resize(width() * 2 / 3, height() / 2);
}

} // namespace steelyard::wizards
