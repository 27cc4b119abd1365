#include "core/jobs/lab/table_sections.h"

#include "core/jobs/lab/cell_sections.h"
#include "core/jobs/lab/run_sections.h"
#include "core/jobs/lab/stored_fields.h"
#include "core/jobs/lab/table_check.h"
#include "core/jobs/lab/table_review.h"

namespace steelyard {
namespace {

ReportCell knotCell(double value)
{
    return QString::number(value, 'g', 7).toDouble();
}

std::vector<ReportSection> writtenSections(const LabCell& cell, const WrittenTables& tables)
{
    ReportSection thermal{
        .heading = Tr::tr("Temperature table"),
        .facts = {{Tr::tr("Written"), reportTime(tables.time)},
                  {Tr::tr("Kept"), cell.tables == TablePlace::Computer ? Tr::tr("on this computer, and not in the cell")
                                                                       : Tr::tr("in the cell")}},
        .headers = {Tr::tr("Temperature (°C)"), Tr::tr("Gain (ppm)"), tables.temperatureUnit.heading(Tr::tr("Offset"))},
        .notes = {Tr::tr("Compensated = reading × (1 + gain) − offset."), cell.remark}};
    thermal.notes.removeAll(QString());
    for (const Knot& gain : tables.temperature.gains) {
        thermal.rows.push_back({ReportCell(gain.x, 2), ReportCell(1e6 * gain.y, 2),
                                knotCell(interpolate(tables.temperature.offsets, gain.x))});
    }
    std::vector<ReportSection> sections{thermal};
    if (!tables.linearity.empty()) {
        ReportSection& linear =
            sections.emplace_back(ReportSection{.heading = Tr::tr("Linearity table"),
                                                .headers = {tables.linearityUnit.heading(Tr::tr("Reading")),
                                                            tables.linearityUnit.heading(Tr::tr("Correction"))}});
        for (const Knot& knot : tables.linearity) {
            linear.rows.push_back({knotCell(knot.x), knotCell(knot.y)});
        }
    }
    if (!tables.settings.empty()) {
        sections.back().notes << Tr::tr("As the cell holds its tables: %1").arg(settingsLine(tables.settings));
    }
    return sections;
}

// A run leaves a remark only where the writing failed.
bool writingFailed(const LabCell& cell)
{
    return !cell.written && !cell.remark.isEmpty();
}

bool isOfPresentTables(const LabCell& cell, const CellInCheck& taken)
{
    const std::optional<WrittenTables>& checked = taken.check->cells[taken.place].written;
    return cell.written && checked && checked->time == cell.written->time;
}

TableCheck findingsFor(const LabCell& cell, const CellInCheck& taken)
{
    return cell.check && cell.check->run == taken.check->id ? *cell.check : findingsOfCheck(*taken.check, taken.place);
}

ReportSection checkResultSection(const LabRun& run, const LabCell& cell, const CellInCheck& taken)
{
    const LabRun& check = *taken.check;
    const QString heading = Tr::tr("Check %1 of the tables").arg(taken.number);
    ReportSection section{.heading = heading};
    if (!check.finished.isValid()) {
        section.facts = {{Tr::tr("Result"), Tr::tr("None: the check has not finished.")}};
        return section;
    }
    const Result<CellAnalysis> analysis =
        CellAnalysis::of({runRowsOf(check, taken.place), run.plan.unit, cell.readingUnit}, run.plan.rating);
    if (analysis && analysis->cell.figures.sensitivity) {
        section = envelopeSection(heading, *analysis, run.plan.rating);
    }
    const TableCheck found = findingsFor(cell, taken);
    section.facts = {{Tr::tr("Result"), found.confirmed ? Tr::tr("Confirmed") : Tr::tr("Not confirmed")},
                     {Tr::tr("Found"), found.text},
                     {Tr::tr("Taken"), Tr::tr("%1 to %2").arg(reportTime(check.started), reportTime(check.finished))}};
    if (!isOfPresentTables(cell, taken)) {
        section.notes << Tr::tr("The tables have been written again since this check.");
    }
    section.notes << Tr::tr(
        "A check has one run at each temperature, so the uncertainty of its errors is not known. It "
        "is no test by R 60, and does not change the verdict.");
    return section;
}

std::vector<ReportSection> checkSections(const LabRun& run, const LabCell& cell, const CellInCheck& taken)
{
    const LabRun& check = *taken.check;
    std::vector<ReportSection> sections{checkResultSection(run, cell, taken)};
    const auto add = [&](ReportSection section) {
        section.heading = Tr::tr("Check %1, %2").arg(taken.number).arg(section.heading);
        sections.push_back(std::move(section));
    };
    const ReportSection equipment = equipmentSection(check);
    if (toArchive(check.particulars) == toArchive(run.particulars) && equipment.notes == equipmentSection(run).notes) {
        sections.front().facts.emplace_back(Tr::tr("Operator and equipment"), Tr::tr("as in the test"));
    } else {
        add(laboratorySection(check));
        add(equipment);
    }
    add(courseSection(check, taken.place));
    return sections;
}

QString checkNote(const LabRun& run, std::size_t index)
{
    const LabCell& cell = run.cells[index];
    QString note = Tr::tr("The tables have not been checked between the fitted points.");
    for (const CellInCheck& taken : checksOfCell(run, index)) {
        if (!taken.check->finished.isValid() || !isOfPresentTables(cell, taken)) {
            continue;
        }
        const TableCheck found = findingsFor(cell, taken);
        note = found.confirmed ? Tr::tr("A check between the fitted points confirmed the tables.")
                               : Tr::tr("A check between the fitted points did not confirm the tables.");
        if (found.largestError) {
            note += ' ' + Tr::tr("Its largest error was %1 v.").arg(localFixed(*found.largestError, 3));
        }
    }
    return note;
}

} // namespace

std::vector<ReportSection> tableSections(const LabRun& run, std::size_t cell)
{
    const LabCell& own = run.cells[cell];
    if (!own.written) {
        const QString unlisted =
            own.tables == TablePlace::Nowhere ? Tr::tr("none") : Tr::tr("yes, but their values were not recorded");
        return {{.heading = Tr::tr("Tables"),
                 .facts = {{Tr::tr("Tables written"), writingFailed(own) ? own.remark : unlisted}}}};
    }
    std::vector<ReportSection> sections = writtenSections(own, *own.written);
    sections.front().facts.emplace_back(Tr::tr("Check"), checkNote(run, cell));
    for (const CellInCheck& taken : checksOfCell(run, cell)) {
        std::ranges::move(checkSections(run, own, taken), std::back_inserter(sections));
    }
    return sections;
}

QString tablesNote(const LabRun& run, std::size_t cell, const CellOutcome& outcome)
{
    const LabCell& own = run.cells[cell];
    if (own.tables == TablePlace::Nowhere) {
        return {};
    }
    if (writingFailed(own)) {
        return Tr::tr("It is not known which tables the cell holds.");
    }
    QString state = Tr::tr("Tables have been written to the cell since these readings, and the verdict is that of the "
                           "cell before them.");
    if (own.tables == TablePlace::Computer) {
        state = Tr::tr("Its tables are on this computer, and the verdict is that of the cell without them.");
    } else if (outcome.after && !(own.written && run.finished.isValid() && own.written->time > run.finished)) {
        state = Tr::tr("The verdict is that of the cell with its new tables.");
    }
    return state + ' ' + checkNote(run, cell);
}

} // namespace steelyard
