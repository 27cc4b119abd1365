#include "core/jobs/lab/table_review.h"

#include "core/base/enums.h"
#include "core/base/json_values.h"
#include "core/jobs/cell/linearisation.h"
#include "core/jobs/lab/cell_sections.h"
#include "core/jobs/lab/table_check.h"

#include <QJsonArray>

namespace steelyard {
namespace {

std::size_t pointsInRuns(const TestPlan& plan)
{
    return plan.temperatures.size() * static_cast<std::size_t>(plan.runs) * (2 * plan.loads.size() - 1);
}

// Upstream of any table, and without the creep tests.
std::vector<ThermalPoint> thermalPoints(const LabRun& run, std::size_t cell)
{
    std::vector<ThermalPoint> points;
    for (const auto& [step, point] : run.pointsOf(cell, 0)) {
        if (step.kind == LabStep::Kind::Run) {
            points.push_back({point.input ? point.ownTemperature.value_or(point.temperature) : point.temperature,
                              point.load, point.input.value_or(point.reading)});
        }
    }
    return points;
}

// Gives them as that cell would read if it erred as the whole cells of the batch do on average.
std::vector<ThermalPoint> batchPoints(const LabRun& run, std::vector<ThermalPoint> points)
{
    const std::size_t top = run.plan.loads.size() - 1;
    std::vector<double> shares(points.size());
    double count = 0;
    for (std::size_t cell = 0; cell < run.cells.size(); ++cell) {
        const std::vector<ThermalPoint> other = thermalPoints(run, cell);
        if (other.size() != points.size()) {
            continue;
        }
        ++count;
        for (std::size_t index = 0; index < shares.size(); ++index) {
            shares[index] += (other[index].reading - other[0].reading) / (other[top].reading - other[0].reading);
        }
    }
    const std::pair ends(points.front().reading, points.at(top).reading);
    for (std::size_t index = 0; index < shares.size(); ++index) {
        points[index].reading = std::lerp(ends.first, ends.second, shares[index] / count);
    }
    return points;
}

// The best fit may leave some of its residual at the reference, but a run's tables must not move the calibration.
TemperatureTable neutralAt(double reference, TemperatureTable table)
{
    // A point that is there but for the sensor's rounding then holds plain zeros.
    for (const Knot& knot : table.gains) {
        reference = std::abs(knot.x - reference) < 0.1 ? knot.x : reference;
    }
    const double factor = 1 + interpolate(table.gains, reference);
    const double offset = interpolate(table.offsets, reference);
    for (Knot& knot : table.gains) {
        knot.y = (1 + knot.y) / factor - 1;
    }
    for (Knot& knot : table.offsets) {
        knot.y = (knot.y - offset) / factor;
    }
    return table;
}

// These are of the first run at the reference temperature. The ends stay where they are, and with them the calibration.
// Each point is moved to the plan's load, or the table would tell the way up from the way down by the reference's
// noise.
std::vector<LoadPoint> linearityPoints(const TestPlan& plan, const std::vector<ThermalPoint>& points,
                                       const TemperatureFit& fit)
{
    const std::vector<double> loads = upAndDown(plan.loads);
    const auto soak = std::ranges::find(plan.temperatures, plan.referenceTemperature()) - plan.temperatures.begin();
    std::vector<LoadPoint> run;
    for (const ThermalPoint& point : std::span(points).subspan(soak * plan.runs * loads.size(), loads.size())) {
        const double load = loads[run.size()];
        run.push_back(
            {load, fit.table.apply(point.reading, point.temperature) + (load - point.load) / fit.atReference.gain});
    }
    const LoadPoint least = run.front();
    const LoadPoint greatest = run[plan.loads.size() - 1];
    for (LoadPoint& point : run) {
        point.load =
            std::lerp(least.reading, greatest.reading, (point.load - least.load) / (greatest.load - least.load));
    }
    return run;
}

Result<void> predictErrors(const LabRun& run, std::size_t index, const Families& families, CellReview& review)
{
    const LabCell& cell = run.cells[index];
    SY_ASSIGN(const Family* const family, findFamily(families, cell.device.protocol));
    review.inDevice = family->tables() != nullptr;
    if (!cell.failure.isEmpty()) {
        return fail(ErrorKind::BadInput, Tr::tr("The cell left the run before its end."));
    }
    std::vector<CellRow> rows = runRowsOf(run, index);
    SY_ASSIGN(review.measured, ErrorSummary::of(rows, run.plan));
    if (!cell.settings) {
        return fail(ErrorKind::BadInput, Tr::tr("This run is from a version that did not keep the cell's settings, so "
                                                "it is not known whether they have changed."));
    }
    SY_ASSIGN(const Correction tables, fitCellTables(run, index, *family));
    for (auto row = rows.begin(); const ThermalPoint& point : thermalPoints(run, index)) {
        (row++)->reading = tables.apply({.value = point.reading}, point.temperature).value_or(point.reading);
    }
    SY_ASSIGN(review.predicted, ErrorSummary::of(rows, run.plan));
    return {};
}

QJsonValue summaryJson(const std::optional<ErrorSummary>& summary)
{
    if (!summary) {
        return {};
    }
    return QJsonObject{{"largest_error", summary->largest},
                       {"share_of_limit", summary->shareOfLimit},
                       {"within_limits", summary->withinLimits}};
}

} // namespace

Result<ErrorSummary> ErrorSummary::of(const std::vector<CellRow>& rows, const TestPlan& plan)
{
    using enum Shortfall;
    SY_ASSIGN(const Characterisation cell, Characterisation::of(rows));
    ErrorSummary summary{.withinLimits = true};
    for (const SoakResult& soak : cell.soaks) {
        for (const LoadError& point : soak.errors) {
            summary.errors.emplace_back(cell.loadAt(point.share), point.error * plan.rating.intervals);
            summary.largest = std::max(summary.largest, std::abs(summary.errors.back().y()));
        }
    }
    const QStringList causes{nameOf(NonLinearity), nameOf(SpanDrift), nameOf(Hysteresis), nameOf(ZeroDrift)};
    const CellVerdict verdict = judgeCell(cell, plan.rating, plan.unit);
    for (const RuleFinding& finding : verdict.judgement.findings) {
        if (!causes.contains(finding.cause)) {
            continue;
        }
        summary.withinLimits &= finding.passed;
        if (const double share = std::abs(finding.figure.value / finding.limit.value); share >= summary.shareOfLimit) {
            summary.shareOfLimit = share;
            summary.worst = Tr::tr("%1: %2, where %3 is allowed.")
                                .arg(finding.subject, finding.figure.text(2), finding.limit.text(3));
        }
    }
    return summary;
}

std::vector<CellRow> runRowsOf(const LabRun& run, std::size_t cell)
{
    std::vector<CellRow> rows;
    for (const auto& [step, point] : run.pointsOf(cell, 0)) {
        if (step.kind == LabStep::Kind::Run) {
            rows.push_back({point.temperature, point.load, point.corrected.value_or(point.reading), {}, step.soak});
        }
    }
    return rows;
}

Result<Correction> fitCellTables(const LabRun& run, std::size_t cell, const Family& family)
{
    const TestPlan& plan = run.plan;
    std::vector<ThermalPoint> points = thermalPoints(run, cell);
    if (points.size() != pointsInRuns(plan)) {
        return fail(ErrorKind::BadInput, Tr::tr("Some of its points are missing."));
    }
    const DeviceTables* const own = family.tables();
    if (own != nullptr && std::ranges::any_of(run.pointsOf(cell, 0), [](const auto& each) {
            return each.first.kind == LabStep::Kind::Run && !(each.second.input && each.second.ownTemperature);
        })) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Its tables need the cell's own signal and thermometer, which some points lack."));
    }
    if (plan.tables == TableChoice::Batch) {
        points = batchPoints(run, std::move(points));
    }
    const double reference = std::clamp(20.0, std::ranges::min(plan.temperatures), std::ranges::max(plan.temperatures));
    SY_ASSIGN(TemperatureFit thermal,
              fitTemperature(points, reference, own != nullptr ? own->temperatureEnds().mostKnots : knotsOnComputer,
                             TableMethod::Best));
    thermal.table = neutralAt(reference, thermal.table);
    Correction tables{thermal.table};
    if (plan.loads.size() > 2) {
        SY_ASSIGN(const LinearityFit straight,
                  fitLinearity(linearityPoints(plan, points, thermal),
                               own != nullptr ? own->linearityEnds().mostKnots : knotsOnComputer, TableMethod::Best));
        tables.linearity = straight.corrections;
    }
    return tables;
}

