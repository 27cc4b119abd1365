#pragma once

#include "core/bus/line.h"
#include "protocols/canopen/codec.h"
#include "protocols/canopen/questions.h"

#include <span>

namespace steelyard::canopen {

constexpr ObjectAddress vendorId{0x1018, 1};

CanRequest uploadRequest(int node, ObjectAddress object, const QString& name);

// Refused, with the reason in words, where the node aborts. OddReply if `fits` keeps rejecting the value.
Result<SdoReply> upload(Line& line, int node, ObjectAddress object, const QString& name, Asking asking,
                        const std::function<bool(const SdoReply&)>& fits);
// Sent once.
Result<void> download(CanChannel& channel, int node, ObjectAddress object, std::uint32_t data, int size,
                      const QString& name);

// Sends each frame as soon as the bus has had time for the last and its reply, and serves `listener` meanwhile.
// Gives up early if nobody acknowledges, as at the wrong bit rate.
Result<void> sendInTurn(Line& line, int bitRate, std::span<const CanFrame> frames, const QString& meaning,
                        const CanChannel::Listener& listener);

// Finds which of these nodes answer an SDO read, whoever made them.
Result<std::set<int>> findNodes(Line& line, int bitRate, const std::vector<int>& candidates);

} // namespace steelyard::canopen
