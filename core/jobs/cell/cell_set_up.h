#pragma once

#include "core/jobs/cell/calibration.h"
#include "core/jobs/cell/compensation.h"
#include "core/jobs/cell/linearisation.h"

namespace steelyard {

struct LinearisationSetUp {
    Linearisation::Source source;
    TableMethod method = TableMethod::Best;
    ColumnUnits units; // of points that were taken earlier
};

struct CompensationSetUp {
    CompensationOptions options; // its thermometer is not stored
    TableMethod method = TableMethod::Best;
};

// What the user has chosen for a job on one cell. The order of its types is stored.
using CellSetUp = std::variant<CalibrationOptions, LinearisationSetUp, CompensationSetUp>;

Result<std::shared_ptr<Procedure>> beginProcedure(const std::shared_ptr<Session>& session, const Store& store,
                                                  const CellSetUp& setUp);

} // namespace steelyard
