#include "protocols/simulator/firmware/firmware.h"

namespace steelyard::sim {

Firmware::~Firmware() = default;

} // namespace steelyard::sim
