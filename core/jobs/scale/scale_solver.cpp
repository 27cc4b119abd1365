#include "core/jobs/scale/scale_solver.h"

#include "core/base/tr.h"
#include "core/metrology/corners.h"
#include "core/metrology/statistics.h"

#include <cmath>
#include <numeric>

namespace steelyard {

namespace {

constexpr double suspectSpanChange = 0.05;

// To one figure below 0.1 and two above, and never less than it is.
double percentRoundedUp(double percent)
{
    const double place = std::pow(10, std::floor(std::log10(percent)) - (percent < 0.1 ? 0 : 1));
    return tidied(std::ceil(percent / place - 1e-6) * place);
}

double totalUnder(const ScaleCalibrationRecord& record, const CellInputs& inputs)
{
    double counts = 0;
    for (std::size_t cell = 0; cell < inputs.size(); ++cell) {
        counts += record.cells[cell].countsPerInput * (inputs[cell] - record.cells[cell].emptyInput);
    }
    return record.givesWeights() ? counts * record.scale.countSize : counts;
}

} // namespace

ScaleSolver::ScaleSolver(const Scale& scale, const ScaleMethodSetUp& setUp, const std::vector<CellScaling>& cells,
                         const std::vector<CellInputs>& taken)
    : scale_(scale), setUp_(setUp), cells_(cells), taken_(taken), loads_(setUp.loads(scale))
{}

Result<void> ScaleSolver::checkCells() const
{
    for (std::size_t position = 0; position < cells_.size(); ++position) {
        const CellScaling& cell = cells_[position];
        QString problem;
        if (setUp_.method == ScaleMethod::DataSheet && !cell.bridge) {
            problem = Tr::tr("Cell %1 gives no signal in mV/V. Calibrate from its factory adjustment instead.");
        } else if (setUp_.method == ScaleMethod::Rated && !cell.rating) {
            problem = Tr::tr("Cell %1 has no factory adjustment. Calibrate from its data sheet instead.");
        } else if (setUp_.method == ScaleMethod::Rated && !setUp_.capacity && !cell.rating->kilograms) {
            problem = Tr::tr("Cell %1 does not know its capacity. Give the one on its label.");
        } else if (setUp_.method == ScaleMethod::Rated && setUp_.deadLoad && !cell.rating->zeroKnown) {
            problem = Tr::tr("With its present settings, the zero of cell %1 cannot be worked out. Measure the "
                             "zero instead.");
        } else if (!setUp_.setsSpan() && !std::isnormal(cell.counts.gain)) {
            problem = Tr::tr("The span of cell %1 is 0. Calibrate the scale's span first.");
        }
        if (!problem.isEmpty()) {
            return fail(ErrorKind::BadInput, problem.arg(position + 1));
        }
    }
    return {};
}

bool ScaleSolver::hasBaseline() const
{
    return std::ranges::all_of(scale_.cells, [](const ScaleCell& cell) { return cell.baseline.has_value(); });
}

std::optional<double> ScaleSolver::presentTotal(const CellInputs& inputs) const
{
    if (!weighs() || inputs.empty()) {
        return std::nullopt;
    }
    double counts = 0;
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
        counts += cells_[cell].counts.at(inputs[cell]);
    }
    return counts * scale_.countSize;
}

// Rated at g1 and used at g2, a cell reads m × g2/g1. A force is the same everywhere.
double ScaleSolver::gravityFactor() const
{
    const bool corrected = setUp_.siteGravity && scale_.unit.dimension() == Unit::Dimension::Mass;
    return corrected ? setUp_.makerGravity.value_or(standardGravity) / *setUp_.siteGravity : 1;
}

double ScaleSolver::capacityOf(std::size_t cell) const
{
    if (setUp_.capacity) {
        return *setUp_.capacity;
    }
    return Quantity{cells_[cell].rating->kilograms.value(), Unit("kg")}
        .in(scale_.unit, setUp_.makerGravity.value_or(standardGravity))
        .value();
}

StraightLine ScaleSolver::ratedLine(std::size_t cell) const
{
    const CellScaling& own = cells_[cell];
    const double full = capacityOf(cell) * gravityFactor();
    if (setUp_.method == ScaleMethod::Rated) {
        // Gravity must not be corrected twice.
        return own.rating->share.scaled(setUp_.siteGravity ? full / own.gravityInRating : full);
    }
    const double balance = setUp_.zeroBalances.empty() ? 0 : setUp_.zeroBalances[cell];
    return StraightLine{own.bridge->gain, own.bridge->offset + balance}.scaled(full / (setUp_.outputs[cell] - balance));
}

