// What a ScaleSolver finds implausible in a load that has just been taken.

#include "core/base/tr.h"
#include "core/jobs/scale/scale_solver.h"

#include <cmath>

namespace steelyard {

QString ScaleSolver::doubtAbout(std::size_t index) const
{
    if (index == 0) {
        return doubtAboutStart();
    }
    return loads_.at(index).kind == CalibrationLoad::Kind::Substitute ? doubtAboutSubstitute(index)
                                                                      : doubtAboutAmount(index);
}

QString ScaleSolver::doubtAboutStart() const
{
    constexpr double widestZero = 0.04; // of Max
    const std::optional<double> shown = presentTotal(taken_.front());
    // Without a baseline the scale may never have been zeroed, and then shows its dead load.
    if (shown && hasBaseline() && std::abs(*shown - setUp_.content) > widestZero * scale_.tolerances.maximum()) {
        return Tr::tr("The scale shows %1, and would be made to show %2. Is that really all that is on it?")
            .arg(scale_.weightText(*shown), scale_.weightText(setUp_.content));
    }
    return setUp_.isWithoutWeights() ? doubtAboutRatedLoads() : QString();
}

QString ScaleSolver::doubtAboutRatedLoads() const
{
    constexpr double usualZeroBalance = 0.02; // of a cell's capacity
    double borne = 0;
    double capacity = 0;
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
        const double load = ratedLine(cell).at(taken_.front()[cell]);
        if (load < -usualZeroBalance * capacityOf(cell) || load > capacityOf(cell)) {
            return Tr::tr("Cell %1 seems to bear %2, which lies outside its range. Check its wiring and its mounting.")
                .arg(QString::number(cell + 1), scale_.weightText(load));
        }
        borne += load;
        capacity += capacityOf(cell);
    }
    const double deadLoad = borne - setUp_.content;
    if (deadLoad < -usualZeroBalance * capacity) {
        return Tr::tr("The cells bear only %1, which is less than the content of %2. Check it, and their capacity.")
            .arg(scale_.weightText(borne), scale_.weightText(setUp_.content));
    }
    if (deadLoad > capacity / 2) {
        return Tr::tr("The empty structure would weigh %1, over half of what the cells can bear. Is there something in "
                      "it or on it?")
            .arg(scale_.weightText(deadLoad));
    }
    return {};
}

QString ScaleSolver::doubtAboutSubstitute(std::size_t index) const
{
    if (!wasFelt(index - 1)) {
        return {};
    }
    const double share = 1 + riseAt(index) / riseAt(index - 1);
    if (std::abs(share - 1) <= 0.5) {
        return {};
    }
    const QString added = scale_.weightText(share * setUp_.weights);
    return (share > 1 ? Tr::tr("This reads like %1 of material, and not about %2. Are the weights still on?")
                      : Tr::tr("This reads like %1 of material, and not about %2. Has it been filled in?"))
        .arg(added, scale_.weightText(setUp_.weights));
}

QString ScaleSolver::doubtAboutAmount(std::size_t index) const
{
    constexpr double usualScatter = 0.01;
    constexpr double leastShareOfLeg = 0.1; // of an even share
    const double added = loads_[index].added;
    if (!wasFelt(index)) {
        return Tr::tr("This reads like the step before: the cells did not feel the %1.")
            .arg(scale_.weightText(std::abs(added)));
    }
    const std::vector<double> spans = balancedSpans();
    for (std::size_t cell = 0; scale_.layout == Layout::Tank && cell < cells_.size(); ++cell) {
        const double share = spans[cell] * (taken_[index][cell] - taken_[index - 1][cell]) / riseAt(index);
        if (share * static_cast<double>(cells_.size()) < leastShareOfLeg) {
            return Tr::tr("Cell %1 felt almost none of the load. Is the load on one side, or does that leg bind?")
                .arg(cell + 1);
        }
    }
    if (index == 1 || !wasFelt(1)) {
        return doubtAboutFirstAmount(index);
    }
    const double felt = riseAt(index) * loads_[1].added / riseAt(1);
    const double steps = 2 * riseStep() * (1 / std::abs(riseAt(1)) + 1 / std::abs(riseAt(index)));
    if (std::abs(felt / added - 1) > usualScatter + 2 * referencePercent() / 100 + steps) {
        return Tr::tr("Going by “%1”, the load changed by %2 and not by %3. Take again whichever was wrong.")
            .arg(loads_[1].title, scale_.weightText(felt), scale_.weightText(added));
    }
    return {};
}

// With no earlier amount to go by, there are only the old calibration and the size of the signal.
QString ScaleSolver::doubtAboutFirstAmount(std::size_t index) const
{
    constexpr double furthestOldSpan = 0.05;
    constexpr double mostOversize = 20;
    const double added = loads_[index].added;
    if (riseAt(index) / added < 0) {
        return Tr::tr("The load changed the wrong way. Check the order of the steps, and the cells' wiring.");
    }
    if (weighs()) {
        const double felt = riseAt(index) * scale_.countSize;
        return std::abs(felt / added - 1) <= furthestOldSpan
                   ? QString()
                   : Tr::tr("By the present calibration, the load changed by %1 and not by %2.")
                         .arg(scale_.weightText(felt), scale_.weightText(added));
    }
    double signal = 0;
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
        signal += cells_[cell].signal.gain * (taken_[index][cell] - taken_[index - 1][cell]);
    }
    const double capacity = std::abs(added / signal);
    const double oversize = capacity * static_cast<double>(cells_.size()) / scale_.tolerances.maximum();
    if (oversize < 0.5 || oversize > mostOversize) {
        return Tr::tr("This would make them cells of about %1, which does not suit a Max of %2. Check the amount and "
                      "its unit.")
            .arg(scale_.weightText(capacity), scale_.weightText(scale_.tolerances.maximum()));
    }
    return {};
}

} // namespace steelyard
