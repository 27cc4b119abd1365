#pragma once

#include "core/metrology/temperature.h"
#include "core/metrology/units.h"
#include "core/tables/table.h"

#include <map>

namespace steelyard {

// In the order that is assumed without a header.
enum class Role { Temperature, Load, Reading };

QString roleName(Role role); // as in --columns
QString roleText(Role role); // for people

using ColumnChoice = std::map<Role, int>; // from 0

// "load=2,reading=1", with numbers from 1 or names from the header.
Result<ColumnChoice> parseColumnChoice(const Table& table, const QString& text);
// Completes `chosen` from the header, or from the order of the columns where there is none.
Result<ColumnChoice> findColumns(const Table& table, const std::vector<Role>& roles, ColumnChoice chosen = {});

struct TestData {
    std::vector<ThermalPoint> points; // in °C; at 0 where no temperature was asked for
    Unit loadUnit;                    // not known where the table names none
    Unit readingUnit;

    [[nodiscard]] std::vector<LoadPoint> loadPoints() const;
};

Result<TestData> readTestData(const Table& table, const ColumnChoice& columns, std::optional<DecimalMark> mark = {});

} // namespace steelyard
