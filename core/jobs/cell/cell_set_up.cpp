#include "core/jobs/cell/cell_set_up.h"

namespace steelyard {

Result<std::shared_ptr<Procedure>> beginProcedure(const std::shared_ptr<Session>& session, const Store& store,
                                                  const CellSetUp& setUp)
{
    if (const auto* const options = std::get_if<CalibrationOptions>(&setUp)) {
        return Calibration::begin(session, store, *options);
    }
    if (const auto* const linearity = std::get_if<LinearisationSetUp>(&setUp)) {
        return Linearisation::begin(session, store, linearity->source, linearity->method, linearity->units);
    }
    const auto& temperature = std::get<CompensationSetUp>(setUp);
    return Compensation::begin(session, store, temperature.options, temperature.method);
}

} // namespace steelyard
