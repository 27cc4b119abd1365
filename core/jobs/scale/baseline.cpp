#include "core/jobs/scale/baseline.h"

#include "core/base/tr.h"
#include "core/changes/restore.h"
#include "core/metrology/statistics.h"

namespace steelyard {

namespace {

Result<void> measureDrift(Session& session, const CellBaseline& baseline, double countSize,
                          const CaptureControl& control, CellDrift& drift)
{
    SY_ASSIGN(const CellCapture now, captureCell(session, control));
    SY_ASSIGN(const Backup then, backupFromJson(baseline.backup, {&session.family()}));
    SY_ASSIGN(const Comparison comparison, compareWithDevice(session, then, {}, control.stop));
    bool recalibrated = false;
    for (const Change& change : comparison.changes()) {
        const ParameterSpec& spec = session.family().parameters().at(change.key);
        recalibrated |= spec.is(Trait::Metrological);
        drift.changedSettings << change.key;
    }
    // Under an unchanged calibration, what the cell shows is the surer measure.
    const double moved =
        recalibrated ? (now.signal - baseline.signal) * baseline.countsPerSignal : now.counts - baseline.shown;
    drift.baselineLoad = baseline.signal * baseline.countsPerSignal * countSize;
    drift.load = drift.baselineLoad + moved * countSize;
    return {};
}

} // namespace

Result<CellBaseline> baselineOf(Session& session, const CellCapture& empty)
{
    SY_ASSIGN(const Backup backup, session.run(takeBackup));
    return CellBaseline{empty.signal, empty.counts, empty.countsPerSignal, empty.capacity, toJson(backup)};
}

QString CellDrift::remark() const
{
    QStringList parts;
    if (drifted) {
        parts << Tr::tr("has moved from its baseline");
    }
    if (!changedSettings.isEmpty()) {
        parts << Tr::tr("other settings: %1").arg(changedSettings.join(", "));
    }
    return parts.join("; ");
}

Result<std::vector<CellDrift>> compareWithBaseline(ConnectedScale& connected, const CaptureControl& control,
                                                   std::optional<std::size_t> replaced)
{
    const Scale& scale = connected.scale();
    if (!std::ranges::all_of(scale.cells, [](const ScaleCell& cell) { return cell.baseline.has_value(); })) {
        return fail(ErrorKind::BadInput, Tr::tr("This scale has no baseline yet. An adjustment takes one."));
    }
    const double countSize = scale.countKnown ? scale.countSize : 1;
    const double interval = scale.tolerances.ranges.front().interval * countSize / scale.countSize;
    std::vector<CellDrift> drifts(scale.cells.size());
    SY_TRY(connected.forEachCell(
        control, [&](std::size_t position, const std::shared_ptr<Session>& session, const CaptureControl& own) {
            return measureDrift(*session, *scale.cells[position].baseline, countSize, own, drifts[position]);
        }));
    std::vector<double> moves;
    double then = 0;
    double now = 0;
    for (const CellDrift& drift : drifts) {
        moves.push_back(drift.load - drift.baselineLoad);
        then += drift.baselineLoad;
        now += drift.load;
    }
    const double common = moves.size() > 2 ? medianOf(moves) : 0;
    for (std::size_t position = 0; position < drifts.size(); ++position) {
        CellDrift& drift = drifts[position];
        drift.baselineShare = then != 0 ? drift.baselineLoad / then : 0;
        drift.share = now != 0 ? drift.load / now : 0;
        drift.drifted =
            std::abs(moves[position] - common) > std::max(interval, replaced ? std::abs(drift.baselineLoad) / 10 : 0);
        if (position == replaced) {
            drift.changedSettings.clear();
        }
    }
    return drifts;
}

} // namespace steelyard
