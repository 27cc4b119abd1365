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
    field("capacity", plan.capacity);
    field("gravity", plan.gravity);
    field("preloads", plan.preloads);
    field("rest_minutes", plan.restMinutes);
    field("runs", plan.runs);
    field("settle_seconds", plan.settleSeconds);
    field("creep_minutes", plan.creepMinutes);
    field("rating", plan.rating);
    field("tables", plan.tables);
    field("commands", plan.commands);
}

void fields(auto& field, LabEquipment& equipment)
{
    field("role", equipment.role);
    field("description", equipment.description);
    field("serial", equipment.serial);
    field("certificate", equipment.certificate);
    field("uncertainty", equipment.uncertainty);
    field("uncertainty_unit", equipment.uncertaintyUnit);
    field("due", equipment.due);
}

void fields(auto& field, LabInstrument& instrument)
{
    field("role", instrument.role);
    fields(field, instrument.spec);
}

void fields(auto& field, LabParticulars& particulars)
{
    field("operator", particulars.operatorName);
    field("laboratory", particulars.laboratory);
    field("room_temperature", particulars.roomTemperature);
    field("humidity", particulars.humidity);
    field("pressure", particulars.pressure);
    field("notes", particulars.notes);
    field("equipment", particulars.equipment);
}

void fields(auto& field, CourseSample& sample)
{
    field("time", sample.time);
    field("celsius", sample.celsius);
    field("lowest", sample.lowest);
    field("highest", sample.highest);
    field("set_point", sample.setPoint);
}

void fields(auto& field, TemperatureCourse& course)
{
    field("samples", course.samples);
    field("period_seconds", course.periodSeconds);
}

void fields(auto& field, Interruption& interruption)
{
    field("began", interruption.began);
    field("ended", interruption.ended);
    field("step", interruption.step);
    field("cause", interruption.cause);
}

void fields(auto& field, CellSetting& setting)
{
    field("key", setting.key);
    field("value", setting.value);
}

void fields(auto& field, Knot& knot)
{
    field("x", knot.x);
    field("y", knot.y);
}

void fields(auto& field, WrittenTables& tables)
{
    field("time", tables.time);
    field("gains", tables.temperature.gains);
    field("offsets", tables.temperature.offsets);
    field("temperature_unit", tables.temperatureUnit);
    field("linearity", tables.linearity);
    field("linearity_unit", tables.linearityUnit);
    field("settings", tables.settings);
}

void fields(auto& field, TableCheck& check)
{
    field("time", check.time);
    field("run", check.run);
    field("confirmed", check.confirmed);
    field("largest_error", check.largestError);
    field("share_of_limit", check.shareOfLimit);
    field("text", check.text);
}

void fields(auto& field, LabCell& cell)
{
    fields(field, cell.device);
    field("full_scale", cell.fullScale);
    field("resolution", cell.resolution);
    field("at_least_load", cell.atLeastLoad);
    field("slope", cell.slope);
    field("failure", cell.failure);
    field("tables", cell.tables);
    field("remark", cell.remark);
    field("verdict", cell.verdict);
    field("reading_unit", cell.readingUnit);
    field("settings", cell.settings);
    field("written", cell.written);
    field("check", cell.check);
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
    field("nominal_load", point.nominalLoad);
    field("direction", point.direction);
    field("time", point.time);
    field("count", point.count);
    field("chamber_temperature", point.chamberTemperature);
    field("load_deviation", point.loadDeviation);
}

// Without its points, its course and its checks, which are entries of their own.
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
    field("particulars", run.particulars);
    field("interruptions", run.interruptions);
    field("check_of", run.checkOf);
    field("instruments", run.instruments);
}

} // namespace steelyard
