#include "core/acquisition/capture.h"

#include "core/base/tr.h"

#include <cmath>
#include <deque>

namespace steelyard {

namespace {

constexpr Duration shortestWindow = 2s;
constexpr Duration patience = 30s;
constexpr Duration samplePeriod = 40ms;
constexpr Duration saturatedFor = 3s; // a load being set down may overshoot for a moment
constexpr std::size_t fewestSamples = 6;
constexpr double harmlessDrift = 5e-6; // of full scale, across the window
constexpr double mostScatter = 1e-3;   // of full scale; more is movement, not noise

struct Window {
    Capture capture;
    double drift = 0;      // across the window, by least squares
    double driftError = 0; // what noise alone would make of it
    double scatter = 0;    // about the drift
};

Window analyse(const std::deque<Reading>& readings)
{
    const auto count = static_cast<double>(readings.size());
    const auto age = [&](const Reading& reading) { return toSeconds(reading.time - readings.front().time); };
    double meanAge = 0;
    double mean = 0;
    for (const Reading& reading : readings) {
        meanAge += age(reading) / count;
        mean += (reading.value - readings.front().value) / count;
    }
    mean += readings.front().value;
    double ageSquares = 0;
    double products = 0;
    double squares = 0;
    for (const Reading& reading : readings) {
        ageSquares += std::pow(age(reading) - meanAge, 2);
        products += (age(reading) - meanAge) * (reading.value - mean);
        squares += std::pow(reading.value - mean, 2);
    }
    const double slope = products / ageSquares;
    const double scatter = std::sqrt(std::max(0.0, squares - slope * products) / (count - 2));
    const double length = age(readings.back());
    return {.capture = {mean, std::sqrt(squares / (count - 1)), static_cast<int>(readings.size())},
            .drift = std::abs(slope) * length,
            .driftError = scatter / std::sqrt(ageSquares) * length,
            .scatter = scatter};
}

// The tail of a settling load shows as more scatter in the first half than in the second.
bool stillRinging(const std::deque<Reading>& readings, double floor)
{
    const auto middle = readings.begin() + static_cast<std::ptrdiff_t>(readings.size() / 2);
    const double early = analyse({readings.begin(), middle}).capture.deviation;
    const double late = analyse({middle, readings.end()}).capture.deviation;
    return std::max(early, late) > floor + 2.5 * std::min(early, late);
}

bool isStill(const std::deque<Reading>& readings, const InputScale& scale)
{
    const Window window = analyse(readings);
    const double floor = std::max(scale.resolution, harmlessDrift * scale.fullScale);
    return window.drift <= floor + 3 * window.driftError && !stillRinging(readings, floor) &&
           window.scatter <= std::max(scale.resolution, mostScatter * scale.fullScale);
}

std::optional<double> temperatureOf(Session& session)
{
    const Result<const ParameterSpec*> thermometer = session.family().parameters().find("temperature");
    const Result<Value> value = thermometer.and_then([&](const ParameterSpec* spec) { return session.read(*spec); });
    return value ? std::optional(numberOf(*value)) : std::nullopt;
}

} // namespace

Result<InputScale> weightScale(Device& device)
{
    SY_ASSIGN(const Reading reading, device.weigh());
    const double step = std::pow(10, -reading.decimals.value_or(0));
    InputScale weight{Unit::counts(), step, std::max(std::abs(reading.value), 100'000 * step)};
    if (Calibrator* const calibrator = device.calibrator()) {
        const QString first = device.family().info().stages.front().key;
        SY_ASSIGN(const InputScale input, calibrator->inputScale(first));
        SY_ASSIGN(const StraightLine line, calibrator->presentLine(first));
        weight.fullScale = std::abs(line.gain) * input.fullScale;
        SY_ASSIGN(const double ownStep, calibrator->displayStep({device, {}}));
        weight.resolution = ownStep > 0 ? ownStep : std::abs(line.gain) * input.resolution;
        weight.updatePeriod = input.updatePeriod;
    }
    return weight;
}

Result<Capture> captureStable(Session& session, const ReadingSource& source, const InputScale& scale,
                              const CaptureControl& control)
{
    Clock& clock = session.bus().clock();
    const Duration period = std::max(samplePeriod, scale.updatePeriod);
    const Duration length = std::max<Duration>(shortestWindow, period * static_cast<int>(fewestSamples));
    const Instant start = clock.now();
    Instant lastInRange = start;
    std::deque<Reading> window;
    Reading latest;
    while (clock.now() - start < patience + length) {
        const Instant next = clock.now() + period;
        SY_ASSIGN(latest,
                  session.run([&](Connection& connection) { return source(connection.device()); }, control.stop));
        if (latest.valid()) {
            window.push_back(latest);
        } else {
            window.clear();
        }
        if (latest.valid() || latest.status == ReadingStatus::NotReady) {
            lastInRange = clock.now();
        } else if (clock.now() - lastInRange > saturatedFor) {
            break;
        }
        const Duration covered = window.empty() ? Duration() : latest.time - window.front().time;
        if (control.progress) {
            control.progress({latest, std::min(1.0, toSeconds(covered) / toSeconds(length)), {}, scale.unit});
        }
        if (covered >= length && window.size() >= fewestSamples) {
            if (isStill(window, scale)) {
                Capture capture = analyse(window).capture;
                capture.temperature = temperatureOf(session);
                return capture;
            }
            window.erase(window.begin(), window.begin() + static_cast<std::ptrdiff_t>(window.size() / 4));
        }
        if (!clock.sleepUntil(next, control.stop)) {
            return cancelled();
        }
    }
    if (!latest.valid()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The point cannot be taken, because the reading is out of range or invalid (%1).")
                        .arg(latest.problem()));
    }
    return fail(ErrorKind::BadInput, Tr::tr("The reading is still moving after %1 seconds. Steady the load, shield it "
                                            "from wind and vibration, or choose a slower filter.")
                                         .arg(toSeconds(patience)));
}

} // namespace steelyard
