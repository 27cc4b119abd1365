#pragma once

#include "protocols/simulator/firmware/firmware.h"

namespace steelyard::sim::cell740d {

constexpr int broadcastAddress = 0;

// What the cell keeps in non-volatile memory, with the factory's values (section 4).
struct Settings {
    int address = broadcastAddress;
    int baud = 19200;
    int filter = 4;
    int nominal = 200'000;
    int zero = 0;
    double gain = 1;

    static Settings from(const FirmwareSetup& setup);

    // False if the mnemonic is not a setting or the value is outside its range.
    bool set(const std::string& mnemonic, double value);
    [[nodiscard]] std::map<std::string, double> byMnemonic() const;
};

} // namespace steelyard::sim::cell740d
