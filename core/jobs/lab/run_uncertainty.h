#pragma once

#include "core/jobs/lab/analysis.h"
#include "core/metrology/cell_uncertainty.h"
#include "core/reports/report.h"

namespace steelyard {

// The uncertainty of every error of one pass over one cell.
struct UncertaintyBudget {
    struct Entry {
        double temperature = 0;
        double load = 0;
        LoadError point;
        double limit = 0; // as a share of the span, like the error and its uncertainty
        ErrorUncertainty parts;
    };
    std::vector<Entry> entries; // none if the test has only one load

    static UncertaintyBudget of(const LabRun& run, std::size_t cell, const CellAnalysis& analysis);

    // A sentence for each contribution that is not known.
    [[nodiscard]] QStringList unknown() const;
    // The greatest expanded uncertainty, if that of every error is known.
    [[nodiscard]] std::optional<double> largest() const;
    // Says what that is in intervals, and whether it leaves the verdict in doubt.
    [[nodiscard]] QString summary(const CellRating& rating) const;
    [[nodiscard]] QJsonObject toJson() const;
    [[nodiscard]] ReportSection section(const TestPlan& plan) const;
};

QString labDecisionRule();

} // namespace steelyard
