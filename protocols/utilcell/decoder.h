#pragma once

#include "core/traffic/protocol_decoder.h"

namespace steelyard::utilcell {

const ProtocolDecoder& decoder();

} // namespace steelyard::utilcell
