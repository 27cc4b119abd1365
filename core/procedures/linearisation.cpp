#include "core/procedures/linearisation.h"

#include "core/base/tr.h"
#include "core/procedures/progress_fields.h"

#include <cmath>

namespace steelyard {

std::vector<double> upAndDown(std::vector<double> loads)
{
    std::ranges::sort(loads);
    for (auto index = std::ssize(loads) - 2; index >= 0; --index) {
        loads.push_back(loads[index]);
    }
    return loads;
}

QStringList figuresOf(const LinearityFit& fit)
{
    QStringList figures{Tr::tr("Non-linearity: %1 %").arg(localSignificant(100 * fit.nonLinearity, 3))};
    if (fit.hysteresis) {
        figures << Tr::tr("Hysteresis: %1 %").arg(localSignificant(100 * *fit.hysteresis, 3));
    }
    return figures << Tr::tr("Largest error: %1 before, %2 after, with %3 points")
                          .arg(localSignificant(fit.largestBefore, 3),
                               localSignificant(roundToDecimals(fit.largestAfter, 12), 3))
                          .arg(fit.corrections.size());
}

QString Linearisation::purpose() const
{
    return Tr::tr("linearisation");
}

Result<std::shared_ptr<Linearisation>> Linearisation::begin(std::shared_ptr<Session> session, const Store& store,
                                                            const Source& source, TableMethod method)
{
    auto self = std::make_shared<Linearisation>(std::move(session), store, method);
    const DeviceTables* const tables = self->tables();
    const QString stage = tables != nullptr ? tables->stageAfterLinearity() : QString();
    SY_TRY(self->study(tables != nullptr ? tables->linearityEnds() : TableEnds(), stage));
    if (tables != nullptr) {
        self->beginJob(JobKind::Linearisation, toArchive(LinearisationSetUp{source, method}));
    }
    if (const auto* const points = std::get_if<std::vector<LoadPoint>>(&source)) {
        SY_TRY(fitStraightLine(*points));
        self->given_ = *points;
        return self;
    }
    const auto& loads = std::get<std::vector<double>>(source);
    SY_TRY(checkLoads(loads));
    for (const double load : loads) {
        self->points_.push_back({load});
    }
    if (tables != nullptr) {
        SY_ASSIGN(self->toWeight_, self->ask([&](Device& device) { return device.calibrator()->presentLine(stage); }));
    }
    return self;
}

Result<void> Linearisation::capture(std::size_t index, const Consent& /*consent*/, const CaptureControl& control)
{
    points_.at(index).capture.reset();
    SY_ASSIGN(points_.at(index).capture, captureReading(ends().input, control));
    return saveProgress();
}

Result<TableProcedure::Fitted> Linearisation::fit()
{
    constexpr double wellCovered = 0.75;
    constexpr double furthestGain = 0.1;
    std::vector<LoadPoint> points = given_;
    SY_ASSIGN(const std::vector<TestPoint> taken, takenPoints());
    for (const TestPoint& point : taken) {
        points.push_back({toWeight_.readingFor(point.load), point.capture->mean});
    }
    SY_ASSIGN(const StraightLine line, fitStraightLine(points));
    if (!(std::abs(line.gain - 1) < furthestGain)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The readings are far from the loads, by a factor of %1. Calibrate first, and "
                           "give the loads in that unit.")
                        .arg(localSignificant(line.gain, 3)));
    }
    SY_ASSIGN(fit_, fitLinearity(points, ends().mostKnots, method()));

    // For people, in the weight's unit.
    LinearityFit shown = fit_;
    shown.largestBefore *= std::abs(toWeight_.gain);
    shown.largestAfter *= std::abs(toWeight_.gain);
    Fitted fitted{{.xTitle = Tr::tr("Load"), .errorTitle = Tr::tr("Error"), .figures = figuresOf(shown)}};
    for (const LoadPoint& point : points) {
        const double error = point.reading - point.load;
        fitted.preview.errors.push_back({toWeight_.at(point.load), toWeight_.gain * error,
                                         toWeight_.gain * (error + interpolate(fit_.corrections, point.reading))});
    }
    QStringList& notes = fitted.preview.consequences.notes;
    notes = fit_.warnings;
    const double share = (fit_.corrections.back().x - fit_.corrections.front().x) / input_.fullScale;
    if (share < wellCovered) {
        notes
            << Tr::tr(
                   "The loads cover only about %1 % of the cell's range. Beyond them, the table only goes straight on.")
                   .arg(localSignificant(100 * share, 2));
    }
    fitted.table = linearityJson(fit_.corrections);
    fitted.settings = inDevice() ? tables()->settingsFor(fit_.corrections) : std::vector<Assignment>();
    return fitted;
}

Result<double> Linearisation::expectedOutput(double input, const std::stop_token& /*stop*/)
{
    return input + interpolate(fit_.corrections, input);
}

} // namespace steelyard