bool ScaleSolver::keepsBalance() const
{
    constexpr double alike = 0.1;
    const auto perSignal = [](const CellScaling& cell) { return cell.counts.gain / cell.signal.gain; };
    return !scale_.halfWritten && std::ranges::all_of(cells_, [&](const CellScaling& cell) {
        return std::isnormal(perSignal(cell)) &&
               (weighs() || std::abs(perSignal(cell) / perSignal(cells_.front()) - 1) <= alike);
    });
}

std::vector<double> ScaleSolver::balancedSpans() const
{
    const bool kept = keepsBalance();
    const bool rated =
        std::ranges::all_of(cells_, [](const CellScaling& cell) { return cell.rating && cell.rating->kilograms; });
    std::vector<double> spans;
    spans.reserve(cells_.size());
    for (const CellScaling& cell : cells_) {
        const double capacity = rated ? *cell.rating->kilograms : 1;
        spans.push_back(kept ? cell.counts.gain : cell.signal.gain * capacity);
    }
    return spans;
}

double ScaleSolver::riseAt(std::size_t index) const
{
    const std::vector<double> spans = balancedSpans();
    const auto sum = [&](const CellInputs& inputs) {
        return std::inner_product(spans.begin(), spans.end(), inputs.begin(), 0.0);
    };
    return sum(taken_.at(index)) - sum(taken_.at(index - 1));
}

double ScaleSolver::riseStep() const
{
    constexpr double finestUsable = 2e-6; // of a cell's full scale
    const std::vector<double> spans = balancedSpans();
    double step = 0;
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
        const InputScale& input = cells_[cell].input;
        step = std::hypot(step, spans[cell] * std::max(input.resolution, finestUsable * input.fullScale));
    }
    return step;
}

bool ScaleSolver::wasFelt(std::size_t index) const
{
    constexpr double fewestSteps = 20;
    return std::abs(riseAt(index)) >= fewestSteps * riseStep();
}

double ScaleSolver::referencePercent() const
{
    constexpr double usualWeights = 0.01;
    constexpr double usualTicket = 0.5;
    return setUp_.referencePercent.value_or(setUp_.method == ScaleMethod::Substitution ? usualWeights : usualTicket);
}

void ScaleSolver::compareWithPresentSpans(const std::vector<double>& spans, ScaleCalibrationRecord& record) const
{
    constexpr double noticeableCorner = 2e-3; // data sheets alone part the cells less than this
    if (!weighs() || !keepsBalance()) {
        return;
    }
    std::vector<double> factors;
    factors.reserve(spans.size());
    for (std::size_t cell = 0; cell < spans.size(); ++cell) {
        factors.push_back(spans[cell] / cells_[cell].counts.gain);
    }
    const double usual = medianOf(factors);
    if (std::abs(usual - 1) > suspectSpanChange) {
        record.faults << Tr::tr("The span changes by %1 %, which is a lot for a calibrated scale. Check the figures.")
                             .arg(localFixed(100 * (usual - 1), 1));
    }
    const auto [least, most] = std::ranges::minmax(factors);
    if (const double apart = (most - least) / std::abs(usual); apart > noticeableCorner) {
        record.faults << Tr::tr("The corners move by up to %1 % against each other, so an earlier corner adjustment "
                                "is lost.")
                             .arg(localFixed(100 * apart, 2));
    }
}

Result<std::vector<double>> ScaleSolver::ratedSpans(ScaleCalibrationRecord& record) const
{
    constexpr double freeStanding = 0.1; // %
    constexpr double anyGravity = 0.3;
    std::vector<double> spans;
    double capacity = 0;
    double borne = 0;
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
        spans.push_back(ratedLine(cell).gain / scale_.countSize);
        capacity += capacityOf(cell);
        borne += ratedLine(cell).at(taken_.front()[cell]);
        if (setUp_.method == ScaleMethod::DataSheet &&
            std::abs(setUp_.outputs[cell] / medianOf(setUp_.outputs) - 1) > suspectSpanChange) {
            record.faults << Tr::tr("The output of cell %1, %2 mV/V, is far from the others'. Check the figure.")
                                 .arg(QString::number(cell + 1), localNumber(setUp_.outputs[cell]));
        }
    }
    const double deadLoad = setUp_.deadLoad.value_or(borne - setUp_.content);
    if (deadLoad >= capacity) {
        return fail(ErrorKind::BadInput, Tr::tr("The dead load takes up the whole capacity."));
    }
    const bool gravityOpen = !setUp_.siteGravity && scale_.unit.dimension() == Unit::Dimension::Mass;
    record.accuracyPercent = gravityOpen ? anyGravity : freeStanding;
    record.findings << (gravityOpen ? Tr::tr("Accuracy: about %1 % of the load, since gravity is not corrected.")
                                    : Tr::tr("Accuracy: about %1 % of the load."))
                               .arg(localNumber(*record.accuracyPercent)) +
                           ' ' + Tr::tr("Stiff pipes and tilted mountings stay unseen, and can add 1 % or more.");
    if (gravityFactor() != 1) {
        record.findings << Tr::tr("Gravity changes the span by %1 %.").arg(localFixed(100 * (gravityFactor() - 1), 3));
    }
    if (!setUp_.deadLoad) {
        record.findings << Tr::tr("The empty structure weighs about %1.").arg(scale_.weightText(deadLoad));
    } else if (deadLoad == 0) {
        record.findings << Tr::tr("No dead load is taken off, so the total includes the empty structure.");
    } else {
        record.findings << Tr::tr("The zero is not measured. It is as good as the dead load of %1 and the cells' zero "
                                  "balance.")
                               .arg(scale_.weightText(deadLoad));
    }
    if (deadLoad + scale_.tolerances.maximum() > capacity) {
        record.findings << Tr::tr("At Max, the cells bear more than their capacity.");
    }
    compareWithPresentSpans(spans, record);
    return spans;
}

