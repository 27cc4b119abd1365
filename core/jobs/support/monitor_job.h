#pragma once

#include "core/jobs/job.h"
#include "core/jobs/support/monitor.h"

namespace steelyard {

// Listens to a bus until it is stopped. It changes nothing, so it keeps no state to come back to.
class MonitorJob final : public Job {
public:
    struct SetUp {
        std::shared_ptr<Bus> bus;
        std::shared_ptr<Bus> masterPair;
        const Family* family = nullptr;
        std::optional<int> baud;
        MonitorObserver observer;
    };
    struct Snapshot {};

    MonitorJob(const Families& families, Store store) : Job("monitor", std::move(store)), families_(families) {}

    // The input of the step "setUp".
    void choose(SetUp setUp);
    [[nodiscard]] static Snapshot snapshot() { return {}; }
    Result<void> leave() override;

protected:
    [[nodiscard]] QString title() const override;
    [[nodiscard]] std::vector<JobStep> steps() const override;
    [[nodiscard]] bool finished() const override { return false; }
    Result<void> perform(const JobStep& step, const JobControl& control) override;

private:
    const Families& families_;
    SetUp chosen_;
    std::optional<QString> risk_; // nothing until the adapter has been looked at
    std::optional<MonitorStatus> heard_;
};

} // namespace steelyard
