#include "core/jobs/lab/lab_bench.h"

#include "core/base/tr.h"
#include "core/metrology/statistics.h"

namespace steelyard {
namespace {

constexpr Duration instrumentsPatience = 30s;

// What the user has stated about it stays.
void listAsEquipment(std::vector<LabEquipment>& equipment, EquipmentRole role, const Instrument& instrument)
{
    auto listed = std::ranges::find(equipment, role, &LabEquipment::role);
    if (listed == equipment.end()) {
        listed = equipment.insert(listed, {.role = role, .description = instrument.info().title});
    }
    if (listed->serial.isEmpty()) {
        listed->serial = instrument.spec().serial;
    }
    if (listed->certificate.isEmpty()) {
        listed->certificate = instrument.spec().certificate;
    }
}

} // namespace

InstrumentUse useOf(EquipmentRole role)
{
    using enum InstrumentUse;
    return std::array{SetTemperature, ReadTemperature, SetLoad, ReadLoad, Any}.at(static_cast<std::size_t>(role));
}

Result<void> checkNumbersAgree(const LabRun& run)
{
    const std::vector<LabEquipment>& equipment = run.particulars.equipment;
    for (const auto& [role, spec] : run.instruments) {
        const auto listed = std::ranges::find(equipment, role, &LabEquipment::role);
        if (listed == equipment.end()) {
            continue;
        }
        for (const auto& [own, other] :
             {std::pair{spec.serial, listed->serial}, {spec.certificate, listed->certificate}}) {
            if (!own.isEmpty() && !other.isEmpty() && own != other) {
                return fail(ErrorKind::BadInput,
                            Tr::tr("%1: the instrument has the number “%2”, and its row in the list of equipment “%3”. "
                                   "Correct one of them.")
                                .arg(roleText(role), own, other));
            }
        }
    }
    return {};
}

Result<void> LabBench::connect(LabRun& run, const OpenBuses& buses, const InstrumentProfiles* profiles,
                               const std::stop_token& stop)
{
    plan_ = run.plan;
    instruments_.clear();
    for (const LabInstrument& named : run.instruments) {
        if (profiles == nullptr || !buses.contains(named.spec.port)) {
            return fail(ErrorKind::PortMissing, Tr::tr("The port %1 is not open.").arg(named.spec.port));
        }
        const auto adopt = [&](const Instrument& instrument) {
            instruments_.emplace(named.role, instrument);
            listAsEquipment(run.particulars.equipment, named.role, instrument);
            run.simulated |= instrument.simulated();
            return tryOut(named.role, stop);
        };
        SY_TRY(Instrument::open(*profiles, named.spec, buses.at(named.spec.port), useOf(named.role))
                   .and_then(adopt)
                   .map_error([&named](const Error& error) {
                       return Error{error.kind, QString("%1: %2").arg(roleText(named.role), error.message)};
                   }));
    }
    return {};
}

Result<void> LabBench::tryOut(EquipmentRole role, const std::stop_token& stop) const
{
    const Instrument& instrument = instruments_.at(role);
    if (const Unit& own = instrument.info().unit; own.isLoad() && !Quantity{1, own}.in(plan_.unit, plan_.gravity)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("It works in %1, and the plan in %2. State the local gravity in the plan, or give the plan "
                           "in that unit.")
                        .arg(own.text(), plan_.unit.text()));
    }
    if (role == EquipmentRole::Chamber || role == EquipmentRole::Loader) {
        std::vector<double> setPoints = role == EquipmentRole::Chamber ? plan_.temperatures : plan_.loads;
        setPoints.push_back(plan_.safeSetPoint(role));
        for (const double value : setPoints) {
            SY_TRY(nearestSetPoint(role, value));
        }
        SY_TRY(instrument.readSetPoint(stop));
    }
    SY_TRY(valueOf(role, instrument.readSteady(instrumentsPatience, stop)));
    return {};
}

Unit LabBench::unitFor(EquipmentRole role) const
{
    return role == EquipmentRole::Chamber || role == EquipmentRole::Thermometer ? Unit("°C") : plan_.unit;
}

Result<double> LabBench::valueOf(EquipmentRole role, const Result<InstrumentReading>& reading) const
{
    if (!reading) {
        return fail(reading.error());
    }
    return reading->in(unitFor(role), plan_.gravity).map_error([&](const Error& error) {
        return Error{error.kind, QString("%1: %2").arg(instruments_.at(role).name(), error.message)};
    });
}

Result<double> LabBench::read(EquipmentRole role, const std::stop_token& stop) const
{
    return valueOf(role, instruments_.at(role).read(stop));
}

Result<void> LabBench::hail(EquipmentRole role, const std::stop_token& stop) const
{
    SY_TRY(instruments_.at(role).read(stop));
    return {};
}

// It takes about as long as a cell's capture, which goes on at the same time.
Result<Capture> LabBench::captureReference(const std::stop_token& stop) const
{
    constexpr int count = 6;
    const Instrument& reference = instruments_.at(EquipmentRole::Reference);
    Clock& clock = reference.bus().clock();
    std::vector<double> loads;
    for (const Instant start = clock.now(); std::ssize(loads) < count;) {
        if (!clock.sleepUntil(start + std::ssize(loads) * 400ms, stop)) {
            return cancelled();
        }
        SY_ASSIGN(loads.emplace_back(),
                  valueOf(EquipmentRole::Reference, reference.readSteady(instrumentsPatience, stop)));
    }
    const Spread spread = spreadOf(loads);
    if (plan_.loads.size() > 1 && spread.deviation > 1e-3 * plan_.loads.back()) {
        return fail(ErrorKind::NoValidValue, Tr::tr("%1: the load is still moving.").arg(reference.name()));
    }
    return Capture{spread.mean, spread.deviation, count};
}

// The greatest load is also the limit. In another unit, the machine's nearest step may lie just above it, and then the
// step below is taken.
SetPointRequest LabBench::requestFor(EquipmentRole role, double value) const
{
    constexpr double mostShortfall = 0.01; // of the load
    const auto [lowest, highest] = plan_.limitsOf(role);
    const Instrument& instrument = instruments_.at(role);
    SetPointRequest request{{value, unitFor(role)}, InstrumentLimits{lowest, highest}, plan_.gravity};
    const bool onlyRoundsOver = role == EquipmentRole::Loader && request.limits->contain(value) &&
                                !instrument.checkSetPoint(request) &&
                                instrument.checkSetPoint({request.target, {}, plan_.gravity});
    for (int halvings = 30; onlyRoundsOver && halvings >= 0; --halvings) {
        SetPointRequest lower = request;
        lower.target.value *= 1 - std::ldexp(mostShortfall, -halvings);
        if (instrument.checkSetPoint(lower)) {
            return lower;
        }
    }
    return request;
}

Result<double> LabBench::nearestSetPoint(EquipmentRole role, double value) const
{
    SY_ASSIGN(const Quantity rounded, instruments_.at(role).checkSetPoint(requestFor(role, value)));
    return rounded.in(unitFor(role), plan_.gravity);
}

Result<void> LabBench::set(EquipmentRole role, double value, const std::stop_token& stop) const
{
    SY_TRY(instruments_.at(role).set(requestFor(role, value), stop));
    return {};
}

} // namespace steelyard