// Only the known amounts set the span, so the material of a substitution need not be weighed, and no error adds up.
Result<std::vector<double>> ScaleSolver::measuredSpans(ScaleCalibrationRecord& record) const
{
    std::vector<std::size_t> known;
    double added = 0;
    double rise = 0;
    for (std::size_t index = 1; index < loads_.size(); ++index) {
        if (loads_[index].added == 0) {
            continue;
        }
        if (!wasFelt(index) || riseAt(index) / loads_[index].added * loads_[1].added / riseAt(1) < 0) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("The cells did not feel the load of “%1”, so it cannot give a span. Take it again.")
                            .arg(loads_[index].title));
        }
        known.push_back(index);
        added += std::abs(loads_[index].added);
        rise += std::copysign(1.0, loads_[index].added) * riseAt(index);
    }
    const double loadPerRise = added / rise;
    double scatter = 0;
    for (const std::size_t index : known) {
        scatter = std::max(scatter, std::abs(loadPerRise * riseAt(index) / loads_[index].added - 1));
    }
    const double rounding = riseStep() * std::sqrt(known.size()) / std::abs(rise);
    record.accuracyPercent = percentRoundedUp(std::hypot(referencePercent(), 100 * scatter, 100 * rounding));
    const auto [lightest, heaviest] = std::ranges::minmax(loads_, {}, &CalibrationLoad::load);
    record.findings << (setUp_.method == ScaleMethod::Substitution
                            ? Tr::tr("Accuracy: about %1 % of the load up to %2, if the weights are good to %3 % and "
                                     "rest on the cells as the material does.")
                            : Tr::tr("Accuracy: about %1 % of the load up to %2, if the ticket or meter is good to %3 "
                                     "% and nothing was lost on the way."))
                           .arg(localNumber(*record.accuracyPercent), scale_.weightText(heaviest.load),
                                localNumber(referencePercent()));
    if (heaviest.load - lightest.load < scale_.tolerances.maximum() / 5) {
        record.findings << Tr::tr("The loads cover less than a fifth of Max, so they say little about the full scale.");
    }
    if (keepsBalance()) {
        record.findings << Tr::tr("Every cell's span changes alike, so the corners stay as they are.");
    } else {
        record.faults << Tr::tr("The cells' present spans do not fit together, so all are taken to be equally "
                                "sensitive. Adjust the corners afterwards.");
    }
    std::vector<double> spans = balancedSpans();
    std::ranges::for_each(spans, [&](double& span) { span *= loadPerRise / scale_.countSize; });
    return spans;
}

std::vector<double> ScaleSolver::keptSpans(ScaleCalibrationRecord& record) const
{
    std::vector<double> spans(cells_.size());
    std::ranges::transform(cells_, spans.begin(), [](const CellScaling& cell) { return cell.counts.gain; });
    if (setUp_.method == ScaleMethod::ZeroOnly) {
        record.findings << Tr::tr("The span and the corners stay as they are, and so does the accuracy.");
        return spans;
    }
    const auto cornerFaultsUnder = [this](std::vector<double> sensitivities) {
        for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
            sensitivities[cell] /= cells_[cell].signal.gain;
        }
        return cornerFaults(sensitivities);
    };
    const QStringList before = cornerFaultsUnder(spans);
    spans[setUp_.position] *= 1 + setUp_.trimPercent / 100;
    record.faults = cornerFaultsUnder(spans);
    record.faults.removeIf([&](const QString& fault) { return before.contains(fault); });
    record.findings << Tr::tr("The span of cell %1 changes by %2 %. Nothing has measured that this is right, so test "
                              "the corners.")
                           .arg(QString::number(setUp_.position + 1), localNumber(setUp_.trimPercent));
    return spans;
}

