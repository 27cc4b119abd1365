#include "ui/window/workspace_menu.h"

#include "core/jobs/scale/scale_records.h"
#include "ui/docks/live_chart.h"
#include "ui/widgets/file_dialogs.h"

#include <QMainWindow>
#include <QMenu>

namespace steelyard::ui {

WorkspaceMenu::WorkspaceMenu(Workspace& workspace, LiveChart& chart, QMainWindow& window, QMenu& menu)
    : QObject(&window), workspace_(workspace), chart_(chart), window_(window)
{
    const QString filter = tr("Workspaces (*.syws)");
    menu.addAction(tr("&Open a workspace…"), this,
                   [=, this] {
                       askFileToOpen(&window_, tr("Open a workspace"), filter, {},
                                     [this](const QString& path) { open(path); });
                   })
        ->setObjectName("openWorkspace");
    menu.addAction(tr("Save the &workspace…"), this,
                   [=, this] {
                       askFileToSave(&window_, tr("Save the workspace"), filter, "workspace.syws",
                                     [this](const QString& path) { save(path); });
                   })
        ->setObjectName("saveWorkspace");
    connect(&workspace, &Workspace::deviceAdded, this, &WorkspaceMenu::welcome);
}

WorkspaceFile WorkspaceMenu::present() const
{
    WorkspaceFile file{.rig = workspace_.rig() != nullptr ? workspace_.rig()->name() : QString(),
                       .layout = window_.saveState(layoutVersion)};
    std::tie(file.pace, file.chartSeconds) = chart_.choices();
    file.chart = chart_.channelChoices();
    for (const DeviceItem* device : workspace_.devices()) {
        const Session& session = *device->session();
        WorkspaceFile::Member& member = file.devices.emplace_back(WorkspaceFile::Member{
            device->port().name, device->family().info().protocol, session.link(), session.identity().serial});
        member.chosen = device == workspace_.selected();
        for (const ParameterSpec& spec : device->family().parameters().all()) {
            if (chart_.data().pinned(*device, spec)) {
                member.channels << spec.key;
            }
        }
    }
    std::ranges::transform(workspace_.scales(), std::back_inserter(file.scales),
                           [](const ScaleItem* scale) { return scale->scale().id; });
    return file;
}

void WorkspaceMenu::save(const QString& path)
{
    workspace_.tasks().run(
        this, [path, file = present()](const std::stop_token&) { return file.save(path); },
        [this, path](const Result<void>& saved) {
            if (saved) {
                Q_EMIT workspace_.notice(tr("Saved as %1.").arg(path));
            } else {
                Q_EMIT workspace_.trouble(saved.error().message);
            }
        });
}

void WorkspaceMenu::open(const QString& path)
{
    workspace_.tasks().run(
        this, [path](const std::stop_token&) { return WorkspaceFile::load(path); },
        [this](const Result<WorkspaceFile>& file) {
            if (file) {
                restore(*file);
            } else {
                Q_EMIT workspace_.trouble(file.error().message);
            }
        });
}

void WorkspaceMenu::watchScale(const QString& id)
{
    workspace_.tasks().run(
        this, [&store = workspace_.services().store, id](const std::stop_token&) { return findScale(store, id); },
        [this](const Result<Scale>& scale) {
            if (scale) {
                workspace_.watchRecordedScale(*scale);
            } else {
                Q_EMIT workspace_.trouble(scale.error().message);
            }
        });
}

void WorkspaceMenu::restore(const WorkspaceFile& file)
{
    const auto complain = [this](const Error& error) { Q_EMIT workspace_.trouble(error.message); };
    window_.restoreState(file.layout, layoutVersion);
    chart_.choose(file.pace, file.chartSeconds);
    chart_.chooseChannels(file.chart);
    if (!file.rig.isEmpty()) {
        workspace_.startRig(file.rig);
    }
    for (const QString& id : file.scales) {
        watchScale(id);
    }
    awaited_ = file.devices;
    for (const WorkspaceFile::Member& member : file.devices) {
        findFamily(workspace_.services().families, member.protocol)
            .map([&](const Family* family) {
                workspace_.connectDevice(member.port, *family, member.link, member.serial);
            })
            .or_else(complain);
    }
    std::ranges::for_each(QList(workspace_.devices()), [this](DeviceItem* device) { welcome(device); });
}

void WorkspaceMenu::welcome(DeviceItem* device)
{
    const auto found = std::ranges::find_if(awaited_, [device](const WorkspaceFile::Member& member) {
        return member.port == device->port().name && member.protocol == device->family().info().protocol &&
               member.link == device->session()->link();
    });
    if (found == awaited_.end()) {
        return;
    }
    for (const QString& key : found->channels) {
        if (const Result<const ParameterSpec*> spec = device->family().parameters().find(key);
            spec && isChannel(**spec)) {
            chart_.data().setPinned(*device, **spec, true);
        }
    }
    if (found->chosen) {
        workspace_.select(device);
    }
    awaited_.erase(found);
}

} // namespace steelyard::ui
