#pragma once

#include "core/device/surveyor.h"

namespace steelyard::mantracan {

std::unique_ptr<Surveyor> makeSurveyor(SurveyLine& line);

} // namespace steelyard::mantracan
