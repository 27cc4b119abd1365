#include "protocols/scaime/calibrator.h"

#include "core/base/tr.h"
#include "protocols/scaime/table.h"

#include <cmath>

namespace steelyard::scaime {

// The factory's own settings read the capacity as that many points.
Result<Rating> PointsCalibrator::rating()
{
    SY_ASSIGN(const double gravity, device_.readNumber("gravity"));
    return Rating{{factoryGravity / gravity / pointsAtCapacity, 0}};
}

Result<InputScale> PointsCalibrator::inputScale(const QString& /*stage*/)
{
    SY_ASSIGN(const double rate, device_.readNumber("adc_rate"));
    return InputScale{Unit(Tr::tr("points")), 1, pointsAtCapacity,
                      fromSeconds(1 / conversionsPerSecond(static_cast<int>(rate)))};
}

Result<Reading> PointsCalibrator::readInput(const QString& /*stage*/)
{
    return device_.sample(device_.parameters().at("adc_points"));
}

Result<StraightLine> PointsCalibrator::presentLine(const QString& /*stage*/)
{
    SY_ASSIGN(const double zero, device_.readNumber("user_zero"));
    SY_ASSIGN(const double scale, device_.readNumber("user_scale"));
    SY_ASSIGN(const double span, device_.readNumber("span_coefficient"));
    SY_ASSIGN(const double gravity, device_.readNumber("gravity"));
    const double gain = scale * span / 1e6 * factoryGravity / gravity;
    return StraightLine{gain, gain * zero};
}

// One set by the zero command or by tracking, which would stay on top of a new calibration.
Result<bool> PointsCalibrator::holdsOwnZero()
{
    constexpr double pointsOfNoise = 20;
    SY_ASSIGN(const StraightLine line, presentLine({}));
    SY_ASSIGN(const double interval, device_.readNumber("scale_interval"));
    SY_ASSIGN(const Reading points, readInput({}));
    SY_ASSIGN(const Reading gross, device_.weigh());
    return gross.status != ReadingStatus::NotReady &&
           std::abs(gross.value - line.at(points.value)) > 0.6 * interval + pointsOfNoise * std::abs(line.gain);
}

Result<std::vector<Proposal>> PointsCalibrator::propose(const QString& /*stage*/, const StraightLine& line,
                                                        const LoadRange& range)
{
    SY_ASSIGN(const double capacity, device_.readNumber("maximum_capacity"));
    SY_ASSIGN(const double interval, device_.readNumber("scale_interval"));
    SY_ASSIGN(const double gravity, device_.readNumber("gravity"));
    SY_ASSIGN(const double zeroAtStart, device_.readNumber("zero_at_start"));
    SY_ASSIGN(const bool ownZero, holdsOwnZero());
    const double most = device_.parameters().at("maximum_capacity").maximum;
    const double heaviest = std::max(-range.lowest, range.highest);
    if (heaviest > most) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The cell cannot show these loads: it counts in whole numbers up to %1. "
                           "Choose another unit.")
                        .arg(plainNumber(most)));
    }
    Proposal proposal{.assignments = {{"user_scale", line.gain * gravity / factoryGravity},
                                      {"user_zero", std::round(line.readingFor(0))},
                                      {"span_coefficient", 1e6}},
                      .tolerance = interval};
    if (capacity < heaviest + 9 * interval) {
        proposal.assignments.push_back({"maximum_capacity", std::min(most, std::ceil(1.2 * heaviest + 9 * interval))});
        proposal.notes
            << Tr::tr("%1 is widened, since it would cut the reading off.").arg(table().at("maximum_capacity").name());
    }
    if (ownZero && zeroAtStart == 0) {
        proposal.beforehand = {{"reset"}};
        proposal.notes << Tr::tr("The device restarts first, to drop a zero that it has set itself.");
    }
    if (range.highest > range.lowest && range.highest - range.lowest < 100 * interval) {
        proposal.notes << Tr::tr("The device shows whole numbers only. A smaller unit gives a finer reading.");
    }
    // How gravity enters the weight is not documented. The check will tell.
    std::vector<Proposal> proposals{proposal};
    if (gravity != factoryGravity) {
        for (const double factor : {1.0, factoryGravity / gravity}) {
            proposals.push_back(proposal);
            proposals.back().beforehand.clear();
            proposals.back().assignments.front().value = line.gain * factor;
        }
    }
    return proposals;
}

} // namespace steelyard::scaime
