#include "core/jobs/lab/analysis.h"

#include "core/base/enums.h"
#include "core/base/json_values.h"
#include "core/base/numbers.h"
#include "core/metrology/statistics.h"

#include <QJsonArray>

namespace steelyard {
namespace {

Result<CellAnalysis> analysePass(const LabRun& run, std::size_t cell, int pass)
{
    CellReadings readings{.loadUnit = run.plan.unit};
    for (const auto& [step, point] : run.pointsOf(cell, pass)) {
        readings.rows.push_back({point.temperature, run.plan.loads.size() > 1 ? point.load : run.plan.loads.front(),
                                 point.corrected.value_or(point.reading), point.seconds, step.soak});
    }
    return CellAnalysis::of(readings, run.plan.rating, run.cells[cell].fullScale);
}

// Of a finished run from the first release, which stored no verdict. It did not hold vmin against v, and it passed a
// test that was not whole.
Verdict firstReleaseVerdict(const LabRun& run, const LabCell& cell, const std::optional<CellAnalysis>& decisive)
{
    if (!decisive || run.plan.loads.size() < 2) {
        return Verdict::Incomplete;
    }
    if (std::ranges::any_of(decisive->verdict.shortfalls, [](Shortfall each) { return each != Shortfall::Vmin; })) {
        return Verdict::Failed;
    }
    return cell.failure.isEmpty() ? Verdict::Passed : Verdict::Incomplete;
}

CellOutcome outcomeOfCell(const LabRun& run, std::size_t index)
{
    const LabCell& cell = run.cells[index];
    CellOutcome outcome{.afterOnComputer = cell.tables == TablePlace::Computer,
                        .judgement = {.standard = run.plan.rating.describe(run.plan.unit)}};
    analysePass(run, index, 0)
        .map([&](const CellAnalysis& analysis) { outcome.before = analysis; })
        .or_else([&](const Error& error) { outcome.judgement.missing << error.message; });
    analysePass(run, index, 1).map([&](const CellAnalysis& analysis) { outcome.after = analysis; });

    std::optional<CellAnalysis>& decisive = &outcome.decisive() == &outcome.after ? outcome.after : outcome.before;
    if (decisive) {
        if (!cell.failure.isEmpty()) {
            decisive->verdict.addMissing(Tr::tr("The cell left the run before its end."));
        } else if (!run.finished.isValid()) {
            decisive->verdict.addMissing(Tr::tr("The run has not finished."));
        } else if (cell.tables == TablePlace::Device && run.plan.tables != TableChoice::None && !outcome.after) {
            decisive->verdict.addMissing(Tr::tr("The cell was not tested with its new tables."));
        }
        outcome.judgement = decisive->verdict.judgement;
    }
    if (const Verdict issued = cell.verdict.value_or(firstReleaseVerdict(run, cell, decisive));
        run.finished.isValid() && issued != outcome.verdict()) {
        outcome.issued = issued;
    }
    QStringList remarks{decisive ? decisive->verdict.causes() : QString(), cell.failure, cell.remark};
    remarks.removeAll(QString());
    outcome.remark = remarks.join("; ");
    return outcome;
}

// Scripts know non-linearity and span drift by one name.
QJsonArray failureNames(const CellVerdict& verdict)
{
    QStringList names;
    for (const Shortfall each : verdict.shortfalls) {
        names << (each == Shortfall::NonLinearity || each == Shortfall::SpanDrift ? "error" : nameOf(each));
    }
    names.removeDuplicates();
    return QJsonArray::fromStringList(names);
}

// By the median and its absolute deviation, which an outlier cannot drag along.
void markOutliers(std::vector<CellOutcome>& outcomes, const FigureColumn& column, double harmless)
{
    std::map<CellOutcome*, double> values;
    for (CellOutcome& outcome : outcomes) {
        if (outcome.before && outcome.before->cell.figures.*column.figure) {
            values[&outcome] = *(outcome.before->cell.figures.*column.figure);
        }
    }
    if (values.size() < 4) {
        return;
    }
    const auto medianOfAll = [&](const auto& measure) {
        std::vector<double> all;
        std::ranges::transform(values, std::back_inserter(all), [&](const auto& each) { return measure(each.second); });
        return medianOf(all);
    };
    const double middle = medianOfAll([](double value) { return value; });
    const double scatter = 1.4826 * medianOfAll([middle](double value) { return std::abs(value - middle); });
    for (const auto& [outcome, value] : values) {
        if (std::abs(value - middle) >
            std::max(3.5 * scatter, column.factor == 1 ? 0.005 * std::abs(middle) : harmless)) {
            outcome->outlying << column.label.section(" (", 0, 0);
        }
    }
}

} // namespace

std::vector<FigureColumn> figureColumns()
{
    return {{"sensitivity", Tr::tr("Sensitivity"), &CellFigures::sensitivity, 1},
            {"zero_balance", Tr::tr("Zero balance (%)"), &CellFigures::zeroBalance, 100},
            {"non_linearity", Tr::tr("Non-linearity (%)"), &CellFigures::nonLinearity, 100},
            {"hysteresis", Tr::tr("Hysteresis (%)"), &CellFigures::hysteresis, 100},
            {"repeatability", Tr::tr("Repeatability (%)"), &CellFigures::repeatability, 100},
            {"creep", Tr::tr("Creep (%)"), &CellFigures::creep, 100},
            {"zero_return", Tr::tr("Zero return (%)"), &CellFigures::zeroReturn, 100},
            {"zero_drift", Tr::tr("Zero drift (ppm/°C)"), &CellFigures::zeroDrift, 1e6},
            {"span_drift", Tr::tr("Span drift (ppm/°C)"), &CellFigures::spanDrift, 1e6}};
}

Result<CellAnalysis> CellAnalysis::of(const CellReadings& readings, const CellRating& rating,
                                      std::optional<double> nominalSpan)
{
    SY_TRY(rating.check());
    SY_ASSIGN(const Characterisation cell, Characterisation::of(readings.rows, nominalSpan));
    return CellAnalysis{cell, judgeCell(cell, rating, readings.loadUnit), readings.loadUnit, readings.readingUnit};
}

QString CellAnalysis::sensitivityUnit() const
{
    return Tr::tr("%1 per %2")
        .arg(readingUnit.known() ? readingUnit.symbol() : Tr::tr("reading"),
             loadUnit.known() ? loadUnit.symbol() : Tr::tr("unit of load"));
}

QJsonObject CellAnalysis::toJson() const
{
    QJsonObject json{{"passed", !verdict.judgement.anyFailed()},
                     {"failures", failureNames(verdict)},
                     {"max_intervals", orNull(verdict.highestIntervals)},
                     {"notes", QJsonArray::fromStringList(verdict.judgement.missing)},
                     {"unit", orNull(givenText(loadUnit.symbol()))},
                     {"reading_unit", orNull(givenText(readingUnit.symbol()))}};
    verdict.judgement.addTo(json);
    for (const FigureColumn& column : figureColumns()) {
        json.insert(column.key, orNull(cell.figures.*column.figure));
    }
    QJsonArray errors;
    for (const SoakResult& soak : cell.soaks) {
        for (const LoadError& point : soak.errors) {
            errors.append(QJsonObject{{"temperature", soak.temperature},
                                      {"load", cell.loadAt(point.share)},
                                      {"falling", point.falling},
                                      {"error", point.error},
                                      {"range", point.range}});
        }
    }
    json.insert("errors", errors);
    return json;
}

std::vector<CellOutcome> outcomesOf(const LabRun& run)
{
    std::vector<CellOutcome> outcomes;
    for (std::size_t index = 0; index < run.cells.size(); ++index) {
        outcomes.push_back(outcomeOfCell(run, index));
    }
    // A difference of under a quarter interval, or 1 % in the zero, matters to nobody.
    for (const FigureColumn& column : figureColumns()) {
        markOutliers(outcomes, column,
                     column.figure == &CellFigures::zeroBalance
                         ? 0.01
                         : 0.25 / run.plan.rating.intervals / (column.factor == 100 ? 1 : 10));
    }
    return outcomes;
}

QJsonObject toJson(const LabRun& run, const std::vector<CellOutcome>& outcomes)
{
    QJsonArray cells;
    for (const CellOutcome& outcome : outcomes) {
        const LabCell& cell = run.cells[cells.size()];
        QJsonObject json{{"model", cell.device.model},
                         {"serial", orNull(cell.device.serial)},
                         {"address", cell.device.link.address},
                         {"remark", outcome.remark},
                         {"outlier", !outcome.outlying.isEmpty()},
                         {"tables", nameOf(cell.tables)},
                         {"before", outcome.before ? QJsonValue(outcome.before->toJson()) : QJsonValue()},
                         {"after", outcome.after ? QJsonValue(outcome.after->toJson()) : QJsonValue()}};
        outcome.judgement.addTo(json);
        if (outcome.issued) {
            json.insert("issued_verdict", nameOf(*outcome.issued));
            json.insert("revision", outcome.revision());
        }
        cells.append(json);
    }
    return {{"id", run.id}, {"finished", run.finished.isValid()}, {"simulated", run.simulated}, {"cells", cells}};
}

} // namespace steelyard
