#include "core/jobs/scale/visit_plans.h"

#include "core/jobs/cell/progress_fields.h"
#include "core/jobs/scale/stored_fields.h"

#include <cmath>

namespace steelyard {

// These names are in users' stores, and never change.

void fields(auto& field, CellCapture& capture)
{
    field("signal", capture.signal);
    field("input", capture.input);
    field("counts", capture.counts);
    field("counts_per_input", capture.countsPerInput);
    field("counts_per_signal", capture.countsPerSignal);
    field("capacity", capture.capacity);
}

void fields(auto& field, DeckStep& step)
{
    field("name", step.name);
    field("instruction", step.instruction);
    field("load", step.load);
    field("x", step.spot.x);
    field("y", step.spot.y);
    field("captures", step.captures);
    field("reference", step.measured);
}

void fields(auto& field, DeckPass& pass)
{
    field("trim", pass.trim);
    field("steps", pass.steps);
    field("ends_with_span", pass.endsWithSpan);
}

void fields(auto& field, StepDoubt& doubt)
{
    field("step", doubt.step);
    field("text", doubt.text);
}

void fields(auto& field, VisitProgress& progress)
{
    field("scale", progress.scale);
    field("visit", progress.visit);
    field("draft", progress.draft);
    field("technician", progress.technician);
    field("positions", progress.positions);
    field("positions_found", progress.positionsFound);
    field("adjustment", progress.adjustment);
    field("reference", progress.reference);
    field("passes_for", progress.passesFor);
    field("doubts", progress.doubts);
    field("left_out", progress.leftOut);
    field("typing", progress.typing);
    field("indicator", progress.indicator);
}

QJsonObject toJson(const VisitProgress& progress)
{
    return toArchive(progress);
}

Result<VisitProgress> visitProgressIn(const QJsonObject& state)
{
    SY_ASSIGN(VisitProgress progress, fromArchive<VisitProgress>(state));
    if (progress.draft) {
        SY_TRY(progress.draft->check());
    }
    for (const std::optional<DeckPass>& pass : {progress.positions, progress.adjustment}) {
        if (pass && pass->steps.size() < 2) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("A record is damaged: “%1” holds the wrong kind of value.").arg("steps"));
        }
    }
    return progress;
}

ScaleDescription descriptionOf(const Scale& scale)
{
    // A count size that is only a guess is not shown.
    return {
        scale.id,     scale.name, scale.customer,   scale.site,
        scale.layout, scale.unit, scale.tolerances, scale.countKnown ? std::optional(scale.countSize) : std::nullopt};
}

ScaleDescription descriptionFor(const RigControls& rig)
{
    constexpr double usualIntervals = 3000;
    const int cells = rig.swappableCells();
    if (cells == 0) {
        return {};
    }
    const double finest = rig.capacity() / usualIntervals;
    const double decade = std::pow(10, std::floor(std::log10(finest)));
    const std::array intervals{decade, 2 * decade, 5 * decade, 10 * decade};
    return {.name = rig.name(),
            .layout = cells > 4 ? Layout::Truck : (cells < 4 ? Layout::Tank : Layout::Platform),
            .tolerances = {.ranges = {{rig.capacity(), tidied(*std::ranges::lower_bound(intervals, 0.999 * finest))}}}};
}

AdjustmentPlan proposeAdjustment(const Visit& visit)
{
    const double corner = cornerLoadFor(visit.scale, visit.weights);
    const double heaviest = visit.weights.empty()
                                ? 0
                                : WeightSet(visit.weights, visit.scale.unit).loadNear(visit.scale.tolerances.maximum());
    return {.load = corner, .spanLoad = heaviest > corner ? std::optional(heaviest) : std::nullopt};
}

} // namespace steelyard
