#include "protocols/mantracan/rescues.h"

#include "core/base/tr.h"
#include "core/bus/line.h"

namespace steelyard::mantracan {

namespace {

// The rate at which others are heard, if any: frames at another would disturb them.
Result<std::vector<int>> ratesToTry(Line& line, std::vector<int> rates)
{
    SY_ASSIGN(const Link* const link, line.link());
    std::erase_if(rates, [&](int rate) { return !link->supportsRate(rate); });
    for (const int rate : rates) {
        SY_TRY(line.can().tune(rate, CanMode::ListenOnly));
        SY_ASSIGN(const bool heard, line.can().listenUntil(line.now() + 110ms));
        if (heard || link->hasFixedRate()) {
            return std::vector{rate};
        }
    }
    return rates;
}

// Rate and identifier size stay as they are, and neither is known.
Result<std::vector<LinkSettings>> resetIdentifiers(Line& line, const std::vector<int>& allRates)
{
    SY_ASSIGN(const std::vector<int> rates, ratesToTry(line, allRates));
    std::vector<LinkSettings> places;
    for (const int rate : rates) {
        SY_TRY(line.can().tune(rate, CanMode::Normal));
        for (const bool extended : {false, true}) {
            SY_TRY(line.can().send(CanFrame::of(0, {'M', 'A', 'N', 'T', 'R', 'S', 'T'}, extended), "MANTRST"));
            SY_TRY(line.can().listenUntil(line.now() + 100ms));
            SY_TRY(line.can().send(CanFrame::of(0, {'D', 'O', 'R', 'E', 'S', 'E', 'T'}, extended), "DORESET"));
            SY_TRY(line.can().listenUntil(line.now() + 200ms));
            places.push_back({1, rate, extended});
        }
    }
    return places;
}

} // namespace

std::vector<Rescue> rescues(const std::vector<int>& rates)
{
    return {{.key = "reset-id",
             .title = Tr::tr("Reset the identifier"),
             .explanation = Tr::tr("The last resort: set the device's CAN identifier back to 1. By the manual, the "
                                   "calibration stays."),
             .warning = Tr::tr(
                 "Every Mantracourt device on the bus gets identifier 1, so only the lost one may be connected."),
             .afterwards = Tr::tr("Switch the device's power off and on again"),
             .hitsEveryDevice = true,
             .send = [rates](Line& line, const RescueCall& call) {
                 return resetIdentifiers(line, call.ratesAmong(rates));
             }}};
}

} // namespace steelyard::mantracan
