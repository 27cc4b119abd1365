#pragma once

#include "core/jobs/scale/cell_scaling.h"
#include "core/jobs/scale/scale_calibration_record.h"

namespace steelyard {

// Holds each cell's input under one load, by position. It is empty while that load has not been taken.
using CellInputs = std::vector<double>;

// Works out what each cell of a scale is to show, and what speaks against it. It touches no cell, and must not outlive
// what it is given.
class ScaleSolver {
public:
    // `taken` has one entry for each of the set-up's loads. Where there are no loads, it has the scale as it stands.
    ScaleSolver(const Scale& scale, const ScaleMethodSetUp& setUp, const std::vector<CellScaling>& cells,
                const std::vector<CellInputs>& taken);

    // Refuses a method that these cells cannot follow, before any load is moved.
    [[nodiscard]] Result<void> checkCells() const;
    // What the scale shows for those inputs now. Nothing unless that is a weight.
    [[nodiscard]] std::optional<double> presentTotal(const CellInputs& inputs) const;
    // Why that load, which has been taken, is implausible. Empty if it is not.
    [[nodiscard]] QString doubtAbout(std::size_t index) const;
    // Once every load has been taken.
    [[nodiscard]] Result<ScaleCalibrationRecord> solve() const;

private:
    [[nodiscard]] bool weighs() const { return scale_.countKnown && scale_.countSize > 0 && !scale_.halfWritten; }
    [[nodiscard]] bool hasBaseline() const;
    [[nodiscard]] double gravityFactor() const;
    [[nodiscard]] double capacityOf(std::size_t cell) const;
    // From a cell's input to all that it bears, by its data sheet or its rating.
    [[nodiscard]] StraightLine ratedLine(std::size_t cell) const;
    // Whether the ratios between the cells' present spans are worth keeping.
    [[nodiscard]] bool keepsBalance() const;
    // Spans, for each unit of input, that are right but for a common factor.
    [[nodiscard]] std::vector<double> balancedSpans() const;
    // Of the sum under those spans, from the load before to that one.
    [[nodiscard]] double riseAt(std::size_t index) const;
    // The smallest step of that sum.
    [[nodiscard]] double riseStep() const;
    [[nodiscard]] bool wasFelt(std::size_t index) const;
    [[nodiscard]] double referencePercent() const;

    [[nodiscard]] QString doubtAboutStart() const;
    [[nodiscard]] QString doubtAboutRatedLoads() const;
    [[nodiscard]] QString doubtAboutSubstitute(std::size_t index) const;
    [[nodiscard]] QString doubtAboutAmount(std::size_t index) const;
    [[nodiscard]] QString doubtAboutFirstAmount(std::size_t index) const;

    // These give each cell's new span, in counts for each unit of its input, and note what they find in the record.
    Result<std::vector<double>> ratedSpans(ScaleCalibrationRecord& record) const;
    Result<std::vector<double>> measuredSpans(ScaleCalibrationRecord& record) const;
    std::vector<double> keptSpans(ScaleCalibrationRecord& record) const;
    void compareWithPresentSpans(const std::vector<double>& spans, ScaleCalibrationRecord& record) const;
    [[nodiscard]] std::vector<double> emptyInputs(const std::vector<double>& spans) const;
    [[nodiscard]] std::optional<CellBaseline> baselineAfter(std::size_t cell, const CellTarget& target) const;
    void describeLoads(ScaleCalibrationRecord& record) const;

    const Scale& scale_;
    const ScaleMethodSetUp& setUp_;
    const std::vector<CellScaling>& cells_;
    const std::vector<CellInputs>& taken_;
    const std::vector<CalibrationLoad> loads_;
};

} // namespace steelyard
