#include "core/jobs/cell/reference.h"

#include "core/base/tr.h"
#include "core/bus/together.h"
#include "core/metrology/statistics.h"

#include <atomic>
#include <cmath>

namespace steelyard {

namespace {

constexpr Duration instrumentPatience = 30s;
constexpr Duration instrumentPeriod = 200ms;
constexpr Duration indicationHolds = 1s;
constexpr double steadyReference = 5e-4; // of the largest load, from the lowest reading to the highest
constexpr int mostReferenceTries = 3;

Error aboutInstrument(const Instrument& instrument, Error error)
{
    error.message = QString("%1: %2").arg(instrument.name(), error.message);
    return error;
}

Error instrumentStillMoves(const Instrument& instrument)
{
    return aboutInstrument(instrument, {ErrorKind::BadInput, Tr::tr("Its reading is not steady, so nothing was taken. "
                                                                    "Steady the load, and try again.")});
}

// A reading that is marked as moving is converted too.
Result<double> instrumentValueIn(const Instrument& instrument, InstrumentReading reading, const Unit& unit,
                                 std::optional<double> gravity = {})
{
    if (reading.status == ReadingStatus::Unstable) {
        reading.status = ReadingStatus::Valid;
    }
    return reading.in(unit, gravity).map_error([&](Error error) {
        return aboutInstrument(instrument, std::move(error));
    });
}

// What the reference showed during one capture.
class ReferenceTrace {
public:
    ReferenceTrace(const LoadReference& reference, Unit unit)
        : reference_(reference.instrument), gravity_(reference.gravity), unit_(std::move(unit))
    {}

    Result<void> add(const InstrumentReading& reading)
    {
        SY_ASSIGN(const double value, instrumentValueIn(reference_, reading, unit_, gravity_));
        values_.push_back(value);
        neededGravity_ |= reading.unit.dimension() != unit_.dimension();
        markedAsMoving_ |= reading.status == ReadingStatus::Unstable;
        if (reading.decimals) {
            SY_ASSIGN(step_, Quantity{std::pow(10, -*reading.decimals), reading.unit}.in(unit_, gravity_));
        }
        return {};
    }

    // The last reading is taken after the end, so that the readings enclose the capture.
    Result<void> followUntil(const std::atomic<bool>& ended, const std::stop_token& stop)
    {
        for (bool last = false; !last;) {
            if (!reference_.bus().clock().sleepFor(instrumentPeriod, stop)) {
                return cancelled();
            }
            last = ended;
            SY_ASSIGN(const InstrumentReading reading, reference_.read(stop));
            SY_TRY(add(reading));
        }
        return {};
    }

    [[nodiscard]] bool isSteady(double band) const
    {
        const auto [lowest, highest] = std::ranges::minmax(values_);
        return !markedAsMoving_ && highest - lowest <= std::max(band, 1.5 * step_);
    }

    [[nodiscard]] ReferenceReading result() const
    {
        const Spread spread = spreadOf(values_);
        return {spread.mean,
                spread.deviation,
                static_cast<int>(values_.size()),
                unit_,
                InstrumentLabel::of(reference_),
                neededGravity_ ? gravity_ : std::nullopt};
    }

private:
    const Instrument& reference_;
    std::optional<double> gravity_;
    Unit unit_;
    std::vector<double> values_;
    double step_ = 0;
    bool markedAsMoving_ = false;
    bool neededGravity_ = false;
};

// A reference that fails ends the capture, and its error is the one that counts.
Result<void> captureBeside(ReferenceTrace& trace, Clock& clock, const CaptureControl& control,
                           const std::function<Result<void>(const CaptureControl&)>& capture)
{
    std::stop_source abandon;
    const std::stop_callback passOn(control.stop, [&abandon] { abandon.request_stop(); });
    std::atomic<bool> ended = false;
    Result<void> captured;
    Result<void> followed;
    runTogether(clock, 2, [&](std::size_t index) {
        if (index == 0) {
            captured = capture({abandon.get_token(), control.progress});
            ended = true;
        } else if (followed = trace.followUntil(ended, control.stop); !followed) {
            abandon.request_stop();
        }
    });
    return followed ? captured : followed;
}

} // namespace

InstrumentLabel InstrumentLabel::of(const Instrument& instrument)
{
    return {instrument.name(), instrument.spec().serial, instrument.spec().certificate, instrument.simulated()};
}

QString InstrumentLabel::describe() const
{
    const QStringList parts{simulated ? Tr::tr("%1 (simulated)").arg(name) : name,
                            serial.isEmpty() ? Tr::tr("no serial number given") : Tr::tr("no. %1").arg(serial),
                            certificate.isEmpty() ? Tr::tr("no certificate given")
                                                  : Tr::tr("certificate %1").arg(certificate)};
    return parts.join(", ");
}

QString ReferenceReading::source() const
{
    return gravity ? Tr::tr("%1, at a local gravity of %2 m/s²").arg(instrument.describe(), localNumber(*gravity))
                   : instrument.describe();
}

Result<void> checkSharesWorld(const Instrument& instrument, bool cellsAreSimulated)
{
    if (instrument.bus().port().simulated && !cellsAreSimulated) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("%1 is simulated, and the cells are not. Choose the port of the real instrument.")
                        .arg(instrument.name()));
    }
    return {};
}

