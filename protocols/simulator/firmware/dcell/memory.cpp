#include "protocols/simulator/firmware/dcell/memory.h"

namespace steelyard::sim::dcell {

namespace {

constexpr std::array bitRates{20'000, 50'000, 100'000, 125'000, 250'000, 500'000, 800'000, 1'000'000};
constexpr float softwareVersion = 256 * 3 + 1;

} // namespace

Memory::Memory(const FirmwareSetup& setup, bool extended) : serialNumber_(setup.serialNumber)
{
    std::ranges::transform(parameters(), stored_.begin(), &Parameter::factory);
    preset(IdSize, extended ? 1 : 0);
    if (setup.address) {
        preset(NodeIdL, *setup.address & 0xFFFF);
        preset(NodeIdH, *setup.address >> 16);
    }
    if (setup.baud) {
        preset(Bps, static_cast<double>(std::ranges::find(bitRates, *setup.baud) - bitRates.begin()));
    }
    for (int number = 0; number < std::ssize(stored_); ++number) {
        if (const auto setting = setup.settings.find(parameters()[number].name); setting != setup.settings.end()) {
            preset(number, setting->second);
        }
    }
    load();
}

int Memory::bitRate() const
{
    return bitRates[whole(working_, Bps)];
}

void Memory::load()
{
    working_ = stored_;
    working_[Ver] = softwareVersion;
    working_[Serl] = static_cast<float>(serialNumber_ & 0xFFFF);
    working_[Serh] = static_cast<float>(serialNumber_ >> 16);
}

float Memory::read(int number) const
{
    return parameters()[number].isStored() ? stored_[number] : working_[number];
}

bool Memory::write(int number, float value)
{
    const std::optional<float> admitted = admit(number, value);
    if (!admitted) {
        return false;
    }
    const Parameter& parameter = parameters()[number];
    if (parameter.isStored()) {
        stored_[number] = *admitted;
        ++storeCount_;
    }
    if (parameter.access != Access::StoredUntilReset) {
        working_[number] = *admitted;
    }
    return true;
}

void Memory::latchFlags(int flags)
{
    stored_[Flag] = static_cast<float>(whole(stored_, Flag) | flags);
    working_[Flag] = stored_[Flag];
}

Truth Memory::truth() const
{
    Truth truth{.storeCount = storeCount_};
    for (int number = 0; number < std::ssize(stored_); ++number) {
        const Parameter& parameter = parameters()[number];
        if (parameter.isStored()) {
            truth.stored[parameter.name] = stored_[number];
        }
        if (parameter.isWritable()) {
            truth.working[parameter.name] = working_[number];
        }
    }
    return truth;
}

void Memory::preset(int number, double value)
{
    if (parameters()[number].isStored()) {
        stored_[number] = admit(number, static_cast<float>(value)).value_or(stored_[number]);
    }
}

} // namespace steelyard::sim::dcell
