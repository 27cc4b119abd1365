#include "protocols/simulator/firmware/axd/outputs.h"

namespace steelyard::sim::axd {

namespace {

// The codes of 5.4.5 without their lowest bit, which chooses hysteresis.
enum class SetPointSource { Gross, Net, ResultInRange, RunningTotal, ResultOutOfRange };

} // namespace

Outputs::Outputs(const Memory& memory, const Weigher& weigher, const Checkweigher& checkweigher, const Inputs& inputs)
    : memory_(memory), weigher_(weigher), checkweigher_(checkweigher), inputs_(inputs)
{}

void Outputs::afterConversion()
{
    if (memory_.mode() == Mode::FastTransmitter) { // 5.1.1
        return;
    }
    for (int index = 0; index < outputCount; ++index) {
        reached_[index] = function(index) == Function::SetPoint && setPointReached(index);
    }
}

bool Outputs::toggle(int index)
{
    if (!memory_.transmitter() || function(index) != Function::OnRequest) {
        return false;
    }
    requested_[index] = !requested_[index];
    return true;
}

bool Outputs::high(int index) const
{
    const bool positiveLogic = memory_.code(nth(Setting::Output1, index)) >= 8;
    return function(index) != Function::None && active(index) == positiveLogic;
}

Outputs::Function Outputs::function(int index) const
{
    return static_cast<Function>(memory_.code(nth(Setting::Output1, index)) % 8);
}

bool Outputs::lastWithItsFunction(int index) const
{
    for (int later = index + 1; later < outputCount; ++later) {
        if (function(later) == function(index)) {
            return false;
        }
    }
    return true;
}

bool Outputs::active(int index) const
{
    switch (function(index)) {
    case Function::SetPoint: return reached_[index];
    case Function::Motion: return !weigher_.stable();
    case Function::ResultAvailable: return checkweigher_.result() && lastWithItsFunction(index);
    case Function::InProgress: return checkweigher_.inProgress() && lastWithItsFunction(index);
    case Function::Defective: return weigher_.range() != Range::Within;
    case Function::InputImage: return inputs_.high(index % inputCount);
    case Function::OnRequest: return requested_[index];
    case Function::None: break;
    }
    return false;
}

bool Outputs::setPointReached(int index) const
{
    const int mode = memory_.code(nth(Setting::SetPoint1Mode, index));
    const double low = memory_[nth(Setting::SetPoint1Low, index)];
    const double high = memory_[nth(Setting::SetPoint1High, index)];
    const auto reachedBy = [&](double value) {
        if (mode % 2 == 0) {
            return value >= low && value <= high;
        }
        return value >= (reached_[index] ? low : high);
    };
    const auto result = checkweigher_.result();
    switch (static_cast<SetPointSource>(mode / 2)) {
    case SetPointSource::Gross: return reachedBy(weigher_.value(Quantity::Gross));
    case SetPointSource::Net: return reachedBy(weigher_.value(Quantity::Net));
    case SetPointSource::ResultInRange: return result && reachedBy(*result);
    case SetPointSource::RunningTotal: return reachedBy(checkweigher_.results().total());
    case SetPointSource::ResultOutOfRange: return result && !reachedBy(*result);
    }
    return false;
}

} // namespace steelyard::sim::axd
