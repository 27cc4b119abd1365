#include "protocols/simulator/firmware/axd/settings.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

namespace steelyard::sim::axd {

namespace {

struct Domain {
    double least = 0;
    double most = 0;
    bool whole = true;
    std::vector<double> choices; // every value between the limits, if empty
};

Domain between(double least, double most)
{
    return {.least = least, .most = most};
}

Domain oneOf(std::initializer_list<double> choices)
{
    return {.least = std::min(choices), .most = std::max(choices), .choices = choices};
}

enum class Acts { AtOnce, AfterReset };

struct SettingSpec {
    Setting setting;
    const char* name;
    double factory;
    Domain domain;
    Acts acts = Acts::AtOnce;
};

const std::vector<SettingSpec>& settingSpecs()
{
    using enum Setting;
    constexpr double largestFloat = std::numeric_limits<float>::max();
    static const Domain anyFloat{.least = -largestFloat, .most = largestFloat, .whole = false};
    static const Domain flag = between(0, 1);
    static const Domain nibble = between(0, 15);
    static const Domain word = between(0, 65535);
    static const Domain level = between(-1e6, 1e6);
    static const Domain coefficient = between(900'000, 1'100'000);
    static const Domain setPointMode = oneOf({0, 1, 2, 3, 4, 6, 7, 8});
    static const std::vector<SettingSpec> specs{
        {Protocol, "protocol", 0, oneOf({0, 1, 3}), Acts::AfterReset},
        {Mode, "mode", 0, oneOf({0, 1, 2, 8}), Acts::AfterReset},
        {Address, "address", 1, between(1, 255), Acts::AfterReset},
        {Baud, "baud", 9600, oneOf({9600, 19200, 38400, 57600, 115200}), Acts::AfterReset},
        {CanBaud, "can_baud", 125e3, oneOf({50e3, 125e3, 250e3, 500e3, 800e3, 1000e3}), Acts::AfterReset},

        {CalibrationLoad, "calibration_load", 10'000, between(0, 1e6)},
        {SpanCoefficient, "span_coefficient", 1e6, coefficient},
        {MaximumCapacity, "maximum_capacity", ratedPoints, between(0, 1e6)},
        {ScaleInterval, "scale_interval", 1, oneOf({1, 2, 5, 10, 20, 50, 100})},
        {UserZero, "user_zero", 0, between(-9'999'999, 9'999'999)},
        {UserScale, "user_scale", 1, anyFloat},
        {Gravity, "gravity", factoryGravity, between(1, 99'999'999), Acts::AfterReset},

        {AdcSignal, "adc_signal", 2, between(1, 3), Acts::AfterReset},
        {AdcRate, "adc_rate", 0, oneOf({0, 1, 2, 3, 4, 9, 10, 11, 12}), Acts::AfterReset},
        // 5.3.2 marks order 2 as the default, but the coefficients of 5.3.3 are for order 3. B is printed there with
        // a digit missing.
        {LowpassOrder, "lowpass_order", 3, oneOf({0, 2, 3, 4})},
        {LowpassInvA, "lowpass_inv_a", 0.01669952, anyFloat},
        {LowpassB, "lowpass_b", -107.652642, anyFloat},
        {LowpassC, "lowpass_c", 73.12416882, anyFloat},
        {LowpassD, "lowpass_d", -17.35349542, anyFloat},
        {LowpassE, "lowpass_e", 0, anyFloat},
        {Bandstop, "bandstop", 0, flag},
        {BandstopX, "bandstop_x", 0.9289047, anyFloat},
        {BandstopY, "bandstop_y", -1.7163921, anyFloat},
        {BandstopZ, "bandstop_z", 0.8578094, anyFloat},
        {SelfAdaptive, "self_adaptive", 0, flag},
        {Stability, "stability", quarterDivisionStability, between(0, 4)},

        {Input1, "input_1", 0, nibble},
        {Input2, "input_2", 0, nibble},
        {Input1Quantity, "input_1_quantity", 0, oneOf({0, 2, 4})},
        {Input2Quantity, "input_2_quantity", 0, oneOf({0, 2, 4})},
        {Debounce, "debounce", 80, word},
        // The defaults of 5.4.3 include a code that its table lacks, and it gives an output's second character no
        // meaning. Any digit is kept, so that what was read can be written back.
        {Output1, "output_1", 6, nibble},
        {Output2, "output_2", 7, nibble},
        {Output3, "output_3", 8, nibble},
        {Output4, "output_4", 9, nibble},
        {Output1Spare, "output_1_spare", 1, nibble},
        {Output2Spare, "output_2_spare", 1, nibble},
        {Output3Spare, "output_3_spare", 1, nibble},
        {Output4Spare, "output_4_spare", 1, nibble},
        {SetPoint1High, "set_point_1_high", 80'000, level},
        {SetPoint2High, "set_point_2_high", 60'000, level},
        {SetPoint3High, "set_point_3_high", 40'000, level},
        {SetPoint4High, "set_point_4_high", 20'000, level},
        {SetPoint1Low, "set_point_1_low", 70'000, level},
        {SetPoint2Low, "set_point_2_low", 50'000, level},
        {SetPoint3Low, "set_point_3_low", 30'000, level},
        {SetPoint4Low, "set_point_4_low", 10'000, level},
        {SetPoint1Mode, "set_point_1_mode", 0, setPointMode},
        {SetPoint2Mode, "set_point_2_mode", 0, setPointMode},
        {SetPoint3Mode, "set_point_3_mode", 0, setPointMode},
        {SetPoint4Mode, "set_point_4_mode", 0, setPointMode},

        {LegalForTrade, "legal_for_trade", 0, flag, Acts::AfterReset},
        {LegalCounter, "legal_counter", 1, between(1, 65535)},
        {LegalCrc, "legal_crc", 0, word},
        {ZeroModes, "zero_modes", 0, between(0, 7), Acts::AfterReset},
        {ZeroCorrectionRange, "zero_correction_range", 0, between(0, 255), Acts::AfterReset},

        // All of 5.6 is marked as needing a reset, but its text exempts everything except the coefficient.
        {StabilizationTime, "stabilization_time", 10'000, word},
        {MeasuringTime, "measuring_time", 200, word},
        {DynamicZeroTime, "dynamic_zero_time", 100, word},
        {CheckweigherCoefficient, "checkweigher_coefficient", 1e6, coefficient, Acts::AfterReset},
        {TriggerLevel, "trigger_level", 10'000, level},

        {SamplingPeriod, "sampling_period", 0, word, Acts::AfterReset},
        {Text, "text", 0x2020, word},
    };
    return specs;
}

const SettingSpec& specOf(Setting setting)
{
    return *std::ranges::find(settingSpecs(), setting, &SettingSpec::setting);
}

} // namespace

Settings::Settings()
{
    for (const SettingSpec& spec : settingSpecs()) {
        set(spec.setting, spec.factory);
    }
}

void Settings::set(Setting setting, double value)
{
    values_[static_cast<std::size_t>(setting)] = specOf(setting).domain.whole ? value : static_cast<float>(value);
}

std::map<std::string, double> Settings::byName() const
{
    std::map<std::string, double> named;
    for (const SettingSpec& spec : settingSpecs()) {
        named[spec.name] = (*this)[spec.setting];
    }
    return named;
}

std::optional<Setting> settingNamed(const std::string& name)
{
    const auto found = std::ranges::find_if(settingSpecs(), [&](const SettingSpec& spec) { return spec.name == name; });
    return found == settingSpecs().end() ? std::nullopt : std::optional(found->setting);
}

bool admissible(Setting setting, double value)
{
    const Domain& domain = specOf(setting).domain;
    return value >= domain.least && value <= domain.most && (!domain.whole || value == std::round(value)) &&
           (domain.choices.empty() || std::ranges::count(domain.choices, value) > 0);
}

bool actsAfterReset(Setting setting)
{
    return specOf(setting).acts == Acts::AfterReset;
}

} // namespace steelyard::sim::axd
