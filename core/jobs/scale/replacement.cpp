#include "core/jobs/scale/replacement.h"

#include "core/base/tr.h"
#include "core/changes/restore.h"
#include "core/jobs/support/recovery.h"

namespace steelyard {

namespace {

// The one device on the bus that the scale does not know; or the one that has already taken the old cell's place.
Result<std::optional<FoundDevice>> newcomerAmong(std::vector<FoundDevice> found, const Scale& scale,
                                                 const ScaleCell& old)
{
    std::erase_if(found, [&](const FoundDevice& device) {
        return std::ranges::any_of(scale.cells, [&](const ScaleCell& cell) {
            return &cell != &old && cell.port == old.port && cell.link == device.link;
        });
    });
    if (old.serial &&
        std::ranges::any_of(found, [&](const FoundDevice& device) { return device.identity.serial == old.serial; })) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 still answers. Take it off the bus first.").arg(old.describe()));
    }
    if (found.size() > 1) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Several devices on the bus are not part of the scale. Give the new cell's serial number."));
    }
    return found.empty() ? std::nullopt : std::optional(found.front());
}

Result<FoundDevice> bringIntoPlace(Bus& bus, const Family& family, const Families& families, const Store& store,
                                   const Scale& scale, const Replacement& replacement, const Consent& consent,
                                   const std::shared_ptr<JournalJob>& entry, const std::stop_token& stop)
{
    const ScaleCell& old = scale.cells[replacement.position];
    Recovery recovery({&bus, &family, replacement.serial}, families, store);
    recovery.joinJob(entry);
    std::optional<FoundDevice> device;
    for (const RecoveryStep& step : recoverySteps(family)) {
        if (!device && (step.kind == RecoveryStep::Kind::Scan || step.about.takesAddress) &&
            recovery.obstacle(step).isEmpty()) {
            SY_TRY(recovery.attempt(step, old.link.address, {}, stop));
            if (const std::vector<Conflict> conflicts = recovery.report().conflicts; !conflicts.empty()) {
                return fail(ErrorKind::Garbled,
                            conflicts.front().describe() + ' ' +
                                Tr::tr("Give the new cell a free address first, alone on the bus."));
            }
            SY_ASSIGN(device, newcomerAmong(recovery.found(), scale, old));
        }
    }
    if (!device) {
        return fail(ErrorKind::NoReply, Tr::tr("No new device answers. %1").arg(wiringAdvice(family.info().medium)));
    }
    SY_ASSIGN(const GroupPlan move, recovery.planMove(*device, old.link, stop));
    return recovery.move(move, *device, old.link, consent);
}

// Gives its signal under the empty deck.
Result<CellCapture> makeLike(const std::shared_ptr<Session>& session, const Store& store, const Scale& scale,
                             const CellBaseline& old, const Consent& consent, const std::shared_ptr<JournalJob>& entry,
                             const CaptureControl& control)
{
    SY_ASSIGN(const CellCapture fresh, captureCell(*session, control));
    if (fresh.capacity != old.capacity) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The new cell is rated for %1 kg, and the old one for %2 kg. Only its like can take a "
                           "cell's place without weights.")
                        .arg(localNumber(fresh.capacity.value_or(0)), localNumber(old.capacity.value_or(0))));
    }
    SY_ASSIGN(const Backup settings, backupFromJson(old.backup, {&session->family()}));
    SY_ASSIGN(Comparison comparison, compareWithDevice(*session, settings, {.withLink = true}));
    for (Difference& difference : comparison.differences) {
        // A scale that no weight has checked is not to seal itself.
        difference.chosen &= !session->family().parameters().at(difference.change.key).is(Trait::LegalSwitch);
    }
    ChangeRequest request = comparison.request();
    request.job = entry;
    SY_TRY(planAndApply(*session, store, request, consent));
    SY_ASSIGN(CellCapture empty, captureCell(*session, control));
    SY_ASSIGN(const auto calibration, trimCell(session, store, scale, empty.input,
                                               empty.countsPerInput * old.countsPerSignal / empty.countsPerSignal));
    SY_TRY(calibration->joinJob(entry));
    SY_TRY(calibration->commit(consent, {.progress = control.progress}));
    empty.counts = 0;
    empty.countsPerSignal = old.countsPerSignal;
    return empty;
}

} // namespace

