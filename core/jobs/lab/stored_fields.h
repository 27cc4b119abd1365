#pragma once

#include "core/jobs/lab/lab_run.h"
#include "core/jobs/scale/stored_fields.h"

// These names are in users' stores and plan files, and never change.
namespace steelyard {

void fields(auto& field, SoakRule& rule)
{
    field("steady_minutes", rule.minutes);
    field("band_celsius", rule.band);
    field("spread_celsius", rule.spread);
    field("drift_ppm", rule.drift);
    field("timeout_hours", rule.timeoutHours);
}

void fields(auto& field, LabCommands& commands)
{
    field("chamber", commands.chamber);
    field("loader", commands.loader);
    field("thermometer", commands.thermometer);
}

void fields(auto& field, CellRating& rating)
{
    field("class", rating.accuracy);
    field("intervals", rating.intervals);
    field("vmin", rating.vmin);
    field("p", rating.fraction);
}

void fields(auto& field, TestPlan& plan)
{
    field("name", plan.name);
    field("temperatures", plan.temperatures);
    field("soak", plan.soak);
    field("lowest_temperature", plan.lowestTemperature);
    field("highest_temperature", plan.highestTemperature);
    field("safe_temperature", plan.safeTemperature);
    field("unit", plan.unit);
    field("loads", plan.loads);
    field("preloads", plan.preloads);
    field("rest_minutes", plan.restMinutes);
    field("runs", plan.runs);
    field("settle_seconds", plan.settleSeconds);
    field("creep_minutes", plan.creepMinutes);
    field("rating", plan.rating);
    field("tables", plan.tables);
    field("commands", plan.commands);
}

void fields(auto& field, LabCell& cell)
{
    fields(field, cell.device);
    field("full_scale", cell.fullScale);
    field("at_least_load", cell.atLeastLoad);
    field("slope", cell.slope);
    field("failure", cell.failure);
    field("tables", cell.tables);
    field("remark", cell.remark);
    field("verdict", cell.verdict);
}

void fields(auto& field, LabPoint& point)
{
    field("cell", point.cell);
    field("seconds", point.seconds);
    field("temperature", point.temperature);
    field("load", point.load);
    field("reading", point.reading);
    field("deviation", point.deviation);
    field("input", point.input);
    field("own_temperature", point.ownTemperature);
    field("corrected", point.corrected);
}

// Without its points, which are stored step by step.
void fields(auto& field, LabRun& run)
{
    field("id", run.id);
    field("plan", run.plan);
    field("cells", run.cells);
    field("thermometer", run.thermometer);
    field("reference", run.reference);
    field("started", run.started);
    field("finished", run.finished);
    field("step", run.step);
    field("simulated", run.simulated);
    field("ending", run.ending);
}

} // namespace steelyard
