#pragma once

#include "core/jobs/scale/scale_records.h"
#include "tests/support/expect.h"

namespace steelyard {

// A draft visit to a 60 t bridge on eight cells. As found it showed `foundError` too much at Max, and in proportion
// below that. As left it is exactly right.
inline Visit sampleVisit(const QString& scaleName = "Bridge", double foundError = 120)
{
    Visit visit{.id = newRecordId(),
                .scale = {.id = "scale-" + scaleName,
                          .name = scaleName,
                          .customer = {"Granit AG", "Steinweg 1\n79098 Freiburg"},
                          .site = {"Quarry", "North gate"},
                          .layout = Layout::Truck,
                          .tolerances = {.ranges = {{60'000, 20}}},
                          .countSize = 1,
                          .countKnown = true},
                .technician = "Ann",
                .started = QDateTime::currentDateTimeUtc(),
                .weights = {{.id = "w", .name = "Blocks", .kilograms = 100, .count = 600, .certificate = "K-17"}},
                .altered = true,
                .indicator = IndicatorCheck{10'000, 10'000}};
    for (int address = 1; address <= 8; ++address) {
        visit.scale.cells.push_back({"port", "protocol", {address, 19'200}, "Cell", QString::number(5000 + address)});
        visit.seals.push_back({visit.scale.cells.back().describe(), 41, 42});
    }
    visit.adjustment = {.factors = std::vector(8, 1.00123), .errors = {{"Cell 1", {8000}, 16, 0.1}}};
    visit.asFound = proposeTest(visit.scale, visit.weights, true);
    visit.asLeft = proposeTest(visit.scale, visit.weights, false);
    for (TestRow& row : visit.asFound->rows) {
        row.indication = row.load + foundError * row.load / 60'000;
    }
    for (TestRow& row : visit.asLeft->rows) {
        row.indication = row.load;
    }
    return visit;
}

inline QString storeDraft(const Store& store, const Visit& visit = sampleVisit())
{
    must(saveScale(store, visit.scale, &visit));
    return visit.id;
}

} // namespace steelyard