Result<Unit> checkReference(const LoadReference& reference, const Unit& wanted, const std::stop_token& stop)
{
    if (reference.gravity && !(*reference.gravity >= 9.7 && *reference.gravity <= 9.9)) {
        return fail(ErrorKind::BadInput, Tr::tr("Gravity must lie from 9.7 to 9.9 m/s²."));
    }
    SY_ASSIGN(const InstrumentReading reading, reference.instrument.read(stop));
    Unit unit = wanted.known() ? wanted : reading.unit;
    Result<double> value = instrumentValueIn(reference.instrument, reading, unit, reference.gravity);
    if (failedWith(value, ErrorKind::BadInput) && unit.isLoad() && reading.unit.isLoad()) {
        value.error().message += ' ' + Tr::tr("State the local gravity, or work in a mass or in a force on both.");
    }
    SY_TRY(std::move(value));
    return unit;
}

Result<ReferenceReading> readReferenceDuring(const LoadReference& reference, const Unit& unit, double largestLoad,
                                             const CaptureControl& control,
                                             const std::function<Result<void>(const CaptureControl&)>& capture)
{
    for (int attempt = 0; attempt < mostReferenceTries; ++attempt) {
        SY_ASSIGN(const InstrumentReading first, reference.instrument.readSteady(instrumentPatience, control.stop));
        if (first.status == ReadingStatus::Unstable) {
            break;
        }
        ReferenceTrace trace(reference, unit);
        SY_TRY(trace.add(first));
        SY_TRY(captureBeside(trace, reference.instrument.bus().clock(), control, capture));
        if (trace.isSteady(steadyReference * largestLoad)) {
            return trace.result();
        }
    }
    return fail(instrumentStillMoves(reference.instrument));
}

Result<double> readIndication(const Instrument& indicator, const Unit& unit, double interval,
                              const std::stop_token& stop)
{
    Clock& clock = indicator.bus().clock();
    std::optional<double> held;
    Instant since;
    for (const Instant start = clock.now(); clock.now() - start < instrumentPatience;) {
        SY_ASSIGN(const InstrumentReading reading, indicator.read(stop));
        SY_ASSIGN(const double shown, instrumentValueIn(indicator, reading, unit));
        if (!reading.valid()) {
            held.reset();
        } else if (!held || std::abs(*held - shown) > interval / 4) {
            held = shown;
            since = clock.now();
        } else if (clock.now() - since >= indicationHolds) {
            return roundToDecimals(shown, 9); // a converted unit leaves noise in the last digits
        }
        if (!clock.sleepFor(instrumentPeriod, stop)) {
            return cancelled();
        }
    }
    return fail(instrumentStillMoves(indicator));
}

Result<double> readCelsius(const Instrument& thermometer, const std::stop_token& stop)
{
    SY_ASSIGN(const InstrumentReading reading, thermometer.read(stop));
    return instrumentValueIn(thermometer, reading, Unit("°C"));
}

} // namespace steelyard
