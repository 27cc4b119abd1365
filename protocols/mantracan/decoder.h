#pragma once

#include "core/traffic/protocol_decoder.h"

namespace steelyard::mantracan {

const ProtocolDecoder& decoder();

} // namespace steelyard::mantracan
