#pragma once

#include "core/traffic/protocol_decoder.h"

namespace steelyard::em100 {

const ProtocolDecoder& asciiDecoder();
const ProtocolDecoder& canopenDecoder();

} // namespace steelyard::em100
