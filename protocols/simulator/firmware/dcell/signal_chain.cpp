#include "protocols/simulator/firmware/dcell/signal_chain.h"

#include <algorithm>
#include <cmath>

namespace steelyard::sim::dcell {

namespace {

constexpr int defaultRate = 3;
constexpr int fastestRate = 8;
constexpr float inputLimit = 3; // mV/V, 120 % of the nominal 2.5
constexpr float coldest = -50;
constexpr float hottest = 90;

// The end segments go on beyond the table (chapters 5 and 6, "Internal Calculation").
float interpolate(const Registers& registers, int firstX, int firstY, int count, float x)
{
    int index = 0;
    while (index < count - 2 && x > registers[firstX + index + 1]) {
        ++index;
    }
    const float width = registers[firstX + index + 1] - registers[firstX + index];
    const float rise = registers[firstY + index + 1] - registers[firstY + index];
    if (width == 0) {
        return registers[firstY + index]; // as in a table that is only half written
    }
    return registers[firstY + index] + rise * (x - registers[firstX + index]) / width;
}

float compensate(float millivolts, const Registers& registers)
{
    const int count = whole(registers, Ctn);
    if (count < 2) {
        return millivolts;
    }
    const float gain = interpolate(registers, Ct1, Ctg1, count, registers[Temp]);
    const float offset = interpolate(registers, Ct1, Cto1, count, registers[Temp]);
    return millivolts * (1 + gain * 1e-6F) - offset * 1e-4F;
}

float linearise(float raw, const Registers& registers)
{
    const int count = whole(registers, Cln);
    return count < 2 ? raw : raw + interpolate(registers, Clx1, Clk1, count, raw) / 1000;
}

int rangeWarnings(float value, float lowest, float highest, StatusBit under, StatusBit over)
{
    return (value < lowest ? under : 0) | (value > highest ? over : 0);
}

// Not std::clamp, since nothing stops a user from crossing the limits (chapter 4, "Cell & System Scaling").
float limit(float value, float lowest, float highest)
{
    return std::max(std::min(value, highest), lowest);
}

} // namespace

Duration updatePeriod(const Registers& registers)
{
    constexpr std::array perSecond{1, 2, 5, 10, 20, 50, 60, 100, 200};
    const int rate = whole(registers, Rate);
    return Duration(1s) / perSecond[rate <= fastestRate ? rate : defaultRate];
}

int SignalChain::process(float input, bool hasThermometer, Registers& registers)
{
    const bool hasTimeForTables = whole(registers, Rate) != fastestRate;
    int warnings = rangeWarnings(input, -inputLimit, inputLimit, InputUnder, InputOver);
    if (hasThermometer) {
        warnings |= rangeWarnings(registers[Temp], coldest, hottest, TemperatureUnder, TemperatureOver);
    }

    registers[Mvv] = filter(input, registers);
    registers[Elec] = registers[Mvv] / registers[Nmvv] * 100;
    registers[Cmvv] = hasThermometer && hasTimeForTables ? compensate(registers[Mvv], registers) : registers[Mvv];

    const float cell = registers[Cmvv] * registers[Cgai] - registers[Cofs];
    warnings |= rangeWarnings(cell, registers[Cmin], registers[Cmax], CellUnder, CellOver);
    registers[Craw] = limit(cell, registers[Cmin], registers[Cmax]);
    registers[Cell] = hasTimeForTables ? linearise(registers[Craw], registers) : registers[Craw];

    const float system = registers[Cell] * registers[Sgai] - registers[Sofs];
    warnings |= rangeWarnings(system, registers[Smin], registers[Smax], SystemUnder, SystemOver);
    registers[Sraw] = limit(system, registers[Smin], registers[Smax]);
    registers[Sys] = registers[Sraw] - registers[Sz];
    registers[Sout] = registers[Sys];

    record(registers);
    return warnings;
}

// Chapter 3, "Dynamic Filtering".
float SignalChain::filter(float input, const Registers& registers)
{
    const float difference = input - registers[Mvv];
    filterSteps_ = std::abs(difference) > registers[Fflv] ? 1 : std::min(filterSteps_ + 1, whole(registers, Ffst));
    return filterSteps_ <= 1 ? input : registers[Mvv] + difference / static_cast<float>(filterSteps_);
}

void SignalChain::record(Registers& registers)
{
    registers[Peak] = hasReading_ ? std::max(registers[Peak], registers[Sys]) : registers[Sys];
    registers[Trof] = hasReading_ ? std::min(registers[Trof], registers[Sys]) : registers[Sys];
    hasReading_ = true;
    if (snapshotWanted_) {
        registers[Sysn] = registers[Sys];
        snapshotWanted_ = false;
    }
}

} // namespace steelyard::sim::dcell
