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

ReportCell percentCell(std::optional<double> share)
{
    return share ? ReportCell(100 * *share, 4) : ReportCell();
}

std::optional<double> lateCreepOf(const CellAnalysis& analysis)
{
    std::optional<double> worst;
    for (const SoakResult& soak : analysis.cell.soaks) {
        for (const CreepTest& creep : soak.creeps) {
            if (const std::optional<double> late = creep.late();
                late && std::abs(*late) >= std::abs(worst.value_or(0))) {
                worst = late;
            }
        }
    }
    return worst;
}

// Gives the limit of a figure in the figure's own unit, and whether the cell meets it. The figure has been measured.
std::array<ReportCell, 2> limitOfFigure(const QString& key, const CellAnalysis& analysis, const CellRating& rating)
{
    using enum Shortfall;
    const double range = analysis.cell.greatestLoad - analysis.cell.leastLoad;
    const std::set<Shortfall>& failed = analysis.verdict.shortfalls;
    const auto percent = [&](double intervals) { return localFixed(100 * intervals / rating.intervals, 4); };
    if (key == "sensitivity" || key == "zero_balance") {
        return {Tr::tr("none in R 60"), QString("–")};
    }
    if (range == 0) {
        return {QString("–"), Tr::tr("not judged")};
    }
    const std::map<QString, Shortfall> parts{
        {"non_linearity", NonLinearity}, {"hysteresis", Hysteresis}, {"span_drift", SpanDrift}};
    const bool errsTooMuch = std::ranges::any_of(parts, [&](const auto& part) { return failed.contains(part.second); });
    if (parts.contains(key)) {
        return {Tr::tr("is part of the error"), failed.contains(parts.at(key)) ? passOrFail(false) : ReportCell("–")};
    }
    if (key == "error" || key == "repeatability") {
        return {Tr::tr("%1 to %2, by the load")
                    .arg(percent(rating.fraction * rating.bands().limitAt(0)),
                         percent(rating.fraction * rating.bands().limitAt(rating.intervals))),
                passOrFail(key == "error" ? !errsTooMuch : !failed.contains(Repeatability))};
    }
    if (key == "zero_drift") {
        return {localFixed(1e6 * rating.fraction * rating.vmin / range / (rating.accuracy == CellClass::A ? 2 : 5), 2),
                passOrFail(!failed.contains(ZeroDrift))};
    }
    // Creep has two findings: that of the whole time, and then that of its last ten minutes.
    const std::vector<RuleFinding>& findings = analysis.verdict.judgement.findings;
    const RuleFinding& finding = std::ranges::find(findings, nameOf(key == "zero_return" ? ZeroReturn : Creep),
                                                   &RuleFinding::cause)[key == "late_creep" ? 1 : 0];
    const bool cutShort = key == "creep" && finding.passed && !lateCreepOf(analysis);
    return {percent(finding.limit.value),
            cutShort ? ReportCell(Tr::tr("too short to judge")) : passOrFail(finding.passed)};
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

QString loadWithDirection(double load, bool falling)
{
    return localSignificant(load, 7) + (falling ? " ↓" : " ↑");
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
    ReportSection section{
        .heading = Tr::tr("Figures"),
        .headers = {Tr::tr("Figure"), outcome.after ? Tr::tr("Before") : Tr::tr("Value")},
        .notes = {Tr::tr(
            "Percentages are of the span. Each figure is the worst of the test, and a limit holds for either sign.")}};
    if (outcome.after) {
        section.headers << (outcome.afterOnComputer ? Tr::tr("Corrected, not in the device") : Tr::tr("After"));
    }
    section.headers << Tr::tr("Limit") << Tr::tr("Result");
    const auto add = [&](const QString& name, const QString& key, const auto& valueOf) {
        const auto stated = [&](const std::optional<CellAnalysis>& analysis) {
            const ReportCell cell = analysis ? valueOf(*analysis) : ReportCell();
            return cell.number ? cell : ReportCell(Tr::tr("not measured"));
        };
        std::vector<ReportCell>& row = section.rows.emplace_back(std::vector<ReportCell>{name, stated(outcome.before)});
        if (outcome.after) {
            row.push_back(stated(outcome.after));
        }
        std::array<ReportCell, 2> limit{QString("–"), QString("–")};
        if (!key.isEmpty() && stated(decisive).number) {
            limit = limitOfFigure(key, *decisive, rating);
        }
        row.insert(row.end(), limit.begin(), limit.end());
    };
    for (const FigureColumn& column : figureColumns()) {
        if (column.figure == &CellFigures::nonLinearity) {
            add(Tr::tr("Largest error (%)"), "error",
                [](const CellAnalysis& each) { return percentCell(each.largestError()); });
        }
        add(figureLabel(column, decisive), column.key,
            [&](const CellAnalysis& each) { return figureOf(each, column); });
        if (column.figure == &CellFigures::creep) {
            add(Tr::tr("Creep from minute 20 to 30 (%)"), "late_creep",
                [](const CellAnalysis& each) { return percentCell(lateCreepOf(each)); });
        }
    }
    if (intervalsCell(outcome.before).number || intervalsCell(outcome.after).number) {
        add(Tr::tr("Most intervals that it would meet"), {},
            [](const CellAnalysis& each) { return intervalsCell(each); });
    } else {
        section.notes << Tr::tr(
            "Only a whole test gives a number of intervals. A result here is only for what was measured.");
    }
    if (decisive && !decisive->loadUnit.known()) {
        section.notes << Tr::tr("The loads have no unit, since the table names none.");
    }
    if (decisive && !decisive->readingUnit.known()) {
        section.notes << Tr::tr("The readings came without a unit.");
    }
    return section;
}

std::vector<QPointF> errorLimits(const CellRating& rating, double leastLoad, double greatestLoad)
{
    const Tolerances bands = rating.bands();
    std::vector<QPointF> corners;
    for (double from = 0; const double edge : bands.edges()) {
        for (const double end : {std::exchange(from, edge), edge}) {
            corners.emplace_back(tidied(std::lerp(leastLoad, greatestLoad, end / rating.intervals)),
                                 rating.fraction * bands.limitAt(edge));
        }
    }
    return corners;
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
    section.plot->limit = errorLimits(rating, cell.leastLoad, cell.greatestLoad);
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
            row[0] = loadWithDirection(cell.loadAt(point.share), point.falling);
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
