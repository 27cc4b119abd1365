#include "core/jobs/scale/scale_rewrite.h"

#include "core/base/tr.h"
#include "core/changes/backup.h"
#include "core/changes/remedies.h"
#include "core/jobs/cell/calibration.h"
#include "core/jobs/scale/scale_records.h"

#include <cmath>
#include <numeric>

namespace steelyard {

namespace {

constexpr auto rewriteProgress = "scale_calibration"; // its name in the journal, which never changes

// Positions may have been assigned anew since. A cell without a serial number is known only by its position.
const CellTarget* targetFor(const ScaleCalibrationRecord& record, const Scale& scale, std::size_t position)
{
    if (record.cells.size() != scale.cells.size()) {
        return nullptr;
    }
    const std::optional<QString>& serial = scale.cells[position].serial;
    const auto found =
        serial ? std::ranges::find(record.cells, serial, [](const CellTarget& target) { return target.cell.serial; })
               : record.cells.begin() + static_cast<std::ptrdiff_t>(position);
    return found != record.cells.end() ? &*found : nullptr;
}

} // namespace

Result<Scale> findScaleOn(const Store& store, const QString& name, OpenBuses& buses)
{
    SY_ASSIGN(Scale scale, findScale(store, name));
    const QStringList ports = scale.ports();
    if (ports.size() == 1 && !buses.empty()) {
        const std::shared_ptr<Bus> bus =
            buses.contains(ports.front()) ? buses.at(ports.front()) : buses.begin()->second;
        buses[bus->port().name] = bus;
        return onPort(scale, bus->port().name);
    }
    if (ports.isEmpty()) {
        return fail(ErrorKind::BadInput, Tr::tr("The scale has no cells yet. Commission it first."));
    }
    for (const QString& port : ports) {
        if (!buses.contains(port)) {
            return fail(ErrorKind::PortMissing,
                        Tr::tr("Some of the scale's cells are on %1, which is not open.").arg(port));
        }
    }
    return scale;
}

Result<void> enterCellsIn(const std::shared_ptr<JournalJob>& job, ConnectedScale& connected, const Store& store)
{
    std::vector<DeviceRecord> devices;
    for (std::size_t position = 0; position < connected.scale().cells.size(); ++position) {
        SY_ASSIGN(const std::shared_ptr<Session> session, connected.session(position));
        SY_ASSIGN(devices.emplace_back(), recordOf(store, *session));
    }
    SY_TRY(job->open(devices.front()));
    for (const DeviceRecord& device : devices) {
        SY_TRY(Journal(store).note(device, job->purpose(), job));
    }
    return {};
}

bool ScaleRewrite::made(const Store& store, const JournalEntry& entry)
{
    return entry.job == JobKind::Adjustment &&
           progressOfJob(store, entry.key).value_or(QJsonObject()).contains(rewriteProgress);
}

Result<ScaleRewrite> ScaleRewrite::of(const Store& store, const JournalEntry& entry)
{
    SY_ASSIGN(const QJsonObject progress, progressOfJob(store, entry.key));
    SY_ASSIGN(ScaleCalibrationRecord record, scaleCalibrationIn(progress[rewriteProgress]));
    ScaleRewrite rewrite(store, std::move(record));
    rewrite.cutOff_ = entry;
    return rewrite;
}

Result<void> ScaleRewrite::alignScale(const Store& store, const JournalEntry& entry, bool inFlux)
{
    SY_ASSIGN(const ScaleRewrite rewrite, of(store, entry));
    const ScaleCalibrationRecord& record = rewrite.record_;
    const bool undone = entry.state == EntryState::Undone;
    Held held = undone ? Held::Old : Held::New;
    if (inFlux || (!undone && std::ranges::any_of(record.cells, &CellTarget::pending))) {
        held = Held::Mixed;
    }
    SY_ASSIGN(const Scale scale, findScale(store, record.scale.id));
    SY_TRY(rewrite.saveScaleAs(scale, held, false));
    SY_ASSIGN(std::optional<ScaleCalibrationRecord> kept, findScaleCalibration(store, record.id));
    if (!kept || inFlux) {
        return {};
    }
    kept->undone = undone;
    return saveScaleCalibration(store, *kept);
}

Result<void> ScaleRewrite::saveScaleAs(Scale scale, Held held, bool checked) const
{
    const Scale& before = record_.scale;
    scale.checkedWithWeights = checked;
    scale.halfWritten = held == Held::Mixed || (held == Held::Old && before.halfWritten);
    bool newBaseline = false;
    for (std::size_t position = 0; held != Held::Mixed && position < scale.cells.size(); ++position) {
        const CellTarget* const target = targetFor(record_, scale, position);
        if (target == nullptr) {
            scale.halfWritten = true;
            continue;
        }
        const std::optional<CellBaseline>& old = target->cell.baseline;
        scale.cells[position].baseline = held == Held::New ? target->baseline : old;
        newBaseline |= held == Held::New && target->baseline && (!old || old->signal != target->baseline->signal);
    }
    if (held != Held::Mixed) {
        scale.countKnown = held == Held::New ? record_.givesWeights() : before.countKnown;
        scale.baselineTime = newBaseline ? record_.time : before.baselineTime;
    }
    SY_ASSIGN(std::vector<Visit> visits, visitsTo(store_, scale));
    if (visits.empty() || visits.front().finished.isValid()) {
        return saveScale(store_, scale);
    }
    // The open visit's tests were taken with other settings.
    Visit& visit = visits.front();
    visit.scale = scale;
    visit.altered = true;
    visit.asLeft.reset();
    visit.indicator.reset();
    visit.step = std::min(visit.step, VisitStage::AsLeft);
    return saveScale(store_, scale, &visit);
}

Result<std::shared_ptr<Calibration>> ScaleRewrite::calibrationOf(std::size_t position,
                                                                 const std::shared_ptr<Session>& session) const
{
    const CellTarget& target = record_.cells[position];
    const Scale& scale = record_.scale;
    if (record_.setUp.method == ScaleMethod::Trim) {
        return Calibration::begin(session, store_,
                                  {.recipe = ByFactor{target.spanFactor.value_or(1)}, .partOfLargerJob = true});
    }
    if (record_.setUp.method == ScaleMethod::ZeroOnly) {
        SY_ASSIGN(std::shared_ptr<Calibration> zero,
                  Calibration::begin(session, store_, {.recipe = ZeroOnly{}, .partOfLargerJob = true}));
        zero->adoptPoints({{.capture = Capture{.mean = target.emptyInput}}});
        return zero;
    }
    // One cell may bear it all, or be lifted a little. It is shown more finely than the scale.
    const double top = scale.tolerances.maximum() / scale.countSize;
    const auto at = [&](double counts) {
        return LoadPoint{counts, target.emptyInput + counts / target.countsPerInput};
    };
    const double division = std::pow(10, std::floor(std::log10(scale.tolerances.ranges.front().interval / 10) + 1e-9));
    return Calibration::begin(session, store_,
                              {.recipe = FromPoints{{at(-top / 10), at(top)}},
                               .unit = scale.unit.times(scale.countSize),
                               .partOfLargerJob = true,
                               .maximum = top,
                               .division = division / scale.countSize});
}

Result<GroupPreview> ScaleRewrite::preview(ConnectedScale& connected) const
{
    const Scale& scale = connected.scale();
    for (std::size_t position = 0; position < scale.cells.size(); ++position) {
        if (targetFor(record_, scale, position) == nullptr ||
            targetFor(record_, scale, position) != &record_.cells[position]) {
            return fail(ErrorKind::BadInput, Tr::tr("The scale has other cells now. Calibrate it again."));
        }
    }
    GroupPreview all{.members = std::vector<GroupPreview::Member>(scale.cells.size())};
    const auto plan = [&](std::size_t position, const std::shared_ptr<Session>& session,
                          const CaptureControl&) -> Result<void> {
        if (!record_.cells[position].pending) {
            return {};
        }
        GroupPreview::Member& member = all.members[position];
        member = {Tr::tr("Cell %1").arg(position + 1), &session->family().parameters()};
        // A cell that was cut off holds a mixture, from which nothing can be planned.
        if (cutOff_) {
            SY_ASSIGN(member.consequences, foreseeCalibration(*session, store_));
            return {};
        }
        SY_ASSIGN(const std::shared_ptr<Calibration> calibration, calibrationOf(position, session));
        SY_ASSIGN(const ProcedurePreview own, calibration->preview());
        member.changes = own.changes;
        member.consequences = own.consequences;
        return {};
    };
    SY_TRY(connected.forEachCell({}, plan));
    std::erase_if(all.members, [](const GroupPreview::Member& member) { return member.table == nullptr; });
    all.faults = cutOff_ ? QStringList() : record_.faults;
    return all;
}

Result<void> ScaleRewrite::saveProgress()
{
    return job_->setProgress({{rewriteProgress, toJson(record_)}});
}

// Their inputs were taken under the old settings.
Result<void> ScaleRewrite::takeBackUnfinishedCells(ConnectedScale& connected, const Consent& consent)
{
    return connected.forEachCell(
        {}, [&](std::size_t position, const std::shared_ptr<Session>& session, const CaptureControl&) -> Result<void> {
            if (record_.cells[position].pending) {
                SY_ASSIGN(const DeviceRecord device, recordOf(store_, *session));
                SY_ASSIGN(const ChangeRequest back, takeBackRequest(session->family(), store_, job_, device.key));
                SY_TRY(planAndApply(*session, store_, back, consent));
            }
            return {};
        });
}

Result<double> ScaleRewrite::expectedCounts(ConnectedScale& connected, const CaptureControl& control) const
{
    SY_ASSIGN(const std::vector<CellCapture> captures, connected.captureInputs(control));
    double counts = 0;
    for (std::size_t position = 0; position < captures.size(); ++position) {
        const CellTarget& target = record_.cells[position];
        counts += target.pending ? target.countsPerInput * (captures[position].input - target.emptyInput)
                                 : captures[position].counts;
    }
    return counts;
}

// It cannot be stopped, since that would leave the scale half written.
Result<void> ScaleRewrite::writeCells(ConnectedScale& connected, const JobControl& control, GroupPreview& changed)
{
    if (control.progress) {
        control.progress(-1, Tr::tr("Writing and checking the cells. On a slow bus this takes a minute or more."));
    }
    std::mutex turn;
    changed.members.resize(record_.cells.size());
    const auto writeOne = [&](std::size_t position, const std::shared_ptr<Session>& session,
                              const CaptureControl&) -> Result<void> {
        CellTarget& target = record_.cells[position];
        changed.members[position] = {Tr::tr("Cell %1").arg(position + 1), &session->family().parameters()};
        if (!target.pending) {
            return {};
        }
        SY_ASSIGN(const std::shared_ptr<Calibration> calibration, calibrationOf(position, session));
        SY_TRY(calibration->joinJob(job_));
        SY_ASSIGN(const ProcedureOutcome outcome, calibration->commit(control.consent, {}));
        changed.members[position].changes = outcome.changes;
        SY_ASSIGN(const Backup settings, session->run(takeBackup));
        const std::scoped_lock lock(turn);
        if (target.baseline) {
            target.baseline->backup = toJson(settings);
        }
        target.pending = false;
        return saveProgress();
    };
    return connected.forEachCell({}, writeOne);
}

Result<void> ScaleRewrite::giveUp(ConnectedScale& connected, Error error)
{
    SY_ASSIGN(const JournalEntry entry, Journal(store_).entry(job_->key().value()));
    const auto untouched = [](const JournalEntry& part) { return part.changes.empty() && !part.planWasCut; };
    if (!cutOff_ && std::ranges::all_of(entry.parts(), untouched)) {
        SY_TRY(saveScaleAs(connected.scale(), Held::Old, record_.scale.checkedWithWeights));
        connected.setHalfWritten(record_.scale.halfWritten);
        SY_TRY(job_->end(EntryState::RolledBack));
        error.message += ' ' + Tr::tr("The scale is as it was.");
    } else {
        SY_TRY(job_->end(EntryState::Interrupted));
        error.message +=
            ' ' + Tr::tr("Not every cell is written, so the scale must not be used.") + ' ' + cutOffAdvice();
    }
    return fail(std::move(error));
}

Result<TotalCheck> ScaleRewrite::checkTotal(ConnectedScale& connected, double expected,
                                            const CaptureControl& control) const
{
    const Scale& scale = record_.scale;
    SY_ASSIGN(const double step, connected.resolution({}));
    SY_ASSIGN(const std::vector<double> counts, connected.captureWeights({.progress = control.progress}));
    const double shown = std::reduce(counts.begin(), counts.end());
    // Rounding in the cells, and noise, are all that may part the two.
    const double rounding = step * std::sqrt(counts.size());
    if (!record_.givesWeights()) {
        double noise = 0;
        for (std::size_t position = 0; position < counts.size(); ++position) {
            SY_ASSIGN(const std::shared_ptr<Session> session, connected.session(position));
            SY_ASSIGN(const InputScale own,
                      session->run([](Connection& connection) { return weightScale(connection.device()); }));
            noise += 1e-4 * own.fullScale;
        }
        return TotalCheck{expected, shown, rounding / scale.countSize + noise};
    }
    return TotalCheck{expected * scale.countSize, shown * scale.countSize,
                      std::max(scale.tolerances.ranges.front().interval / 2, rounding)};
}

Result<GroupPreview> ScaleRewrite::write(ConnectedScale& connected, const JobControl& control)
{
    Result<double> expected;
    if (cutOff_) {
        SY_ASSIGN(job_, JournalJob::takeOver(store_, *cutOff_));
        expected = takeBackUnfinishedCells(connected, control.consent).and_then([&] {
            return expectedCounts(connected, control.capture);
        });
    } else {
        SY_ASSIGN(expected, expectedCounts(connected, control.capture));
        const QString purpose =
            record_.setUp.method == ScaleMethod::Trim ? Tr::tr("corner trim of %1") : Tr::tr("calibration of %1");
        job_ = std::make_shared<JournalJob>(store_, JobKind::Adjustment, purpose.arg(record_.scale.name));
        record_.time = QDateTime::currentDateTimeUtc();
        SY_TRY(saveProgress());
        SY_TRY(enterCellsIn(job_, connected, store_));
    }
    SY_TRY(saveScaleAs(connected.scale(), Held::Mixed, false));
    connected.setHalfWritten(true);
    GroupPreview changed;
    const Result<void> written = expected.and_then([&](double) { return writeCells(connected, control, changed); });
    if (!written) {
        SY_TRY(giveUp(connected, written.error()));
    }
    connected.setHalfWritten(false);
    if (record_.givesWeights()) {
        connected.setCountKnown();
    }
    if (const Result<TotalCheck> check = checkTotal(connected, *expected, control.capture)) {
        record_.check = *check;
    }
    const bool spanIsKept = record_.setUp.method == ScaleMethod::ZeroOnly && record_.confirmed();
    SY_TRY(saveScaleCalibration(store_, record_));
    SY_TRY(saveScaleAs(connected.scale(), Held::New, spanIsKept && record_.scale.checkedWithWeights));
    SY_TRY(job_->finish());
    return changed;
}

} // namespace steelyard
