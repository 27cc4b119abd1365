#include "core/jobs/workspace_file.h"

#include "core/jobs/scale/stored_fields.h"
#include "core/store/document.h"

namespace steelyard {

void fields(auto& field, WorkspaceFile::Member& device)
{
    field("port", device.port);
    field("protocol", device.protocol);
    fields(field, device.link);
    field("serial", device.serial);
    field("channels", device.channels);
    field("chosen", device.chosen);
}

void fields(auto& field, ChartChoices& chart)
{
    field("lanes", chart.lanes);
    field("chosen", chart.chosen);
    field("hidden", chart.hidden);
    field("switched_off", chart.switchedOff);
}

void fields(auto& field, WorkspaceFile& file)
{
    field("rig", file.rig);
    field("devices", file.devices);
    field("scales", file.scales);
    field("pace", file.pace);
    field("chart_seconds", file.chartSeconds);
    field("chart", file.chart);
    field("layout", file.layout);
}

namespace {

DocumentFormat workspaceFormat()
{
    return {"steelyard-workspace", 1, 1'000'000, Tr::tr("a workspace"), false};
}

} // namespace

Result<WorkspaceFile> WorkspaceFile::load(const QString& path)
{
    constexpr std::size_t mostDevices = 256;
    SY_ASSIGN(WorkspaceFile file, loadDocument(path, {workspaceFormat()}).and_then(fromArchive<WorkspaceFile>));
    if (file.devices.size() + file.scales.size() > mostDevices) {
        return fail(ErrorKind::BadInput, Tr::tr("A workspace has at most %1 devices.").arg(mostDevices));
    }
    return file;
}

Result<void> WorkspaceFile::save(const QString& path) const
{
    return saveDocument(path, workspaceFormat(), toArchive(*this));
}

} // namespace steelyard
