#pragma once

#include "core/device/parameter_table.h"

#include <array>

namespace steelyard::mantracan {

// Indexed by BPS, and by RATE.
inline constexpr std::array bitRates{20'000, 50'000, 100'000, 125'000, 250'000, 500'000, 800'000, 1'000'000};
inline constexpr std::array readingsPerSecond{1, 2, 5, 10, 20, 50, 60, 100, 200};
constexpr int rateWithoutTables = 8;
constexpr double noThermometer = 125; // what TEMP then reads
constexpr int linearityPoints = 7;
constexpr int temperaturePoints = 5;

// Bits of STAT.
constexpr unsigned outputOn = 0x0001;
constexpr unsigned inputRange = 0x0030;
constexpr unsigned cellRange = 0x00C0;
constexpr unsigned systemRange = 0x0300;
constexpr unsigned anyOverRange = 0x02A0;
constexpr unsigned bridgeFault = 0x0800;
constexpr unsigned shuntOn = 0x1000;
constexpr unsigned alreadyRead = 0x2000;

struct Command {
    int number = 0;         // 0 for what the driver makes of other parameters
    unsigned spoiledBy = 0; // bits of STAT that make the value wrong
};

const EncodedTable<Command>& table();

} // namespace steelyard::mantracan