bool CellReview::worthWriting() const
{
    return measured && predicted && predicted->shareOfLimit < measured->shareOfLimit;
}

std::vector<CellReview> reviewTables(const LabRun& run, const Families& families)
{
    std::vector<CellReview> reviews(run.finished.isValid() && run.plan.checkGivesTables() ? run.cells.size() : 0);
    for (std::size_t cell = 0; cell < reviews.size(); ++cell) {
        predictErrors(run, cell, families, reviews[cell]).or_else([&](const Error& error) {
            reviews[cell].obstacle = error.message;
        });
    }
    return reviews;
}

QString predictionBasis(const LabRun& run)
{
    const std::set<double> temperatures(run.plan.temperatures.begin(), run.plan.temperatures.end());
    return Tr::tr("The prediction applies each cell's tables to the very readings that they were fitted to, at %1 "
                  "temperatures and %2 loads. So it is a best case, and only the check shows the errors between them. "
                  "No table mends hysteresis, creep or repeatability.")
        .arg(temperatures.size())
        .arg(run.plan.loads.size());
}

QString tablesStateText(const LabCell& cell)
{
    if (!cell.written) {
        return {};
    }
    if (!cell.check) {
        return Tr::tr("Written, not checked");
    }
    return cell.check->confirmed ? Tr::tr("Confirmed") : Tr::tr("Not confirmed");
}

