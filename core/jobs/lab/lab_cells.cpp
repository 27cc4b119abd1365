#include "core/jobs/lab/lab_cells.h"

#include "core/base/tr.h"
#include "core/bus/together.h"
#include "core/device/device_tables.h"
#include "core/jobs/lab/outside_programs.h"
#include "core/metrology/statistics.h"

namespace steelyard {

LabCells::LabCells(LabRun& run, OpenBuses buses, const Families& families)
    : run_(run), buses_(std::move(buses)), families_(families), members_(run.cells.size())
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

Result<void> LabCells::open(const ScaleCell& device, Member& member, const std::stop_token& stop)
{
    SY_ASSIGN(const Family* const family, findFamily(families_, device.protocol));
    SY_ASSIGN(member.session, Session::open(*buses_.at(device.port), *family, device.link, device.serial, stop));
    SY_ASSIGN(member.scale,
              member.session->run([](Connection& connection) { return weightScale(connection.device()); }, stop));
    member.thermometer = thermometerOf(member.session).value_or(Thermometer());
    return {};
}

Result<void> LabCells::connect(const std::stop_token& stop)
{
    std::map<std::size_t, Error> silent;
    for (const std::size_t cell : active()) {
        open(run_.cells[cell].device, members_[cell], stop)
            .map([&] { run_.cells[cell].fullScale = members_[cell].scale.fullScale; })
            .or_else([&](const Error& error) { silent.emplace(cell, error); });
    }
    if (stop.stop_requested() || active().empty()) {
        return stop.stop_requested() ? cancelled() : fail(ErrorKind::NoReply, Tr::tr("Every cell has left the run."));
    }
    // At the start, and where it is most of them, a person can still mend it.
    if (!silent.empty() && (run_.step == 0 || 2 * silent.size() > active().size())) {
        return fail(silent.begin()->second);
    }
    for (const auto& [cell, error] : silent) {
        run_.cells[cell].failure = error.message;
    }
    if (run_.reference) {
        SY_TRY(open(*run_.reference, reference_, stop));
    }
    if (run_.thermometer) {
        SY_TRY(open(*run_.thermometer, thermometer_, stop));
        SY_TRY(thermometerOf(thermometer_.session));
    } else if (const QString command = run_.plan.commands.thermometer.trimmed(); !command.isEmpty()) {
        thermometer_.thermometer = [command](const std::stop_token& own) {
            return readThermometerProgram(command, own);
        };
        SY_TRY(thermometer_.thermometer(stop));
    }
    if (!thermometer_.thermometer &&
        std::ranges::none_of(members_, [](const Member& member) { return member.thermometer != nullptr; })) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("No cell has a thermometer. Name a device or a command that gives the temperature."));
    }
    return {};
}

void LabCells::shareTemperature(std::vector<Glance>& glances, const std::stop_token& stop)
{
    std::vector<double> known;
    for (const Glance& each : glances) {
        if (each.temperature) {
            known.push_back(*each.temperature);
        }
    }
    std::optional<double> shared = known.empty() ? std::nullopt : std::optional(spreadOf(known).mean);
    if (thermometer_.thermometer) {
        const Result<double> named = thermometer_.thermometer(stop);
        shared = named ? std::optional(*named) : std::nullopt;
    }
    for (Glance& each : glances) {
        each.temperature = thermometer_.thermometer || !each.temperature ? shared : each.temperature;
    }
}

std::vector<Glance> LabCells::glance(const std::stop_token& stop)
{
    constexpr Duration patience = 2min;
    std::vector<Glance> glances(members_.size());
    std::map<std::size_t, Error> errors;
    const std::vector<std::size_t> cells = active();
    for (const std::size_t cell : cells) {
        Member& member = members_[cell];
        glances[cell].resolution = member.scale.resolution;
        member.session
            ->run([](Connection& connection) { return connection.device().weigh().and_then(&Reading::validValue); },
                  stop)
            .map([&](double value) { glances[cell].reading = value; })
            .or_else([&](const Error& error) { errors.emplace(cell, error); });
        if (member.thermometer && glances[cell].reading) {
            member.thermometer(stop).map([&](double celsius) { glances[cell].temperature = celsius; });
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
    shareTemperature(glances, stop);
    return glances;
}

Result<double> LabCells::referenceLoad(const std::stop_token& stop)
{
    return reference_.session->run(
        [](Connection& connection) { return connection.device().weigh().and_then(&Reading::validValue); }, stop);
}

Result<LabPoint> LabCells::captureOne(std::size_t cell, const std::stop_token& stop)
{
    const Member& member = members_[cell];
    SY_ASSIGN(const Capture weight, captureStable(*member.session, &Device::weigh, member.scale, {stop}));
    LabPoint point{.cell = static_cast<int>(cell),
                   .reading = weight.mean,
                   .deviation = weight.deviation,
                   .ownTemperature = weight.temperature,
                   .count = weight.count};
    if (const DeviceTables* const tables = member.session->family().tables();
        tables != nullptr && run_.plan.tables != TableChoice::None) {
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

Result<std::vector<LabPoint>> LabCells::capture(double load, const std::stop_token& stop)
{
    const std::vector<std::size_t> cells = active();
    std::vector<Result<LabPoint>> taken(cells.size());
    Result<Capture> reference = Capture{load};
    runTogether(clock(), cells.size() + (run_.reference ? 1 : 0), [&](std::size_t index) {
        if (index == cells.size()) {
            reference = captureStable(*reference_.session, &Device::weigh, reference_.scale, {stop});
        } else {
            taken[index] =
                captureOne(cells[index], stop).or_else([&](const Error&) { return captureOne(cells[index], stop); });
        }
    });
    std::vector<Glance> glances(members_.size());
    for (std::size_t index = 0; index < cells.size(); ++index) {
        glances[cells[index]].temperature = taken[index] ? taken[index]->ownTemperature : std::nullopt;
    }
    shareTemperature(glances, stop);
    if (stop.stop_requested()) {
        return cancelled();
    }
    if (cells.empty() || !reference || std::ranges::none_of(taken, &Result<LabPoint>::has_value) ||
        !glances[cells.front()].temperature) {
        const Result<LabPoint> first = taken.empty() ? LabPoint() : taken.front();
        return fail(ErrorKind::NoReply, !reference
                                            ? reference.error().message
                                            : (first ? Tr::tr("There is no temperature.") : first.error().message));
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
        point.temperature = glances[cells[index]].temperature.value();
        if (const Correction& correction = members_[cells[index]].correction; !correction.empty()) {
            point.corrected = correction.apply({.value = point.reading}, point.temperature);
        }
    }
    return points;
}

} // namespace steelyard
