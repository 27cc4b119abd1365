#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>

namespace steelyard::sim::axd {

// Numbered settings follow each other, so that nth() can reach them.
enum class Setting {
    Protocol,
    Mode,
    Address,
    Baud,
    CanBaud,
    CalibrationLoad,
    SpanCoefficient,
    MaximumCapacity,
    ScaleInterval,
    UserZero,
    UserScale,
    Gravity,
    AdcSignal,
    AdcRate,
    LowpassOrder,
    LowpassInvA,
    LowpassB,
    LowpassC,
    LowpassD,
    LowpassE,
    Bandstop,
    BandstopX,
    BandstopY,
    BandstopZ,
    SelfAdaptive,
    Stability,
    Input1,
    Input2,
    Input1Quantity,
    Input2Quantity,
    Debounce,
    Output1,
    Output2,
    Output3,
    Output4,
    Output1Spare,
    Output2Spare,
    Output3Spare,
    Output4Spare,
    SetPoint1High,
    SetPoint2High,
    SetPoint3High,
    SetPoint4High,
    SetPoint1Low,
    SetPoint2Low,
    SetPoint3Low,
    SetPoint4Low,
    SetPoint1Mode,
    SetPoint2Mode,
    SetPoint3Mode,
    SetPoint4Mode,
    LegalForTrade,
    LegalCounter,
    LegalCrc,
    ZeroModes,
    ZeroCorrectionRange,
    StabilizationTime,
    MeasuringTime,
    DynamicZeroTime,
    CheckweigherCoefficient,
    TriggerLevel,
    SamplingPeriod,
    Text
};
constexpr std::size_t settingCount = static_cast<std::size_t>(Setting::Text) + 1;

constexpr Setting nth(Setting first, int index)
{
    return static_cast<Setting>(static_cast<int>(first) + index);
}

// The codes of 5.1.1.
enum class Protocol { Scmbus = 0, Modbus = 1, Fast = 3 };
enum class Mode { Transmitter = 0, CheckweigherOnRequest = 1, CheckweigherAuto = 2, FastTransmitter = 8 };

// A/D points at the rated load (5.2.3).
constexpr double ratedPoints = 500'000;
// This is the gravity where the cells are adjusted, in µm/s² (5.2.8).
constexpr double factoryGravity = 9'805'470;
// The stability code that legal-for-trade use enforces (5.3.6).
constexpr int quarterDivisionStability = 1;

// A value for every setting, at first the factory's.
class Settings {
public:
    Settings();

    double operator[](Setting setting) const { return values_[static_cast<std::size_t>(setting)]; }
    void set(Setting setting, double value);
    [[nodiscard]] std::map<std::string, double> byName() const;

private:
    std::array<double, settingCount> values_{};
};

std::optional<Setting> settingNamed(const std::string& name);
bool admissible(Setting setting, double value);
bool actsAfterReset(Setting setting);

} // namespace steelyard::sim::axd
