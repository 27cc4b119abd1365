#include "protocols/mantracan/calibrator.h"

#include "core/base/tr.h"
#include "protocols/mantracan/driver.h"
#include "protocols/mantracan/rules.h"
#include "protocols/mantracan/table.h"

#include <cmath>

namespace steelyard::mantracan {

namespace {

constexpr LoadRange inputSpan{-3, 3}; // mV/V
constexpr double usualCapacity = 2;   // mV/V

LoadRange ordered(double one, double other)
{
    return {std::min(one, other), std::max(one, other)};
}

LoadRange through(const StraightLine& line, const LoadRange& range)
{
    return ordered(line.at(range.lowest), line.at(range.highest));
}

} // namespace

Result<StraightLine> StageCalibrator::bridgeSignal(const QString& stage)
{
    SY_TRY(readCellStage());
    return stage == "cell" ? StraightLine{} : StraightLine{1 / cell_.gain, -cell_.offset / cell_.gain};
}

Result<void> StageCalibrator::readCellStage()
{
    SY_ASSIGN(cell_.gain, driver_.readNumber("CGAI"));
    SY_ASSIGN(cell_.offset, driver_.readNumber("COFS"));
    SY_ASSIGN(const double points, driver_.readNumber("CLN"));
    SY_ASSIGN(const double rate, points >= 2 ? driver_.readNumber("RATE") : rateWithoutTables);
    linearity_.clear();
    for (int n = 1; rate != rateWithoutTables && n <= std::min<double>(points, linearityPoints); ++n) {
        SY_ASSIGN(const double input, driver_.readNumber(QString("CLX%1").arg(n)));
        SY_ASSIGN(const double thousandths, driver_.readNumber(QString("CLK%1").arg(n)));
        linearity_.push_back({input, thousandths / 1000});
    }
    return {};
}

Result<InputScale> StageCalibrator::inputScale(const QString& stage)
{
    SY_TRY(readCellStage());
    SY_ASSIGN(const Duration period, readingPeriod(driver_));
    if (stage == "system" && cell_.gain == 0) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("The cell gain (CGAI) is 0, so no load reaches the System stage. Calibrate the Cell stage."));
    }
    const bool inSignal = stage == "cell" || (cell_.gain == 1 && cell_.offset == 0);
    const double fullScale = usualCapacity * (inSignal ? 1 : std::abs(cell_.gain));
    return InputScale{inSignal ? Unit("mV/V") : Unit(), fullScale * 2e-7, fullScale, period};
}

Result<Reading> StageCalibrator::readInput(const QString& stage)
{
    SY_ASSIGN(Reading reading, confirmedReading([this] { return driver_.measure(driver_.parameters().at("CMVV")); }));
    if (stage == "system") {
        const double force = cell_.at(reading.value);
        reading.value = force + interpolate(linearity_, force);
    }
    return reading;
}

Result<StraightLine> StageCalibrator::presentLine(const QString& stage)
{
    SY_TRY(readCellStage());
    SY_ASSIGN(const double gain, driver_.readNumber("SGAI"));
    SY_ASSIGN(const double offset, driver_.readNumber("SOFS"));
    SY_ASSIGN(const double zero, driver_.readNumber("SZ"));
    if (stage == "system") {
        return StraightLine{gain, offset + zero};
    }
    return StraightLine{gain * cell_.gain, gain * cell_.offset + offset + zero};
}

// A limit that somebody chose stays, unless it would clamp the loads. The factory's are for readings in mV/V.
Result<void> StageCalibrator::lift(const QString& lower, const QString& upper, LoadRange needed, LoadRange possible,
                                   Proposal& proposal)
{
    const double margin = 0.05 * (needed.highest - needed.lowest);
    for (const double sign : {-1.0, 1.0}) {
        const ParameterSpec& spec = driver_.parameters().at(sign < 0 ? lower : upper);
        SY_ASSIGN(const double limit, driver_.readNumber(spec.key));
        const double need = sign * (sign < 0 ? needed.lowest : needed.highest) + margin;
        const double reach = std::max(need, sign * (sign < 0 ? possible.lowest : possible.highest));
        if (sign * limit < need || (Value(limit) == spec.factory && sign * limit < reach * (1 - 1e-6))) {
            const double step = std::pow(10, std::floor(std::log10(possible.highest - possible.lowest)) - 1);
            proposal.assignments.push_back({spec.key, sign * std::ceil(reach / step) * step});
            proposal.notes << Tr::tr("%1 is widened, since it would cut the reading off.").arg(spec.name());
        }
    }
    return {};
}

Result<std::vector<Proposal>> StageCalibrator::propose(const QString& stage, const StraightLine& line,
                                                       const LoadRange& range)
{
    SY_TRY(readCellStage());
    Proposal proposal;
    LoadRange possible = through(line, inputSpan);
    if (stage == "cell") {
        proposal.assignments = {{"CGAI", line.gain}, {"COFS", line.offset}, {"SGAI", 1.0}, {"SOFS", 0.0}};
        SY_TRY(lift("CMIN", "CMAX", range, possible, proposal));
        SY_ASSIGN(const double points, driver_.readNumber("CLN"));
        if (points >= 2) {
            proposal.assignments.push_back({"CLN", 0.0});
            proposal.notes << Tr::tr("The linearity table no longer fits, and is switched off.");
        }
    } else {
        proposal.assignments = {{"SGAI", line.gain}, {"SOFS", line.offset}};
        const LoadRange forces = through(cell_, inputSpan);
        SY_TRY(lift("CMIN", "CMAX", ordered(line.readingFor(range.lowest), line.readingFor(range.highest)), forces,
                    proposal));
        possible = through(line, forces);
    }
    proposal.assignments.push_back({"SZ", 0.0});
    SY_TRY(lift("SMIN", "SMAX", range, possible, proposal));
    proposal.tolerance = 1e-6 * (std::abs(line.offset) + std::abs(range.highest));
    return std::vector{proposal};
}

} // namespace steelyard::mantracan
