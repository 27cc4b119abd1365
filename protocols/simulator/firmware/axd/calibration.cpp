#include "protocols/simulator/firmware/axd/calibration.h"

#include <cmath>

namespace steelyard::sim::axd {

bool Calibration::adjustZero()
{
    if (weigher_.range() == Range::SignalOutOfRange ||
        !change(Setting::UserZero, std::round(weigher_.filteredPoints()))) {
        return false;
    }
    zeroAdjusted_ = true;
    return true;
}

// The rated load then reads as the maximum capacity (5.2.3).
bool Calibration::adjustSpanToCapacity()
{
    const double capacity = memory_[Setting::MaximumCapacity];
    return capacity > 0 && change(Setting::UserScale, capacity / ratedPoints);
}

// The load that lies on the cell then reads as the calibration load (5.2.1).
bool Calibration::adjustSpanToLoad()
{
    const double load = memory_[Setting::CalibrationLoad];
    const double points = weigher_.filteredPoints() - memory_[Setting::UserZero];
    if (!zeroAdjusted_ || weigher_.range() == Range::SignalOutOfRange || load == 0 || std::abs(points) < 1) {
        return false;
    }
    return change(Setting::UserScale, load / (points * weigher_.spanCorrection()));
}

void Calibration::save()
{
    if (storedBy_ != AxdOptions::CalibrationStoredBy::StoreOnly) {
        memory_.storeCalibration();
    }
    leave();
}

void Calibration::storeAllSettings()
{
    const Line inForce = line();
    if (before_ && storedBy_ == AxdOptions::CalibrationStoredBy::SaveCalibrationOnly) {
        setLine(*before_);
    }
    memory_.store();
    setLine(inForce);
}

void Calibration::abort()
{
    if (before_) {
        setLine(*before_);
    }
    leave();
}

void Calibration::leave()
{
    before_.reset();
    zeroAdjusted_ = false;
}

Calibration::Line Calibration::line() const
{
    return {.zero = memory_[Setting::UserZero], .scale = memory_[Setting::UserScale]};
}

void Calibration::setLine(Line line)
{
    memory_.write(Setting::UserZero, line.zero);
    memory_.write(Setting::UserScale, line.scale);
}

bool Calibration::change(Setting setting, double value)
{
    if (!memory_.accepts(setting, value)) {
        return false;
    }
    if (!before_) {
        before_ = line();
    }
    memory_.write(setting, value);
    // Both were taken on the old line.
    weigher_.cancelZero();
    weigher_.cancelTare();
    return true;
}

} // namespace steelyard::sim::axd
