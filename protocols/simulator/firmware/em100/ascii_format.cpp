#include "protocols/simulator/firmware/em100/ascii_format.h"

#include <cstdlib>

namespace steelyard::sim::em100 {
namespace {

// The bits of OF (5.6.9).
constexpr int formatWithRange = 1;
constexpr int formatWithPoint = 2;

char hexDigit(unsigned value)
{
    return "0123456789ABCDEF"[value % 16];
}

std::string limitText(Limit limit, std::size_t width)
{
    std::string text(width, limit == Limit::Over ? 'o' : 'u');
    return text;
}

// Out of range, letters take the place of sign, digits and point (5.2.2, 5.2.3).
std::string weightText(Weight weight, int decimals, std::size_t limitWidth = 8)
{
    constexpr int largestShown = 999999;
    if (weight.limit != Limit::Within) {
        return limitText(weight.limit, limitWidth);
    }
    if (std::abs(weight.counts) > largestShown) {
        return limitText(weight.counts > 0 ? Limit::Over : Limit::Under, limitWidth);
    }
    std::string text = signedText(weight.counts, 6);
    if (decimals > 0) {
        text.insert(text.end() - decimals, '.');
    }
    return text;
}

std::string lineHead(char letter, int range, const Settings& settings)
{
    return letter + ((settings[Key::OutputFormat] & formatWithRange) != 0 ? std::to_string(range) : "");
}

std::string rangedLine(char letter, Weight weight, const Settings& settings)
{
    return lineHead(letter, weight.range, settings) + weightText(weight, settings[Key::DecimalPoint]);
}

// 5.6.6. The two examples that add up agree on the two's complement.
std::string withChecksum(const std::string& line, const Module& module)
{
    unsigned checksum = module.options().onesComplementChecksum ? 0xFF : 0;
    for (const char character : line) {
        checksum -= static_cast<unsigned char>(character);
    }
    return line + hexDigit(checksum >> 4) + hexDigit(checksum);
}

// 5.6.6
std::string dataLine(char letter, Weight first, const Module& module)
{
    const Settings& settings = module.settings();
    const int decimals = (settings[Key::OutputFormat] & formatWithPoint) != 0 ? settings[Key::DecimalPoint] : 0;
    const std::size_t width = decimals > 0 ? 8 : 7;
    Weight gross = module.scale().gross();
    if (module.options().digitsBeyondLimits && module.scale().measuring()) {
        first.limit = gross.limit = Limit::Within;
    }

    std::string line = lineHead(letter, gross.range, settings);
    line += weightText(first, decimals, width) + weightText(gross, decimals, width);
    line += {hexDigit(module.outputs() << 2), hexDigit(module.status() & 7)};
    return withChecksum(line, module);
}

// The value begins at its sign, or else after the line's separator or letter. It ends where a second value begins.
std::string withOddValue(std::string line, OddForm form)
{
    std::size_t start = line.find_first_of("+-");
    if (start == std::string::npos) {
        const std::size_t separator = line.find_first_of(":.");
        start = separator == std::string::npos ? 1 : separator + 1;
    }
    const std::size_t length = std::min(line.find_first_of("+-", start + 1), line.size()) - start;
    return line.replace(start, length, oddText(line.substr(start, length), form));
}

} // namespace

std::string unsignedText(std::int64_t value, int digits)
{
    std::string text = std::to_string(value);
    if (std::ssize(text) < digits) {
        text.insert(0, static_cast<std::size_t>(digits) - text.size(), '0');
    }
    return text;
}

std::string signedText(std::int64_t value, int digits)
{
    return (value < 0 ? '-' : '+') + unsignedText(std::abs(value), digits);
}

std::string weightLine(char letter, Weight weight, const Module& module)
{
    return letter + weightText(weight, module.settings()[Key::DecimalPoint]);
}

std::string grossLine(const Module& module)
{
    Weight gross = module.scale().gross();
    if (module.options().grossBeyondLimits && module.scale().measuring()) {
        gross.limit = Limit::Within;
    }
    return rangedLine('G', gross, module.settings());
}

std::string netLine(const Module& module)
{
    return rangedLine('N', module.scale().net(), module.settings());
}

std::string adcLine(const Module& module)
{
    return 'S' + signedText(module.scale().adcSample(), 8);
}

std::string signalLine(const Module& module)
{
    const Limit limit = module.scale().signalLimit();
    return 'M' + (limit == Limit::Within ? signedText(module.scale().netSignal(), 5) : limitText(limit, 8));
}

std::string averageLine(const Module& module)
{
    return weightLine('A', module.average(), module);
}

std::string netDataLine(const Module& module)
{
    return dataLine('W', module.scale().net(), module);
}

std::string averageDataLine(const Module& module)
{
    return dataLine('L', module.average(), module);
}

std::optional<std::string> replyToRead(std::string_view key, const std::string& line, const Module& module)
{
    const std::optional<OddForm> form = module.oddKey().formOf(key);
    if (!form) {
        return line;
    }
    if (form == OddForm::Silence) {
        return std::nullopt;
    }
    if (form == OddForm::Refusal) {
        return "ERR";
    }
    if (key == "GW" || key == "GL") {
        return withChecksum(withOddValue(line.substr(0, line.size() - 2), *form), module);
    }
    return withOddValue(line, *form);
}

} // namespace steelyard::sim::em100
