#pragma once

#include "core/traffic/traffic_decoder.h"

namespace steelyard {

// The worst first. It works from the decoder's counts, so it costs the same however much traffic there was.
std::vector<Finding> diagnoseTraffic(const std::deque<HeardBus>& buses, const std::vector<HeardDevice>& addresses,
                                     const ProtocolVerdict& verdict);

} // namespace steelyard
