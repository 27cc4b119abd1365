#pragma once

#include "core/device/session.h"
#include "core/device/weight_format.h"
#include "core/store/store.h"

// A device's unit is that of its latest calibration whose scaling it still holds. So nothing needs to be kept in step:
// the unit follows an undo, a redo and a restore, and goes when anything else rescales the device.
namespace steelyard {

// The settings with Trait::Scaling, as a calibration's record keeps them.
Result<QJsonObject> scalingOf(Device& device);
// The same with the settings of its zero. A capture holds only while all these stay as they are, since some readings
// have already passed through them.
Result<QJsonObject> scalingAndZeroOf(Device& device);

// Asks the device only after connecting, a change or a silence. It fails only if the device does not answer at all.
Result<std::shared_ptr<const WeightFormat>> weightFormatOf(Connection& connection, const Result<Store>& store);
// Asks the device in any case.
Result<WeightFormat> readWeightFormat(Session& session, const Result<Store>& store, const std::stop_token& stop = {});

} // namespace steelyard
