#pragma once

#include "core/changes/journal_job.h"
#include "core/jobs/support/recovery.h"

namespace steelyard {

// What a numbering keeps in the journal, so that it can be resumed.
struct NumberingProgress {
    int start = 0;
    QStringList serials;           // of the devices that it knows of, in order
    std::optional<int> givenBlind; // an address that was being given to a device of unknown serial number
};

Result<NumberingProgress> numberingProgress(const Store& store, qint64 job);
// The newest one on that port that was cut off.
Result<std::optional<JournalEntry>> cutOffNumbering(const Store& store, const Family& family, const QString& port);

// Gives new devices of one family their addresses, one after another, as one entry of the history. It carries on with
// the entry of a numbering on that bus that was cut off.
class Numbering {
public:
    Numbering(Bus& bus, const Family& family, const Families& families, const Store& store)
        : bus_(bus), family_(family), store_(store), recovery_({.bus = &bus, .family = &family}, families, store)
    {}
    Numbering(const Numbering&) = delete;
    Numbering& operator=(const Numbering&) = delete;
    // Calls finish().
    ~Numbering();

    // The first address that leaves the factory's own free for the next new device.
    static int usualStart(const Family& family);
    // Whether all can be connected at once, and told apart by their labels.
    static bool worksBySerial(const Family& family);
    static QString warning();

    // Learns which addresses are taken, and changes nothing.
    Result<void> begin(int start, const ScanObserver& observer = {}, const std::stop_token& stop = {});
    // Carries on with that entry, wherever its devices were last seen.
    void takeUp(const JournalEntry& entry) { cutOff_ = entry; }
    // The numbering counts as cut off until each of these has its address.
    Result<void> expect(const QStringList& serials);
    // Gives nothing once the bus is full.
    [[nodiscard]] std::optional<int> nextAddress() const { return recovery_.freeAddressFrom(next_); }
    // The device with that serial number, if it is already where numberNext() would put it.
    [[nodiscard]] std::optional<FoundDevice> inPlace(const std::optional<QString>& serial) const;
    // Without a serial number, exactly one new device must be connected.
    Result<FoundDevice> numberNext(const std::optional<QString>& serial, const std::stop_token& stop = {});
    // Gives the address of `holder` to the device with that serial number, in a family that works by serial number. The
    // holder goes to `instead`, or else to the next free address. It cannot be stopped halfway.
    Result<void> giveAddressOf(const FoundDevice& holder, const QString& serial, std::optional<int> instead);
    // All that are known to be on the bus.
    [[nodiscard]] const std::vector<FoundDevice>& seen() const { return recovery_.seen(); }
    // Ends the history's entry: as done, or as cut off where a move is in doubt or an expected device is missing.
    Result<void> finish();

private:
    Result<void> takeUpCutOffEntry();
    Result<FoundDevice> callByRescue(const RecoveryStep& step, const std::optional<QString>& serial, int address,
                                     const std::stop_token& stop);
    Result<FoundDevice> moveFromFactoryAddress(const std::optional<QString>& serial, int address,
                                               const std::stop_token& stop);
    [[nodiscard]] Result<DeviceRecord> recordFor(const FoundDevice& device) const;
    Result<void> noteMove(const FoundDevice& device, int from, EntryState state);

    Bus& bus_;
    const Family& family_;
    const Store& store_;
    Recovery recovery_;
    int next_ = 0;
    NumberingProgress progress_;
    QStringList missing_;
    bool inDoubt_ = false;
    std::optional<JournalEntry> cutOff_;
    std::shared_ptr<JournalJob> job_;
};

// Sends a device back to the address that it had when new, where no scan reaches it. `move` is the change that took it
// from there.
Result<void> sendOutOfSight(Bus& bus, const Family& family, const Store& store, const std::shared_ptr<JournalJob>& job,
                            const DeviceRecord& device, const Change& move, const std::stop_token& stop);

// Whether address and rate can be set through that protocol.
bool canSetLink(const Family& family);

} // namespace steelyard
