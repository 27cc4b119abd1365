#include "protocols/simulator/firmware/axd/memory.h"

#include "protocols/simulator/firmware/modbus/rtu.h"

#include <algorithm>
#include <bit>

namespace steelyard::sim::axd {

namespace {

// 5.5.3, whose "span coefficient" is taken to be the user scale.
constexpr std::array metrologicalSettings{Setting::AdcSignal,     Setting::AdcRate,
                                          Setting::UserScale,     Setting::SpanCoefficient,
                                          Setting::ScaleInterval, Setting::MaximumCapacity,
                                          Setting::UserZero,      Setting::LegalForTrade,
                                          Setting::ZeroModes,     Setting::ZeroCorrectionRange,
                                          Setting::Stability};

constexpr int leastLegalDynamicZeroMs = 1000; // 5.6.3

std::string metrologicalImage(const Settings& settings)
{
    std::string image;
    for (const Setting setting : metrologicalSettings) {
        const auto bits = std::bit_cast<std::uint64_t>(settings[setting]);
        for (int shift = 0; shift < 64; shift += 8) {
            image.push_back(static_cast<char>(bits >> shift));
        }
    }
    return image;
}

bool switchedToLegal(const Settings& settings)
{
    return settings[Setting::LegalForTrade] != 0;
}

} // namespace

Memory::Memory(const Settings& stored) : stored_(stored)
{
    if (switchedToLegal(stored_)) {
        stored_.set(Setting::Stability, quarterDivisionStability);
        if (stored_[Setting::LegalCrc] == 0) {
            stored_.set(Setting::LegalCrc, modbus::crc16(metrologicalImage(stored_)));
        }
    }
    reload();
}

Duration Memory::dynamicZeroTime() const
{
    return std::chrono::milliseconds(std::max(code(Setting::DynamicZeroTime), legal() ? leastLegalDynamicZeroMs : 0));
}

bool Memory::accepts(Setting setting, double value) const
{
    const bool illegal = (setting == Setting::Stability && value != quarterDivisionStability) ||
                         (setting == Setting::DynamicZeroTime && value < leastLegalDynamicZeroMs);
    return admissible(setting, value) && !(legal() && illegal);
}

void Memory::write(Setting setting, double value)
{
    working_.set(setting, value);
    if (!actsAfterReset(setting)) {
        active_.set(setting, value);
    }
}

void Memory::restoreDefaults()
{
    const Settings factory;
    for (std::size_t index = 0; index < settingCount; ++index) {
        const auto setting = static_cast<Setting>(index);
        if (setting != Setting::LegalCounter && setting != Setting::LegalCrc) {
            write(setting, factory[setting]);
        }
    }
}

void Memory::store()
{
    if (switchedToLegal(working_)) {
        write(Setting::Stability, quarterDivisionStability);
    }
    commit(working_);
}

void Memory::storeCalibration()
{
    Settings next = stored_;
    for (const Setting setting : {Setting::UserZero, Setting::UserScale}) {
        next.set(setting, working_[setting]);
    }
    commit(next);
}

void Memory::reload()
{
    working_ = stored_;
    active_ = stored_;
}

// The switch is itself on the list of 5.5.3, so turning it off counts as well as turning it on.
void Memory::commit(Settings next)
{
    const std::string image = metrologicalImage(next);
    if ((switchedToLegal(stored_) || switchedToLegal(next)) && image != metrologicalImage(stored_)) {
        next.set(Setting::LegalCounter, std::min(stored_[Setting::LegalCounter] + 1, 65535.0));
        next.set(Setting::LegalCrc, modbus::crc16(image));
        write(Setting::LegalCounter, next[Setting::LegalCounter]);
        write(Setting::LegalCrc, next[Setting::LegalCrc]);
    }
    stored_ = next;
    ++storeCount_;
}

} // namespace steelyard::sim::axd
