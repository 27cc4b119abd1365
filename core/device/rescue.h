#pragma once

#include "core/device/family.h"

#include <functional>

namespace steelyard {

struct RescueCall {
    QString serial;
    int freeAddress = 0;
    std::optional<int> onlyRate;

    [[nodiscard]] std::vector<int> ratesAmong(const std::vector<int>& all) const
    {
        return onlyRate ? std::vector{*onlyRate} : all;
    }
};

// A family's own way to a device that no scan finds. It changes the device's address, and nothing else.
struct Rescue {
    QString key;
    QString title;
    QString explanation;
    QString warning;
    QString afterwards; // where the power must be switched off and on before the device answers: the words for that
    bool needsSerial = false;
    bool takesAddress = false;    // it puts the device at the free address, and so can number new ones
    bool hitsEveryDevice = false; // of the family, on that bus
    // Gives the places at which to look for the device.
    std::function<Result<std::vector<LinkSettings>>(Line&, const RescueCall&)> send;
};

} // namespace steelyard
