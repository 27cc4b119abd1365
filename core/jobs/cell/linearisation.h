#pragma once

#include "core/jobs/cell/table_procedure.h"
#include "core/metrology/linearity.h"

namespace steelyard {

// Gives those loads rising, and then all but the last again falling.
std::vector<double> upAndDown(std::vector<double> loads);
// `unit` is that of its errors, if it is known.
QStringList figuresOf(const LinearityFit& fit, const Unit& unit);

class Linearisation final : public TableProcedure {
public:
    using TableProcedure::TableProcedure;

    // Loads to take, in the weight's unit; or points taken earlier. Their readings are the table's input, and their
    // loads are either in the weight's unit or in that of the readings.
    using Source = std::variant<std::vector<double>, std::vector<LoadPoint>>;
    static Result<std::shared_ptr<Linearisation>> begin(std::shared_ptr<Session> session, const Store& store,
                                                        const Source& source, TableMethod method = TableMethod::Best,
                                                        const ColumnUnits& units = {});

    Result<void> capture(std::size_t index, const Consent& consent, const CaptureControl& control) override;
    // As of the last preview, in the unit of the table's input.
    [[nodiscard]] const LinearityFit& result() const { return fit_; }
    // Gives the load for one unit of reading, by the present calibration.
    [[nodiscard]] double presentGain() const { return toWeight_.gain; }

private:
    [[nodiscard]] Result<void> checkWithinReach(double load) const;
    Result<void> takeTable(std::vector<LoadPoint> points, const ColumnUnits& units);
    [[nodiscard]] Unit loadsUnit() const override { return format_.unit; }
    Result<Fitted> fit() override;
    Result<double> expectedOutput(double input, const std::stop_token& stop) override;
    [[nodiscard]] QString recordKind() const override { return "linearity"; }
    [[nodiscard]] QString purpose() const override;

    std::vector<LoadPoint> given_; // with load and reading in the unit of the table's input
    StraightLine toWeight_;        // from the table's output
    LinearityFit fit_;
};

} // namespace steelyard
