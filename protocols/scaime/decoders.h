#pragma once

#include "core/traffic/protocol_decoder.h"

namespace steelyard::scaime {

const ProtocolDecoder& scmbusDecoder();
const ProtocolDecoder& modbusDecoder();

} // namespace steelyard::scaime
