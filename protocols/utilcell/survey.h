#pragma once

#include "core/device/surveyor.h"

namespace steelyard::utilcell {

std::unique_ptr<Surveyor> makeSurveyor(SurveyLine& line);

} // namespace steelyard::utilcell
