#include "core/jobs/lab/cell_report.h"

#include "core/base/enums.h"
#include "core/jobs/lab/cell_sections.h"
#include "core/jobs/lab/readings.h"
#include "core/jobs/lab/run_sections.h"
#include "core/jobs/lab/run_uncertainty.h"
#include "core/jobs/lab/table_check.h"
#include "core/jobs/lab/table_review.h"
#include "core/jobs/lab/table_sections.h"
#include "core/tables/csv.h"

#include <set>

namespace steelyard {
namespace {

// Each writing of tables after the run, and each finished check, makes a new issue of a cell's report.
int issueOfReport(const LabRun& run, std::size_t cell)
{
    std::set<QDateTime> events;
    const auto noteWriting = [&](const LabCell& own) {
        if (own.written && own.written->time > run.finished) {
            events.insert(own.written->time);
        }
    };
    noteWriting(run.cells[cell]);
    for (const CellInCheck& taken : checksOfCell(run, cell)) {
        noteWriting(taken.check->cells[taken.place]);
        if (taken.check->finished.isValid()) {
            events.insert(taken.check->finished);
        }
    }
    return run.finished.isValid() ? 1 + static_cast<int>(events.size()) : 0;
}

QStringList labSignatures()
{
    return {Tr::tr("Date, and signature of the operator"), Tr::tr("Authorised by: name, date and signature")};
}

QString cellReportId(const LabRun& run, std::size_t cell)
{
    return QString("%1-%2").arg(run.id).arg(cell + 1);
}

// While the run or a check is under way, the number ends with its step.
QString cellReportNumber(const LabRun& run, std::size_t cell)
{
    const QString id = cellReportId(run, cell);
    const int issue = issueOfReport(run, cell);
    const std::vector<CellInCheck> checks = checksOfCell(run, cell);
    if (const LabRun& latest = checks.empty() ? run : *checks.back().check; !latest.finished.isValid()) {
        return QString("%1/%2.%3").arg(id).arg(issue).arg(latest.step + 1);
    }
    return issue > 1 ? QString("%1/%2").arg(id).arg(issue) : id;
}

UncertaintyBudget decisiveBudget(const LabRun& run, const CellOutcome& outcome, std::size_t cell)
{
    return outcome.decisive() ? UncertaintyBudget::of(run, cell, *outcome.decisive()) : UncertaintyBudget();
}

ReportSection statementsSection(const LabRun& run, const CellOutcome& outcome, std::size_t cell)
{
    const CellRating& rating = run.plan.rating;
    QStringList notes{
        Tr::tr("The results relate only to the cell named, as it was during the test. This report may be "
               "reproduced only in full."),
        Tr::tr("Every reading is in the file readings.csv of run %1. This command gives the verdict from it:")
            .arg(run.id),
        QString("steelyard-cli characterise readings.csv --cell %1 --class %2 --intervals %3 --vmin %4 --p %5")
            .arg(QString::number(cell + 1), nameOf(rating.accuracy), QString::number(rating.intervals),
                 plainNumber(rating.vmin), plainNumber(rating.fraction))};
    if (!outcome.outlying.isEmpty()) {
        notes << Tr::tr("The cell stands out from its batch in: %1.").arg(outcome.outlying.join(", "));
    }
    if (issueOfReport(run, cell) > 1) {
        notes << Tr::tr("This issue replaces any earlier one of report %1. It adds the tables or a check of them.")
                     .arg(cellReportId(run, cell));
    }
    if (run.simulated) {
        notes << Tr::tr("The data are simulated, and say nothing about any real cell.");
    }
    return {.heading = Tr::tr("Statements"), .notes = notes};
}

} // namespace

Report cellReport(const LabRun& run, const std::vector<CellOutcome>& outcomes, std::size_t cell)
{
    const CellOutcome& outcome = outcomes.at(cell);
    const CellRating& rating = run.plan.rating;
    const UncertaintyBudget budget = decisiveBudget(run, outcome, cell);
    Report report{.id = cellReportId(run, cell),
                  .title = run.finished.isValid() ? Tr::tr("Load cell test report")
                                                  : Tr::tr("Interim load cell test report"),
                  .simulated = run.simulated,
                  .number = cellReportNumber(run, cell),
                  .signatures = labSignatures()};
    setCellVerdict(report, outcome);
    report.verdictBasis =
        QStringList{report.verdictBasis, tablesNote(run, cell, outcome), budget.summary(rating)}.join(' ').simplified();
    std::vector<ReportSection>& sections = report.printedSections;
    const auto add = [&](const std::vector<ReportSection>& more) {
        sections.insert(sections.end(), more.begin(), more.end());
    };
    add({itemSection(run, cell), laboratorySection(run)});
    add(verdictSections(outcome, rating));
    add({methodSection(run, cell), equipmentSection(run), courseSection(run, cell), interruptionsSection(run, cell)});
    add(curveSections(outcome, rating));
    if (!budget.entries.empty()) {
        add({budget.section(run.plan)});
    }
    add(tableSections(run, cell));
    add({statementsSection(run, outcome, cell)});
    report.sections = sections;
    report.sections.push_back(readingsSection(run, cell));
    if (outcome.decisive()) {
        report.record = outcome.decisive()->toJson();
        report.record.insert("uncertainty", budget.toJson());
    }
    return report;
}

Report dataSheet(const LabRun& run, const std::vector<CellOutcome>& outcomes, std::size_t cell)
{
    constexpr qsizetype mostLetters = 300;
    const CellOutcome& outcome = outcomes.at(cell);
    const CellRating& rating = run.plan.rating;
    const std::optional<CellAnalysis>& decisive = outcome.decisive();
    const QString cause = outcome.remark.size() > mostLetters ? outcome.remark.left(mostLetters) + "…" : outcome.remark;
    const QStringList basis{outcome.judgement.standard + '.',
                            cause.isEmpty() ? QString()
                                            : Tr::tr("Cause: %1.").arg(cause.chopped(cause.endsWith('.') ? 1 : 0)),
                            outcome.judgement.missing.isEmpty() ? QString() : Tr::tr("The test was not whole."),
                            outcome.revision(),
                            tablesNote(run, cell, outcome),
                            Tr::tr("This is not a legal verification.")};
    Report sheet{.id = cellReportId(run, cell) + "-D",
                 .title = Tr::tr("Load cell data sheet"),
                 .simulated = run.simulated,
                 .verdict = outcome.verdict(),
                 .verdictBasis = basis.join(' ').simplified(),
                 .sections = {itemSection(run, cell), figuresSection({.before = decisive}, rating)},
                 .number = cellReportNumber(run, cell) + "-D",
                 .signatures = QStringList(),
                 .onePage = true};
    sheet.sections.front().facts.emplace_back(Tr::tr("Laboratory"),
                                              givenText(run.particulars.laboratory).value_or(notRecordedText()));
    sheet.sections.front().facts.emplace_back(Tr::tr("Temperatures"), listOfNumbers(run.plan.temperatures) + " °C");
    sheet.sections.front().facts.emplace_back(Tr::tr("Test begun"), reportTime(run.started));
    sheet.sections.front().facts.emplace_back(Tr::tr("Test report"), cellReportNumber(run, cell));
    if (decisive && decisive->cell.figures.sensitivity) {
        sheet.sections.emplace_back(envelopeSection(Tr::tr("Errors"), *decisive, rating)).rows.clear();
    }
    sheet.sections.back().notes << decisiveBudget(run, outcome, cell).summary(rating)
                                << Tr::tr("This is an extract. The test report has the method, the equipment and all "
                                          "findings.");
    return sheet;
}

Plot batchPlot(const std::vector<CellOutcome>& outcomes, const FigureColumn& column)
{
    Plot plot{.yTitle = column.label, .series = {{Tr::tr("Before")}, {Tr::tr("After")}}};
    std::set<QString> titles;
    for (const CellOutcome& outcome : outcomes) {
        for (const int pass : {0, 1}) {
            if (const ReportCell figure = figureOf(pass == 0 ? outcome.before : outcome.after, column); figure.number) {
                plot.series[pass].points.emplace_back(plot.bars.size(), *figure.number);
            }
        }
        plot.bars << Tr::tr("Cell %1").arg(plot.bars.size() + 1);
        if (outcome.before) {
            titles.insert(figureLabel(column, outcome.before));
        }
    }
    if (!titles.empty()) {
        plot.yTitle = titles.size() == 1 ? *titles.begin() : Tr::tr("%1, in each cell's own unit").arg(column.label);
    }
    plot.series.resize(plot.series[1].points.empty() ? 1 : 2);
    return plot;
}

ReportSection batchSection(const LabRun& run, const std::vector<CellOutcome>& outcomes)
{
    ReportSection section{
        .heading = Tr::tr("Cells"),
        .facts = {{Tr::tr("Plan"), QString("%1 (%2)").arg(run.plan.name, run.plan.rating.describe(run.plan.unit))},
                  {Tr::tr("State"), QString(run.stateText() + ' ' + run.ending).trimmed()}},
        .plot = batchPlot(outcomes, figureColumns().at(7)),
        .headers = {Tr::tr("No."), Tr::tr("Cell"), Tr::tr("Result"), Tr::tr("Intervals"), Tr::tr("Cause"),
                    Tr::tr("Stands out in")}};
    QStringList numbers;
    for (const CellOutcome& outcome : outcomes) {
        const std::size_t cell = section.rows.size();
        section.rows.push_back({ReportCell(static_cast<double>(cell + 1), 0), run.cells[cell].device.describe(),
                                verdictCell(outcome), intervalsCell(outcome.decisive()), outcome.remark,
                                outcome.outlying.join(", ")});
        numbers << QString::number(cell + 1);
    }
    if (std::ranges::any_of(run.cells, [](const LabCell& cell) { return cell.written.has_value(); })) {
        section.headers << Tr::tr("Tables");
        for (auto row = section.rows.begin(); const LabCell& cell : run.cells) {
            (row++)->emplace_back(tablesStateText(cell)).failed = cell.check && !cell.check->confirmed;
        }
    }
    section.notes = batchNotes(outcomes, numbers);
    return section;
}

Report batchReport(const LabRun& run, const std::vector<CellOutcome>& outcomes)
{
    ReportSection cells = batchSection(run, outcomes);
    for (std::size_t cell = 0; cell < outcomes.size(); ++cell) {
        cells.rows[cell].emplace_back(cellReportNumber(run, cell).sliced(run.id.size()).prepend("…"));
    }
    cells.headers << Tr::tr("Report");
    cells.notes << Tr::tr("This is a summary. Each cell's own report has its figures and their uncertainty, and says "
                          "whether its verdict is from before or after its tables.");
    return {.id = run.id,
            .title = Tr::tr("Batch test report"),
            .simulated = run.simulated,
            .sections = {cells, laboratorySection(run), equipmentSection(run), interruptionsSection(run)},
            .record = toJson(run, outcomes),
            .signatures = labSignatures()};
}

QByteArray batchCsv(const LabRun& run, const std::vector<CellOutcome>& outcomes)
{
    QByteArray text = "\xEF\xBB\xBF"
                      "cell,model,serial,pass,verdict,max_intervals";
    for (const FigureColumn& column : figureColumns()) {
        text += ',' + QByteArray(column.key) +
                (column.factor == 1 ? "" : (column.factor == 100 ? "_percent" : "_ppm_per_c"));
    }
    text += ",remark,outlier_in,simulated,sensitivity_unit,missing,issued_verdict,revision\r\n";
    for (std::size_t cell = 0; cell < outcomes.size(); ++cell) {
        const CellOutcome& outcome = outcomes[cell];
        for (const std::optional<CellAnalysis>* pass : {&outcome.before, &outcome.after}) {
            if (pass == &outcome.after && !outcome.after) {
                continue;
            }
            const bool decides = pass == &outcome.decisive();
            QByteArrayList cells{
                QByteArray::number(cell + 1),
                csvText(run.cells[cell].device.model),
                csvText(run.cells[cell].device.serial.value_or(QString())),
                pass == &outcome.before ? "before" : (outcome.afterOnComputer ? "corrected-not-in-device" : "after"),
                decides ? nameOf(outcome.verdict()).toLatin1() : "",
                intervalsCell(*pass).number ? QByteArray::number(*(*pass)->verdict.highestIntervals) : ""};
            for (const FigureColumn& column : figureColumns()) {
                const std::optional<double> number = figureOf(*pass, column).number;
                cells << (number ? QByteArray::number(*number, 'g', 7) : "");
            }
            const QStringList missing =
                decides ? outcome.judgement.missing : (*pass ? (*pass)->verdict.judgement.missing : QStringList());
            cells << csvText(decides ? outcome.remark : QString()) << csvText(outcome.outlying.join("; "))
                  << (run.simulated ? "yes" : "no") << csvText(*pass ? (*pass)->sensitivityUnit() : QString())
                  << csvText(missing.join(' ')) << (decides && outcome.issued ? nameOf(*outcome.issued).toLatin1() : "")
                  << csvText(decides ? outcome.revision() : QString());
            text += cells.join(',') + "\r\n";
        }
    }
    return text;
}

} // namespace steelyard
