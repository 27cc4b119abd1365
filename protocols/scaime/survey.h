#pragma once

#include "core/device/surveyor.h"

namespace steelyard::scaime {

std::unique_ptr<Surveyor> makeScmbusSurveyor(SurveyLine& line);
std::unique_ptr<Surveyor> makeModbusSurveyor(SurveyLine& line);

} // namespace steelyard::scaime
