#include "core/jobs/lab/cell_report.h"

#include "core/base/enums.h"
#include "core/metrology/least_squares.h"
#include "core/tables/csv.h"

#include <QJsonArray>

namespace steelyard {
namespace {

ReportCell figureOf(const std::optional<CellAnalysis>& analysis, const FigureColumn& column)
{
    const std::optional<double> share = analysis ? analysis->cell.figures.*column.figure : std::nullopt;
    if (!share) {
        return {};
    }
    return column.factor == 1 ? ReportCell(QString::number(*share, 'g', 7).toDouble())
                              : ReportCell(*share * column.factor, column.factor == 100 ? 4 : 2);
}

ReportCell intervalsCell(const std::optional<CellAnalysis>& analysis)
{
    const std::optional<int> highest = analysis ? analysis->verdict.highestIntervals : std::nullopt;
    return highest ? ReportCell(*highest, 0) : ReportCell();
}

QString figureLabel(const FigureColumn& column, const std::optional<CellAnalysis>& analysis)
{
    return column.figure == &CellFigures::sensitivity && analysis
               ? QString("%1 (%2)").arg(column.label, analysis->sensitivityUnit())
               : column.label;
}

QString soakName(const SoakResult& soak)
{
    return localFixed(soak.temperature, 0) + " °C";
}

ReportSection figuresSection(const CellOutcome& outcome)
{
    const QString after = outcome.afterOnComputer ? Tr::tr("Corrected, not in the device") : Tr::tr("After");
    ReportSection section{.heading = Tr::tr("Figures"),
                          .headers = {Tr::tr("Figure"), outcome.after ? Tr::tr("Before") : Tr::tr("Value")},
                          .notes = {Tr::tr("Percentages are of the span. Each figure is the worst of the test.")}};
    const auto add = [&](const QString& name, const auto& valueOf) {
        section.rows.push_back({name, valueOf(outcome.before)});
        if (outcome.after) {
            section.rows.back().push_back(valueOf(outcome.after));
        }
    };
    for (const FigureColumn& column : figureColumns()) {
        add(figureLabel(column, outcome.before),
            [&](const std::optional<CellAnalysis>& analysis) { return figureOf(analysis, column); });
    }
    if (intervalsCell(outcome.before).number || intervalsCell(outcome.after).number) {
        add(Tr::tr("Most intervals that it would meet"), intervalsCell);
    } else {
        section.notes << Tr::tr("Only a whole test gives a number of intervals.");
    }
    if (outcome.before && !outcome.before->loadUnit.known()) {
        section.notes << Tr::tr("The loads have no unit, since the table names none.");
    }
    if (outcome.before && !outcome.before->readingUnit.known()) {
        section.notes << Tr::tr("The readings came without a unit.");
    }
    section.headers += outcome.after ? QStringList{after} : QStringList();
    return section;
}

ReportSection envelopeSection(const QString& heading, const CellAnalysis& analysis, const CellRating& rating)
{
    const Characterisation& cell = analysis.cell;
    const QString load = analysis.loadUnit.heading(Tr::tr("Load"));
    const Quantity interval{(cell.greatestLoad - cell.leastLoad) / rating.intervals, analysis.loadUnit};
    ReportSection section{
        .heading = heading,
        .plot = Plot{load, Tr::tr("Error (v)")},
        .headers = {load, Tr::tr("Limit (v)")},
        .notes = {Tr::tr("Errors are in intervals, and one interval v is %1.").arg(interval.text(6))}};
    const Tolerances bands = rating.bands();
    for (double from = 0; const double edge : bands.edges()) {
        for (const double end : {std::exchange(from, edge), edge}) {
            section.plot->limit.emplace_back(cell.loadAt(end / rating.intervals),
                                             rating.fraction * bands.limitAt(edge));
        }
    }
    // A table has room for only some of the soaks.
    const std::size_t columns = std::min<std::size_t>(cell.soaks.size(), 8);
    std::map<std::pair<bool, double>, std::vector<ReportCell>> rows;
    for (std::size_t index = 0; index < cell.soaks.size(); ++index) {
        Plot::Series& series = section.plot->series.emplace_back(Plot::Series{soakName(cell.soaks[index])});
        for (const LoadError& point : cell.soaks[index].errors) {
            const double error = point.error * rating.intervals;
            const double limit = tidied(rating.fraction * bands.limitAt(point.share * rating.intervals));
            series.points.emplace_back(cell.loadAt(point.share), error);
            std::vector<ReportCell>& row = rows[{point.falling, point.falling ? -point.share : point.share}];
            row.resize(2 + columns);
            row[0] = localSignificant(cell.loadAt(point.share), 7) + (point.falling ? " ↓" : " ↑");
            row[1] = limit;
            if (index < columns) {
                (row[2 + index] = ReportCell(error, 3)).failed = std::abs(error) > limit + 1e-7;
            }
        }
        section.headers += index < columns ? QStringList{series.name + " (v)"} : QStringList();
    }
    std::ranges::transform(rows, std::back_inserter(section.rows), [](const auto& row) { return row.second; });
    return section;
}

ReportSection soaksSection(const Characterisation& cell, const CellRating& rating)
{
    ReportSection section{.heading = Tr::tr("Zero and creep, in intervals"),
                          .headers = {Tr::tr("Temperature (°C)"), Tr::tr("Zero (v)"), Tr::tr("Creep (v)"),
                                      Tr::tr("Minutes 20 to 30 (v)"), Tr::tr("Zero return (v)")}};
    const auto inIntervals = [&](std::optional<double> share) {
        return share ? ReportCell(*share * rating.intervals, 3) : ReportCell();
    };
    Plot plot{Tr::tr("Minutes"), Tr::tr("Creep (v)")};
    for (const SoakResult& soak : cell.soaks) {
        section.rows.push_back({ReportCell(soak.temperature, 1), inIntervals(soak.zero), {}, {}, {}});
        for (const CreepTest& creep : soak.creeps) {
            section.rows.back() = {ReportCell(soak.temperature, 1), inIntervals(soak.zero),
                                   inIntervals(creep.largest()), inIntervals(creep.late()),
                                   inIntervals(creep.zeroReturn)};
            Plot::Series& series = plot.series.emplace_back(Plot::Series{soakName(soak)});
            for (const auto& [minutes, change] : creep.changes) {
                series.points.emplace_back(minutes, change * rating.intervals);
            }
        }
    }
    section.plot = plot.series.empty() ? std::nullopt : std::optional(plot);
    return section;
}

// Fits the means of the reference soak, rising and falling.
ReportSection polynomialSection(const CellAnalysis& analysis)
{
    const Characterisation& cell = analysis.cell;
    const QString loadName = analysis.loadUnit.heading(Tr::tr("Load"));
    const QString readingName = analysis.readingUnit.heading(Tr::tr("Reading"));
    const double range = cell.greatestLoad - cell.leastLoad;
    const double span = cell.figures.sensitivity.value() * range;
    std::array<std::vector<LoadPoint>, 2> ways;
    for (const LoadError& point : cell.soaks[cell.reference].errors) {
        const double load = cell.leastLoad + point.share * range;
        const double reading = span * (cell.figures.zeroBalance.value() + load / range + point.error);
        ways[0].push_back({load, reading});
        ways[1].push_back({reading, load});
    }
    const int degree = cell.figures.nonLinearity ? 2 : 1;
    ReportSection section{.heading = Tr::tr("Polynomials at %1").arg(soakName(cell.soaks[cell.reference])),
                          .plot = Plot{loadName, Tr::tr("Residual (ppm)")},
                          .headers = QStringList{Tr::tr("Fit"), "1", "x", "x²"}.first(degree + 2)
                                     << Tr::tr("Residual deviation")};
    for (std::size_t way = 0; way < ways.size(); ++way) {
        const PolynomialFit fit =
            fitPolynomial(ways[way], degree).value_or(PolynomialFit{std::vector<double>(degree + 1)});
        Plot::Series& series = section.plot->series.emplace_back(
            Plot::Series{way == 0 ? Tr::tr("Reading from load") : Tr::tr("Load from reading")});
        section.rows.push_back(
            {Tr::tr("%1 from x = %2").arg(way == 0 ? readingName : loadName, way == 0 ? loadName : readingName)});
        section.rows.back().insert(section.rows.back().end(), fit.coefficients.begin(), fit.coefficients.end());
        section.rows.back().emplace_back(QString::number(fit.residualDeviation, 'g', 3).toDouble());
        for (const auto& [x, y] : ways[way]) {
            const double fitted = std::accumulate(fit.coefficients.rbegin(), fit.coefficients.rend(), 0.0,
                                                  [at = x](double sum, double term) { return sum * at + term; });
            series.points.emplace_back(way == 0 ? x : y,
                                       roundToDecimals(1e6 * (y - fitted) / (way == 0 ? span : range), 4));
        }
    }
    return section;
}

QString fewerIntervalsNote(const CellAnalysis& analysis)
{
    return analysis.verdict.failsWithFewer
               ? Tr::tr("It is within the limits as rated, but not with every smaller number of intervals.")
               : QString();
}

// Each sentence once, with the cells that it is about unless it is about all.
QStringList batchNotes(const std::vector<CellOutcome>& outcomes)
{
    QStringList sentences;
    std::map<QString, QStringList> cells;
    for (int number = 0; const CellOutcome& outcome : outcomes) {
        ++number;
        QStringList own{outcome.revision(), outcome.decisive() ? fewerIntervalsNote(*outcome.decisive()) : QString()};
        own.removeAll(QString());
        for (const QString& sentence : own + outcome.judgement.missing) {
            sentences << sentence;
            cells[sentence] << QString::number(number);
        }
    }
    sentences.removeDuplicates();
    for (QString& sentence : sentences) {
        if (cells[sentence].size() < std::ssize(outcomes)) {
            sentence = Tr::tr("No. %1: %2").arg(cells[sentence].join(", "), sentence);
        }
    }
    return sentences;
}

Report reportOf(const CellOutcome& outcome, const CellRating& rating, const ReportSection& about)
{
    const std::optional<CellAnalysis>& decisive = outcome.decisive();
    Report report{.title = Tr::tr("Load cell test report"),
                  .sections = {about, findingsSection(Tr::tr("Findings"), outcome.judgement), figuresSection(outcome)}};
    report.sections[1].notes.clear(); // what is missing stands beside the verdict
    report.setJudgement(outcome.judgement, outcome.issued);
    QStringList basis{outcome.remark.isEmpty() ? QString() : Tr::tr("Cause: %1.").arg(outcome.remark),
                      report.verdictBasis, decisive ? fewerIntervalsNote(*decisive) : QString(),
                      Tr::tr("This is not a legal verification.")};
    basis.removeAll(QString());
    report.verdictBasis = basis.join(' ');
    if (outcome.judgement.findings.empty()) {
        report.sections.erase(report.sections.begin() + 1);
    }
    if (outcome.before && outcome.before->cell.figures.sensitivity) {
        report.sections.push_back(
            envelopeSection(outcome.after ? Tr::tr("Errors before") : Tr::tr("Errors"), *outcome.before, rating));
    }
    if (outcome.after) {
        report.sections.push_back(envelopeSection(outcome.afterOnComputer
                                                      ? Tr::tr("Errors with a correction that is not in the device")
                                                      : Tr::tr("Errors after"),
                                                  *outcome.after, rating));
    }
    if (decisive) {
        report.sections.push_back(soaksSection(decisive->cell, rating));
        report.record = decisive->toJson();
    }
    if (decisive && decisive->cell.figures.sensitivity) {
        report.sections.push_back(polynomialSection(*decisive));
    }
    return report;
}

} // namespace

Report cellReport(const LabRun& run, const std::vector<CellOutcome>& outcomes, std::size_t cell)
{
    Report report =
        reportOf(outcomes.at(cell), run.plan.rating,
                 {.heading = Tr::tr("Cell"),
                  .facts = {{Tr::tr("Cell"), run.cells[cell].device.describe()},
                            {Tr::tr("Plan"), run.plan.name},
                            {Tr::tr("Date"), localTime(run.started)},
                            {Tr::tr("State"), run.stateText()},
                            {Tr::tr("Unit of the loads"), run.plan.unit.symbol()},
                            {Tr::tr("Reference cell"), run.reference ? run.reference->describe() : QString()},
                            {Tr::tr("Stands out in"), outcomes[cell].outlying.join(", ")}}});
    report.id = QString("%1-%2").arg(run.id).arg(cell + 1);
    report.simulated = run.simulated;
    return report;
}

Report tableReport(const QString& name, const CellAnalysis& analysis, const CellRating& rating)
{
    Report report =
        reportOf({.before = analysis, .judgement = analysis.verdict.judgement, .remark = analysis.verdict.causes()},
                 rating, {.heading = Tr::tr("Cell"), .facts = {{Tr::tr("Table"), name}}});
    report.id = name;
    return report;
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

Report batchReport(const LabRun& run, const std::vector<CellOutcome>& outcomes)
{
    ReportSection section{
        .heading = Tr::tr("Cells"),
        .facts = {{Tr::tr("Plan"), QString("%1 (%2)").arg(run.plan.name, run.plan.rating.describe(run.plan.unit))},
                  {Tr::tr("State"), QString(run.stateText() + ' ' + run.ending).trimmed()}},
        .plot = batchPlot(outcomes, figureColumns().at(7)),
        .headers = {Tr::tr("No."), Tr::tr("Cell"), Tr::tr("Result"), Tr::tr("Intervals"), Tr::tr("Cause"),
                    Tr::tr("Stands out in")}};
    for (const CellOutcome& outcome : outcomes) {
        const std::size_t cell = section.rows.size();
        section.rows.push_back(
            {ReportCell(static_cast<double>(cell + 1), 0), run.cells[cell].device.describe(),
             outcome.issued
                 ? Tr::tr("%1 (issued as %2)").arg(verdictText(outcome.verdict()), verdictText(*outcome.issued))
                 : verdictText(outcome.verdict()),
             intervalsCell(outcome.decisive()), outcome.remark, outcome.outlying.join(", ")});
        section.rows.back()[2].failed = outcome.verdict() == Verdict::Failed;
    }
    section.notes = batchNotes(outcomes);
    return {.id = run.id,
            .title = Tr::tr("Batch test report"),
            .simulated = run.simulated,
            .sections = {section},
            .record = toJson(run, outcomes)};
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
