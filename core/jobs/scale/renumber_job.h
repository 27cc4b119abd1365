#pragma once

#include "core/jobs/scale/renumbering.h"
#include "core/jobs/scale/scale_write_job.h"

namespace steelyard {

// Makes a scale's addresses follow its deck. Its own step is "setUp".
class RenumberJob final : public ScaleWriteJob {
public:
    struct Snapshot {
        std::optional<Scale> scale;
        std::shared_ptr<ConnectedScale> connected;
    };

    RenumberJob(Store store, const Families& families) : ScaleWriteJob("renumberScale", std::move(store), families) {}

    // For the step "setUp". Without a first address, the cells share out those that they have.
    void choose(std::optional<int> firstAddress) { firstAddress_ = firstAddress; }
    [[nodiscard]] Snapshot snapshot() const { return {scale(), connected()}; }

private:
    [[nodiscard]] QString title() const override;
    Result<void> study(const JobControl& control) override;
    [[nodiscard]] std::vector<JobStep> ownSteps() const override;
    Result<void> performOwn(const JobStep& step, const JobControl& control) override;
    Result<GroupPreview> makePreview() override { return planned_.value().preview(); }
    Result<GroupPreview> write(const JobControl& control) override;
    [[nodiscard]] bool continues(const JournalEntry& entry) const override;
    void describeWrite(JobStep& step) const override;
    void describeResult(JobStep& step) const override;

    std::optional<int> firstAddress_;
    std::optional<Renumbering> planned_;
};

} // namespace steelyard
