#include "core/device/port_rate.h"

namespace steelyard {

Result<std::optional<int>> rateOnFixedPort(Device& device)
{
    SY_ASSIGN(const Link* const link, device.line().link());
    const std::vector<int>& rates = device.family().info().rates;
    if (const std::optional<int> told = link->toldRate()) {
        // A CAN controller's clock may not divide into the nominal rate exactly.
        const auto nominal = std::ranges::find_if(rates, [&](int rate) { return std::abs(rate - *told) <= rate / 50; });
        if (nominal != rates.end()) {
            return *nominal;
        }
    }
    // Where a protocol cannot set the rate, its driver only repeats what the link says.
    if (device.parameters().at("baud").access != Access::ReadWrite) {
        return std::nullopt;
    }
    SY_ASSIGN(const double setting, device.readNumber("baud"));
    const auto known = std::ranges::find(rates, setting);
    return known != rates.end() ? std::optional(*known) : std::nullopt;
}

Result<bool> followPortRate(Device& device)
{
    SY_ASSIGN(const Link* const link, device.line().link());
    if (!link->hasFixedRate()) {
        return true;
    }
    const Result<std::optional<int>> rate = rateOnFixedPort(device);
    if (rate && *rate) {
        device.follow({device.link().address, **rate, device.link().extended});
        return true;
    }
    if (rate || outcomeUnknown(rate) || failedWith(rate, ErrorKind::Refused) ||
        failedWith(rate, ErrorKind::NoValidValue)) {
        return false;
    }
    return fail(rate.error());
}

} // namespace steelyard