std::vector<double> ScaleSolver::emptyInputs(const std::vector<double>& spans) const
{
    std::vector<double> empty = taken_.front();
    std::vector<double> shares(cells_.size());
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
        shares[cell] = cells_[cell].signal.at(empty[cell]) * spans[cell] / cells_[cell].signal.gain;
    }
    // Only the total is known. It is shared as the cells share all that they bear, or else evenly.
    if (!(std::ranges::min(shares) > 0)) {
        std::ranges::fill(shares, 1);
    }
    const double sum = std::reduce(shares.begin(), shares.end());
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
        if (setUp_.method == ScaleMethod::Trim) {
            empty[cell] = cells_[cell].counts.readingFor(0);
        } else if (loads_.empty()) {
            empty[cell] = ratedLine(cell).readingFor(*setUp_.deadLoad * shares[cell] / sum);
        } else {
            empty[cell] -= setUp_.content * shares[cell] / sum / scale_.countSize / spans[cell];
        }
    }
    return empty;
}

// A new zero alone keeps the old dead loads, so that it cannot hide a cell that drifts.
std::optional<CellBaseline> ScaleSolver::baselineAfter(std::size_t cell, const CellTarget& target) const
{
    const CellScaling& own = cells_[cell];
    const double signal = own.signal.at(target.emptyInput);
    const double countsPerSignal = target.countsPerInput / own.signal.gain;
    const bool measuredEmpty = !loads_.empty() && setUp_.content == 0;
    std::optional<CellBaseline> baseline = target.cell.baseline;
    if (measuredEmpty && (setUp_.setsSpan() || (!baseline && weighs()))) {
        return CellBaseline{signal, 0, countsPerSignal, own.rating ? own.rating->kilograms : std::nullopt};
    }
    if (baseline) {
        baseline->shown = setUp_.method == ScaleMethod::Trim ? baseline->shown * target.spanFactor.value()
                                                             : (baseline->signal - signal) * countsPerSignal;
        baseline->countsPerSignal = countsPerSignal;
    }
    return baseline;
}

void ScaleSolver::describeLoads(ScaleCalibrationRecord& record) const
{
    double load = setUp_.content;
    for (std::size_t index = 0; record.givesWeights() && index < loads_.size(); ++index) {
        const double after = totalUnder(record, taken_[index]);
        load = loads_[index].kind == CalibrationLoad::Kind::Substitute ? after : load + loads_[index].added;
        record.loads.push_back({loads_[index].title, load, presentTotal(taken_[index]), after});
    }
    if (setUp_.content != 0) {
        record.findings << Tr::tr("An error in the content of %1 is in every weight, until the empty scale is zeroed.")
                               .arg(scale_.weightText(setUp_.content));
    }
    const QString after = record.totalText(totalUnder(record, taken_.back()));
    const std::optional<double> before = presentTotal(taken_.back());
    record.findings
        << (before ? Tr::tr("At the last load, the total goes from %1 to %2.").arg(scale_.weightText(*before), after)
                   : Tr::tr("At the last load, the total becomes %1.").arg(after));
}

Result<ScaleCalibrationRecord> ScaleSolver::solve() const
{
    ScaleCalibrationRecord record{.scale = scale_, .setUp = setUp_};
    record.scale.cells.clear();
    std::vector<double> spans;
    if (setUp_.isWithoutWeights()) {
        SY_ASSIGN(spans, ratedSpans(record));
    } else if (setUp_.measuresSpan()) {
        SY_ASSIGN(spans, measuredSpans(record));
    } else {
        spans = keptSpans(record);
    }
    const std::vector<double> empty = emptyInputs(spans);
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
        CellTarget target{.cell = scale_.cells[cell],
                          .emptyInput = empty[cell],
                          .countsPerInput = spans[cell],
                          .pending = setUp_.method != ScaleMethod::Trim || cell == setUp_.position};
        if (std::isnormal(cells_[cell].counts.gain)) {
            target.spanFactor = spans[cell] / cells_[cell].counts.gain;
        }
        target.baseline = target.pending ? baselineAfter(cell, target) : target.cell.baseline;
        record.cells.push_back(std::move(target));
    }
    describeLoads(record);
    if (scale_.checkedWithWeights && setUp_.method != ScaleMethod::ZeroOnly) {
        record.findings << Tr::tr("The scale no longer counts as checked with weights, until it passes a test.");
    }
    return record;
}

} // namespace steelyard
