// The part of LabCells that connects to the devices, and makes sure that they can take part.
#include "core/base/tr.h"
#include "core/jobs/lab/cell_settings.h"
#include "core/jobs/lab/lab_cells.h"
#include "core/jobs/lab/outside_programs.h"
#include "core/jobs/lab/table_writing.h"
#include "core/store/weight_formats.h"

namespace steelyard {

Result<void> LabCells::open(const ScaleCell& device, Member& member, const std::stop_token& stop)
{
    SY_ASSIGN(const Family* const family, findFamily(families_, device.protocol));
    SY_ASSIGN(member.session, Session::open(*buses_.at(device.port), *family, device.link, device.serial, stop));
    SY_ASSIGN(member.scale,
              member.session->run([](Connection& connection) { return weightScale(connection.device()); }, stop));
    member.thermometer = thermometerOf(member.session).value_or(Thermometer());
    return {};
}

// A run notes the cell's settings before its first point, and from then on the cell must keep them. A check knows from
// the start what they must be.
Result<void> LabCells::takeStock(std::size_t cell, const std::stop_token& stop)
{
    LabCell& stock = run_.cells[cell];
    Member& member = members_[cell];
    stock.fullScale = member.scale.fullScale;
    stock.resolution = member.scale.resolution;
    SY_ASSIGN(const WeightFormat format, readWeightFormat(*member.session, store_, stop));
    stock.readingUnit = format.unitOf(member.session->family().parameters().at("weight"));
    if (run_.checkOf.isEmpty() && run_.step == 0) {
        SY_ASSIGN(stock.settings, weighingSettings(*member.session, stop));
        return {};
    }
    const std::vector<LabStep> steps = run_.plan.steps();
    const bool ownTables = run_.step < std::ssize(steps) && steps[run_.step].pass > 0; // writing them looks for itself
    Result<void> kept;
    if (stock.settings && !ownTables) {
        kept = checkSettingsKept(*member.session, *stock.settings, {}, stop);
    }
    if (kept && !run_.checkOf.isEmpty() && stock.written && stock.tables == TablePlace::Computer) {
        kept = checkCorrectionKept(*member.session, store_, *stock.written);
        SY_ASSIGN(member.correction, loadCorrection(*member.session, store_));
    }
    if (failedWith(kept, ErrorKind::BadInput)) {
        stock.failure = kept.error().message;
        return {};
    }
    return kept;
}

Result<void> LabCells::connectCells(const std::stop_token& stop)
{
    std::map<std::size_t, Error> silent;
    for (const std::size_t cell : active()) {
        open(run_.cells[cell].device, members_[cell], stop)
            .and_then([&] { return takeStock(cell, stop); })
            .or_else([&](const Error& error) { silent.emplace(cell, error); });
    }
    if (stop.stop_requested()) {
        return cancelled();
    }
    if (active().empty()) {
        const LabCell& first = run_.cells.front();
        return fail(ErrorKind::NoReply, Tr::tr("Every cell has left the run.") +
                                            QString(" %1: %2").arg(first.device.describe(), first.failure));
    }
    // At the start, and where it is most of them, a person can still mend it. A check may begin with nobody there, and
    // its cells cannot be chosen, so it goes on without the few.
    if (!silent.empty() && ((run_.step == 0 && run_.checkOf.isEmpty()) || 2 * silent.size() > active().size())) {
        return fail(silent.begin()->second);
    }
    for (const auto& [cell, error] : silent) {
        run_.cells[cell].failure = error.message;
    }
    return {};
}

// A weight that has no unit of load is taken to be in the plan's.
Result<void> LabCells::connectReference(const ScaleCell& device, const std::stop_token& stop)
{
    SY_TRY(open(device, reference_, stop));
    SY_ASSIGN(const WeightFormat format, readWeightFormat(*reference_.session, store_, stop));
    if (format.unit.isLoad()) {
        SY_ASSIGN(referenceFactor_, Quantity{1, format.unit}.in(run_.plan.unit, run_.plan.gravity));
    }
    return {};
}

Result<void> LabCells::connectThermometer(const std::stop_token& stop)
{
    if (run_.thermometer) {
        SY_TRY(open(*run_.thermometer, thermometer_, stop));
        SY_TRY(thermometerOf(thermometer_.session));
        return {};
    }
    if (const QString command = run_.plan.commands.of(EquipmentRole::Thermometer); !command.isEmpty()) {
        thermometer_.thermometer = [command](const std::stop_token& own) {
            return readThermometerProgram(command, own);
        };
        SY_TRY(thermometer_.thermometer(stop));
        return {};
    }
    const bool named = bench_.has(EquipmentRole::Thermometer);
    if (!named && std::ranges::any_of(members_, [](const Member& member) { return member.thermometer != nullptr; })) {
        return {};
    }
    if (!named && !bench_.has(EquipmentRole::Chamber)) {
        return fail(ErrorKind::BadInput, Tr::tr("No cell has a thermometer. Name an instrument, a device or a command "
                                                "that gives the temperature."));
    }
    thermometer_.thermometer = [this, named](const std::stop_token& own) {
        return bench_.read(named ? EquipmentRole::Thermometer : EquipmentRole::Chamber, own);
    };
    return {};
}

Result<void> LabCells::connect(const InstrumentProfiles* profiles, const std::stop_token& stop)
{
    SY_TRY(connectCells(stop));
    SY_TRY(bench_.connect(run_, buses_, profiles, stop));
    if (run_.reference) {
        SY_TRY(connectReference(*run_.reference, stop));
    }
    return connectThermometer(stop);
}

} // namespace steelyard
