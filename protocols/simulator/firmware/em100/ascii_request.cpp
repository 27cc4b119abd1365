#include "protocols/simulator/firmware/em100/ascii_request.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace steelyard::sim::em100 {
namespace {

constexpr std::array<std::string_view, 5> indexedMnemonics{"A", "CM", "H", "NS", "S"};

std::optional<std::int64_t> parseNumber(std::string_view word)
{
    const bool negative = word.starts_with('-');
    if (negative || word.starts_with('+')) {
        word.remove_prefix(1);
    }
    std::uint32_t magnitude = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), magnitude);
    if (error != std::errc() || end != word.data() + word.size()) {
        return std::nullopt;
    }
    return negative ? -std::int64_t{magnitude} : std::int64_t{magnitude};
}

} // namespace

std::optional<AsciiRequest> parseRequest(std::string_view line)
{
    AsciiRequest request{std::string(line.substr(0, line.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ")))};
    if (request.name.empty()) {
        return std::nullopt;
    }
    for (auto start = line.find_first_not_of(' ', request.name.size()); start != std::string_view::npos;) {
        const auto end = std::min(line.find(' ', start), line.size());
        const auto number = parseNumber(line.substr(start, end - start));
        if (!number) {
            return std::nullopt;
        }
        request.arguments.push_back(*number);
        start = line.find_first_not_of(' ', end);
    }
    if (!request.arguments.empty() && std::ranges::count(indexedMnemonics, request.name) != 0) {
        request.name += std::to_string(request.arguments.front());
        request.arguments.erase(request.arguments.begin());
    }
    return request;
}

} // namespace steelyard::sim::em100
