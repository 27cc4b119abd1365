#include "protocols/simulator/firmware/em100/settings.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace steelyard::sim::em100 {
namespace {

constexpr std::array bauds{9600, 14400, 19200, 38400, 57600, 115200, 230400, 460800};
constexpr std::array kilobitRates{10, 20, 50, 125, 250, 500, 800, 1000};

// Where the manual gives two ranges, the wider holds. Factory values are those of chapters 4 and 5, except for the set
// points: chapter 4 repeats their limits as defaults, so the dictionary's are used (6.2.1.2.6).
constexpr auto settingSpecs = std::to_array<SettingSpec>({
    {Key::AccessCode, "TAC", Group::Calibration, 0, 65535, 0},
    {Key::Maximum1, "CM1", Group::Calibration, 1, 999999, 99999},
    {Key::Maximum2, "CM2", Group::Calibration, 0, 999999, 0},
    {Key::Maximum3, "CM3", Group::Calibration, 0, 999999, 0},
    {Key::Minimum, "CI", Group::Calibration, -999999, 0, -99999},
    {Key::MultiRange, "MR", Group::Calibration, 0, 1, 0},
    {Key::Step, "DS", Group::Calibration, 1, 500, 1, displaySteps},
    {Key::DecimalPoint, "DP", Group::Calibration, 0, 6, 3},
    {Key::SpanWeight, "CG", Group::Calibration, 1, 99999, 20000},
    {Key::ZeroTracking, "ZT", Group::Calibration, 0, 255, 0},
    {Key::ZeroRange, "ZR", Group::Calibration, 0, 999999, 0},
    {Key::InitialZeroRange, "ZI", Group::Calibration, 0, 999999, 0},
    {Key::TareMode, "TM", Group::Calibration, 0, 3, 0},
    {Key::KeepTare, "TN", Group::Calibration, 0, 1, 0},
    {Key::KeepZero, "ZN", Group::Calibration, 0, 1, 0},
    {Key::WarmUp, "WT", Group::Calibration, 0, 65535, 0},
    {Key::OutputFormat, "OF", Group::Calibration, 0, 3, 0},
    {Key::MotionRange, "NR", Group::Setup, 0, 65535, 1},
    {Key::MotionTime, "NT", Group::Setup, 0, 65535, 1000},
    {Key::FilterMode, "FM", Group::Setup, 0, 1, 0},
    {Key::FilterLevel, "FL", Group::Setup, 0, 8, 3},
    {Key::Averaging, "UR", Group::Setup, 0, 7, 0},
    {Key::Address, "AD", Group::Setup, 0, 255, 0},
    {Key::NodeId, "NA", Group::Setup, 1, 127, 1},
    {Key::BitRate, "NS2", Group::Setup, 10, 1000, 500, kilobitRates},
    {Key::Baud, "BR", Group::Setup, 9600, 460800, 9600, bauds},
    {Key::FullDuplex, "DX", Group::Setup, 0, 1, 0},
    {Key::ReplyDelay, "TD", Group::Setup, 0, 255, 20},
    {Key::CanTerminator, "CTR", Group::Setup, 0, 1, 0},
    {Key::SerialTerminator, "STR", Group::Setup, 0, 1, 0},
    {Key::SerialBias, "SBR", Group::Setup, 0, 1, 0},
    {Key::StartDelay, "SD", Group::Setup, 0, 65535, 0},
    {Key::MeasuringTime, "MT", Group::Setup, 0, 3000, 0},
    {Key::TriggerEdge, "TE", Group::Setup, 0, 1, 0},
    {Key::TriggerLevel, "TL", Group::Setup, 0, 999999, 999999},
    {Key::RetriggerWindow, "RW", Group::Setup, 0, 65535, 65535},
    {Key::RetriggerTime, "TT", Group::Setup, 0, 65535, 65535},
    {Key::RetriggerStop, "TS", Group::Setup, 0, 65535, 0},
    {Key::ShortTime, "DT", Group::Setup, 0, 65535, 50},
    {Key::AutoTareWindow, "TW", Group::Setup, 0, 65535, 0},
    {Key::AutoTareTime, "TI", Group::Setup, 0, 65535, 0},
    {Key::HoldTime, "HT", Group::Setup, 0, 65535, 0},
    {Key::SetPoint0, "S0", Group::SetPoints, -999999, 999999, 5000},
    {Key::SetPoint1, "S1", Group::SetPoints, -999999, 999999, 10000},
    {Key::Hysteresis0, "H0", Group::SetPoints, -999999, 999999, 1},
    {Key::Hysteresis1, "H1", Group::SetPoints, -999999, 999999, 1},
    {Key::Source0, "A0", Group::SetPoints, 0, 2, 0},
    {Key::Source1, "A1", Group::SetPoints, 0, 2, 0},
    {Key::HostOutputs, "IO", Group::Volatile, 0, 3, 0},
    {Key::OutputMask, "OM", Group::Volatile, 0, 3, 0},
    {Key::PresetTare, "SP", Group::Volatile, 0, 999999, 0},
});

static_assert(settingSpecs.size() == static_cast<std::size_t>(Key::Count));
static_assert(std::ranges::is_sorted(settingSpecs, {}, &SettingSpec::key), "a key is the index of its row");

Outcome checkSignal(double mvv)
{
    if (!std::isfinite(mvv)) {
        return Outcome::NotAChoice;
    }
    return checkRange(toSignalUnits(std::clamp(mvv, -100.0, 100.0)), -largestSignal, largestSignal);
}

} // namespace

