#include "core/jobs/lab/table_writing.h"

#include "core/base/tr.h"
#include "core/changes/batch.h"
#include "core/device/device_tables.h"
#include "core/jobs/lab/cell_settings.h"
#include "core/jobs/lab/table_review.h"
#include "core/store/procedure_records.h"
#include "core/store/weight_formats.h"

namespace steelyard {
namespace {

// The fit is of the bridge signal, and the device looks its table up with what its first calibration makes of that.
std::vector<Knot> inStageUnit(std::vector<Knot> corrections, const StraightLine& toSignal)
{
    for (Knot& knot : corrections) {
        knot = {toSignal.readingFor(knot.x), knot.y / toSignal.gain};
    }
    std::ranges::sort(corrections, {}, &Knot::x);
    return corrections;
}

} // namespace

Result<void> checkCorrectionKept(Session& session, const Store& store, const WrittenTables& tables)
{
    SY_ASSIGN(const Correction held, loadCorrection(session, store));
    if (temperatureJson(held.temperature) != temperatureJson(tables.temperature) ||
        (!tables.linearity.empty() && linearityJson(held.linearity) != linearityJson(tables.linearity))) {
        return fail(ErrorKind::BadInput, Tr::tr("This computer no longer holds those tables for it."));
    }
    return {};
}

Result<void> TableWriting::add(const LabRun& run, std::size_t cell, const std::shared_ptr<Session>& session,
                               const std::stop_token& stop)
{
    const LabCell& measured = run.cells.at(cell);
    Member member{cell, measured.device.describe(), session};
    if (session->identity().model != measured.device.model || session->identity().serial != measured.device.serial) {
        return fail(ErrorKind::WrongDevice, Tr::tr("Another device has taken its place."));
    }
    SY_ASSIGN(const Correction fitted, fitCellTables(run, cell, session->family()));
    member.tables = {.temperature = fitted.temperature,
                     .temperatureUnit = measured.readingUnit,
                     .linearity = fitted.linearity,
                     .linearityUnit = measured.readingUnit};
    SY_TRY(planFor(member, measured, stop));
    if (!measured.device.serial && run.finished.isValid()) {
        doubts_ << Tr::tr("%1 tells no serial number. Go on only if it is still the cell that was measured.")
                       .arg(member.name);
    }
    members_.push_back(std::move(member));
    return {};
}

Result<void> TableWriting::planFor(Member& member, const LabCell& cell, const std::stop_token& stop) const
{
    Session& session = *member.session;
    const DeviceTables* const own = session.family().tables();
    const std::vector<CellSetting> measuredWith = cell.settings.value_or(std::vector<CellSetting>());
    if (own == nullptr) {
        member.alreadyHeld = checkCorrectionKept(session, store_, member.tables).has_value();
        return checkSettingsKept(session, measuredWith, {}, stop);
    }
    SY_ASSIGN(const StraightLine toSignal,
              session.run(
                  [own](Connection& connection) -> Result<StraightLine> {
                      SY_TRY(own->checkUsable(connection.device()));
                      return connection.device().calibrator()->bridgeSignal(own->stageAfterLinearity());
                  },
                  stop));
    SY_ASSIGN(const WeightFormat format, readWeightFormat(session, store_, stop));
    const ParameterTable& parameters = session.family().parameters();
    WrittenTables& tables = member.tables;
    tables.linearity = inStageUnit(tables.linearity, toSignal);
    tables.temperatureUnit = format.unitOf(parameters.at(own->temperatureEnds().input));
    tables.linearityUnit = format.unitOf(parameters.at(own->linearityEnds().input));
    member.settings = own->settingsFor(tables.temperature);
    if (!tables.linearity.empty()) {
        std::ranges::copy(own->settingsFor(tables.linearity), std::back_inserter(member.settings));
    }
    SY_TRY(checkSettingsKept(session, measuredWith, member.settings, stop));
    SY_ASSIGN(Plan plan, planOn(session, store_,
                                {.purpose = Tr::tr("tables of a lab run"), .assignments = member.settings}, stop));
    member.alreadyHeld = plan.empty();
    member.plan = std::move(plan);
    return {};
}

GroupPreview TableWriting::preview() const
{
    GroupPreview all{.faults = doubts_};
    for (const Member& member : members_) {
        GroupPreview::Member& shown = all.members.emplace_back(
            GroupPreview::Member{.name = member.name, .table = &member.session->family().parameters()});
        if (member.plan) {
            shown.changes = member.plan->changes;
            shown.consequences = member.plan->consequences;
        } else {
            shown.consequences.notes << Tr::tr(
                "This correction is not in the device. Only Steelyard on this computer applies it, "
                "beside the device's own weight. Zero tracking would falsify it.");
        }
    }
    return all;
}

std::vector<CellChange> TableWriting::plannedChanges() const
{
    std::vector<CellChange> changes;
    for (const Member& member : members_) {
        for (const Change& change : member.plan ? member.plan->changes : std::vector<Change>()) {
            changes.push_back({member.cell, change});
        }
    }
    return changes;
}

Result<void> TableWriting::record(const Member& member, LabRun& run, const QDateTime& time) const
{
    LabCell& cell = run.cells[member.cell];
    if (member.alreadyHeld && cell.written) {
        if (cell.check && !cell.check->confirmed) {
            cell.check.reset(); // so that it can be checked again
        }
        return {};
    }
    WrittenTables tables = member.tables;
    tables.time = time;
    for (const Assignment& setting : member.settings) {
        SY_ASSIGN(const Value held, member.session->read(member.session->family().parameters().at(setting.key)));
        tables.settings.push_back({setting.key, plainText(held)});
    }
    QJsonObject body{{"in_device", member.plan.has_value()}, {"run", run.id}};
    SY_ASSIGN(body["calibration"], calibrationMark(*member.session));
    body["table"] = temperatureJson(tables.temperature);
    SY_TRY(addRecord(*member.session, store_, "temperature", body));
    if (!tables.linearity.empty()) {
        body["table"] = linearityJson(tables.linearity);
        SY_TRY(addRecord(*member.session, store_, "linearity", body));
    }
    cell.tables = member.plan ? TablePlace::Device : TablePlace::Computer;
    cell.written = std::move(tables);
    cell.check.reset();
    return {};
}

Result<std::vector<CellChange>> TableWriting::carryOut(LabRun& run, const Consent& consent, const QDateTime& time) const
{
    SY_TRY(preview().consequences().check(consent));
    GroupPlan group;
    for (const Member& member : members_) {
        if (member.plan && !member.alreadyHeld) {
            group.members.push_back({member.session, *member.plan});
        }
    }
    SY_ASSIGN(const std::vector<MemberResult> results, applyEach(group, store_, consent));
    std::vector<CellChange> changes;
    // The cells before one that fails have their tables, and the run must say so.
    for (auto result = results.begin(); const Member& member : members_) {
        if (member.plan && !member.alreadyHeld) {
            if (result->error) {
                return fail(*result->error);
            }
            for (const Change& change : (result++)->applied.changes) {
                changes.push_back({member.cell, change});
            }
        }
        SY_TRY(record(member, run, time));
    }
    return changes;
}

} // namespace steelyard
