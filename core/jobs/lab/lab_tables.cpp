#include "core/jobs/lab/lab_tables.h"

#include "core/base/tr.h"
#include "core/changes/group_plan.h"
#include "core/jobs/cell/compensation.h"
#include "core/jobs/cell/linearisation.h"

namespace steelyard {
namespace {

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

// As that cell would read if it erred as the batch does on average.
std::vector<ThermalPoint> batchPoints(const LabRun& run, const std::vector<std::size_t>& cells, std::size_t own)
{
    const std::size_t top = run.plan.loads.size() - 1;
    std::vector<ThermalPoint> points = thermalPoints(run, own);
    std::vector<double> shares(points.size());
    for (const std::size_t cell : cells) {
        const std::vector<ThermalPoint> other = thermalPoints(run, cell);
        for (std::size_t index = 0; index < shares.size(); ++index) {
            shares[index] += (other.at(index).reading - other.front().reading) /
                             (other.at(top).reading - other.front().reading) / static_cast<double>(cells.size());
        }
    }
    const std::pair ends(points.front().reading, points.at(top).reading);
    for (std::size_t index = 0; index < shares.size(); ++index) {
        points[index].reading = std::lerp(ends.first, ends.second, shares[index]);
    }
    return points;
}

double referenceOf(const TestPlan& plan)
{
    return std::clamp(20.0, std::ranges::min(plan.temperatures), std::ranges::max(plan.temperatures));
}

// The points are in the unit of the linearity table's input. The ends stay where they are, and with them the
// calibration.
Result<std::vector<LoadPoint>> linearityPoints(Session& session, const TestPlan& plan,
                                               const std::vector<ThermalPoint>& points)
{
    const DeviceTables* const tables = session.family().tables();
    SY_ASSIGN(const TemperatureFit fit,
              fitTemperature(points, referenceOf(plan),
                             tables != nullptr ? tables->temperatureEnds().mostKnots : knotsOnComputer,
                             TableMethod::Best));
    StraightLine toSignal;
    if (tables != nullptr) {
        SY_ASSIGN(toSignal, session.run([tables](Connection& connection) {
            return connection.device().calibrator()->bridgeSignal(tables->stageAfterLinearity());
        }));
    }
    // The first run at the temperature nearest to the reference.
    const auto nearest = std::ranges::min_element(
        plan.temperatures, {}, [&](double celsius) { return std::abs(celsius - referenceOf(plan)); });
    const std::size_t length = 2 * plan.loads.size() - 1;
    std::vector<LoadPoint> run;
    for (const ThermalPoint& point :
         std::span(points).subspan((nearest - plan.temperatures.begin()) * plan.runs * length, length)) {
        run.push_back({point.load, toSignal.readingFor(fit.table.apply(point.reading, point.temperature))});
    }
    const LoadPoint least = run.front();
    const LoadPoint greatest = run[plan.loads.size() - 1];
    for (LoadPoint& point : run) {
        point.load =
            std::lerp(least.reading, greatest.reading, (point.load - least.load) / (greatest.load - least.load));
    }
    return run;
}

Result<void> writeOne(const std::shared_ptr<Session>& session, const Store& store, const TestPlan& plan,
                      const std::vector<ThermalPoint>& points, const Consent& consent)
{
    if (points.size() != plan.temperatures.size() * plan.runs * (2 * plan.loads.size() - 1)) {
        return fail(ErrorKind::BadInput, Tr::tr("Some of its points are missing."));
    }
    SY_ASSIGN(const auto compensation, Compensation::begin(session, store, {points, referenceOf(plan)}));
    SY_TRY(compensation->commit(consent, {}));
    if (plan.loads.size() > 2) {
        SY_ASSIGN(const std::vector<LoadPoint> run, linearityPoints(*session, plan, points));
        SY_ASSIGN(const auto linearisation, Linearisation::begin(session, store, run));
        SY_TRY(linearisation->commit(consent, {}));
    }
    return {};
}

} // namespace

Result<Consequences> foreseeTables(const LabRun& run, LabCells& cells, const Store& store)
{
    GroupPreview group;
    for (const std::size_t cell : run.plan.tables == TableChoice::None ? std::vector<std::size_t>() : cells.active()) {
        SY_ASSIGN(const auto compensation,
                  Compensation::begin(cells.session(cell), store, {std::vector<ThermalPoint>()}));
        group.members.push_back({.name = run.cells[cell].device.describe(), .consequences = compensation->foreseen()});
    }
    return group.consequences();
}

void writeTables(LabRun& run, LabCells& cells, const Store& store, const Consent& consent, const std::stop_token& stop)
{
    const std::vector<std::size_t> active = cells.active();
    const bool alike = std::ranges::all_of(active, [&](std::size_t cell) {
        return thermalPoints(run, cell).size() == thermalPoints(run, active.front()).size();
    });
    for (const std::size_t cell : active) {
        if (stop.stop_requested()) {
            return;
        }
        const std::shared_ptr<Session>& session = cells.session(cell);
        const bool pooled =
            run.plan.tables == TableChoice::Batch && alike && thermalPoints(run, cell).size() >= run.plan.loads.size();
        const Result<void> written = writeOne(
            session, store, run.plan, pooled ? batchPoints(run, active, cell) : thermalPoints(run, cell), consent);
        const bool inDevice = session->family().tables() != nullptr;
        run.cells[cell].remark =
            written ? QString() : Tr::tr("Its tables were not all written. %1").arg(written.error().message);
        run.cells[cell].tables = inDevice ? TablePlace::Device : (written ? TablePlace::Computer : TablePlace::Nowhere);
        if (written && !inDevice) {
            cells.setCorrection(cell, loadCorrection(*session, store).value_or(Correction()));
        }
    }
}

} // namespace steelyard
