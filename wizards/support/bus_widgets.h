#pragma once

#include "ui/devices/choosers.h"

class QFormLayout;
class QTreeWidget;

// What the pages of the jobs that take a whole bus have in common.
namespace steelyard::wizards {

// Begins with the port of the request, or else that of the chosen device, or else one of the rig on show.
ui::PortBox* portBoxFor(ui::Workspace& workspace, const ui::JobRequest& request);
// Begins with the family of a device that is connected on that port, if there is one.
ui::FamilyBox* familyBoxFor(ui::Workspace& workspace, const QString& port);

// A form at the top of a step's body, with a line of explanation below it.
QWidget* formBody(QFormLayout* form, const QString& explanation = {});

QTreeWidget* makeDeviceTable(const QString& name);
void listDevices(QTreeWidget& table, const std::vector<FoundDevice>& devices);

// Holds the port for that page in place of any other, and gives its bus.
Result<std::shared_ptr<Bus>> holdPort(ui::Workspace& workspace, const QString& port, QWidget& page);
// The same, beside the port that the page holds already.
Result<std::shared_ptr<Bus>> holdSecondPort(ui::Workspace& workspace, const QString& port, QWidget& page);
// Lets go of the page's ports, and connects these devices.
void handBack(ui::Workspace& workspace, QWidget& page, const QString& port, const std::vector<FoundDevice>& devices);

} // namespace steelyard::wizards
