#pragma once

#include "core/jobs/scale/scale_calibration_record.h"
#include "core/jobs/scale/stored_fields.h"

namespace steelyard {

// These names are in users' stores and files, and never change.

void fields(auto& field, ScaleMethodSetUp& setUp)
{
    field("method", setUp.method);
    field("content", setUp.content);
    field("outputs", setUp.outputs);
    field("zero_balances", setUp.zeroBalances);
    field("capacity", setUp.capacity);
    field("dead_load", setUp.deadLoad);
    field("site_gravity", setUp.siteGravity);
    field("maker_gravity", setUp.makerGravity);
    field("weights", setUp.weights);
    field("rounds", setUp.rounds);
    field("deliveries", setUp.deliveries);
    field("reference_percent", setUp.referencePercent);
    auto position = static_cast<int>(setUp.position);
    field("position", position);
    if (std::cmp_not_equal(position, setUp.position)) {
        setUp.position = static_cast<std::size_t>(position);
    }
    field("trim_percent", setUp.trimPercent);
}

void fields(auto& field, CellTarget& target)
{
    field("cell", target.cell);
    field("empty_input", target.emptyInput);
    field("counts_per_input", target.countsPerInput);
    field("span_factor", target.spanFactor);
    field("baseline", target.baseline);
    field("pending", target.pending);
}

void fields(auto& field, CalibratedLoad& load)
{
    field("title", load.title);
    field("load", load.load);
    field("before", load.before);
    field("after", load.after);
}

void fields(auto& field, TotalCheck& check)
{
    field("expected", check.expected);
    field("shown", check.shown);
    field("tolerance", check.tolerance);
}

void fields(auto& field, ScaleCalibrationRecord& record)
{
    field("id", record.id);
    field("scale", record.scale);
    field("time", record.time);
    field("set_up", record.setUp);
    field("cells", record.cells);
    field("loads", record.loads);
    field("accuracy_percent", record.accuracyPercent);
    field("findings", record.findings);
    field("faults", record.faults);
    field("check", record.check);
    field("undone", record.undone);
}

} // namespace steelyard
