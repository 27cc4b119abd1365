#pragma once

#include "core/metrology/linearity.h"
#include "core/procedures/table_procedure.h"

namespace steelyard {

// Those loads, and then all but the last again in reverse.
std::vector<double> upAndDown(std::vector<double> loads);
QStringList figuresOf(const LinearityFit& fit);

class Linearisation final : public TableProcedure {
public:
    using TableProcedure::TableProcedure;

    // Loads to take, in the weight's unit; or points taken earlier, with load and reading in the unit of the table's
    // input.
    using Source = std::variant<std::vector<double>, std::vector<LoadPoint>>;
    static Result<std::shared_ptr<Linearisation>> begin(std::shared_ptr<Session> session, const Store& store,
                                                        const Source& source, TableMethod method = TableMethod::Best);

    Result<void> capture(std::size_t index, const Consent& consent, const CaptureControl& control) override;

private:
    Result<Fitted> fit() override;
    Result<double> expectedOutput(double input, const std::stop_token& stop) override;
    [[nodiscard]] QString recordKind() const override { return "linearity"; }
    [[nodiscard]] QString purpose() const override;

    std::vector<LoadPoint> given_;
    StraightLine toWeight_; // from the table's output
    LinearityFit fit_;
};

} // namespace steelyard