Result<Consequences> replacementConsequences(const Scale& scale, const Replacement& replacement)
{
    if (replacement.position >= scale.cells.size()) {
        return fail(ErrorKind::BadInput, Tr::tr("The scale has the positions 1 to %1.").arg(scale.cells.size()));
    }
    const ScaleCell& old = scale.cells[replacement.position];
    if (!old.baseline) {
        return fail(ErrorKind::BadInput, Tr::tr("This scale has no baseline yet. An adjustment takes one."));
    }
    return Consequences{
        .movesLink = true,
        .notes = {
            Tr::tr("The new cell gets %1, and the settings and span of %2. It is zeroed, so the deck must be empty.")
                .arg(old.link.describe(), old.describe()),
            Tr::tr("If it has a seal counter, that moves on. The scale is then marked as not checked with weights.")}};
}

Result<Replacement> replacementOfJob(const Store& store, qint64 job)
{
    SY_ASSIGN(const QJsonObject progress, progressOfJob(store, job));
    return Replacement{static_cast<std::size_t>(progress["position"].toInt()),
                       givenText(progress["serial"].toString())};
}

Result<std::vector<CellDrift>> replaceCell(ScaleJob& job, const OpenBuses& buses, const Families& families,
                                           const Store& store, const Replacement& replacement, const Consent& consent,
                                           const CaptureControl& control, std::shared_ptr<JournalJob> entry)
{
    Scale& scale = job.scale();
    SY_ASSIGN(const Consequences consequences, replacementConsequences(scale, replacement));
    SY_TRY(consequences.check(consent));
    const ScaleCell old = scale.cells[replacement.position];
    SY_ASSIGN(const Family* const family, findFamily(families, old.protocol));
    if (!entry) {
        entry = std::make_shared<JournalJob>(
            store, JobKind::Replacement,
            Tr::tr("new cell at position %1 of %2").arg(replacement.position + 1).arg(scale.name));
    }
    QJsonObject progress = toJson(AdjustmentProgress{scale.id, job.visit().id});
    progress.insert("position", static_cast<int>(replacement.position));
    progress.insert("serial", replacement.serial.value_or(QString()));
    SY_TRY(entry->setProgress(progress));
    SY_ASSIGN(const FoundDevice device, bringIntoPlace(*buses.at(old.port), *family, families, store, scale,
                                                       replacement, consent, entry, control.stop));
    SY_ASSIGN(const std::shared_ptr<Session> session,
              Session::open(*buses.at(old.port), *family, old.link, replacement.serial));

    // Stored first: a cell without a serial number would otherwise pass for the old one if this were cut off.
    job.markAltered();
    const bool wasHalfWritten = std::exchange(scale.halfWritten, scale.halfWritten || !device.identity.serial);
    SY_TRY(job.save());
    SY_ASSIGN(const CellCapture empty, makeLike(session, store, scale, *old.baseline, consent, entry, control));
    ScaleCell& cell = scale.cells[replacement.position];
    cell.model = device.identity.model;
    cell.serial = session->identity().serial;
    scale.halfWritten = wasHalfWritten;
    SY_ASSIGN(const CellBaseline own, baselineOf(*session, empty));

    // Against the old cell's baseline, before the new one takes its place.
    cell.baseline = own;
    cell.baseline->signal = old.baseline->signal;
    cell.baseline->shown = (old.baseline->signal - own.signal) * own.countsPerSignal;
    ConnectedScale against(scale, buses, families);
    cell.baseline = own;
    job.visit().remarks << Tr::tr("At position %1, %2 has taken the place of %3, without weights.")
                               .arg(QString::number(replacement.position + 1), cell.describe(), old.describe());
    SY_TRY(job.advanceTo(VisitStage::AsLeft));
    SY_TRY(entry->finish());
    SY_ASSIGN(std::vector<CellDrift> drifts, compareWithBaseline(against, control, replacement.position));
    SY_TRY(job.connect(buses, control));
    SY_TRY(job.save());
    return drifts;
}

} // namespace steelyard
