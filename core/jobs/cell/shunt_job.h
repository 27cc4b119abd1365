#pragma once

#include "core/jobs/cell/shunt_check.h"
#include "core/jobs/job.h"

namespace steelyard {

// Its steps are "measure" and "result". It is over in seconds, so it keeps no state.
class ShuntJob final : public Job {
public:
    using Snapshot = std::optional<ShuntResult>;

    ShuntJob(std::shared_ptr<Session> session, Store store);

    [[nodiscard]] Snapshot snapshot() const { return result_; }

private:
    [[nodiscard]] QString title() const override;
    [[nodiscard]] std::vector<JobStep> steps() const override;
    [[nodiscard]] bool finished() const override { return result_.has_value(); }
    Result<void> perform(const JobStep& step, const JobControl& control) override;

    std::shared_ptr<Session> session_;
    std::optional<ShuntResult> result_;
};

} // namespace steelyard
