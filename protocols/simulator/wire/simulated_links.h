#pragma once

#include "core/bus/links.h"

#include <memory>

namespace steelyard::sim {

class World;

// A SerialLink or a CanLink, as the bus is. It keeps the world alive, so it may outlive its rig.
Result<std::unique_ptr<Link>> openSimulatedLink(const std::shared_ptr<World>& world, const QString& busName);

} // namespace steelyard::sim
