#include "core/jobs/scale/deck_pass.h"

#include "core/base/tr.h"
#include "core/metrology/units.h"

namespace steelyard {

namespace {

constexpr double leastResponse = 2e-5; // of a cell's full scale
constexpr double mostPairMismatch = 0.1;

std::vector<double> countsOf(const DeckStep& step)
{
    std::vector<double> counts;
    std::ranges::transform(step.captures, std::back_inserter(counts), &CellCapture::counts);
    return counts;
}

// The group of cells whose signals rose most, if any rose.
std::optional<std::size_t> strongest(const DeckStep& step, const DeckStep& empty,
                                     const std::vector<std::size_t>& groups)
{
    std::vector<double> rises(groups.size());
    for (std::size_t cell = 0; cell < groups.size(); ++cell) {
        rises[groups[cell]] += std::abs(step.captures.at(cell).signal - empty.captures.at(cell).signal);
    }
    const auto most = std::ranges::max_element(rises);
    return *most > leastResponse ? std::optional<std::size_t>(most - rises.begin()) : std::nullopt;
}

std::vector<std::size_t> groupsFor(Trim trim, std::size_t cells)
{
    std::vector<std::size_t> groups(cells);
    for (std::size_t cell = 0; trim != Trim::SpanOnly && cell < cells; ++cell) {
        groups[cell] = trim == Trim::Corners ? cell : sectionOf(cell, cells);
    }
    return groups;
}

Result<void> checkGroups(const DeckPass& pass, const std::vector<std::size_t>& groups)
{
    const std::vector<CellCapture>& empty = pass.steps.front().captures;
    for (std::size_t cell = 0; cell < groups.size(); ++cell) {
        const auto first = static_cast<std::size_t>(std::ranges::find(groups, groups[cell]) - groups.begin());
        if (!(std::abs(empty[cell].countsPerSignal / empty[first].countsPerSignal - 1) <= mostPairMismatch)) {
            return fail(
                ErrorKind::BadInput,
                Tr::tr("Cells %1 and %2 are not scaled alike, so they cannot share a factor. Adjust each corner.")
                    .arg(first + 1)
                    .arg(cell + 1));
        }
    }
    for (std::size_t step = 1; step < pass.steps.size(); ++step) {
        const std::optional<std::size_t> felt = strongest(pass.steps[step], pass.steps.front(), groups);
        if (!felt) {
            return fail(ErrorKind::BadInput, Tr::tr("%1: no cell felt the load.").arg(pass.steps[step].name));
        }
        if (pass.trim == Trim::Sections && step - 1 <= std::ranges::max(groups) && felt != step - 1) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("%1: other cells felt the load most. Assign the cells to their positions first.")
                            .arg(pass.steps[step].name));
        }
    }
    return {};
}

} // namespace

QStringList enumNames(Trim /*any*/)
{
    return {"corners", "sections", "span"};
}

DeckSpot spotOver(std::optional<int> position, std::size_t cells)
{
    constexpr double inset = 0.9; // a weight never stands on the very edge
    const std::size_t spots = cells > 1 ? cells : 4;
    const DeckSpot cell = position ? spotOf(static_cast<std::size_t>(*position) % spots, spots) : DeckSpot();
    return {0.5 + (cell.x - 0.5) * inset, 0.5 + (cell.y - 0.5) * inset};
}

void placeLoad(RigControls& rig, const Scale& scale, double load, DeckSpot spot)
{
    RigState state = rig.state();
    state.load = load * unitFactor(scale.unit.symbol(), "kg").value_or(1);
    state.x = spot.x;
    state.y = spot.y;
    rig.setState(state);
}

Result<DeckPass> DeckPass::plan(const Scale& scale, Trim trim, double load, std::optional<double> spanLoad)
{
    const std::size_t cells = scale.cells.size();
    for (const double each : {load, spanLoad.value_or(load)}) {
        if (each > 0) {
            SY_TRY(scale.tolerances.checkLoad(each));
        } else {
            return fail(ErrorKind::BadInput, Tr::tr("The load must be above 0."));
        }
    }
    DeckPass pass{.trim = trim, .steps = {{Tr::tr("Empty"), TestRow().instruction(scale)}}};
    for (int position = 0; trim == Trim::Corners && position < static_cast<int>(cells); ++position) {
        pass.steps.push_back({Tr::tr("Cell %1").arg(position + 1),
                              TestRow{.load = load, .position = position}.instruction(scale), load,
                              spotOver(position, cells)});
    }
    for (int section = 0; trim == Trim::Sections && 2 * section < static_cast<int>(cells); ++section) {
        pass.steps.push_back({Tr::tr("Section %1").arg(section + 1),
                              Tr::tr("Put %1 between cells %2 and %3")
                                  .arg(scale.weightText(load))
                                  .arg(section + 1)
                                  .arg(static_cast<int>(cells) - section),
                              load,
                              {spotOver(section, cells).x, 0.5}});
    }
    if (trim == Trim::SpanOnly || spanLoad) {
        pass.steps.push_back(
            {Tr::tr("Span"), TestRow{.load = spanLoad.value_or(load)}.instruction(scale), spanLoad.value_or(load)});
        pass.endsWithSpan = trim != Trim::SpanOnly;
    }
    return pass;
}

