#include "protocols/simulator/firmware/odd_key.h"

namespace steelyard::sim {

namespace {

// The zero before a decimal point stays, and so does the last digit.
std::string withoutLeadingZeros(std::string digits)
{
    while (digits.size() > 1 && digits[0] == '0' && digits[1] != '.') {
        digits.erase(0, 1);
    }
    return digits;
}

} // namespace

std::string_view nameOf(OddForm form)
{
    switch (form) {
    case OddForm::Longer: return "longer";
    case OddForm::Shorter: return "shorter";
    case OddForm::Letters: return "letters";
    case OddForm::OtherType: return "other-type";
    case OddForm::Refusal: return "refusal";
    case OddForm::Silence: break;
    }
    return "silence";
}

std::string oddText(std::string_view value, OddForm form)
{
    const std::string sign(value.substr(0, value.find_first_of("+- ") == 0 ? 1 : 0));
    const std::string digits(value.substr(sign.size()));
    switch (form) {
    case OddForm::Longer: return sign + "00" + digits;
    case OddForm::Shorter: {
        const std::string shorter = withoutLeadingZeros(digits);
        return shorter == digits ? "" : sign + shorter;
    }
    case OddForm::Letters: return sign + std::string(digits.size(), 'X');
    case OddForm::OtherType: return sign + digits + ".0";
    case OddForm::Refusal:
    case OddForm::Silence: break;
    }
    return {};
}

std::string hexName(unsigned number, int digits)
{
    std::string text;
    for (int shift = 4 * (digits - 1); shift >= 0; shift -= 4) {
        text.push_back("0123456789ABCDEF"[(number >> shift) & 0xF]);
    }
    return text;
}

} // namespace steelyard::sim
