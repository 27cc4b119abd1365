#include "protocols/simulator/firmware/axd/inputs.h"

namespace steelyard::sim::axd {

void Inputs::drive(int index, bool high, Instant at)
{
    if (high == levels_[index]) {
        changes_[index].reset();
    } else if (!changes_[index]) {
        changes_[index] = at + memory_.time(Setting::Debounce);
    }
}

std::optional<Instant> Inputs::nextChange() const
{
    std::optional<Instant> next;
    for (const auto& change : changes_) {
        if (change && (!next || *change < *next)) {
            next = change;
        }
    }
    return next;
}

bool Inputs::settle(int index, Instant at)
{
    if (!changes_[index] || at < *changes_[index]) {
        return false;
    }
    changes_[index].reset();
    levels_[index] = !levels_[index];
    return true;
}

bool Inputs::active(int index) const
{
    const bool positiveLogic = memory_.code(nth(Setting::Input1, index)) >= 8;
    return levels_[index] == positiveLogic;
}

InputFunction Inputs::function(int index) const
{
    const auto assigned = static_cast<InputFunction>(memory_.code(nth(Setting::Input1, index)) % 8);
    const bool steersCycles = assigned == InputFunction::Clear || assigned == InputFunction::StartCycle ||
                              assigned == InputFunction::StopCycle;
    const bool outranked = index == 1 && !memory_.transmitter() && steersCycles && assigned == function(0);
    return outranked ? InputFunction::None : assigned;
}

Quantity Inputs::quantity(int index) const
{
    static constexpr std::array byEvenCode{Quantity::Gross, Quantity::Net, Quantity::Points};
    return byEvenCode[memory_.code(nth(Setting::Input1Quantity, index)) / 2];
}

bool Inputs::startCycles() const
{
    return function(0) == InputFunction::StartCycle || function(1) == InputFunction::StartCycle;
}

} // namespace steelyard::sim::axd
