#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace steelyard::sim::em100 {

struct AsciiRequest {
    std::string name; // with its index, if it takes one: both "CM 1" and "CM1" are CM1
    std::vector<std::int64_t> arguments;
};

// A line without its CR. Nothing unless it is capital letters followed by whole numbers.
std::optional<AsciiRequest> parseRequest(std::string_view line);

} // namespace steelyard::sim::em100
