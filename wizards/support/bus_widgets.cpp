#include "wizards/support/bus_widgets.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"

#include <QFormLayout>
#include <QLabel>
#include <QTreeWidget>

namespace steelyard::wizards {

ui::PortBox* portBoxFor(ui::Workspace& workspace, const ui::JobRequest& request)
{
    auto* box = new ui::PortBox(workspace, "port");
    if (!request.port.isEmpty()) {
        box->setEditText(request.port);
    } else if (workspace.selected() == nullptr && workspace.rig() != nullptr) {
        box->setEditText(workspace.rig()->ports().front().name);
    }
    return box;
}

ui::FamilyBox* familyBoxFor(ui::Workspace& workspace, const QString& port)
{
    auto* box = new ui::FamilyBox(workspace.services().families);
    if (const std::vector<FoundDevice> connected = workspace.connectedOn(port); !connected.empty()) {
        box->setCurrentIndex(box->findData(connected.front().family->info().protocol));
    }
    return box;
}

QWidget* formBody(QFormLayout* form, const QString& explanation)
{
    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(0, 8, 0, 0);
    layout->addLayout(form);
    layout->addWidget(ui::plainLabel(explanation));
    layout->addStretch();
    return body;
}

QTreeWidget* makeDeviceTable(const QString& name)
{
    QTreeWidget* const table =
        ui::makeTable(name, Tr::tr("Devices"),
                      {Tr::tr("Address"), Tr::tr("Serial number"), Tr::tr("Model"), Tr::tr("Rate in bit/s")}, 2);
    ui::scaleFont(table, 1.25);
    table->setFocusPolicy(Qt::NoFocus);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    return table;
}

void listDevices(QTreeWidget& table, const std::vector<FoundDevice>& devices)
{
    table.clear();
    for (const auto& [family, link, identity] : devices) {
        new QTreeWidgetItem(&table, {QString::number(link.address), identity.serial.value_or(QString()), identity.model,
                                     QString::number(link.baud)});
    }
    table.scrollToBottom();
}

Result<std::shared_ptr<Bus>> holdPort(ui::Workspace& workspace, const QString& port, QWidget& page)
{
    if (!workspace.heldPorts().contains(port)) {
        workspace.releasePorts(&page);
    }
    return holdSecondPort(workspace, port, page);
}

Result<std::shared_ptr<Bus>> holdSecondPort(ui::Workspace& workspace, const QString& port, QWidget& page)
{
    if (port.isEmpty()) {
        return std::shared_ptr<Bus>(); // the job says what is missing
    }
    SY_ASSIGN(const ui::HeldPorts held, workspace.holdPorts({port}, page.windowTitle(), &page));
    return held.buses.at(port);
}

void handBack(ui::Workspace& workspace, QWidget& page, const QString& port, const std::vector<FoundDevice>& devices)
{
    workspace.releasePorts(&page);
    for (const FoundDevice& device : devices) {
        workspace.connectDevice(port, *device.family, device.link, device.identity.serial);
    }
}

} // namespace steelyard::wizards
