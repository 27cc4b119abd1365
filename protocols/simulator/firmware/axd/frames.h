#pragma once

#include "protocols/simulator/firmware/axd/axd.h"
#include "protocols/simulator/firmware/axd/measurement.h"

#include <string_view>

// The shapes of SCMbus frames (2.2).
namespace steelyard::sim::axd {

struct Request {
    std::uint8_t address = 0;
    std::uint8_t command = 0;
    std::string value;
    std::string frame; // as it came, which is also its acknowledgement
};

// Whether these bytes, counted from an address, reach the CRC.
bool isWholeRequest(std::string_view bytes);
// Reads a whole request, and gives nothing if its CRC is wrong.
std::optional<Request> parseRequest(const std::string& frame, AxdOptions::Crc crc);

std::string standardFrame(std::uint8_t address, const std::string& body, AxdOptions::Crc crc);
// What follows the status word in a standard frame.
std::string textOf(const Measurement& measurement, const AxdOptions& options);
std::string fastFrame(std::uint16_t status, std::int32_t value, AxdOptions::FastSum variant);

} // namespace steelyard::sim::axd
