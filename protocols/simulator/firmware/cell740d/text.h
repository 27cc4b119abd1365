#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace steelyard::sim::cell740d {

enum class Checksum { None, Xor, Crc8 };

// One line as section 3.1 lays it out.
struct Request {
    enum class Form { Entry, Query, Malformed };

    std::string command;
    int address = 0;
    Form form = Form::Malformed;
    std::vector<std::string> arguments;
};

// Nothing if the line has no address, so that no cell can tell that it is meant.
std::optional<Request> parseRequest(std::string_view line);
std::optional<double> parseWhole(std::string_view text);
// Takes only the four shapes of section 4.5.
std::optional<double> parseGain(std::string_view text);

// Pads with leading zeros. A minus sign takes the place of the first.
std::string padded(double value, int width, int decimals = 0);
// Section 3.3: the sign and seven digits.
std::string weightText(double counts);
std::string withChecksum(std::string text, Checksum checksum, bool crcAsNamed);

} // namespace steelyard::sim::cell740d