QString reviewRemark(const LabCell& cell, const CellReview& review)
{
    QStringList sentences{review.obstacle};
    if (cell.check && !cell.check->confirmed) {
        sentences << cell.check->text;
    } else if (!cell.check && review.predicted && !review.predicted->withinLimits) {
        sentences << Tr::tr("Even with tables, it will be beyond the limits. %1").arg(review.predicted->worst);
    }
    if (review.predicted && !review.inDevice) {
        sentences << Tr::tr("It cannot hold tables, so only Steelyard on this computer applies them.");
    }
    sentences.removeAll(QString());
    return sentences.join(' ');
}

ReportSection reviewSection(const LabRun& run, const std::vector<CellReview>& reviews)
{
    const auto figure = [](std::optional<double> largest, std::optional<double> share) {
        ReportCell shown;
        if (largest && share) {
            shown.text = QString("%1 v (%2 %)").arg(localFixed(*largest, 2), localFixed(100 * *share, 0));
            shown.failed = *share > 1;
        }
        return shown;
    };
    ReportSection section{
        .heading = Tr::tr("Tables"),
        .headers = {Tr::tr("Cell"), Tr::tr("Measured"), Tr::tr("Predicted"), Tr::tr("Checked"), Tr::tr("Tables")},
        .notes = {Tr::tr("Each figure is the largest error. In brackets is the worst share of a limit, among the "
                         "errors and the zero's drift."),
                  predictionBasis(run)}};
    for (const CellReview& review : reviews) {
        const LabCell& cell = run.cells[section.rows.size()];
        std::vector<ReportCell> row{QString("%1: %2").arg(section.rows.size() + 1).arg(cell.device.describe())};
        for (const std::optional<ErrorSummary>& summary : {review.measured, review.predicted}) {
            row.push_back(summary ? figure(summary->largest, summary->shareOfLimit) : ReportCell());
        }
        const TableCheck check = cell.check.value_or(TableCheck());
        row.push_back(figure(check.largestError, check.shareOfLimit));
        const QString unwritten = review.obstacle.isEmpty() ? Tr::tr("Not written") : Tr::tr("Not possible");
        row.emplace_back(cell.written ? tablesStateText(cell) : unwritten).failed = cell.check && !check.confirmed;
        section.rows.push_back(std::move(row));
    }
    return section;
}

Plot reviewPlot(const LabRun& run, std::size_t cell, const CellReview& review)
{
    const TestPlan& plan = run.plan;
    Plot plot{plan.unit.heading(Tr::tr("Load")), Tr::tr("Error (v)")};
    if (review.measured) {
        plot.series.push_back({Tr::tr("Measured"), review.measured->errors});
    }
    if (review.predicted) {
        plot.series.push_back({Tr::tr("Predicted"), review.predicted->errors});
    }
    const TableCheck found = run.cells.at(cell).check.value_or(TableCheck());
    for (const CellInCheck& each : checksOfCell(run, cell)) {
        if (each.check->id == found.run && found.largestError) {
            ErrorSummary::of(runRowsOf(*each.check, each.place), each.check->plan).map([&](const ErrorSummary& errors) {
                plot.series.push_back({Tr::tr("Checked"), errors.errors});
            });
        }
    }
    plot.limit = errorLimits(plan.rating, plan.loads.front(), plan.loads.back());
    return plot;
}

QJsonArray toJson(const LabRun& run, const std::vector<CellReview>& reviews)
{
    QJsonArray cells;
    for (const CellReview& review : reviews) {
        const LabCell& cell = run.cells[cells.size()];
        const TableCheck check = cell.check.value_or(TableCheck());
        cells.append(QJsonObject{{"cell", cells.size() + 1},
                                 {"serial", orNull(cell.device.serial)},
                                 {"address", cell.device.link.address},
                                 {"measured", summaryJson(review.measured)},
                                 {"predicted", summaryJson(review.predicted)},
                                 {"obstacle", orNull(givenText(review.obstacle))},
                                 {"in_device", review.inDevice},
                                 {"written", cell.written.has_value()},
                                 {"confirmed", cell.check ? QJsonValue(check.confirmed) : QJsonValue()},
                                 {"checked_error", orNull(check.largestError)},
                                 {"check", orNull(givenText(check.text))}});
    }
    return cells;
}

} // namespace steelyard
