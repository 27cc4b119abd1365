#include "wizards/jobs.h"

#include "core/base/tr.h"
#include "ui/changes/message_dialog.h"
#include "wizards/calibration_wizard.h"

namespace steelyard::wizards {

namespace {

template <typename Dialog>
QDialog* create(ui::Workspace& workspace, ui::DeviceItem& device, QWidget* parent)
{
    return new Dialog(workspace, device, parent);
}

bool canBeWritten(const Family& family)
{
    return std::ranges::any_of(family.parameters().all(), &ParameterSpec::isSetting);
}

} // namespace

std::vector<ui::Job> allJobs()
{
    return {{"calibrate", Tr::tr("&Calibrate…"), Tr::tr("Set a device's zero and span, and check the result."),
             "weight", canBeWritten, create<CalibrationWizard>, true},
            {"messages", Tr::tr("Stream &messages…"), Tr::tr("Lay out the CAN frames that the device sends unasked."),
             "message", [](const Family& family) { return family.composer() != nullptr; }, create<ui::MessageDialog>}};
}

} // namespace steelyard::wizards
