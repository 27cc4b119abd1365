#pragma once

#include "core/device/surveyor.h"

namespace steelyard::em100 {

std::unique_ptr<Surveyor> makeAsciiSurveyor(SurveyLine& line);
std::unique_ptr<Surveyor> makeCanopenSurveyor(SurveyLine& line);

} // namespace steelyard::em100
