#include "ui/support/health_dialog.h"

#include "core/jobs/support/bundle_gathering.h"

namespace steelyard::ui {

HealthDialog::HealthDialog(Workspace& workspace, const JobRequest& request, QWidget* parent)
    : BundleDialog(workspace, tr("Health"), parent)
{
    if (!request.file.isEmpty()) {
        return;
    }
    const DeviceItem* const device = workspace.selected();
    if (device == nullptr) {
        setHeading(tr("No device is connected. A support bundle opens without one."));
        return;
    }
    setHeading(tr("Watching %1 for some seconds. Leave the load as it is.").arg(device->title()));
    const BundleSources sources{workspace.services().store, workspace.services().traffic};
    fetch([session = device->session(), sources](const std::stop_token& stop) {
        return gatherBundle(*session, sources, stop);
    });
}

} // namespace steelyard::ui
