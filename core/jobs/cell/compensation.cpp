#include "core/jobs/cell/compensation.h"

#include "core/base/tr.h"
#include "core/jobs/cell/progress_fields.h"

#include <cmath>
#include <deque>

namespace steelyard {

namespace {

constexpr double stillTemperature = 0.13; // °C: two steps of a usual sensor
constexpr double stillReading = 5e-6;     // of full scale
constexpr double nearSoak = 5;            // °C
constexpr Duration longestSoak = 12h;

} // namespace

QStringList figuresOf(const TemperatureFit& fit)
{
    const auto line = [](const QString& text, double before, double after) {
        return text.arg(localFixed(before, 2), localFixed(after, 2));
    };
    return {line(Tr::tr("Zero drift: %1 ppm/°C before, %2 after"), fit.before.zero, fit.after.zero),
            line(Tr::tr("Span drift: %1 ppm/°C before, %2 after"), fit.before.span, fit.after.span)};
}

QString Compensation::purpose() const
{
    return Tr::tr("temperature compensation");
}

// Only the ratios of the loads matter.
Unit Compensation::loadsUnit() const
{
    if (!given_.empty()) {
        return options_.units.load;
    }
    return format_.unit.isLoad() ? format_.unit.plain() : Unit();
}

Result<std::shared_ptr<Compensation>> Compensation::begin(const std::shared_ptr<Session>& session, const Store& store,
                                                          CompensationOptions options, TableMethod method)
{
    auto self = std::make_shared<Compensation>(session, store, method);
    const DeviceTables* const tables = self->tables();
    if (tables != nullptr) {
        // Its table is looked up with its own sensor, whatever another thermometer may say.
        SY_ASSIGN(options.thermometer, thermometerOf(session));
    }
    if (tables != nullptr) {
        SY_TRY(self->study(tables->temperatureEnds(), tables->stageAfterTemperature()));
    } else {
        SY_TRY(self->study({}, {}));
    }
    if (const auto* const soaks = std::get_if<Soaks>(&options.source)) {
        SY_TRY(self->plan(*soaks));
    } else if (const auto* const known = std::get_if<ThermalCoefficients>(&options.source)) {
        SY_TRY(self->readingsFactor({}, std::abs(known->fullScale)));
        ThermalCoefficients scaled = *known;
        scaled.fullScale = known->fullScale != 0 ? known->fullScale : self->input_.fullScale;
        SY_ASSIGN(self->given_, pointsFrom(scaled, options.reference));
    } else {
        auto& points = std::get<std::vector<ThermalPoint>>(options.source);
        double largest = 0;
        for (const ThermalPoint& point : points) {
            largest = std::max(largest, std::abs(point.reading));
        }
        SY_ASSIGN(const double factor, self->readingsFactor(options.units.reading, largest));
        std::ranges::for_each(points, [factor](ThermalPoint& point) { point.reading *= factor; });
        self->given_ = points;
    }
    if (tables != nullptr) {
        CompensationSetUp kept{options, method};
        kept.options.units.reading = {}; // the readings have been converted
        self->beginJob(JobKind::Compensation, toArchive(kept));
    }
    self->options_ = std::move(options);
    return self;
}

Result<void> Compensation::plan(const Soaks& soaks)
{
    SY_TRY(checkLoads(soaks.loads));
    std::vector<double> sorted = soaks.temperatures;
    std::ranges::sort(sorted);
    const bool crowded = std::ranges::adjacent_find(
                             sorted, [](double one, double next) { return next - one < nearSoak; }) != sorted.end();
    if (sorted.size() < 2 || sorted.size() > 50 || crowded || soaks.settling < 1s || soaks.settling > 2h) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Give from 2 to 50 temperatures, at least 5 °C apart, and a settling time "
                           "from 1 second to 2 hours."));
    }
    for (const double temperature : soaks.temperatures) {
        for (const double load : soaks.loads) {
            points_.push_back({.load = load, .soak = temperature, .unit = loadsUnit()});
        }
    }
    return {};
}

Result<double> Compensation::temperatureAt(const TestPoint& point, const std::stop_token& stop) const
{
    return options_.thermometer ? options_.thermometer(stop) : point.soak.value();
}

