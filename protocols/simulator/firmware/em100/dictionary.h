#pragma once

#include "protocols/simulator/firmware/em100/communication.h"
#include "protocols/simulator/firmware/em100/process_data.h"

#include <functional>

namespace steelyard::sim::em100 {

// What the objects of the dictionary stand for.
struct NodeState {
    Module& module;
    int nodeId;
    Communication communication;
    CanStream stream = CanStream::Net;
    bool masterLost = false;
    Instant now;
    std::string pendingSegment; // what an odd key has announced in a segmented reply, and not yet sent

    [[nodiscard]] std::uint8_t errorRegister() const;
};

struct DictionaryEntry {
    int size = 4;                                           // bytes
    std::function<std::int64_t(const NodeState&)> read;     // empty if write-only
    std::function<Outcome(NodeState&, std::int32_t)> write; // empty if read-only
};

using Dictionary = std::map<ObjectId, DictionaryEntry>;

// 6.2.1. Its sub-indices are read as decimal.
const Dictionary& dictionary();

} // namespace steelyard::sim::em100
