#pragma once

#include "core/jobs/scale/certificate_details.h"
#include "core/jobs/scale/scale_judge.h"
#include "core/metrology/corners.h"

namespace steelyard {

// Says where a job was left.
enum class VisitStage { Cells, Weights, Positions, AsFound, Adjust, AsLeft, Indicator, Certificate };
QStringList enumNames(VisitStage);

enum class Phase { AsFound, AsLeft };

struct PlacementError {
    QString name;
    Placement raw; // the cells' counts, as they were scaled before
    double before = 0;
    double after = 0; // as computed
};

struct AdjustmentRecord {
    std::vector<double> factors; // by which each cell's span was multiplied
    std::vector<double> empty;
    std::vector<PlacementError> errors;
    QStringList faults;
    QString measuredBy; // the instrument that gave the loads, unless they were weights
};

struct SealCount {
    QString cell;
    std::optional<int> before;
    std::optional<int> after;
};

struct IndicatorCheck {
    double load = 0;
    double shown = 0;
    QString readFrom; // the instrument that gave it, unless it was typed
};

// All that was done to one scale on one occasion.
struct Visit {
    QString id;
    Scale scale; // as it was left
    QString technician;
    QDateTime started;
    QDateTime finished; // when it was issued; not valid for a draft
    VisitStage step = VisitStage::Cells;
    std::vector<TestWeight> weights;
    std::optional<ScaleTest> asFound;
    QString whyNoAsFound;
    std::optional<AdjustmentRecord> adjustment;
    bool altered = false; // a cell has been written to, so the scale is no longer as it was found
    std::optional<ScaleTest> asLeft;
    std::optional<IndicatorCheck> indicator;
    std::vector<SealCount> seals;
    QStringList remarks;
    std::optional<Verdict> verdictAtFinish; // the first release did not store it
    QDateTime worked;                       // when its job last stored it
    // These are changed only by the functions of certificate_records.h.
    std::optional<CertificateDetails> details;
    std::optional<Amendment> amendment;
    std::optional<IssuedCertificate> issue; // a visit that release 0.1 finished has none

    [[nodiscard]] bool issued() const { return finished.isValid(); }
    [[nodiscard]] Result<void> checkIsDraft() const;
    // Gives the number of its certificate. A draft has none, and release 0.1 printed the id.
    [[nodiscard]] QString number() const;
    // The last day of the work on site.
    [[nodiscard]] QDate day() const;

    [[nodiscard]] std::optional<TestResult> result(Phase phase) const;
    // The test that shows the scale as it is now, which is the first one if nothing was altered.
    [[nodiscard]] std::optional<TestResult> finalResult() const;
    [[nodiscard]] std::optional<RowResult> indicatorResult() const;
    // Of the scale as it is left, with the check on its indicator.
    [[nodiscard]] Judgement judgement() const;
    [[nodiscard]] Verdict verdict() const { return judgement().verdict(); }
    // Every planned weighing was taken, and nothing failed. The test may still fall short of the standard's.
    [[nodiscard]] bool allPassed() const;
    // What its certificate said when the visit was finished.
    [[nodiscard]] std::optional<Verdict> issuedVerdict() const;
};

} // namespace steelyard
