#pragma once

namespace steelyard::sim {

enum class BusKind { TwoWire, FourWire, Can };

} // namespace steelyard::sim
