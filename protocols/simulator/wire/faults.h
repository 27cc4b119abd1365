#pragma once

namespace steelyard::sim {

// What is wrong with all buses of a rig.
struct Faults {
    bool echo = false;
    bool late = false;
    bool batches = false;
    bool stale = false;
    bool noise = false;
    bool master = false;
    bool busy = false;
    bool forbidden = false;
    bool busOff = false;
};

} // namespace steelyard::sim
