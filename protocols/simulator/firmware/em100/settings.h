#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>

namespace steelyard::sim::em100 {

using NamedValues = std::map<std::string, double>;

// ASCII says ERR to every failure; CANopen tells them apart.
enum class Outcome { Done, Refused, TooLow, TooHigh, NotAChoice, OutOfOrder };

// Says which command keeps a setting (5.11): CS, WP, SS or none.
enum class Group { Calibration, Setup, SetPoints, Volatile };

enum class Key {
    AccessCode,
    Maximum1,
    Maximum2,
    Maximum3,
    Minimum,
    MultiRange,
    Step,
    DecimalPoint,
    SpanWeight,
    ZeroTracking,
    ZeroRange,
    InitialZeroRange,
    TareMode,
    KeepTare,
    KeepZero,
    WarmUp,
    OutputFormat,
    MotionRange,
    MotionTime,
    FilterMode,
    FilterLevel,
    Averaging,
    Address,
    NodeId,
    BitRate,
    Baud,
    FullDuplex,
    ReplyDelay,
    CanTerminator,
    SerialTerminator,
    SerialBias,
    StartDelay,
    MeasuringTime,
    TriggerEdge,
    TriggerLevel,
    RetriggerWindow,
    RetriggerTime,
    RetriggerStop,
    ShortTime,
    AutoTareWindow,
    AutoTareTime,
    HoldTime,
    SetPoint0,
    SetPoint1,
    Hysteresis0,
    Hysteresis1,
    Source0,
    Source1,
    HostOutputs,
    OutputMask,
    PresetTare,
    Count
};

struct SettingSpec {
    Key key;
    std::string_view name;
    Group group;
    int lowest;
    int highest;
    int factory;
    std::span<const int> choices = {}; // every value of the range, if empty
};

inline constexpr std::array displaySteps{1, 2, 5, 10, 20, 50, 100, 200, 500};
inline constexpr double unitsPerMvv = 10000; // of AZ, AG and GMV
inline constexpr int largestSignal = 33000;  // in those units (5.2.17)

const SettingSpec& specOf(Key key);
Outcome checkRange(std::int64_t value, std::int64_t lowest, std::int64_t highest);
int toSignalUnits(double mvv);

// One copy of every setting, as RAM or the EEPROM holds it. It starts with the factory's values.
class Settings {
public:
    Settings();

    int operator[](Key key) const { return values_[static_cast<std::size_t>(key)]; }
    // Refuses what is out of range or at odds with another setting.
    Outcome set(Key key, std::int64_t value);
    void copyGroup(Group group, const Settings& from);

    // The calibration line, which CZ, CG and IZ place more finely than AZ and AG can show.
    [[nodiscard]] double zeroMvv() const { return zeroMvv_; }
    [[nodiscard]] double spanMvv() const { return spanMvv_; }
    [[nodiscard]] double countsPerMvv() const { return (*this)[Key::SpanWeight] / spanMvv_; }
    Outcome setZero(double mvv);
    Outcome setSpan(double mvv, std::int64_t weight);

    // The top of the highest range in use (5.2.2).
    [[nodiscard]] int capacity() const;

    [[nodiscard]] NamedValues named() const;
    void adopt(const NamedValues& values);

private:
    [[nodiscard]] bool maximaAscend() const;

    std::array<int, static_cast<std::size_t>(Key::Count)> values_{};
    double zeroMvv_ = 0;
    double spanMvv_ = 2;
};

} // namespace steelyard::sim::em100
