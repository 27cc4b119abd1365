#pragma once

#include "core/changes/group_plan.h"
#include "core/jobs/support/bus_job.h"

namespace steelyard {

// Moves every device of a bus to another rate, or none. Its steps are "setUp", "rate", "write" and "result".
class BusRateJob final : public BusJob {
public:
    struct SetUp {
        std::shared_ptr<Bus> bus;
        ScanOptions scan;
        std::vector<FoundDevice> connected; // these are moved too, even where a scan would not look for them
    };

    struct Snapshot {
        QString port;
        bool thorough = false;
        std::vector<FoundDevice> devices; // where they were last known to answer
        std::vector<FoundDevice> planned; // those of them that are moved
        std::vector<int> rates;           // that all of them have
        std::optional<int> rate;
    };

    // It looks for devices of those families.
    BusRateJob(const Families& families, Store store) : BusJob("busRate", families, std::move(store)) {}

    // This is the input of the step "setUp".
    void choose(SetUp setUp) { chosen_ = std::move(setUp); }
    // This is the input of the step "rate", in bit/s.
    void chooseRate(int rate) { rate_ = rate; }
    [[nodiscard]] Snapshot snapshot() const;

private:
    [[nodiscard]] QString title() const override;
    [[nodiscard]] std::vector<JobStep> steps() const override;
    Result<void> perform(const JobStep& step, const JobControl& control) override;
    [[nodiscard]] std::optional<QJsonObject> storedState() const override;
    Result<void> restore(const QJsonObject& state, const JobControl& control) override;

    Result<void> findDevices(const JobControl& control);
    Result<void> write(const JobControl& control);

    SetUp chosen_;
    std::shared_ptr<Bus> bus_; // must outlive the plan
    QString port_;
    std::vector<FoundDevice> devices_;
    bool scanned_ = false;
    std::optional<int> rate_;
    std::optional<GroupPlan> plan_;
};

} // namespace steelyard