bool DeckPass::complete() const
{
    return !steps.empty() && std::ranges::none_of(steps, [](const DeckStep& step) { return step.captures.empty(); });
}

Result<void> DeckPass::measure(std::size_t index, const ReferenceReading& reading, const Scale& scale)
{
    steps.at(index).measured = {steps[index].plannedLoad(), reading};
    const double empty = steps.front().measured ? steps.front().measured->reading.mean : 0;
    for (DeckStep& step : steps) {
        step.load = step.measured ? step.measured->reading.mean - empty : step.load;
    }
    const DeckStep& own = steps[index];
    if (std::abs(own.load - own.plannedLoad()) > own.plannedLoad() / 2) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The reference has risen by %1, where about %2 was planned. Check that it bears the load.")
                        .arg(scale.weightText(own.load), scale.weightText(own.plannedLoad())));
    }
    return {};
}

Result<std::vector<std::size_t>> DeckPass::cellsByPosition() const
{
    if (!complete()) {
        return fail(ErrorKind::BadInput, Tr::tr("Not every placement has been taken."));
    }
    const std::size_t cells = steps.front().captures.size();
    std::vector<std::size_t> order;
    for (std::size_t position = 0; position < cells; ++position) {
        const DeckStep& step = steps.at(position + 1);
        const std::optional<std::size_t> felt = strongest(step, steps.front(), groupsFor(Trim::Corners, cells));
        if (!felt) {
            return fail(ErrorKind::BadInput, Tr::tr("%1: no cell felt the load.").arg(step.name));
        }
        if (const auto twin = std::ranges::find(order, *felt); twin != order.end()) {
            return fail(
                ErrorKind::BadInput,
                Tr::tr(
                    "One cell felt the load most at both positions %1 and %2. Take them again, nearer to the corners.")
                    .arg(twin - order.begin() + 1)
                    .arg(position + 1));
        }
        order.push_back(*felt);
    }
    return order;
}

Result<AdjustmentRecord> DeckPass::solve(const Scale& scale) const
{
    if (!complete()) {
        return fail(ErrorKind::BadInput, Tr::tr("Not every placement has been taken."));
    }
    const std::vector<std::size_t> groups = groupsFor(trim, scale.cells.size());
    SY_TRY(checkGroups(*this, groups));
    std::vector<Placement> placements;
    std::ranges::transform(steps, std::back_inserter(placements), [](const DeckStep& step) {
        return Placement{step.load, countsOf(step)};
    });
    SY_ASSIGN(CornerFit fit, fitCorners({placements.begin(), placements.end() - (endsWithSpan ? 1 : 0)}, groups));
    AdjustmentRecord record{.empty = fit.empty};
    if (const std::optional<MeasuredLoad>& measured = steps.back().measured) {
        record.measuredBy = measured->reading.source();
    }
    if (endsWithSpan) {
        // Corners and span were found with the same cells, so a large difference is a wrong load.
        const double span = placements.back().load / fit.loadFor(placements.back().readings);
        if (!(std::abs(span - 1) < 0.05)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("By the corners' weight, the span's load is %1 and not %2. Check both loads.")
                            .arg(scale.weightText(fit.loadFor(placements.back().readings)),
                                 scale.weightText(placements.back().load)));
        }
        std::ranges::for_each(fit.factors, [span](double& factor) { factor *= span; });
    }
    std::vector<double> sensitivities;
    for (std::size_t cell = 0; cell < groups.size(); ++cell) {
        record.factors.push_back(fit.factors[cell] / scale.countSize);
        sensitivities.push_back(fit.factors[cell] * steps.front().captures[cell].countsPerSignal);
    }
    record.faults = cornerFaults(sensitivities);
    const CornerFit present{std::vector(groups.size(), scale.countSize), fit.empty};
    for (std::size_t index = 1; index < steps.size(); ++index) {
        const Placement& raw = placements[index];
        record.errors.push_back(
            {steps[index].name, raw, present.loadFor(raw.readings) - raw.load, fit.loadFor(raw.readings) - raw.load});
    }
    return record;
}

} // namespace steelyard
