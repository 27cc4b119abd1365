#pragma once

#include "core/device/instrument.h"

namespace steelyard {

// The profiles that come with Steelyard are compiled into it.
constexpr auto shippedProfileFolder = ":/profiles";

// The name of its file, without the folder.
QString profileFileName(const InstrumentInfo& profile);
// Saves the profile's file as it is written, for the user to adapt.
Result<void> copyProfile(const InstrumentInfo& profile, const QString& path);

} // namespace steelyard
