#pragma once

#include "core/changes/group_plan.h"
#include "core/device/rescue.h"
#include "core/discovery/scan.h"

namespace steelyard {

struct RecoveryStep {
    enum class Kind { Scan, Remembered, Sweep, SetupProtocol, Rescue };
    Kind kind = Kind::Scan;
    Rescue about; // a step of another kind uses only its key and its texts

    [[nodiscard]] bool needsConsent() const { return !about.warning.isEmpty(); }
};

// The gentlest first.
std::vector<RecoveryStep> recoverySteps(const Family& family);

// Looks for a lost device of one family, step by step, and then gives it the address and rate that are wanted.
// Its methods block, and its buses must outlive it.
class Recovery {
public:
    struct Setup {
        Bus* bus = nullptr;
        const Family* family = nullptr;
        std::optional<QString> serial;
        Bus* setupBus = nullptr; // for a family whose link is set through another protocol
        std::optional<int> baud; // the only rate to look at
    };

    Recovery(Setup setup, const Families& families, const Store& store)
        : setup_(std::move(setup)), families_(families), store_(store)
    {}

    void setSerial(const std::optional<QString>& serial) { setup_.serial = serial; }
    // Goes by what has been seen so far, to tell which devices have the serial number.
    void chooseAmongSeen();
    // What it changes from now on is part of that job's entry in the history.
    void joinJob(std::shared_ptr<JournalJob> job) { job_ = std::move(job); }
    // Why that step cannot be taken now; empty if it can.
    [[nodiscard]] QString obstacle(const RecoveryStep& step) const;
    // The scan comes first, since the others rely on what it saw. `address` is used where a step must give one.
    Result<void> attempt(const RecoveryStep& step, std::optional<int> address, const ScanObserver& observer = {},
                         const std::stop_token& stop = {});
    // For a step that needs a power cycle, once the device has had it.
    Result<void> lookAgain(const RecoveryStep& step, const std::stop_token& stop = {});

    // Those that the last step found, and that have the serial number if one was given.
    [[nodiscard]] const std::vector<FoundDevice>& found() const { return found_; }
    // All that are known to be on the bus.
    [[nodiscard]] const std::vector<FoundDevice>& seen() const { return seen_.devices; }
    // Gives the devices that were found, with what was tried and what to check.
    [[nodiscard]] ScanReport report() const;
    // An address counts as taken whatever the rate of its device. Nothing if the bus is full.
    [[nodiscard]] std::optional<int> freeAddressFrom(int lowest) const;

    // The plan is empty if the device is already there.
    Result<GroupPlan> planMove(const FoundDevice& device, const LinkSettings& wanted, const std::stop_token& stop = {});
    // Carries it out, and makes sure that the device answers there.
    Result<FoundDevice> move(const GroupPlan& plan, const FoundDevice& device, const LinkSettings& wanted,
                             const Consent& consent);

private:
    Result<void> search(bool sweep, const ScanObserver& observer, const std::stop_token& stop);
    Result<void> lookAt(const std::vector<LinkSettings>& places, const std::stop_token& stop);
    Result<void> rescue(const RecoveryStep& step, std::optional<int> address, const std::stop_token& stop);
    Result<void> askSetupProtocol(const ScanObserver& observer, const std::stop_token& stop);
    [[nodiscard]] Result<std::vector<LinkSettings>> rememberedPlaces() const;
    [[nodiscard]] bool isWanted(const Identity& identity) const;
    void take(const FoundDevice& device);

    Setup setup_;
    const Families& families_;
    const Store& store_;
    std::shared_ptr<JournalJob> job_;
    ScanReport seen_;
    std::vector<FoundDevice> found_;
    std::vector<FoundDevice> onSetupBus_;
    std::vector<LinkSettings> awaited_;
};

} // namespace steelyard
