#include "protocols/simulator/firmware/cell740d/settings.h"

#include <cmath>

namespace steelyard::sim::cell740d {

namespace {

bool assignWithin(int& setting, double value, int lowest, int highest)
{
    const bool allowed = value >= lowest && value <= highest;
    if (allowed) {
        setting = static_cast<int>(std::lround(value));
    }
    return allowed;
}

} // namespace

Settings Settings::from(const FirmwareSetup& setup)
{
    Settings settings;
    settings.set("ADR", setup.address.value_or(settings.address));
    settings.set("BAU", setup.baud.value_or(settings.baud));
    // In alphabetical order, which sets NOM before the ZER that it bounds.
    for (const auto& [mnemonic, value] : setup.settings) {
        settings.set(mnemonic, value);
    }
    return settings;
}

bool Settings::set(const std::string& mnemonic, double value)
{
    if (mnemonic == "ADR") {
        return assignWithin(address, value, 0, 32);
    }
    if (mnemonic == "BAU" && (value == 4800 || value == 9600 || value == 19200 || value == 38400)) {
        baud = static_cast<int>(value);
        return true;
    }
    if (mnemonic == "FIL") {
        return assignWithin(filter, value, 0, 6);
    }
    if (mnemonic == "NOM") {
        return assignWithin(nominal, value, 1, 1'000'000);
    }
    if (mnemonic == "ZER") {
        return assignWithin(zero, value, -nominal, nominal);
    }
    if (mnemonic == "GAI" && value != 0 && std::abs(value) <= 9.999999) {
        gain = value;
        return true;
    }
    return false;
}

std::map<std::string, double> Settings::byMnemonic() const
{
    return {{"ADR", address}, {"BAU", baud}, {"FIL", filter}, {"NOM", nominal}, {"ZER", zero}, {"GAI", gain}};
}

} // namespace steelyard::sim::cell740d
