#include "core/jobs/scale/scale_calibration_record.h"

#include "core/jobs/scale/scale_calibration_fields.h"

#include <cmath>

namespace steelyard {

namespace {

ReportSection methodSection(const ScaleCalibrationRecord& record)
{
    const ScaleMethodSetUp& setUp = record.setUp;
    const Scale& scale = record.scale;
    ReportSection section{.heading = Tr::tr("Scale"),
                          .facts = {{Tr::tr("Scale"), scale.title()},
                                    {Tr::tr("Date"), localTime(record.time)},
                                    {Tr::tr("Method"), methodText(setUp.method)}},
                          .notes = record.findings};
    if (setUp.isWithoutWeights() && setUp.capacity) {
        section.facts.emplace_back(Tr::tr("Capacity of one cell"), scale.weightText(*setUp.capacity));
    }
    if (setUp.isWithoutWeights() && setUp.siteGravity) {
        section.facts.emplace_back(Tr::tr("Gravity at the scale"), localFixed(*setUp.siteGravity, 5) + " m/s²");
    }
    for (const QString& fault : record.faults) {
        section.notes << Tr::tr("Overruled: %1").arg(fault);
    }
    section.notes << record.checkText() << Tr::tr("This records a calibration. It is not a test of the scale.");
    if (record.undone) {
        section.notes.prepend(Tr::tr("This has been undone, and is no longer in the cells."));
    }
    return section;
}

ReportSection targetSection(const ScaleCalibrationRecord& record)
{
    const bool sheets =
        record.setUp.method == ScaleMethod::DataSheet && record.setUp.outputs.size() == record.cells.size();
    ReportSection section{.heading = Tr::tr("Cells"),
                          .headers = {Tr::tr("Position"), Tr::tr("Cell"), Tr::tr("Span multiplied by")}};
    if (sheets) {
        section.headers << Tr::tr("Output (mV/V)");
    }
    for (std::size_t position = 0; position < record.cells.size(); ++position) {
        const CellTarget& target = record.cells[position];
        section.rows.push_back({QString::number(position + 1), target.cell.describe(),
                                target.spanFactor ? ReportCell(*target.spanFactor, 6) : ReportCell()});
        if (sheets) {
            section.rows.back().emplace_back(record.setUp.outputs[position]);
        }
    }
    return section;
}

ReportSection calibratedLoadSection(const ScaleCalibrationRecord& record)
{
    const Unit& unit = record.scale.unit;
    const int decimals = record.scale.decimals();
    ReportSection section{.heading = Tr::tr("Loads"),
                          .headers = {Tr::tr("Step"), unit.heading(Tr::tr("Load")),
                                      unit.heading(Tr::tr("Total before")),
                                      unit.heading(Tr::tr("Total after, computed"))}};
    section.rows.reserve(record.loads.size());
    for (const CalibratedLoad& load : record.loads) {
        section.rows.push_back({load.title, ReportCell(load.load, decimals),
                                load.before ? ReportCell(*load.before, decimals) : ReportCell(),
                                ReportCell(load.after, decimals)});
    }
    return section;
}

} // namespace

bool TotalCheck::passed() const
{
    return std::abs(shown - expected) <= tolerance;
}

QString ScaleCalibrationRecord::totalText(double total) const
{
    constexpr int decimalsOfCounts = 4;
    return givesWeights() ? scale.weightText(total)
                          : Unit::counts().after(localNumber(roundToDecimals(total, decimalsOfCounts) + 0.0));
}

QString ScaleCalibrationRecord::checkText() const
{
    if (!check) {
        return Tr::tr("Each cell was written and checked, but their total could not be read afterwards. Check it with "
                      "a known load.");
    }
    QString figures = Tr::tr("Check: the cells' total is %1, where %2 ± %3 was expected.")
                          .arg(totalText(check->shown), totalText(check->expected), totalText(check->tolerance));
    if (check->passed()) {
        return figures;
    }
    return figures + ' ' + Tr::tr("The load may have moved meanwhile. Check the scale with a known load.");
}

Report ScaleCalibrationRecord::report() const
{
    Report whole{.id = id,
                 .title = Tr::tr("Scale calibration record"),
                 .simulated = scale.simulated,
                 .sections = {methodSection(*this), targetSection(*this)},
                 .record = toJson(*this)};
    if (!loads.empty()) {
        whole.sections.push_back(calibratedLoadSection(*this));
    }
    return whole;
}

QJsonObject toJson(const ScaleCalibrationRecord& record)
{
    return toArchive(record);
}

Result<ScaleCalibrationRecord> scaleCalibrationIn(const QJsonValue& json)
{
    SY_ASSIGN(ScaleCalibrationRecord record, fromArchive<ScaleCalibrationRecord>(json));
    SY_TRY(record.scale.check());
    return record;
}

Result<void> saveScaleCalibration(const Store& store, ScaleCalibrationRecord record)
{
    // The baselines hold every setting, and are kept with the scale and in the journal.
    QStringList cells;
    for (CellTarget& target : record.cells) {
        target.cell.baseline.reset();
        target.baseline.reset();
        cells << target.cell.describe();
    }
    const QString title = QString("%1: %2").arg(record.scale.title(), methodText(record.setUp.method));
    return putEntries(store, {{.id = record.id,
                               .kind = scaleCalibrationEntry,
                               .parent = record.scale.id,
                               .title = record.undone ? Tr::tr("%1 (undone)").arg(title) : title,
                               .words = cells.join(' '),
                               .body = toJson(record)}});
}

Result<std::optional<ScaleCalibrationRecord>> findScaleCalibration(const Store& store, const QString& id)
{
    SY_ASSIGN(const std::vector<LedgerEntry> entries, ledgerEntries(store, {.kind = scaleCalibrationEntry, .id = id}));
    if (entries.empty()) {
        return std::nullopt;
    }
    return scaleCalibrationIn(entries.front().body);
}

} // namespace steelyard
