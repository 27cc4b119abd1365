#include "protocols/utilcell/calibrator.h"

#include "core/base/tr.h"
#include "protocols/utilcell/codec.h"
#include "protocols/utilcell/table.h"

#include <cmath>

namespace steelyard::utilcell {

Result<Rating> GainCalibrator::rating()
{
    SY_ASSIGN(const double capacity, device_.readNumber("CAP"));
    // Whether ZER comes before or after GAI is not known, and matters unless one of them does nothing.
    return Rating{{1 / (gain_ * scaling_), -zero_ / scaling_}, capacity, zero_ == 0 || gain_ == 1};
}

Result<InputScale> GainCalibrator::inputScale(const QString& /*stage*/)
{
    SY_ASSIGN(scaling_, device_.readNumber("NOM"));
    SY_ASSIGN(gain_, device_.readNumber("GAI"));
    SY_ASSIGN(zero_, device_.readNumber("ZER"));
    return InputScale{
        .unit = Unit::counts(), .resolution = 1, .fullScale = std::abs(scaling_ * gain_), .upstream = false};
}

Result<double> GainCalibrator::displayLimit(const PlannedSettings& /*afterChanges*/)
{
    return largestWeight;
}

Result<Reading> GainCalibrator::readInput(const QString& /*stage*/)
{
    SY_ASSIGN(Reading reading, device_.weigh());
    const double share = (reading.value / gain_ + zero_) / scaling_;
    if (reading.valid() && std::abs(share) >= saturation) {
        reading.status = share > 0 ? ReadingStatus::OverRange : ReadingStatus::UnderRange;
    }
    return reading;
}

Result<std::vector<Proposal>> GainCalibrator::propose(const QString& /*stage*/, const StraightLine& line,
                                                      const LoadRange& range)
{
    constexpr double smallestFineGain = 0.1; // its six decimals are then good to 5 ppm
    const double countsAtCapacity = scaling_ * gain_ * line.gain;
    double scaling = scaling_;
    if (const double gain = std::abs(countsAtCapacity / scaling);
        line.gain != 1 && (gain < smallestFineGain || gain > largestGain)) {
        // Keeping GAI below 1 makes a zero that is taken off before it finer than one count.
        scaling = std::clamp(std::round(2 * std::abs(countsAtCapacity)), 1.0, largestScaling);
    }
    const double gain = roundToDecimals(countsAtCapacity / scaling, 6);
    if (gain == 0 || std::abs(gain) > largestGain || std::max(-range.lowest, range.highest) >= largestWeight) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The cell cannot show these loads: it counts in whole numbers up to %1. "
                           "Choose another unit.")
                        .arg(largestWeight));
    }
    // The specification does not say whether ZER is taken off before or after GAI. The check will tell.
    const double shownAtZero = line.readingFor(0);
    const double zeroIfBefore = std::round((shownAtZero / gain_ + zero_) * scaling / scaling_);
    const double zeroIfAfter = std::round((shownAtZero + zero_) * line.gain);
    std::vector<Proposal> proposals;
    for (const double zero : {zeroIfBefore, zeroIfAfter}) {
        if (std::abs(zero) <= scaling) {
            proposals.push_back(
                {.assignments = {{"NOM", scaling}, {"GAI", gain}, {"ZER", zero}}, .tolerance = 1 + std::abs(gain) / 2});
        }
    }
    if (proposals.empty()) {
        return fail(ErrorKind::BadInput, Tr::tr("The zero would lie beyond the cell's capacity."));
    }
    QStringList& notes = proposals.front().notes;
    if (zeroIfBefore != zeroIfAfter && proposals.size() == 2) {
        notes << Tr::tr("The manual leaves open how this cell applies its zero. Steelyard checks the weight after "
                        "writing, and if it is wrong, writes %1 as the user zero (ZER) instead.")
                     .arg(plainNumber(zeroIfAfter));
    }
    if (range.highest > range.lowest && range.highest - range.lowest < 100) {
        notes << Tr::tr("The device shows whole numbers only. A smaller unit gives a finer reading.");
    }
    return proposals;
}

} // namespace steelyard::utilcell
