#pragma once

#include "protocols/simulator/firmware/dcell/parameters.h"
#include "protocols/simulator/firmware/firmware.h"

namespace steelyard::sim::dcell {

// The EEPROM, and the registers in RAM by which the device works.
class Memory {
public:
    Memory(const FirmwareSetup& setup, bool extended);

    Registers& working() { return working_; }
    [[nodiscard]] const Registers& working() const { return working_; }
    [[nodiscard]] int bitRate() const;

    // Clears the RAM and fills it from the EEPROM.
    void load();
    // A setting that waits for a reset already reads as its new value.
    [[nodiscard]] float read(int number) const;
    // False if the value is refused. There is no store command, so every write of a setting wears the EEPROM.
    bool write(int number, float value);
    void latchFlags(int flags);

    [[nodiscard]] Truth truth() const;

private:
    void preset(int number, double value);

    std::uint32_t serialNumber_;
    Registers stored_{};
    Registers working_{};
    int storeCount_ = 0;
};

} // namespace steelyard::sim::dcell
