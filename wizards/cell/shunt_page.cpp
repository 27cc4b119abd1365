#include "wizards/cell/shunt_page.h"

#include "ui/widgets/controls.h"

#include <QLabel>

namespace steelyard::wizards {

ShuntPage::ShuntPage(ui::Workspace& workspace, ui::DeviceItem& device)
    : JobPageFor(workspace, std::make_shared<ShuntJob>(device.session(), workspace.services().store))
{
    follow(&device);
    QLabel* const explanation =
        ui::plainLabel(tr("The shunt makes a known step in the signal, which shows whether bridge and electronics have "
                          "changed. Whatever else reads this device sees that step too."));
    explanation->setAlignment(Qt::AlignTop);
    addView("measure", {.body = explanation});
    QLabel* const result = ui::plainLabel();
    result->setObjectName("result");
    result->setAlignment(Qt::AlignTop);
    ui::scaleFont(result, 1.5);
    addView("result",
            {.body = result, .onShow = [this, result](const JobStep&) { result->setText(snapshot()->describe()); }});
}

} // namespace steelyard::wizards