// The cell lags its thermometer, so the reading must have come to rest as well.
Result<void> Compensation::awaitSettled(const TestPoint& point, const CaptureControl& control)
{
    struct Moment {
        Instant time;
        double temperature;
        double reading;
    };
    Clock& clock = session_->bus().clock();
    const Duration settling = std::get<Soaks>(options_.source).settling;
    std::deque<Moment> moments;
    for (const Instant start = clock.now(); clock.now() - start < longestSoak;) {
        SY_ASSIGN(const double temperature, temperatureAt(point, control.stop));
        const bool near = std::abs(temperature - *point.soak) <= nearSoak;
        // Another load within the same soak need not wait again.
        if (moments.empty() && near && lastSettled_ &&
            std::abs(temperature - lastSettled_->first) <= stillTemperature &&
            clock.now() - lastSettled_->second < 30min) {
            return {};
        }
        // This only takes an average, since the reading is not still while the chamber ramps.
        const auto source = [this](Device& device) { return device.sample(device.parameters().at(ends().input)); };
        SY_ASSIGN(const Capture reading,
                  captureStable(*session_, source,
                                {.resolution = input_.fullScale, .updatePeriod = input_.updatePeriod}, {control.stop}));
        const double band = std::max({stillReading * input_.fullScale, input_.resolution, 2 * reading.deviation});
        moments.push_back({clock.now(), temperature, reading.mean});
        const auto moved = [&](const Moment& earlier) {
            return !near || std::abs(earlier.temperature - temperature) > stillTemperature ||
                   std::abs(earlier.reading - reading.mean) > band;
        };
        moments.erase(moments.begin(), std::find_if(moments.rbegin() + 1, moments.rend(), moved).base());
        const Duration still = clock.now() - moments.front().time;
        if (still >= settling) {
            return {};
        }
        if (control.progress) {
            control.progress(
                {{.value = reading.mean}, toSeconds(still) / toSeconds(settling), temperature, input_.unit});
        }
        if (!clock.sleepFor(settling / 30, control.stop)) {
            return steelyard::cancelled();
        }
    }
    return fail(ErrorKind::BadInput,
                Tr::tr("The cell has not settled near %1 °C in 12 hours.").arg(localNumber(*point.soak)));
}

Result<void> Compensation::settle(std::size_t index, const CaptureControl& control)
{
    const TestPoint& point = points_.at(index);
    SY_TRY(awaitSettled(point, control));
    SY_ASSIGN(const double temperature, temperatureAt(point, control.stop));
    lastSettled_ = {temperature, session_->bus().clock().now()};
    return {};
}

Result<void> Compensation::capture(std::size_t index, const Consent& /*consent*/, const CaptureControl& control)
{
    TestPoint& point = points_.at(index);
    point.capture.reset();
    SY_TRY(awaitSettled(point, control));
    SY_ASSIGN(Capture taken, captureReading(ends().input, control));
    SY_ASSIGN(taken.temperature, temperatureAt(point, control.stop));
    lastSettled_ = {*taken.temperature, session_->bus().clock().now()};
    point.capture = taken;
    return saveProgress();
}

Result<TableProcedure::Fitted> Compensation::fit()
{
    std::vector<ThermalPoint> points = given_;
    SY_ASSIGN(const std::vector<TestPoint> taken, takenPoints());
    for (const TestPoint& point : taken) {
        points.push_back({*point.capture->temperature, point.load, point.capture->mean});
    }
    SY_ASSIGN(fit_, fitTemperature(points, options_.reference, ends().mostKnots, method()));
    Fitted fitted{{.xTitle = Tr::tr("Temperature (°C)"),
                   .errorTitle = Tr::tr("Error (ppm of top load)"),
                   .figures = figuresOf(fit_)}};
    const double largest =
        std::abs(std::ranges::max(points, {}, [](const ThermalPoint& point) { return std::abs(point.load); }).load);
    for (const ThermalPoint& point : points) {
        const auto error = [&](double reading) {
            return roundToDecimals(1e6 * (fit_.atReference.at(reading) - point.load) / largest, 4);
        };
        fitted.preview.errors.push_back(
            {point.temperature, error(point.reading), error(fit_.table.apply(point.reading, point.temperature))});
    }
    fitted.preview.consequences.notes = fit_.warnings;
    fitted.table = temperatureJson(fit_.table);
    fitted.settings = inDevice() ? tables()->settingsFor(fit_.table) : std::vector<Assignment>();
    return fitted;
}

Result<double> Compensation::expectedOutput(double input, const std::stop_token& stop)
{
    const double last = lastSettled_ ? lastSettled_->first : options_.reference;
    SY_ASSIGN(const double temperature, temperatureAt({.soak = last}, stop));
    return fit_.table.apply(input, temperature);
}

} // namespace steelyard
