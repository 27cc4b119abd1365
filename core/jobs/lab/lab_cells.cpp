#include "core/jobs/lab/lab_cells.h"

#include "core/base/tr.h"
#include "core/bus/together.h"
#include "core/device/device_tables.h"
#include "core/metrology/statistics.h"

namespace steelyard {

LabCells::LabCells(LabRun& run, OpenBuses buses, const Families& families, Store store)
    : run_(run), buses_(std::move(buses)), families_(families), store_(std::move(store)), members_(run.cells.size())
{}

std::vector<std::size_t> LabCells::active() const
{
    std::vector<std::size_t> cells;
    for (std::size_t cell = 0; cell < members_.size(); ++cell) {
        if (run_.cells[cell].failure.isEmpty()) {
            cells.push_back(cell);
        }
    }
    return cells;
}

Result<void> LabCells::shareTemperature(std::vector<Glance>& glances, const std::stop_token& stop)
{
    std::vector<double> known;
    for (const Glance& each : glances) {
        if (each.temperature) {
            known.push_back(*each.temperature);
        }
    }
    Result<double> shared = fail(ErrorKind::NoReply, Tr::tr("There is no temperature."));
    if (thermometer_.thermometer) {
        shared = thermometer_.thermometer(stop);
    } else if (!known.empty()) {
        shared = spreadOf(known).mean;
    }
    for (Glance& each : glances) {
        if (thermometer_.thermometer || !each.temperature) {
            each.temperature = shared ? std::optional(*shared) : std::nullopt;
        }
    }
    return shared.map([](double) {});
}

void LabCells::hailInstruments(const std::stop_token& stop)
{
    const auto note = [this](const Error& error) { silence_ = error.message; };
    chamberTemperature_.reset();
    if (bench_.has(EquipmentRole::Chamber)) {
        bench_.read(EquipmentRole::Chamber, stop)
            .map([this](double celsius) { chamberTemperature_ = celsius; })
            .or_else(note);
    }
    for (const EquipmentRole role : {EquipmentRole::Loader, EquipmentRole::Reference}) {
        if (bench_.has(role)) {
            bench_.hail(role, stop).or_else(note);
        }
    }
}

std::vector<Glance> LabCells::glance(const std::stop_token& stop)
{
    constexpr Duration patience = 2min;
    std::vector<Glance> glances(members_.size());
    std::map<std::size_t, Error> errors;
    const std::vector<std::size_t> cells = active();
    std::size_t beyondRange = 0;
    for (const std::size_t cell : cells) {
        Member& member = members_[cell];
        glances[cell].resolution = member.scale.resolution;
        member.session
            ->run([](Connection& connection) { return connection.device().weigh().and_then(&Reading::validValue); },
                  stop)
            .map([&](double value) { glances[cell].reading = value; })
            .or_else([&](const Error& error) { errors.emplace(cell, error); });
        if (member.thermometer && !thermometer_.thermometer && glances[cell].reading) {
            const Result<double> celsius = member.thermometer(stop);
            glances[cell].temperature = celsius ? std::optional(*celsius) : std::nullopt;
            beyondRange += failedWith(celsius, ErrorKind::BadInput) ? 1 : 0;
        }
    }
    // Where a whole bus is silent, it is the cable, and no cell's fault.
    for (const std::size_t cell : cells) {
        const bool busWorks = std::ranges::any_of(cells, [&](std::size_t other) {
            return glances[other].reading && run_.cells[other].device.port == run_.cells[cell].device.port;
        });
        std::optional<Instant>& since = members_[cell].failingSince;
        since = errors.contains(cell) && errors.size() < cells.size() && !stop.stop_requested()
                    ? since.value_or(clock().now())
                    : std::optional<Instant>();
        if (since && clock().now() - *since > (busWorks ? patience : 15 * patience)) {
            run_.cells[cell].failure = errors.at(cell).message;
        }
    }
    sensorsBeyondRange_ = beyondRange > 0 && std::ranges::none_of(glances, [](const Glance& each) {
                              return each.temperature.has_value();
                          });
    silence_.clear();
    shareTemperature(glances, stop).or_else([this](const Error& error) { silence_ = error.message; });
    hailInstruments(stop);
    if (!errors.empty() && errors.size() == cells.size()) {
        silence_ = errors.begin()->second.message;
    }
    return glances;
}

Result<double> LabCells::referenceLoad(const std::stop_token& stop)
{
    if (!run_.reference) {
        return bench_.read(EquipmentRole::Reference, stop);
    }
    return reference_.session
        ->run([](Connection& connection) { return connection.device().weigh().and_then(&Reading::validValue); }, stop)
        .map([this](double weight) { return referenceFactor_ * weight; });
}

// A load that nothing measures has no count.
Result<Capture> LabCells::captureLoad(double load, const std::stop_token& stop)
{
    if (run_.reference) {
        SY_ASSIGN(const Capture weight, captureStable(*reference_.session, &Device::weigh, reference_.scale, {stop}));
        return Capture{referenceFactor_ * weight.mean, referenceFactor_ * weight.deviation, weight.count};
    }
    if (bench_.has(EquipmentRole::Reference)) {
        return bench_.captureReference(stop);
    }
    if (bench_.has(EquipmentRole::Loader)) {
        SY_ASSIGN(load, bench_.nearestSetPoint(EquipmentRole::Loader, load));
    }
    return Capture{load};
}

Result<LabPoint> LabCells::captureOne(std::size_t cell, bool withInput, const std::stop_token& stop)
{
    const Member& member = members_[cell];
    SY_ASSIGN(const Capture weight, captureStable(*member.session, &Device::weigh, member.scale, {stop}));
    LabPoint point{.cell = static_cast<int>(cell),
                   .reading = weight.mean,
                   .deviation = weight.deviation,
                   .ownTemperature = weight.temperature,
                   .count = weight.count};
    if (const DeviceTables* const tables = member.session->family().tables(); tables != nullptr && withInput) {
        SY_ASSIGN(const InputScale scale,
                  member.session->run(
                      [&](Connection& connection) {
                          return connection.device().calibrator()->inputScale(tables->stageAfterTemperature());
                      },
                      stop));
        const auto upstream = [key = tables->temperatureEnds().input](Device& device) {
            return device.sample(device.parameters().at(key));
        };
        SY_ASSIGN(const Capture input, captureStable(*member.session, upstream, scale, {stop}));
        point.input = input.mean;
    }
    return point;
}

Result<std::vector<LabPoint>> LabCells::capture(double load, bool withInput, const std::stop_token& stop)
{
    const std::vector<std::size_t> cells = active();
    std::vector<Result<LabPoint>> taken(cells.size());
    Result<Capture> reference = Capture{load};
    runTogether(clock(), cells.size() + 1, [&](std::size_t index) {
        if (index == cells.size()) {
            reference = captureLoad(load, stop);
        } else {
            taken[index] = captureOne(cells[index], withInput, stop).or_else([&](const Error&) {
                return captureOne(cells[index], withInput, stop);
            });
        }
    });
    std::vector<Glance> glances(members_.size());
    for (std::size_t index = 0; index < cells.size(); ++index) {
        glances[cells[index]].temperature = taken[index] ? taken[index]->ownTemperature : std::nullopt;
    }
    const Result<void> tempered = shareTemperature(glances, stop);
    hailInstruments(stop);
    if (stop.stop_requested()) {
        return cancelled();
    }
    if (!reference) {
        return fail(ErrorKind::NoReply, reference.error().message);
    }
    if (std::ranges::none_of(taken, &Result<LabPoint>::has_value)) {
        return fail(ErrorKind::NoReply,
                    taken.empty() ? Tr::tr("Every cell has left the run.") : taken.front().error().message);
    }
    if (!tempered) {
        return fail(ErrorKind::NoReply, tempered.error().message);
    }
    // Where most cells fail at once, or the chamber has left its set point, it is no cell's fault.
    const auto failed = std::ranges::count(taken, false, &Result<LabPoint>::has_value);
    const bool soaked = std::ranges::any_of(run_.plan.temperatures, [&](double setPoint) {
        return std::abs(glances[cells.front()].temperature.value_or(setPoint) - setPoint) <= run_.plan.soak.band;
    });
    if (2 * failed > std::ssize(taken) || (failed > 0 && !soaked)) {
        return fail(ErrorKind::NoReply, std::ranges::find(taken, false, &Result<LabPoint>::has_value)->error().message);
    }
    std::vector<LabPoint> points;
    for (std::size_t index = 0; index < cells.size(); ++index) {
        if (!taken[index]) {
            run_.cells[cells[index]].failure = taken[index].error().message;
            continue;
        }
        LabPoint& point = points.emplace_back(*taken[index]);
        point.load = reference->mean;
        point.loadDeviation = reference->count > 0 ? std::optional(reference->deviation) : std::nullopt;
        point.chamberTemperature = chamberTemperature_;
        point.temperature = glances[cells[index]].temperature.value();
        if (const Correction& correction = members_[cells[index]].correction; !correction.empty()) {
            point.corrected = correction.apply({.value = point.reading}, point.temperature);
        }
    }
    return points;
}

} // namespace steelyard
