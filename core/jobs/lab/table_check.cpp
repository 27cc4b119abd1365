#include "core/jobs/lab/table_check.h"

#include "core/base/tr.h"
#include "core/jobs/lab/table_review.h"

#include <set>

namespace steelyard {
namespace {

// Gaps of no more than `narrowest` are left out, unless it is the widest.
std::vector<double> middlesOf(const std::vector<double>& values, double narrowest)
{
    constexpr std::size_t mostMiddles = 48;
    const std::set<double> distinct(values.begin(), values.end());
    const std::vector<double> rising(distinct.begin(), distinct.end());
    double widest = 0;
    for (std::size_t index = 1; index < rising.size(); ++index) {
        widest = std::max(widest, rising[index] - rising[index - 1]);
    }
    std::vector<double> middles;
    for (std::size_t index = 1; index < rising.size() && middles.size() < mostMiddles; ++index) {
        if (const double gap = rising[index] - rising[index - 1]; gap > narrowest || gap == widest) {
            middles.push_back(tidied(rising[index - 1] + gap / 2));
        }
    }
    return middles;
}

bool isUnchecked(const LabCell& cell)
{
    return cell.written && !cell.check;
}

// The cell as its check expects to find it.
LabCell withTables(const LabCell& cell, const WrittenTables& tables)
{
    std::vector<CellSetting> settings = cell.settings.value_or(std::vector<CellSetting>());
    std::erase_if(settings, [&](const CellSetting& old) {
        return std::ranges::find(tables.settings, old.key, &CellSetting::key) != tables.settings.end();
    });
    std::ranges::copy(tables.settings, std::back_inserter(settings));
    return {.device = cell.device, .tables = cell.tables, .settings = settings, .written = tables};
}

} // namespace

QString listOfNumbers(const std::vector<double>& numbers)
{
    QStringList texts;
    std::ranges::transform(numbers, std::back_inserter(texts), localNumber);
    return texts.join("; ");
}

TableCheck findingsOfCheck(const LabRun& check, std::size_t cell)
{
    const TestPlan& plan = check.plan;
    TableCheck found{.time = check.finished, .run = check.id};
    const std::vector<CellRow> rows = runRowsOf(check, cell);
    if (!check.cells[cell].failure.isEmpty() || rows.size() != plan.temperatures.size() * (2 * plan.loads.size() - 1)) {
        found.text = Tr::tr("It was not measured at every point. %1").arg(check.cells[cell].failure).trimmed();
        return found;
    }
    for (const auto& [step, point] : check.pointsOf(cell, 0)) {
        if (const double setPoint = plan.temperatures[step.soak];
            std::abs(point.temperature - setPoint) > plan.soak.band) {
            found.text = Tr::tr("It was measured at %1 °C, where the check needs %2 °C.")
                             .arg(localFixed(point.temperature, 1), localNumber(setPoint));
            return found;
        }
    }
    const Result<ErrorSummary> errors = ErrorSummary::of(rows, plan);
    if (!errors) {
        found.text = errors.error().message;
        return found;
    }
    found.confirmed = errors->withinLimits;
    found.largestError = errors->largest;
    found.shareOfLimit = errors->shareOfLimit;
    found.text = (found.confirmed ? Tr::tr("Measured at %1, it is within the limits. Nearest to its limit: %2")
                                  : Tr::tr("Measured at %1, it is beyond the limits. %2"))
                     .arg(pointsText(plan), errors->worst);
    return found;
}

TestPlan checkPlanFor(const TestPlan& fitted)
{
    constexpr double narrowestTemperatures = 5; // °C
    constexpr double narrowestLoads = 0.0201;   // of their range, since a plan's steps are above 1 %
    TestPlan plan = fitted;
    plan.name = Tr::tr("Check of the tables");
    plan.temperatures = middlesOf(fitted.temperatures, narrowestTemperatures);
    std::ranges::reverse(plan.temperatures);
    plan.temperatures.insert(plan.temperatures.begin(), fitted.referenceTemperature());
    plan.loads = middlesOf(fitted.loads, narrowestLoads * (fitted.loads.back() - fitted.loads.front()));
    plan.loads.insert(plan.loads.begin(), fitted.loads.front());
    plan.loads.push_back(fitted.loads.back());
    plan.soak.band = std::min(fitted.soak.band, narrowestTemperatures / 2); // or it could settle at a fitted one
    plan.runs = 1;
    plan.creepMinutes = 0;
    plan.tables = TableChoice::None;
    return plan;
}

QString pointsText(const TestPlan& plan)
{
    return Tr::tr("%1 °C and %2").arg(listOfNumbers(plan.temperatures), plan.unit.after(listOfNumbers(plan.loads)));
}

bool awaitsCheck(const LabRun& run)
{
    return run.finished.isValid() && std::ranges::any_of(run.cells, isUnchecked);
}

LabRun pendingCheck(const LabRun& run)
{
    LabRun check{.id = QString("%1#check#%2").arg(run.id).arg(run.checks.size() + 1),
                 .plan = checkPlanFor(run.plan),
                 .thermometer = run.thermometer,
                 .reference = run.reference,
                 .started = run.latestTime(),
                 .simulated = run.simulated,
                 .particulars = run.particulars,
                 .checkOf = run.id,
                 .instruments = run.instruments};
    for (const LabCell& cell : run.cells) {
        if (cell.written && !cell.check) {
            check.cells.push_back(withTables(cell, *cell.written));
        }
    }
    const auto sameTables = [](const LabCell& one, const LabCell& other) {
        return one.device.link == other.device.link && one.device.serial == other.device.serial && one.written &&
               other.written && one.written->time == other.written->time;
    };
    if (run.checks.empty() || run.checks.back().finished.isValid() ||
        !std::ranges::equal(run.checks.back().cells, check.cells, sameTables)) {
        return check;
    }
    // Its ports may have changed since it was begun.
    LabRun begun = run.checks.back();
    begun.instruments = run.instruments;
    begun.thermometer = run.thermometer;
    begun.reference = run.reference;
    for (std::size_t cell = 0; cell < begun.cells.size(); ++cell) {
        begun.cells[cell].device = check.cells[cell].device;
    }
    return begun;
}

std::vector<std::size_t> placesInRun(const LabRun& run, const LabRun& check)
{
    std::vector<std::size_t> places;
    const bool onePort = run.cellPorts().size() == 1; // only then can they have moved to another
    std::ranges::transform(check.cells, std::back_inserter(places), [&](const LabCell& checked) {
        const auto isIt = [&](const ScaleCell& each) {
            return (onePort || each.port == checked.device.port) && each.protocol == checked.device.protocol &&
                   each.link == checked.device.link;
        };
        return static_cast<std::size_t>(std::ranges::find_if(run.cells, isIt, &LabCell::device) - run.cells.begin());
    });
    return places;
}

std::vector<CellInCheck> checksOfCell(const LabRun& run, std::size_t cell)
{
    std::vector<CellInCheck> own;
    for (int number = 0; const LabRun& check : run.checks) {
        ++number;
        const std::vector<std::size_t> places = placesInRun(run, check);
        if (const auto found = std::ranges::find(places, cell); found != places.end()) {
            own.push_back({&check, number, static_cast<std::size_t>(found - places.begin())});
        }
    }
    return own;
}

void concludeCheck(LabRun& run, const LabRun& check)
{
    for (std::size_t cell = 0; const std::size_t place : placesInRun(run, check)) {
        run.cells.at(place).check = findingsOfCheck(check, cell++);
    }
}

} // namespace steelyard
