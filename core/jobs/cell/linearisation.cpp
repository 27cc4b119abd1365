#include "core/jobs/cell/linearisation.h"

#include "core/base/tr.h"
#include "core/jobs/cell/progress_fields.h"
#include "core/metrology/statistics.h"

#include <cmath>

namespace steelyard {

namespace {

// Of the measured points that were planned at the same load as this one.
double meanLoadOf(const TestPoint& point, const std::vector<TestPoint>& all)
{
    std::vector<double> loads;
    for (const TestPoint& other : all) {
        if (other.measured && other.plannedLoad() == point.plannedLoad()) {
            loads.push_back(other.load);
        }
    }
    return spreadOf(loads).mean;
}

} // namespace

std::vector<double> upAndDown(std::vector<double> loads)
{
    std::ranges::sort(loads);
    for (auto index = std::ssize(loads) - 2; index >= 0; --index) {
        loads.push_back(loads[index]);
    }
    return loads;
}

QStringList figuresOf(const LinearityFit& fit, const Unit& unit)
{
    QStringList figures{Tr::tr("Non-linearity: %1 %").arg(localSignificant(100 * fit.nonLinearity, 3))};
    if (fit.hysteresis) {
        figures << Tr::tr("Hysteresis: %1 %").arg(localSignificant(100 * *fit.hysteresis, 3));
    }
    return figures << Tr::tr("Largest error: %1 before, %2 after, with %3 points")
                          .arg(Quantity{fit.largestBefore, unit}.text(3),
                               Quantity{roundToDecimals(fit.largestAfter, 12), unit}.text(3))
                          .arg(fit.corrections.size());
}

QString Linearisation::purpose() const
{
    return Tr::tr("linearisation");
}

Result<std::shared_ptr<Linearisation>> Linearisation::begin(std::shared_ptr<Session> session, const Store& store,
                                                            const Source& source, TableMethod method,
                                                            const ColumnUnits& units)
{
    auto self = std::make_shared<Linearisation>(std::move(session), store, method);
    const DeviceTables* const tables = self->tables();
    const QString stage = tables != nullptr ? tables->stageAfterLinearity() : QString();
    SY_TRY(self->study(tables != nullptr ? tables->linearityEnds() : TableEnds(), stage));
    if (tables != nullptr) {
        SY_ASSIGN(self->toWeight_, self->ask([&](Device& device) { return device.calibrator()->presentLine(stage); }));
    }
    if (const auto* const points = std::get_if<std::vector<LoadPoint>>(&source)) {
        SY_TRY(self->takeTable(*points, units));
    } else {
        const auto& loads = std::get<std::vector<double>>(source);
        SY_TRY(checkLoads(loads));
        SY_TRY(self->checkWithinReach(std::ranges::max(loads)));
        for (const double load : loads) {
            self->points_.push_back({.load = load, .unit = self->format_.unit});
        }
    }
    if (tables != nullptr) {
        self->beginJob(JobKind::Linearisation,
                       toArchive(LinearisationSetUp{self->given_.empty() ? source : Source(self->given_), method}));
    }
    return self;
}

Result<void> Linearisation::checkWithinReach(double load) const
{
    constexpr double furthestOverload = 5;
    const double capacity = std::abs(toWeight_.gain) * input_.fullScale;
    if (!inDevice() || load <= furthestOverload * capacity) {
        return {};
    }
    return fail(ErrorKind::BadInput,
                Tr::tr("The loads reach %1, but the cell shows only about %2 at its capacity. Calibrate it first.")
                    .arg(localNumber(load), Quantity{capacity, format_.unit}.text(2)));
}

// Where the loads could be in either unit, they are in the one that brings them closer to the readings.
Result<void> Linearisation::takeTable(std::vector<LoadPoint> points, const ColumnUnits& units)
{
    SY_TRY(fitStraightLine(points));
    const auto size = [](const LoadPoint& point) { return std::abs(point.reading); };
    // Only where the weight is scaled otherwise than the input can one be mistaken for the other.
    const double largest = toWeight_.gain != 1 ? size(std::ranges::max(points, {}, size)) : 0;
    SY_ASSIGN(const double factor, readingsFactor(units.reading, largest));
    std::ranges::for_each(points, [factor](LoadPoint& point) { point.reading *= factor; });

    double smallestError = std::numeric_limits<double>::infinity();
    std::optional<Error> refusal;
    for (const auto& [unit, line] : {std::pair{format_.unit, toWeight_}, {input_.unit, StraightLine()}}) {
        const Result<double> intoUnit = columnFactor(Tr::tr("The loads"), units.load, unit);
        if (!intoUnit) {
            refusal = refusal.value_or(intoUnit.error());
            continue;
        }
        std::vector<LoadPoint> converted = points;
        double error = 0;
        for (LoadPoint& point : converted) {
            point.load = line.readingFor(point.load * *intoUnit);
            error += std::abs(point.load - point.reading);
        }
        if (error < smallestError) {
            smallestError = error;
            given_ = std::move(converted);
        }
    }
    if (given_.empty()) {
        Error error = refusal.value_or(
            Error{ErrorKind::BadInput, Tr::tr("The device's present gain is 0. Calibrate its span first.")});
        error.message = QString(error.message + ' ' + format_.remark).trimmed();
        return fail(error);
    }
    return {};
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
        // A reference never gives one load twice. The way up and the way down are brought to their mean load, so that
        // their difference is still seen as hysteresis.
        const double load = point.measured ? meanLoadOf(point, taken) : point.load;
        const double shift = toWeight_.readingFor(load) - toWeight_.readingFor(point.load);
        points.push_back({toWeight_.readingFor(load), point.capture->mean + shift});
    }
    SY_ASSIGN(const StraightLine line, fitStraightLine(points));
    if (!(std::abs(line.gain - 1) < furthestGain)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The readings are far from the loads, by a factor of %1. Calibrate first, and "
                           "give the loads in that unit.")
                            .arg(localSignificant(line.gain, 3)) +
                        ' ' + unitsText());
    }
    SY_ASSIGN(fit_, fitLinearity(points, ends().mostKnots, method()));

    // People see the errors in the weight's unit.
    LinearityFit shown = fit_;
    shown.largestBefore *= std::abs(toWeight_.gain);
    shown.largestAfter *= std::abs(toWeight_.gain);
    Fitted fitted{{.xTitle = format_.unit.heading(Tr::tr("Load")),
                   .errorTitle = format_.unit.heading(Tr::tr("Error")),
                   .figures = figuresOf(shown, format_.unit)}};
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
