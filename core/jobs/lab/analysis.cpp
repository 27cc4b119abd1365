#include "core/jobs/lab/analysis.h"

#include "core/base/enums.h"
#include "core/base/json_values.h"
#include "core/base/numbers.h"
#include "core/jobs/lab/readings.h"
#include "core/jobs/lab/run_uncertainty.h"
#include "core/jobs/lab/stored_fields.h"
#include "core/metrology/statistics.h"

#include <QJsonArray>

namespace steelyard {
namespace {

Result<CellAnalysis> analysePass(const LabRun& run, std::size_t cell, int pass)
{
    CellReadings readings{.loadUnit = run.plan.unit, .readingUnit = run.cells[cell].readingUnit};
    for (const auto& [step, point] : run.pointsOf(cell, pass)) {
        readings.rows.push_back(judgedRow(run.plan, step, point));
    }
    return CellAnalysis::of(readings, run.plan.rating, tidied(run.cells[cell].fullScale));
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
    CellOutcome outcome = CellOutcome::of(analysePass(run, index, 0), analysePass(run, index, 1),
                                          cell.tables == TablePlace::Computer, run.plan.rating.describe(run.plan.unit));
    if (!cell.failure.isEmpty()) {
        outcome.addGap(RunGap::LeftRun);
    } else if (!run.finished.isValid()) {
        outcome.addGap(RunGap::Unfinished);
    } else if (cell.tables == TablePlace::Device && run.plan.tables != TableChoice::None && !outcome.after) {
        outcome.addGap(RunGap::TablesUnchecked);
    }
    if (const Verdict issued = cell.verdict.value_or(firstReleaseVerdict(run, cell, outcome.decisive()));
        run.finished.isValid() && issued != outcome.verdict()) {
        outcome.issued = issued;
    }
    QStringList remarks{outcome.remark, cell.failure, cell.remark};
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

QJsonValue passJson(const LabRun& run, std::size_t cell, const std::optional<CellAnalysis>& analysis)
{
    if (!analysis) {
        return {};
    }
    QJsonObject json = analysis->toJson();
    json.insert("uncertainty", UncertaintyBudget::of(run, cell, *analysis).toJson());
    return json;
}

QJsonObject circumstancesJson(const LabRun& run)
{
    const QJsonObject stored = toArchive(run);
    return {{"id", run.id},
            {"finished", run.finished.isValid()},
            {"simulated", run.simulated},
            {"plan", stored["plan"]},
            {"particulars", stored["particulars"]},
            {"interruptions", stored["interruptions"]},
            {"course", toArchive(run.course)["samples"]}};
}

} // namespace

CellRow judgedRow(const TestPlan& plan, const LabStep& step, const LabPoint& point)
{
    return {tidied(point.temperature), tidied(plan.loads.size() > 1 ? point.load : plan.loads.front()),
            tidied(point.corrected.value_or(point.reading)), tidied(point.seconds), step.soak};
}

TestPass passOf(const LabCell& cell, int pass)
{
    if (pass == 0) {
        return TestPass::Before;
    }
    return cell.tables == TablePlace::Computer ? TestPass::Corrected : TestPass::After;
}

EquipmentRole loadRoleOf(const LabRun& run)
{
    const bool listed =
        std::ranges::count(run.particulars.equipment, EquipmentRole::Reference, &LabEquipment::role) > 0;
    return run.reference || listed ? EquipmentRole::Reference : EquipmentRole::Loader;
}

TemperatureSource temperatureSourceOf(const LabRun& run)
{
    using enum TemperatureSource;
    if (run.thermometer) {
        return Device;
    }
    if (run.hasMachine(EquipmentRole::Thermometer)) {
        return run.hasInstrument(EquipmentRole::Thermometer) ? Instrument : Program;
    }
    const bool sensed = std::ranges::any_of(run.points, [](const auto& step) {
        return std::ranges::any_of(step.second, [](const LabPoint& point) { return point.ownTemperature.has_value(); });
    });
    return !sensed && run.hasInstrument(EquipmentRole::Chamber) ? Chamber : Cells;
}

QString notRecordedText()
{
    return Tr::tr("not recorded");
}

CellOutcome CellOutcome::of(const Result<CellAnalysis>& before, const Result<CellAnalysis>& after, bool afterOnComputer,
                            const QString& standard)
{
    CellOutcome outcome{.before = before ? std::optional(*before) : std::nullopt,
                        .after = after ? std::optional(*after) : std::nullopt,
                        .afterOnComputer = afterOnComputer};
    if (const std::optional<CellAnalysis>& analysis = outcome.decisive()) {
        outcome.judgement = analysis->verdict.judgement;
        outcome.remark = analysis->verdict.causes();
    } else {
        outcome.judgement = {.standard = standard, .missing = {before.error().message}};
    }
    return outcome;
}

void CellOutcome::addGap(RunGap ofRun)
{
    gap = ofRun;
    std::optional<CellAnalysis>& analysis = &decisive() == &after ? after : before;
    if (analysis && gap != RunGap::None) {
        const QStringList sentences{Tr::tr("The cell left the run before its end."),
                                    Tr::tr("The run has not finished."),
                                    Tr::tr("The cell was not tested with its new tables.")};
        analysis->verdict.addMissing(sentences.at(static_cast<int>(gap) - 1));
        judgement = analysis->verdict.judgement;
    }
}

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

std::optional<double> CellAnalysis::largestError() const
{
    std::optional<double> worst;
    for (const SoakResult& soak : cell.soaks) {
        for (const LoadError& point : soak.errors) {
            if (cell.figures.sensitivity && std::abs(point.error) >= std::abs(worst.value_or(0))) {
                worst = point.error;
            }
        }
    }
    return worst;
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
    outcomes.reserve(run.cells.size());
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
        const std::size_t index = cells.size();
        const LabCell& cell = run.cells[index];
        QJsonObject json{{"model", cell.device.model},
                         {"serial", orNull(cell.device.serial)},
                         {"address", cell.device.link.address},
                         {"remark", outcome.remark},
                         {"outlier", !outcome.outlying.isEmpty()},
                         {"tables", nameOf(cell.tables)},
                         {"written_tables", cell.written ? QJsonValue(toArchive(*cell.written)) : QJsonValue()},
                         {"check", cell.check ? QJsonValue(toArchive(*cell.check)) : QJsonValue()},
                         {"before", passJson(run, index, outcome.before)},
                         {"after", passJson(run, index, outcome.after)},
                         {"readings", readingsJson(run, index)}};
        outcome.judgement.addTo(json);
        if (outcome.issued) {
            json.insert("issued_verdict", nameOf(*outcome.issued));
            json.insert("revision", outcome.revision());
        }
        cells.append(json);
    }
    QJsonArray checks;
    std::ranges::transform(run.checks, std::back_inserter(checks), circumstancesJson);
    QJsonObject json = circumstancesJson(run);
    json.insert("cells", cells);
    json.insert("checks", checks);
    return json;
}

} // namespace steelyard
