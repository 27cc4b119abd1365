#pragma once

#include "core/base/tr.h"
#include "core/jobs/tuning/filter_trial.h"
#include "core/jobs/tuning/tuning_job.h"

namespace steelyard {

// Designs a filter for a family, and writes it to a device of that family if it has one. Its steps are "signal",
// "design", "write" and "result".
class FilterJob final : public TuningJob {
public:
    struct Snapshot {
        const Family* family = nullptr;
        bool forDevice = false;
        QString held;           // the device's present filter, in words
        NumericSettings choice; // of every control
        std::shared_ptr<const Signal> signal;
        std::vector<Vibration> peaks;
        QString unsteadiness; // why the signal is not of a steady load; empty if it is
        std::optional<Suggestion> suggestion;
        std::shared_ptr<const FilterStudy> designed;
    };

    // It begins with the first of these families that has filters.
    FilterJob(const Families& families, Store store);

    // Uses that device, and designs for its family if there is a model of its filters.
    void designFor(const std::shared_ptr<Session>& session);
    Result<void> readDevice(const std::stop_token& stop) override;
    // For the step "design". What is left out is the device's, or else the factory's.
    Result<void> choose(const Family& family, NumericSettings choice);
    // Chooses just one of the family's filters, and leaves its others as they are.
    Result<void> choose(const Family& family, const FilterSection& section);
    // Chooses the fastest filter that calms the signal to that standard deviation, or else the calmest.
    Result<void> suggest(double noise, const std::stop_token& stop);
    [[nodiscard]] Snapshot snapshot() const;

private:
    [[nodiscard]] QString title() const override { return titled(Tr::tr("Filter")); }
    [[nodiscard]] std::vector<JobStep> steps() const override;
    [[nodiscard]] bool finished() const override { return writes() ? applied().has_value() : designed_ != nullptr; }
    Result<void> perform(const JobStep& step, const JobControl& control) override;
    Result<void> leaveOut(const JobStep& step) override;
    Result<void> acceptDoubt(const JobStep& step) override;
    [[nodiscard]] std::optional<QJsonObject> storedState() const override;
    Result<void> restore(const QJsonObject& state, const JobControl& control) override;
    [[nodiscard]] bool suits(const Family& family) const override { return family.filters() == family_->filters(); }
    Result<void> analyse(const Signal& signal) override;

    [[nodiscard]] NumericSettings wholeChoice() const;
    [[nodiscard]] Result<void> checkAgainstDevice() const;
    Result<void> design(const std::stop_token& stop);

    const Families& families_;
    const Family* family_;
    NumericSettings chosen_;
    QStringList onlySettings_; // all of them if it is empty
    NumericSettings held_;
    QString heldText_;
    std::vector<Vibration> peaks_;
    QString unsteadiness_;
    bool signalAccepted_ = false; // although it is unsteady, or missing
    std::optional<Suggestion> suggestion_;
    std::shared_ptr<const FilterStudy> designed_;
};

} // namespace steelyard
