#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace steelyard::sim {

// How a read is answered oddly. A reply that is sent is well framed, with a valid checksum where there is one. It holds
// either the true value or none, so only a careless reader gets a wrong number from it. Free text is the exception.
enum class OddForm {
    Longer,    // more leading zeros; on CAN a longer frame, or an SDO reply of another or no stated size
    Shorter,   // no leading zeros, or else no value; on CAN a frame that is cut short
    Letters,   // letters for digits; on CAN a float that is not a number, or a text
    OtherType, // a fraction after the digits; on CAN a bare acknowledgement, or a segmented SDO reply
    Refusal,
    Silence,
};

inline constexpr std::array oddForms{OddForm::Longer,    OddForm::Shorter, OddForm::Letters,
                                     OddForm::OtherType, OddForm::Refusal, OddForm::Silence};

// Gives the name that the input line `odd` takes.
std::string_view nameOf(OddForm form);

// The one key of a device that answers oddly. Writes and streams are not affected.
struct OddKey {
    std::string name; // empty while there is none
    OddForm form = OddForm::Letters;

    // Gives nothing if that key answers as usual.
    [[nodiscard]] std::optional<OddForm> formOf(std::string_view key) const
    {
        return !name.empty() && key == name ? std::optional(form) : std::nullopt;
    }
};

// A value of a text protocol in one of the four forms that send a value. A leading sign is kept.
std::string oddText(std::string_view value, OddForm form);

// In capitals and with leading zeros, as keys that are numbers are named.
std::string hexName(unsigned number, int digits);

} // namespace steelyard::sim
