#pragma once

#include "core/metrology/temperature.h"
#include "core/tables/table.h"

namespace steelyard {

struct TestData {
    std::vector<ThermalPoint> points; // in °C; at 0 where no temperature was asked for
    Unit loadUnit;                    // not known where the table names none
    Unit readingUnit;

    [[nodiscard]] std::vector<LoadPoint> loadPoints() const;
};

TestData testDataOf(const Table& table);

} // namespace steelyard
