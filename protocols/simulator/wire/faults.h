#pragma once

namespace steelyard::sim {

// What is wrong with an SLCAN adapter, on the computer's side of it.
struct AdapterFaults {
    bool deaf = false;        // it restarts when its port is opened, and ignores everything for 1.5 s
    bool serialNoise = false; // bits flip on the way to it and back
};

// What is wrong at one position of a deck.
struct CellFaults {
    bool silent = false;
    bool broken = false;
    bool stuck = false;
    bool drifting = false;
    bool noReturn = false;
    bool looseCable = false;
    // These two belong to the deck, so a new cell does not mend them.
    bool binding = false;
    bool rocking = false;
};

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
    bool stray = false;
    bool deaf = false;
    bool serialNoise = false;
    // These act only on a bus that a PLC drives.
    bool noAnswer = false;
    bool slow = false;
    bool checksum = false;
    bool twins = false;
    bool busLoad = false;
    bool hasty = false;
    bool eeprom = false;
};

} // namespace steelyard::sim
