#pragma once

#include "core/jobs/cell/cell_set_up.h"
#include "core/store/archive.h"

// What a procedure keeps in the journal, so that it can be resumed. These names are in users' stores, and so is the
// order of each variant's types: they never change.
namespace steelyard {

QStringList enumNames(TestPoint::Kind);
QStringList enumNames(TableMethod);

// A batch, or a job with a reference, keeps its points in its saved job. Its progress in the journal is only this key.
constexpr auto pointsInSavedJob = "points_in_saved_job";

struct ProcedureProgress {
    QJsonObject setUp;
    std::vector<TestPoint> points;
};

template <typename... Types>
void fields(auto& field, std::variant<Types...>& value)
{
    auto index = static_cast<int>(value.index());
    field("kind", index);
    if (const std::array<std::variant<Types...>, sizeof...(Types)> blank{Types()...};
        std::cmp_not_equal(index, value.index()) && std::cmp_less(static_cast<unsigned>(index), blank.size())) {
        value = blank.at(index);
    }
    std::visit([&field](auto& held) { field("value", held); }, value);
}

void fields(auto& field, Capture& capture)
{
    field("mean", capture.mean);
    field("deviation", capture.deviation);
    field("count", capture.count);
    field("temperature", capture.temperature);
}

void fields(auto& field, MeasuredLoad& load)
{
    field("planned_load", load.planned);
    fields(field, load.reading);
}

void fields(auto& field, TestPoint& point)
{
    field("load", point.load);
    field("kind", point.kind);
    field("soak", point.soak);
    field("capture", point.capture);
    field("used", point.used);
    field("unit", point.unit);
    field("named_unit", point.namedUnit);
    field("reference", point.measured);
    field("thermometer", point.thermometer);
}

void fields(auto& field, ProcedureProgress& progress)
{
    field("set_up", progress.setUp);
    field("points", progress.points);
}

void fields(auto& field, LoadPoint& point)
{
    field("load", point.load);
    field("reading", point.reading);
}

void fields(auto& field, WithWeights& recipe)
{
    field("loads", recipe.loads);
}

void fields(auto& field, FromPoints& recipe)
{
    field("points", recipe.points);
}

void fields(auto& field, BySubstitution& recipe)
{
    field("weights", recipe.weights);
    field("substitutions", recipe.substitutions);
}

void fields(auto& /*field*/, ZeroOnly& /*recipe*/) {}

void fields(auto& field, FromDataSheet& recipe)
{
    field("outputs", recipe.outputs);
    field("zero_balance", recipe.zeroBalance);
    field("capacity", recipe.capacity);
    field("dead_load", recipe.deadLoad);
}

void fields(auto& field, FromRating& recipe)
{
    field("capacity", recipe.capacity);
    field("units_per_kilogram", recipe.unitsPerKilogram);
    field("dead_load", recipe.deadLoad);
}

void fields(auto& field, ForGravity& recipe)
{
    field("calibrated", recipe.calibrated);
    field("used", recipe.used);
}

void fields(auto& field, ByFactor& recipe)
{
    field("factor", recipe.factor);
}

void fields(auto& field, CalibrationOptions& options)
{
    field("recipe", options.recipe);
    field("stage", options.stage);
    field("unit", options.unit);
    field("loads_unit", options.loadsUnit);
    field("max", options.maximum);
    field("division", options.division);
    field("readings_unit", options.readingsUnit);
}

void fields(auto& field, LinearisationSetUp& setUp)
{
    field("source", setUp.source);
    field("load_unit", setUp.units.load);
    field("reading_unit", setUp.units.reading);
    field("method", setUp.method);
}

void fields(auto& field, Soaks& soaks)
{
    field("temperatures", soaks.temperatures);
    field("loads", soaks.loads);
    double seconds = toSeconds(soaks.settling);
    field("settling_s", seconds);
    if (seconds != toSeconds(soaks.settling)) {
        soaks.settling = fromSeconds(seconds);
    }
}

void fields(auto& field, ThermalPoint& point)
{
    field("temperature", point.temperature);
    field("load", point.load);
    field("reading", point.reading);
}

void fields(auto& field, ThermalCoefficients& known)
{
    field("zero_ppm", known.drift.zero);
    field("span_ppm", known.drift.span);
    field("full_scale", known.fullScale);
    field("lowest", known.lowest);
    field("highest", known.highest);
}

void fields(auto& field, CompensationSetUp& setUp)
{
    field("source", setUp.options.source);
    field("reference", setUp.options.reference);
    field("load_unit", setUp.options.units.load);
    field("reading_unit", setUp.options.units.reading);
    field("method", setUp.method);
}

} // namespace steelyard