const SettingSpec& specOf(Key key)
{
    return settingSpecs.at(static_cast<std::size_t>(key));
}

Outcome checkRange(std::int64_t value, std::int64_t lowest, std::int64_t highest)
{
    if (value < lowest) {
        return Outcome::TooLow;
    }
    return value > highest ? Outcome::TooHigh : Outcome::Done;
}

int toSignalUnits(double mvv)
{
    return static_cast<int>(std::lround(mvv * unitsPerMvv));
}

Settings::Settings()
{
    std::ranges::transform(settingSpecs, values_.begin(), &SettingSpec::factory);
}

Outcome Settings::set(Key key, std::int64_t value)
{
    const SettingSpec& spec = specOf(key);
    if (const Outcome outcome = checkRange(value, spec.lowest, spec.highest); outcome != Outcome::Done) {
        return outcome;
    }
    if (!spec.choices.empty() && std::ranges::count(spec.choices, value) == 0) {
        return Outcome::NotAChoice;
    }
    int& slot = values_[static_cast<std::size_t>(key)];
    const int before = std::exchange(slot, static_cast<int>(value));
    if (!maximaAscend()) {
        slot = before;
        return Outcome::OutOfOrder;
    }
    return Outcome::Done;
}

void Settings::copyGroup(Group group, const Settings& from)
{
    for (const SettingSpec& spec : settingSpecs) {
        if (spec.group == group) {
            values_[static_cast<std::size_t>(spec.key)] = from[spec.key];
        }
    }
    if (group == Group::Calibration) {
        zeroMvv_ = from.zeroMvv_;
        spanMvv_ = from.spanMvv_;
    }
}

Outcome Settings::setZero(double mvv)
{
    const Outcome outcome = checkSignal(mvv);
    if (outcome == Outcome::Done) {
        zeroMvv_ = mvv;
    }
    return outcome;
}

Outcome Settings::setSpan(double mvv, std::int64_t weight)
{
    if (const Outcome outcome = checkSignal(mvv); outcome != Outcome::Done) {
        return outcome;
    }
    const Outcome outcome = toSignalUnits(mvv) == 0 ? Outcome::NotAChoice : set(Key::SpanWeight, weight);
    if (outcome == Outcome::Done) {
        spanMvv_ = mvv;
    }
    return outcome;
}

int Settings::capacity() const
{
    return std::max({(*this)[Key::Maximum1], (*this)[Key::Maximum2], (*this)[Key::Maximum3]});
}

// 5.2.2; a maximum of 0 is a range that is not in use.
bool Settings::maximaAscend() const
{
    const int second = (*this)[Key::Maximum2];
    const int third = (*this)[Key::Maximum3];
    if (second == 0) {
        return third == 0;
    }
    return (*this)[Key::Maximum1] < second && (third == 0 || second < third);
}

NamedValues Settings::named() const
{
    NamedValues values{{"AZ", toSignalUnits(zeroMvv_)},
                       {"AG", toSignalUnits(spanMvv_)},
                       {"zero_mvv", zeroMvv_},
                       {"counts_per_mvv", countsPerMvv()}};
    for (const SettingSpec& spec : settingSpecs) {
        values[std::string(spec.name)] = (*this)[spec.key];
    }
    return values;
}

void Settings::adopt(const NamedValues& values)
{
    const auto given = [&](std::string_view name) {
        const auto found = values.find(std::string(name));
        return found == values.end() ? std::nullopt : std::optional(found->second);
    };
    for (const SettingSpec& spec : settingSpecs) {
        if (const auto value = given(spec.name); value && spec.group != Group::Volatile) {
            set(spec.key, std::llround(*value));
        }
    }
    const int weight = (*this)[Key::SpanWeight];
    if (const auto zero = given("AZ")) {
        setZero(*zero / unitsPerMvv);
    }
    if (const auto span = given("AG")) {
        setSpan(*span / unitsPerMvv, weight);
    }
    if (const auto zero = given("zero_mvv")) {
        setZero(*zero);
    }
    if (const auto slope = given("counts_per_mvv"); slope && *slope != 0) {
        setSpan(weight / *slope, weight);
    }
}

} // namespace steelyard::sim::em100
