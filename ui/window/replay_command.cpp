#include "ui/window/replay_command.h"

#include "core/base/tr.h"
#include "core/jobs/support/replay.h"
#include "ui/widgets/file_dialogs.h"

namespace steelyard::ui {

void askFileToReplay(Workspace& workspace, QWidget* parent)
{
    const auto connectAll = [&workspace](const Result<std::vector<ReplayedDevice>>& devices) {
        if (!devices) {
            Q_EMIT workspace.trouble(devices.error().message);
            return;
        }
        if (devices->empty()) {
            Q_EMIT workspace.trouble(Tr::tr("No device in that file answers in a way that Steelyard knows."));
        }
        for (const ReplayedDevice& device : *devices) {
            workspace.connectDevice(device.port, *device.family, device.link);
        }
    };
    const auto replay = [&workspace, connectAll](const QString& path) {
        const auto list = [path, &families = workspace.services().families](const std::stop_token&) {
            return readReplay(path, families).map([&](const CaptureFile& file) { return replayedDevices(path, file); });
        };
        workspace.tasks().run(&workspace, list, connectAll);
    };
    askFileToOpen(parent, Tr::tr("Replay a file"), Tr::tr("Traces, bundles and survey reports (*)"), {}, replay);
}

} // namespace steelyard::ui
