#pragma once

#include "core/bus/links.h"

#include <memory>

namespace steelyard::links {

// An interface of any QCanBus plugin.
Result<std::unique_ptr<CanLink>> openQtCan(const QString& plugin, const QString& interface);

} // namespace steelyard::links
