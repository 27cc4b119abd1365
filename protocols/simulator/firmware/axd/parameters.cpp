#include "protocols/simulator/firmware/axd/parameters.h"

#include "protocols/simulator/firmware/axd/encoding.h"

#include <algorithm>
#include <bit>
#include <span>
#include <vector>

namespace steelyard::sim::axd {

namespace {

enum class Coding {
    Decimal,
    Hexadecimal,
    Float,
    Digits,      // one character a setting
    DigitsOrOne, // likewise, but a write may stop after the first (5.3.2)
    RawOnRead,   // written as digits, read without the 0x30 (5.1.1)
    RawOnWrite,  // read as a decimal, written as one byte (5.1.2)
    Characters,  // 5.8.2
};

struct Parameter {
    std::optional<std::uint8_t> read;
    std::optional<std::uint8_t> write;
    Coding coding;
    std::size_t width;
    std::vector<Setting> settings;
};

const std::vector<Parameter>& parameterTable()
{
    using enum Setting;
    using enum Coding;
    static const std::vector<Parameter> table{
        {0x20, 0x21, RawOnRead, 2, {Protocol, Mode}},
        {0x22, 0x23, RawOnWrite, 3, {Address}},
        {0x24, 0x25, Digits, 2, {Baud, CanBaud}},

        {0x48, 0x49, Decimal, 7, {CalibrationLoad}},
        {0x38, 0x39, Decimal, 7, {SpanCoefficient}},
        {0x40, 0x41, Decimal, 7, {MaximumCapacity}},
        {0x42, 0x43, Decimal, 3, {ScaleInterval}},
        {0x44, 0x45, Decimal, 8, {Gravity}},
        {0x0B, 0x0C, Float, 8, {UserScale}},
        {0x0E, 0x0F, Decimal, 8, {UserZero}},

        {0x50, 0x51, Digits, 2, {AdcSignal, AdcRate}},
        // Here and for the stability criterion, chapter 5 gives codes that belong to other settings.
        {0x52, 0x53, DigitsOrOne, 2, {LowpassOrder, Bandstop}},
        {0x54, 0x55, Float, 8, {LowpassInvA}},
        {0x56, 0x57, Float, 8, {LowpassB}},
        {0x58, 0x59, Float, 8, {LowpassC}},
        {0x5A, 0x5B, Float, 8, {LowpassD}},
        {0x5C, 0x5D, Float, 8, {LowpassE}},
        {0x88, 0x89, Float, 8, {BandstopX}},
        {0x8A, 0x8B, Float, 8, {BandstopY}},
        {0x8C, 0x8D, Float, 8, {BandstopZ}},
        {0x5E, {}, Digits, 2, {Stability, SelfAdaptive}},
        {{}, 0x5F, Digits, 1, {SelfAdaptive}},
        {{}, 0x85, Digits, 1, {Stability}},

        {0x60, 0x61, Digits, 4, {Input1, Input1Quantity, Input2, Input2Quantity}},
        {0x62, 0x63, Decimal, 5, {Debounce}},
        {0x64, 0x65, Digits, 4, {Output1, Output1Spare, Output2, Output2Spare}},
        {0x66, 0x67, Digits, 4, {Output3, Output3Spare, Output4, Output4Spare}},
        // Eight wide as in 5.4.4: the seven of chapter 4 could not hold −1000000.
        {0x68, 0x69, Decimal, 8, {SetPoint4High}},
        {0x6A, 0x6B, Decimal, 8, {SetPoint4Low}},
        {0x6C, 0x6D, Decimal, 8, {SetPoint3High}},
        {0x6E, 0x6F, Decimal, 8, {SetPoint3Low}},
        {0x70, 0x71, Decimal, 8, {SetPoint2High}},
        {0x72, 0x73, Decimal, 8, {SetPoint2Low}},
        {0x74, 0x75, Decimal, 8, {SetPoint1High}},
        {0x76, 0x77, Decimal, 8, {SetPoint1Low}},
        {0x78, 0x79, Digits, 4, {SetPoint1Mode, SetPoint2Mode, SetPoint3Mode, SetPoint4Mode}},

        {0x80, 0x81, Digits, 1, {LegalForTrade}},
        {0x82, {}, Decimal, 5, {LegalCounter}},
        {0x84, {}, Decimal, 5, {LegalCrc}},
        {0x86, 0x87, Digits, 1, {ZeroModes}},

        {0x94, 0x95, Decimal, 5, {StabilizationTime}},
        {0x96, 0x97, Decimal, 5, {MeasuringTime}},
        {0xF5, 0xF4, Decimal, 5, {DynamicZeroTime}},
        // Eight wide as in chapter 4: the five of 5.6.4 and 5.6.5 could not hold their ranges.
        {0xF3, 0xF2, Hexadecimal, 8, {CheckweigherCoefficient}},
        {0x98, 0x99, Decimal, 8, {TriggerLevel}},
        {0x8E, 0x8F, Decimal, 3, {ZeroCorrectionRange}},

        {0xCA, 0xCB, Decimal, 5, {SamplingPeriod}},
        {0x92, 0x93, Characters, 2, {Text}},
    };
    return table;
}

// What each digit stands for (5.1.3), or nothing where the digit is the value. No rate of 0 is admissible.
std::span<const double> meaningsOfDigits(Setting setting)
{
    static constexpr std::array<double, 6> serial{0, 9600, 19200, 38400, 57600, 115200};
    static constexpr std::array<double, 8> can{0, 0, 50e3, 125e3, 250e3, 500e3, 800e3, 1000e3};
    if (setting == Setting::Baud) {
        return serial;
    }
    return setting == Setting::CanBaud ? std::span<const double>(can) : std::span<const double>();
}

unsigned digitOf(Setting setting, double value)
{
    const auto meanings = meaningsOfDigits(setting);
    return meanings.empty() ? static_cast<unsigned>(value)
                            : static_cast<unsigned>(std::ranges::find(meanings, value) - meanings.begin());
}

std::optional<double> valueOfDigit(Setting setting, std::string_view character)
{
    const auto digit = fromNibbles(character);
    const auto meanings = meaningsOfDigits(setting);
    if (!digit || meanings.empty()) {
        return digit;
    }
    return *digit < meanings.size() ? std::optional(meanings[*digit]) : std::nullopt;
}

// Nothing unless the cell sends this setting as chapter 5 prints it.
std::optional<std::string> encodeAsPrinted(Setting setting, double value, const AxdOptions::Printed& printed)
{
    if (printed.fourCharacterMode && (setting == Setting::Protocol || setting == Setting::Mode)) {
        return toDecimal(value, 2);
    }
    if ((printed.fiveCharacterCoefficient && setting == Setting::CheckweigherCoefficient) ||
        (printed.hexadecimalLegalCrc && setting == Setting::LegalCrc)) {
        return toNibbles(static_cast<std::uint32_t>(value)).substr(value > 0xFFFFF ? 2 : 3);
    }
    return std::nullopt;
}

std::string encodeSetting(const Parameter& parameter, Setting setting, double value)
{
    switch (parameter.coding) {
    case Coding::Decimal:
    case Coding::RawOnWrite: return toDecimal(value, parameter.width);
    case Coding::Hexadecimal: return toNibbles(static_cast<std::uint32_t>(value));
    case Coding::Float: return toFloatNibbles(value);
    case Coding::Digits:
    case Coding::DigitsOrOne: return {toNibble(digitOf(setting, value))};
    case Coding::RawOnRead: return toBytes(static_cast<std::uint32_t>(value), 1);
    case Coding::Characters: return toBytes(static_cast<std::uint32_t>(value), 2);
    }
    return {};
}

// One entry for each setting that the text reaches, which is empty if its part is malformed.
std::vector<std::optional<double>> decodeSettings(const Parameter& parameter, std::string_view text,
                                                  const AxdOptions::Printed& printed)
{
    const bool fullWidth = text.size() == parameter.width;
    std::vector<std::optional<double>> values;
    switch (parameter.coding) {
    case Coding::Decimal: values.push_back(fromDecimal(text, parameter.width)); break;
    case Coding::Hexadecimal:
        if (fullWidth || (printed.fiveCharacterCoefficient && (text.size() == 5 || text.size() == 6))) {
            values.emplace_back(fromNibbles(text));
        }
        break;
    case Coding::Float:
        if (const auto bits = fromNibbles(text); bits && fullWidth) {
            values.emplace_back(std::bit_cast<float>(*bits));
        }
        break;
    case Coding::Digits:
    case Coding::DigitsOrOne:
    case Coding::RawOnRead:
        if (fullWidth || (parameter.coding == Coding::DigitsOrOne && text.size() == 1)) {
            for (std::size_t index = 0; index < text.size(); ++index) {
                values.push_back(valueOfDigit(parameter.settings[index], text.substr(index, 1)));
            }
        }
        break;
    case Coding::RawOnWrite:
        if (text.size() == 1) {
            values.emplace_back(fromBytes(text));
        }
        break;
    case Coding::Characters:
        if (fullWidth || text.size() == 1) {
            values.emplace_back(fromBytes(std::string(text).append(parameter.width - text.size(), ' ')));
        }
        break;
    }
    return values;
}

} // namespace

std::optional<std::string> readParameter(const Memory& memory, std::uint8_t command, const AxdOptions::Printed& printed)
{
    const auto parameter =
        std::ranges::find_if(parameterTable(), [&](const Parameter& row) { return row.read == command; });
    if (parameter == parameterTable().end()) {
        return std::nullopt;
    }
    std::string text;
    for (const Setting setting : parameter->settings) {
        const double value = memory.working()[setting];
        text += encodeAsPrinted(setting, value, printed).value_or(encodeSetting(*parameter, setting, value));
    }
    return text;
}

std::vector<std::uint8_t> parameterReadCodes()
{
    std::vector<std::uint8_t> codes;
    for (const Parameter& parameter : parameterTable()) {
        if (parameter.read) {
            codes.push_back(*parameter.read);
        }
    }
    return codes;
}

Outcome writeParameter(Memory& memory, std::uint8_t command, std::string_view value, const AxdOptions::Printed& printed)
{
    const auto parameter =
        std::ranges::find_if(parameterTable(), [&](const Parameter& row) { return row.write == command; });
    if (parameter == parameterTable().end()) {
        return Outcome::UnknownCommand;
    }
    const auto values = decodeSettings(*parameter, value, printed);
    for (std::size_t index = 0; index < values.size(); ++index) {
        if (!values[index] || !memory.accepts(parameter->settings[index], *values[index])) {
            return Outcome::Refused;
        }
    }
    for (std::size_t index = 0; index < values.size(); ++index) {
        memory.write(parameter->settings[index], *values[index]);
    }
    return values.empty() ? Outcome::Refused : Outcome::Done;
}

} // namespace steelyard::sim::axd
