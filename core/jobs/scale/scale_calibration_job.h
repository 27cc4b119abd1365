#pragma once

#include "core/jobs/cell/reference.h"
#include "core/jobs/scale/scale_solver.h"
#include "core/jobs/scale/scale_write_job.h"

namespace steelyard {

// Calibrates a scale as a whole, or trims one of its corners. Its own steps are "setUp", "seal" where there is
// something to agree to before a load is moved, and "load.N" or "delivery.N" for each load.
class ScaleCalibrationJob final : public ScaleWriteJob {
public:
    enum class Kind { Calibrate, Trim };

    struct TakenLoad {
        CalibrationLoad load;
        std::vector<double> shares; // each cell's signal, of its full scale; none while it has not been taken
    };

    struct Snapshot {
        std::optional<Scale> scale;
        std::shared_ptr<ConnectedScale> connected;
        std::vector<ScaleMethod> methods; // those that its cells can follow
        std::optional<ScaleMethodSetUp> setUp;
        std::optional<ReferenceChoice> reference;
        std::vector<TakenLoad> loads;
        std::optional<ScaleCalibrationRecord> record; // as it would be, and in the end as it is
    };

    ScaleCalibrationJob(Kind kind, Store store, const Families& families);

    // For the step "setUp". When that step is taken again, loads that still apply are kept.
    void choose(ScaleMethodSetUp setUp) { chosen_ = std::move(setUp); }
    // For the same step. Each amount is then the change in this instrument's reading from one load to the next.
    void chooseReference(std::optional<LoadReference> reference) { chosenReference_ = std::move(reference); }
    // For a step "delivery.N", since a ticket or a meter may tell the amount only afterwards.
    Result<void> setDelivery(std::size_t number, double amount);
    [[nodiscard]] Snapshot snapshot() const;

private:
    [[nodiscard]] QString title() const override;
    Result<void> study(const JobControl& control) override;
    [[nodiscard]] std::vector<JobStep> ownSteps() const override;
    Result<void> performOwn(const JobStep& step, const JobControl& control) override;
    Result<void> acceptDoubt(const JobStep& step) override;
    Result<GroupPreview> makePreview() override;
    Result<GroupPreview> write(const JobControl& control) override;
    [[nodiscard]] bool continues(const JournalEntry& entry) const override;
    Result<void> conclude() override;
    void describeWrite(JobStep& step) const override;
    void describeResult(JobStep& step) const override;
    [[nodiscard]] std::optional<QJsonObject> storedState() const override;
    Result<void> restore(const QJsonObject& state, const JobControl& control) override;

    [[nodiscard]] ScaleSolver solver() const { return {*scale(), *begun_, cells_, taken_}; }
    [[nodiscard]] Consequences foreseen() const;
    [[nodiscard]] JobStep loadStep(std::size_t index, const CalibrationLoad& load) const;
    Result<void> begin(const JobControl& control);
    Result<void> capture(std::size_t index, const JobControl& control);
    Result<void> takeReading(std::size_t index, const ReferenceReading& reading);
    Result<void> checkAgain(const JobControl& control);

    Kind kind_;
    QString recordId_;
    std::vector<CellScaling> cells_;
    std::vector<QJsonObject> takenUnder_; // each cell's identity and scaling when the loads were taken
    std::optional<ScaleMethodSetUp> chosen_;
    std::optional<ScaleMethodSetUp> begun_;
    std::vector<CellInputs> taken_;
    std::optional<LoadReference> chosenReference_;
    std::optional<LoadReference> reference_;
    std::optional<ReferenceChoice> referenceChoice_; // all that a reopened job has of it
    std::vector<ReferenceReading> readings_;         // one for each load that was taken with the reference
    QStringList keptDoubts_;                         // for each load, the doubt that the user has overruled
    QString setUpRemark_;
    std::optional<Consent> consent_;
    std::optional<ScaleCalibrationRecord> record_;
};

} // namespace steelyard
