#include "wizards/jobs.h"

#include "core/base/tr.h"
#include "ui/changes/message_dialog.h"
#include "wizards/calibration_wizard.h"
#include "wizards/shunt_wizard.h"
#include "wizards/table_wizards.h"

namespace steelyard::wizards {

namespace {

template <typename Dialog>
QDialog* create(ui::Workspace& workspace, ui::DeviceItem& device, QWidget* parent)
{
    return new Dialog(workspace, device, parent);
}

bool any(const Family& /*family*/)
{
    return true;
}

} // namespace

std::vector<ui::Job> allJobs()
{
    return {{"calibrate", Tr::tr("&Calibrate…"), Tr::tr("Set a device's zero and span, and check the result."),
             "weight", [](const Family& family) { return !family.info().stages.empty(); }, create<CalibrationWizard>,
             true},
            {"linearise", Tr::tr("&Linearise…"), Tr::tr("Measure a cell's bow, and take it out with a table."), "curve",
             any, create<LinearityWizard>},
            {"compensate", Tr::tr("Compensate &temperature…"), Tr::tr("Take out the drift of zero and span."),
             "thermometer", any, create<TemperatureWizard>},
            {"shunt", Tr::tr("&Shunt check…"), Tr::tr("Check bridge and electronics without weights."), "check",
             [](const Family& family) { return family.info().shunt.has_value(); }, create<ShuntWizard>},
            {"messages", Tr::tr("Stream &messages…"), Tr::tr("Lay out the CAN frames that the device sends unasked."),
             "message", [](const Family& family) { return family.composer() != nullptr; }, create<ui::MessageDialog>}};
}

} // namespace steelyard::wizards
