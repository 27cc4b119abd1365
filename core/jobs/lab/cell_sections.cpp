#include "core/jobs/lab/cell_sections.h"

#include "core/base/enums.h"
#include "core/metrology/least_squares.h"

#include <numeric>

namespace steelyard {
namespace {

QString soakName(const SoakResult& soak)
{
    return localFixed(soak.temperature, 0) + " °C";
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

// Gives the limit of a figure in the figure's own unit, and whether the cell meets it.
std::array<ReportCell, 2> limitOfFigure(const FigureColumn& column, const CellAnalysis& analysis,
                                        const CellRating& rating)
{
    const std::map<QString, Shortfall> judged{{"non_linearity", Shortfall::NonLinearity},
                                              {"hysteresis", Shortfall::Hysteresis},
                                              {"span_drift", Shortfall::SpanDrift},
                                              {"repeatability", Shortfall::Repeatability},
                                              {"creep", Shortfall::Creep},
                                              {"zero_return", Shortfall::ZeroReturn},
                                              {"zero_drift", Shortfall::ZeroDrift}};
    if (!judged.contains(column.key)) {
        return {Tr::tr("none in R 60"), QString("–")};
    }
    const Characterisation& cell = analysis.cell;
    const double range = cell.greatestLoad - cell.leastLoad;
    if (range == 0 || !(cell.figures.*column.figure)) {
        return {QString("–"), Tr::tr("not judged")};
    }
    const Shortfall kind = judged.at(column.key);
    const auto percent = [&](double intervals) { return localFixed(100 * intervals / rating.intervals, 4); };
    const double atTop = rating.bands().limitAt(rating.intervals);
    QString limit = Tr::tr("shares that of the errors");
    if (kind == Shortfall::Repeatability) {
        limit = Tr::tr("%1 to %2, by the load")
                    .arg(percent(rating.fraction * rating.bands().limitAt(0)), percent(rating.fraction * atTop));
    } else if (kind == Shortfall::ZeroDrift) {
        limit = localFixed(1e6 * rating.fraction * rating.vmin / range / (rating.accuracy == CellClass::A ? 2 : 5), 2);
    } else if (kind == Shortfall::Creep || kind == Shortfall::ZeroReturn) {
        limit = percent(
            std::ranges::find(analysis.verdict.judgement.findings, nameOf(kind), &RuleFinding::cause)->limit.value);
    }
    return {limit, passOrFail(!analysis.verdict.shortfalls.contains(kind))};
}

} // namespace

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

ReportCell verdictCell(const CellOutcome& outcome)
{
    ReportCell cell(outcome.issued
                        ? Tr::tr("%1 (issued as %2)").arg(verdictText(outcome.verdict()), verdictText(*outcome.issued))
                        : verdictText(outcome.verdict()));
    cell.failed = outcome.verdict() == Verdict::Failed;
    return cell;
}

void setCellVerdict(Report& report, const CellOutcome& outcome)
{
    report.setJudgement(outcome.judgement, outcome.issued);
    QStringList basis{outcome.remark.isEmpty()
                          ? QString()
                          : Tr::tr("Cause: %1.").arg(outcome.remark.chopped(outcome.remark.endsWith('.') ? 1 : 0)),
                      report.verdictBasis, outcome.decisive() ? fewerIntervalsNote(*outcome.decisive()) : QString(),
                      Tr::tr("This is not a legal verification.")};
    basis.removeAll(QString());
    report.verdictBasis = basis.join(' ');
}

QStringList batchNotes(const std::vector<CellOutcome>& outcomes, const QStringList& names)
{
    QStringList sentences;
    std::map<QString, QStringList> cells;
    for (int number = 0; const CellOutcome& outcome : outcomes) {
        const QString& name = names.at(number++);
        QStringList own{outcome.revision(), outcome.decisive() ? fewerIntervalsNote(*outcome.decisive()) : QString()};
        own.removeAll(QString());
        for (const QString& sentence : own + outcome.judgement.missing) {
            sentences << sentence;
            cells[sentence] << name;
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

ReportSection figuresSection(const CellOutcome& outcome, const CellRating& rating)
{
    const std::optional<CellAnalysis>& decisive = outcome.decisive();
    ReportSection section{.heading = Tr::tr("Figures"),
                          .headers = {Tr::tr("Figure"), outcome.after ? Tr::tr("Before") : Tr::tr("Value")},
                          .notes = {Tr::tr("Percentages are of the span. Each figure is the worst of the test.")}};
    if (outcome.after) {
        section.headers << (outcome.afterOnComputer ? Tr::tr("Corrected, not in the device") : Tr::tr("After"));
    }
    section.headers << Tr::tr("Limit") << Tr::tr("Result");
    const auto add = [&](const QString& name, const auto& valueOf, const std::array<ReportCell, 2>& limit) {
        const auto stated = [](const ReportCell& cell) {
            return cell.number ? cell : ReportCell(Tr::tr("not measured"));
        };
        std::vector<ReportCell>& row =
            section.rows.emplace_back(std::vector<ReportCell>{name, stated(valueOf(outcome.before))});
        if (outcome.after) {
            row.push_back(stated(valueOf(outcome.after)));
        }
        row.insert(row.end(), limit.begin(), limit.end());
    };
    for (const FigureColumn& column : figureColumns()) {
        add(
            figureLabel(column, decisive),
            [&](const std::optional<CellAnalysis>& analysis) { return figureOf(analysis, column); },
            decisive ? limitOfFigure(column, *decisive, rating) : std::array<ReportCell, 2>());
    }
    if (intervalsCell(outcome.before).number || intervalsCell(outcome.after).number) {
        add(Tr::tr("Most intervals that it would meet"), intervalsCell, {QString("–"), QString("–")});
    } else {
        section.notes << Tr::tr("Only a whole test gives a number of intervals.");
    }
    if (decisive && !decisive->loadUnit.known()) {
        section.notes << Tr::tr("The loads have no unit, since the table names none.");
    }
    if (decisive && !decisive->readingUnit.known()) {
        section.notes << Tr::tr("The readings came without a unit.");
    }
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

std::vector<ReportSection> verdictSections(const CellOutcome& outcome, const CellRating& rating)
{
    std::vector<ReportSection> sections;
    if (!outcome.judgement.findings.empty()) {
        // What is missing stands beside the verdict, and not here.
        sections.emplace_back(findingsSection(Tr::tr("Findings"), outcome.judgement)).notes = {Tr::tr(
            "Of each kind, the figure that takes up most of its limit is shown. A limit holds for either sign.")};
    }
    sections.push_back(figuresSection(outcome, rating));
    return sections;
}

std::vector<ReportSection> curveSections(const CellOutcome& outcome, const CellRating& rating)
{
    std::vector<ReportSection> sections;
    if (outcome.before && outcome.before->cell.figures.sensitivity) {
        sections.push_back(
            envelopeSection(outcome.after ? Tr::tr("Errors before") : Tr::tr("Errors"), *outcome.before, rating));
    }
    if (outcome.after && outcome.after->cell.figures.sensitivity) {
        sections.push_back(envelopeSection(outcome.afterOnComputer
                                               ? Tr::tr("Errors with a correction that is not in the device")
                                               : Tr::tr("Errors after"),
                                           *outcome.after, rating));
    }
    if (const std::optional<CellAnalysis>& decisive = outcome.decisive()) {
        sections.push_back(soaksSection(decisive->cell, rating));
        if (decisive->cell.figures.sensitivity) {
            sections.push_back(polynomialSection(*decisive));
        }
    }
    return sections;
}

} // namespace steelyard
