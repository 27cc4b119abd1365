#pragma once

#include "core/procedures/recovery.h"

namespace steelyard {

// Gives new devices of one family their addresses, one after another.
class Numbering {
public:
    Numbering(Bus& bus, const Family& family, const Families& families, const Store& store)
        : bus_(bus), family_(family), recovery_({.bus = &bus, .family = &family}, families, store)
    {}

    // The first address that leaves the factory's own free for the next new device.
    static int usualStart(const Family& family);
    // Whether all can be connected at once, and told apart by their labels.
    static bool worksBySerial(const Family& family);
    static QString warning();

    // Learns which addresses are taken.
    Result<void> begin(int start, const ScanObserver& observer = {}, const std::stop_token& stop = {});
    // Nothing once the bus is full.
    [[nodiscard]] std::optional<int> nextAddress() const { return recovery_.freeAddressFrom(next_); }
    // Without a serial number, exactly one new device must be connected.
    Result<FoundDevice> numberNext(const std::optional<QString>& serial, const std::stop_token& stop = {});

private:
    Bus& bus_;
    const Family& family_;
    Recovery recovery_;
    int next_ = 0;
};

// Finds every device on the bus, and plans its move. Refuses if one of them could not follow.
Result<GroupPlan> planBusRate(Bus& bus, const Families& families, const Store& store, int rate,
                              const ScanOptions& options = {}, const ScanObserver& observer = {},
                              const std::stop_token& stop = {});

} // namespace steelyard
