#include "ui/help/wiring_dialog.h"

#include "ui/devices/choosers.h"
#include "ui/help/wiring_view.h"

#include <QDialogButtonBox>
#include <QFormLayout>

namespace steelyard::ui {

namespace {

// That of a device that is or was answering there, or else the first that can run on such a port.
void chooseFamilyFor(Workspace& workspace, const QString& port, FamilyBox* box)
{
    const auto choose = [box](const Family& family) { box->setCurrentIndex(box->findData(family.info().protocol)); };
    for (const DeviceItem* device : workspace.devices()) {
        if (port.isEmpty() ? device == workspace.selected() : device->port().name == port) {
            choose(device->family());
            return;
        }
    }
    workspace.tasks().run(
        box, [&ports = workspace.services().ports](const std::stop_token&) { return ports.list(); },
        [=, &families = workspace.services().families](const std::vector<Port>& ports) {
            const auto listed = std::ranges::find(ports, port, &Port::name);
            const auto suited = std::ranges::find_if(families, [&](const Family* family) {
                return listed != ports.end() && family->info().medium == listed->medium;
            });
            // The user may have chosen meanwhile.
            if (suited != families.end() && box->currentIndex() == 0) {
                choose(**suited);
            }
        });
}

} // namespace

WiringDialog::WiringDialog(Workspace& workspace, const JobRequest& request, QWidget* parent) : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(request.port.isEmpty() ? tr("Wiring") : tr("Wiring of %1").arg(request.port));
    auto* family = new FamilyBox(workspace.services().families);
    auto* wiring = new WiringView;
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* choice = new QFormLayout;
    choice->addRow(tr("&Family"), family);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(choice);
    layout->addWidget(wiring, 1);
    layout->addWidget(buttons);

    const auto showFamily = [=] { wiring->present(family->family()); };
    showFamily();
    connect(family, &QComboBox::currentIndexChanged, this, showFamily);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    chooseFamilyFor(workspace, request.port, family);
    resize(sizeHint());
}

} // namespace steelyard::ui
