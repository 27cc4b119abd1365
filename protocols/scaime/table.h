#pragma once

#include "core/device/parameter_table.h"
#include "protocols/scaime/codec.h"

#include <array>

namespace steelyard::scaime {

// The code of each is its index plus one.
inline constexpr std::array serialRates{9600, 19'200, 38'400, 57'600, 115'200};
constexpr double factoryGravity = 9'805'470;
constexpr double pointsAtCapacity = 500'000;
constexpr int modbusProtocol = 1;
constexpr int fastProtocol = 3;

// Result, Coefficient and Checksum are hexadecimal, each in its own way.
enum class Coding { None, Decimal, Float, Result, Coefficient, Checksum, Text, Address, Field, Measurement, Status };

// Some bits of one character of a packed setting.
struct Field {
    int character = 0;
    unsigned mask = 0xF;
    bool writtenAlone = false;    // its write command takes this character only
    std::vector<double> meanings; // what each code stands for, where the value is not the code
};

struct Register {
    Coding coding = Coding::None;
    quint8 read = 0;
    quint8 write = 0; // or an action's command
    int width = 0;    // in characters
    Field field;
};

const EncodedTable<Register>& table();
std::vector<Flag> statusFlags();
// Gives the rate for a code of adc_rate, with 50 Hz rejection.
double conversionsPerSecond(int code);

} // namespace steelyard::scaime
