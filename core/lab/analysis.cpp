#include "core/lab/analysis.h"

#include "core/base/enums.h"
#include "core/metrology/statistics.h"
#include "core/records/json_values.h"

#include <QJsonArray>

namespace steelyard {
namespace {

std::optional<CellAnalysis> analysePass(const LabRun& run, std::size_t cell, int pass)
{
    std::vector<CellRow> rows;
    for (const auto& [step, point] : run.pointsOf(cell, pass)) {
        rows.push_back({point.temperature, run.plan.loads.size() > 1 ? point.load : run.plan.loads.front(),
                        point.corrected.value_or(point.reading), point.seconds, step.soak});
    }
    const Result<CellAnalysis> analysis = CellAnalysis::of(rows, run.plan.rating, run.cells[cell].fullScale);
    return analysis ? std::optional(*analysis) : std::nullopt;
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

Result<CellAnalysis> CellAnalysis::of(std::vector<CellRow> rows, const CellRating& rating,
                                      std::optional<double> nominalSpan)
{
    SY_TRY(rating.check());
    SY_ASSIGN(const Characterisation cell, Characterisation::of(rows, nominalSpan));
    return CellAnalysis{std::move(rows), cell, judgeCell(cell, rating)};
}

QJsonObject CellAnalysis::toJson() const
{
    QJsonArray failures;
    std::ranges::for_each(verdict.shortfalls, [&](Shortfall each) { failures.append(nameOf(each)); });
    QJsonObject json{{"passed", verdict.passed()},
                     {"failures", failures},
                     {"max_intervals", verdict.highestIntervals},
                     {"notes", QJsonArray::fromStringList(verdict.gaps)}};
    for (const FigureColumn& column : figureColumns()) {
        json.insert(column.key, orNull(cell.figures.*column.figure));
    }
    QJsonArray errors;
    for (const SoakResult& soak : cell.soaks) {
        for (const LoadError& point : soak.errors) {
            errors.append(QJsonObject{{"temperature", soak.temperature},
                                      {"load", tidied(std::lerp(cell.leastLoad, cell.greatestLoad, point.share))},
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
        const LabCell& cell = run.cells[index];
        CellOutcome& outcome = outcomes.emplace_back(
            CellOutcome{analysePass(run, index, 0), analysePass(run, index, 1), cell.tables == TablePlace::Computer});
        const std::optional<CellAnalysis>& decisive = outcome.decisive();
        if (decisive && !decisive->verdict.passed() && run.plan.loads.size() > 1) {
            outcome.verdict = Verdict::Failed;
        } else if (decisive && run.finished.isValid() && cell.failure.isEmpty() && run.plan.loads.size() > 1) {
            outcome.verdict = Verdict::Passed;
        }
        QStringList remarks{outcome.verdict == Verdict::Failed ? decisive->verdict.reasons() : QString(), cell.failure,
                            cell.remark};
        remarks.removeAll(QString());
        outcome.remark = remarks.join("; ");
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
        cells.append(QJsonObject{{"model", cell.device.model},
                                 {"serial", orNull(cell.device.serial)},
                                 {"address", cell.device.link.address},
                                 {"verdict", nameOf(outcome.verdict)},
                                 {"remark", outcome.remark},
                                 {"outlier", !outcome.outlying.isEmpty()},
                                 {"tables", nameOf(cell.tables)},
                                 {"before", outcome.before ? QJsonValue(outcome.before->toJson()) : QJsonValue()},
                                 {"after", outcome.after ? QJsonValue(outcome.after->toJson()) : QJsonValue()}});
    }
    return {{"id", run.id}, {"finished", run.finished.isValid()}, {"simulated", run.simulated}, {"cells", cells}};
}

} // namespace steelyard
