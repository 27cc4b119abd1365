#pragma once

#include "core/jobs/scale/visit.h"
#include "core/reports/report.h"
#include "core/store/archive.h"

namespace steelyard {

// These names are in users' stores and files, and never change.

void fields(auto& field, LinkSettings& link)
{
    field("address", link.address);
    field("baud", link.baud);
    field("extended", link.extended);
}

void fields(auto& field, WeighingRange& range)
{
    field("max", range.maximum);
    field("e", range.interval);
}

void fields(auto& field, Party& party)
{
    field("name", party.name);
    field("address", party.address);
}

void fields(auto& field, CellBaseline& baseline)
{
    field("signal", baseline.signal);
    field("shown", baseline.shown);
    field("counts_per_signal", baseline.countsPerSignal);
    field("capacity", baseline.capacity);
    field("backup", baseline.backup);
}

void fields(auto& field, ScaleCell& cell)
{
    field("port", cell.port);
    field("protocol", cell.protocol);
    fields(field, cell.link);
    field("model", cell.model);
    field("serial", cell.serial);
    field("baseline", cell.baseline);
}

void fields(auto& field, Scale& scale)
{
    field("id", scale.id);
    field("name", scale.name);
    field("customer", scale.customer);
    field("site", scale.site);
    field("layout", scale.layout);
    field("unit", scale.unit);
    field("standard", scale.tolerances.standard);
    field("class", scale.tolerances.accuracy);
    field("ranges", scale.tolerances.ranges);
    field("tolerance_percent", scale.tolerances.processPercent);
    field("count_size", scale.countSize);
    field("count_known", scale.countKnown);
    field("cells", scale.cells);
    field("baseline_time", scale.baselineTime);
    field("checked_with_weights", scale.checkedWithWeights);
    field("half_written", scale.halfWritten);
    field("simulated", scale.simulated);
}

void fields(auto& field, TestWeight& weight)
{
    field("id", weight.id);
    field("name", weight.name);
    field("kg", weight.kilograms);
    field("count", weight.count);
    field("class", weight.accuracy);
    field("certificate", weight.certificate);
    field("due", weight.due);
    field("certified_kg", weight.certifiedKilograms);
    field("uncertainty_kg", weight.uncertaintyKilograms);
    field("laboratory", weight.laboratory);
}

void fields(auto& field, TestRow& row)
{
    field("part", row.part);
    field("load", row.load);
    field("position", row.position);
    field("falling", row.falling);
    field("indication", row.indication);
    field("added", row.added);
    field("typed", row.typed);
    field("substitute", row.substitute);
    field("exchange", row.exchange);
    field("read_from", row.readFrom);
}

void fields(auto& field, ScaleTest& test)
{
    field("in_service", test.inService);
    field("rows", test.rows);
    field("empty_total", test.emptyTotal);
    field("decision_rule", test.rule);
    field("resolution", test.resolution);
}

void fields(auto& field, PlacementError& error)
{
    field("name", error.name);
    field("load", error.raw.load);
    field("readings", error.raw.readings);
    field("before", error.before);
    field("after", error.after);
}

void fields(auto& field, AdjustmentRecord& record)
{
    field("factors", record.factors);
    field("empty", record.empty);
    field("errors", record.errors);
    field("faults", record.faults);
    field("measured_by", record.measuredBy);
}

void fields(auto& field, SealCount& seal)
{
    field("cell", seal.cell);
    field("before", seal.before);
    field("after", seal.after);
}

void fields(auto& field, IndicatorCheck& check)
{
    field("load", check.load);
    field("shown", check.shown);
    field("read_from", check.readFrom);
}

void fields(auto& field, Nameplate& plate)
{
    field("make", plate.make);
    field("serial", plate.serial);
    field("approval", plate.approval);
    field("min", plate.minimum);
    field("indicator", plate.indicator);
    field("indicator_serial", plate.indicatorSerial);
}

void fields(auto& field, CertificateDetails& details)
{
    field("language", details.language);
    field("technician", details.technician);
    field("nameplate", details.nameplate);
    field("seals_before", details.sealsBefore);
    field("seals_after", details.sealsAfter);
    field("temperature", details.temperature);
    field("remarks", details.remarks);
    field("next_due", details.nextDue);
}

void fields(auto& field, Amendment& amendment)
{
    field("revision", amendment.revision);
    field("original", amendment.original);
    field("original_number", amendment.originalNumber);
    field("replaces", amendment.replaces);
    field("replaces_number", amendment.replacesNumber);
    field("reason", amendment.reason);
    field("present_names", amendment.presentNames);
}

void fields(auto& field, IssuedCertificate& issue)
{
    field("number", issue.number);
    field("document", issue.document);
    field("logo", issue.logo);
}

void fields(auto& field, Visit& visit)
{
    field("id", visit.id);
    field("scale", visit.scale);
    field("technician", visit.technician);
    field("started", visit.started);
    field("finished", visit.finished);
    field("step", visit.step);
    field("weights", visit.weights);
    field("as_found", visit.asFound);
    field("why_no_as_found", visit.whyNoAsFound);
    field("adjustment", visit.adjustment);
    field("altered", visit.altered);
    field("as_left", visit.asLeft);
    field("indicator", visit.indicator);
    field("seals", visit.seals);
    field("remarks", visit.remarks);
    field("verdict", visit.verdictAtFinish);
    field("worked", visit.worked);
    field("details", visit.details);
    field("amendment", visit.amendment);
    field("issue", visit.issue);
}

void fields(auto& field, Company& company)
{
    field("name", company.name);
    field("address", company.address);
    field("logo", company.logo);
}

} // namespace steelyard
