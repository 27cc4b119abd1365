#pragma once

#include "protocols/simulator/firmware/em100/module.h"

#include <string>

namespace steelyard::sim::em100 {

// Pads with leading zeros to at least that many digits.
std::string unsignedText(std::int64_t value, int digits);
std::string signedText(std::int64_t value, int digits);

// A letter and a weight with its decimal point, as "T+000.100".
std::string weightLine(char letter, Weight weight, const Module& module);

// The lines that can be both asked for and auto-transmitted (5.6, 5.7).
using LineSource = std::string (*)(const Module&);
std::string grossLine(const Module& module);
std::string netLine(const Module& module);
std::string adcLine(const Module& module);
std::string signalLine(const Module& module);
std::string averageLine(const Module& module);
std::string netDataLine(const Module& module);
std::string averageDataLine(const Module& module);

// The line itself, unless that key answers oddly. Nothing for silence.
std::optional<std::string> replyToRead(std::string_view key, const std::string& line, const Module& module);

} // namespace steelyard::sim::em100
