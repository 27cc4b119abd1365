#pragma once

#include "protocols/simulator/firmware/em100/module.h"

namespace steelyard::sim::em100 {

// What is sent with every reading: TPDO1 with one of the weights, or TPDO4 (6.1.1).
enum class CanStream { Net, Gross, Signal };

struct ProcessValue {
    std::uint32_t value = 0;
    std::uint16_t status = 0;
};

// The bits of a float, with the decimal point applied.
std::uint32_t weightBits(Weight weight, const Module& module);
std::uint16_t weightStatus(const Module& module);
// Gives the signal in 0.0001 mV/V, or a marker when it is out of range.
std::uint32_t signalBits(const Module& module);

// PDOs are counted from 0.
ProcessValue transmitPdoContent(std::size_t pdo, CanStream stream, const Module& module);
Outcome runPdoCommand(std::size_t pdo, std::uint8_t bits, Module& module, CanStream& stream, Instant at);

} // namespace steelyard::sim::em100
