#pragma once

#include "core/bus/can_frame.h"

#include <optional>

namespace steelyard::mantracan {

// Mantracourt DCell & DSC MantraCAN manual, chapter 8.

// A frame's first byte.
constexpr std::uint8_t readDescriptor = 1;
constexpr std::uint8_t writeDescriptor = 2;
constexpr std::uint8_t responseDescriptor = 6;
constexpr std::uint8_t refusalDescriptor = 21;

struct Node {
    std::uint32_t id = 1;
    bool extended = false;
};

struct Reply {
    enum class Kind { Value, Acknowledged, Refused };
    Kind kind;
    float value = 0;
};

CanFrame readFrame(Node node, std::uint8_t command);
CanFrame writeFrame(Node node, std::uint8_t command, float value);
CanFrame executeFrame(Node node, std::uint8_t command);
// Whether it is that device's reply to that command, in whatever form.
bool isReplyTo(const CanFrame& frame, Node node, std::uint8_t command);
// Gives nothing unless the frame is that device's reply to that command.
std::optional<Reply> parseReply(const CanFrame& frame, Node node, std::uint8_t command);

} // namespace steelyard::mantracan
