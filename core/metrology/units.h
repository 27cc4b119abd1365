#pragma once

#include "core/base/result.h"

#include <QStringList>

namespace steelyard {

constexpr double standardGravity = 9.80665;

QStringList loadUnits();
// How many of `to` make one `from`. Between mass and force, weights press with `gravity`.
Result<double> unitFactor(const QString& from, const QString& to, double gravity = standardGravity);

// In m/s², by WELMEC 2.
Result<double> gravityAt(double latitude, double height);

} // namespace steelyard
