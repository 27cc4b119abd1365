#pragma once

#include "core/jobs/support/bus_job.h"
#include "core/jobs/support/recovery.h"

namespace steelyard {

// What is known of a lost device.
struct LostDevice {
    QString port;
    QString protocol;
    std::optional<QString> serial;
    QString setupPort; // for a family whose link is set through another protocol
};

// Finds a lost device, and gives it the address and rate that are wanted. Its steps are "setUp", "try.N" for each way
// of looking, "power.N" after one that needs a power cycle, "place", "write" and "result".
class RecoveryJob final : public BusJob {
public:
    struct SetUp {
        LostDevice lost;
        std::shared_ptr<Bus> bus;
        std::shared_ptr<Bus> setupBus;
        std::vector<FoundDevice> working; // these answer where they should, so none of them is the lost one
        std::optional<int> onlyRate;
        std::optional<int> newAddress; // for a way that must give the device one
        QString onlyWay;               // its key; what the scan finds is then passed over
    };

    struct Snapshot {
        LostDevice lost;
        std::vector<FoundDevice> found;
        ScanReport report;
    };

    RecoveryJob(const Families& families, Store store) : BusJob("recover", families, std::move(store)) {}

    // Gives that family's ways, the gentlest first. With `onlyWay`, it gives the scan and that one.
    static Result<std::vector<RecoveryStep>> waysFor(const Family& family, const QString& onlyWay);

    // For the step "setUp". If only the serial number has changed, the bus is not scanned again.
    void choose(SetUp setUp) { chosen_ = std::move(setUp); }
    // This is the input of the step "place". `device` counts among those found.
    void choosePlace(std::size_t device, const LinkSettings& wanted) { place_ = {device, wanted}; }
    [[nodiscard]] Snapshot snapshot() const;

private:
    enum class Attempt { Untried, AwaitsPower, Tried, LeftOut };

    [[nodiscard]] QString title() const override;
    [[nodiscard]] std::vector<JobStep> steps() const override;
    Result<void> perform(const JobStep& step, const JobControl& control) override;
    Result<void> leaveOut(const JobStep& step) override;
    [[nodiscard]] std::optional<QJsonObject> storedState() const override;
    Result<void> restore(const QJsonObject& state, const JobControl& control) override;

    [[nodiscard]] JobStep wayStep(std::size_t way) const;
    [[nodiscard]] JobStep powerStep(std::size_t way) const;
    [[nodiscard]] JobStep resultStep(bool waysAreLeft) const;

    Result<void> begin();
    Result<void> tryWay(std::size_t way, const JobControl& control);
    void noteFindings(std::size_t way);
    Result<void> planMove(const JobControl& control);
    Result<void> move(const JobControl& control);

    SetUp chosen_;
    SetUp begun_; // holds the buses, which must outlive the recovery and the plan
    std::optional<Recovery> recovery_;
    std::vector<RecoveryStep> ways_;
    std::vector<Attempt> attempts_;
    std::vector<QString> findings_;
    std::vector<FoundDevice> found_;
    std::pair<std::size_t, LinkSettings> place_;
    std::optional<GroupPlan> plan_;
};

} // namespace steelyard
