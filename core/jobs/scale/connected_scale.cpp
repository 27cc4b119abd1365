#include "core/jobs/scale/connected_scale.h"

#include "core/base/tr.h"
#include "core/bus/together.h"
#include "core/device/calibrator.h"

#include <set>

namespace steelyard {

namespace {

constexpr int decimalsOfSignal = 5; // of a cell that has no step, and gives mV/V until it is calibrated

QString halfWrittenText()
{
    return Tr::tr(
        "An adjustment reached only some of the cells, so their total means nothing. Adjust the scale again.");
}

} // namespace

Result<std::vector<ScaleCell>> cellsOn(Bus& bus, const Families& families, const ScanOptions& options,
                                       const ScanObserver& observer, const std::stop_token& stop)
{
    SY_ASSIGN(ScanReport report, scan(bus, families, options, observer, stop));
    if (report.devices.empty() || !report.conflicts.empty()) {
        return fail(
            ErrorKind::NoReply,
            (QStringList{Tr::tr("The cells on %1 cannot be listed.").arg(bus.port().name)} + report.notes).join(' '));
    }
    std::ranges::sort(report.devices, {}, &FoundDevice::link);
    std::vector<ScaleCell> cells;
    cells.reserve(report.devices.size());
    for (const auto& [family, link, identity] : report.devices) {
        cells.push_back({bus.port().name, family->info().protocol, link, identity.model, identity.serial});
    }
    return cells;
}

Result<Scale> onPort(Scale scale, const QString& port)
{
    if (scale.ports().size() > 1) {
        return fail(ErrorKind::BadInput, Tr::tr("This scale is on several ports, so one cannot stand for them."));
    }
    for (ScaleCell& cell : scale.cells) {
        cell.port = port;
    }
    return scale;
}

ConnectedScale::ConnectedScale(Scale scale, OpenBuses buses, const Families& families)
    : scale_(std::move(scale)), buses_(std::move(buses)), families_(families), halfWritten_(scale_.halfWritten),
      countKnown_(scale_.countKnown), sessions_(scale_.cells.size()), lastHeld_(scale_.cells.size())
{}

Error ConnectedScale::named(std::size_t position, Error error) const
{
    error.message = Tr::tr("Cell %1: %2").arg(QString::number(position + 1), error.message);
    return error;
}

Result<std::shared_ptr<Session>> ConnectedScale::session(std::size_t position, const std::stop_token& stop)
{
    if (const std::scoped_lock lock(mutex_); sessions_.at(position)) {
        return sessions_[position];
    }
    const ScaleCell& cell = scale_.cells[position];
    SY_ASSIGN(const Family* const family, findFamily(families_, cell.protocol));
    SY_ASSIGN(std::shared_ptr<Session> opened,
              Session::open(*buses_.at(cell.port), *family, cell.link, cell.serial, stop));
    const std::scoped_lock lock(mutex_);
    if (!sessions_[position]) {
        sessions_[position] = std::move(opened);
    }
    return sessions_[position];
}

Result<Reading> ConnectedScale::readCell(std::size_t position, Session& session, const std::stop_token& stop)
{
    return session.run(
        [&](Connection& connection) -> Result<Reading> {
            Device& device = connection.device();
            SY_ASSIGN(Reading live, device.weigh());
            const std::optional<Hold>& hold = device.family().info().hold;
            if (!hold || !live.valid()) {
                return live;
            }
            SY_ASSIGN(Reading held, device.held());
            held.value += live.value - live.shown(); // a held weight is net
            held.stable = live.stable;
            // A broadcast is not acknowledged, and a cell that missed it still holds an old weight.
            const bool same = std::exchange(lastHeld_[position], held.value).value_or(held.value) == held.value;
            const double harmless =
                scale_.tolerances.ranges.front().interval / 2 / static_cast<double>(scale_.cells.size());
            if (hold->reachesAll && same &&
                std::abs(held.value - live.value) >
                    std::max(harmless / scale_.countSize, live.decimals ? 2.5 * std::pow(10, -*live.decimals) : 0)) {
                held.status = ReadingStatus::NotReady;
                held.cause = Tr::tr("it missed the command to hold its weight");
            }
            return held;
        },
        stop);
}

ScaleReading ConnectedScale::weighOnce(const std::stop_token& stop)
{
    std::vector<Result<std::shared_ptr<Session>>> cells;
    cells.reserve(scale_.cells.size());
    for (std::size_t position = 0; position < scale_.cells.size(); ++position) {
        cells.push_back(session(position, stop));
    }
    std::vector<Instant> taken;
    std::set<std::tuple<const Bus*, const Family*, int>> triggered;
    for (Result<std::shared_ptr<Session>>& cell : cells) {
        const std::optional<Hold> hold = cell ? (*cell)->family().info().hold : std::nullopt;
        if (!hold ||
            (hold->reachesAll && triggered.contains({&(*cell)->bus(), &(*cell)->family(), (*cell)->link().baud}))) {
            continue;
        }
        taken.push_back(clock().now());
        const Result<void> sent = (*cell)->run([](Connection& connection) { return connection.device().hold(); }, stop);
        if (sent) {
            triggered.emplace(&(*cell)->bus(), &(*cell)->family(), (*cell)->link().baud);
        } else {
            cell = fail(sent.error());
        }
    }
    ScaleReading result{.total = 0};
    for (std::size_t position = 0; position < cells.size(); ++position) {
        const Result<Reading> read = cells[position].and_then(
            [&](const std::shared_ptr<Session>& cell) { return readCell(position, *cell, stop); });
        Reading reading = read ? *read : Reading{.status = ReadingStatus::Missing, .cause = read.error().message};
        if (reading.valid() && !(*cells[position])->family().info().hold) {
            taken.push_back(reading.time);
        }
        if (!reading.valid() && result.total) {
            result.total.reset();
            result.problem = named(position, {ErrorKind::NoValidValue, reading.problem()}).message;
        } else if (result.total) {
            *result.total += reading.value;
        }
        result.cells.push_back(reading);
    }
    result.skew = taken.empty() ? Duration() : std::ranges::max(taken) - std::ranges::min(taken);
    return result;
}

ScaleReading ConnectedScale::weigh(const std::stop_token& stop)
{
    ScaleReading reading = weighOnce(stop);
    if (std::ranges::find(reading.cells, ReadingStatus::NotReady, &Reading::status) != reading.cells.end()) {
        reading = weighOnce(stop);
    }
    // The first release did not store that the count's weight came from the cells' capacity.
    if (!countKnown_ && !capacityAsked_ && reading.total && scale_.countSize > 0) {
        const Result<bool> rated =
            session(0, stop).and_then([](const std::shared_ptr<Session>& first) { return knowsItsCapacity(*first); });
        capacityAsked_ = rated.has_value();
        if (rated.value_or(false)) {
            setCountKnown();
        }
    }
    reading.calibrated = countKnown_ && scale_.countSize > 0;
    reading.unit = reading.calibrated ? scale_.unit : Unit::counts();
    reading.decimals = reading.calibrated ? scale_.decimals() : 0;
    for (Reading& cell : reading.cells) {
        if (reading.calibrated) {
            cell.value *= scale_.countSize;
        } else if (cell.valid()) {
            reading.decimals = std::max(reading.decimals, cell.decimals.value_or(decimalsOfSignal));
        }
    }
    if (halfWritten_) {
        reading.total.reset();
        reading.problem = halfWrittenText();
    } else if (reading.total && reading.calibrated) {
        *reading.total *= scale_.countSize;
    }
    return reading;
}

Result<void> ConnectedScale::forEachCell(
    const CaptureControl& control,
    const std::function<Result<void>(std::size_t, const std::shared_ptr<Session>&, const CaptureControl&)>& work)
{
    std::vector<Result<void>> results(scale_.cells.size());
    runTogether(clock(), results.size(), [&](std::size_t position) {
        results[position] = session(position, control.stop).and_then([&](const std::shared_ptr<Session>& cell) {
            return work(position, cell, position == 0 ? control : CaptureControl{control.stop});
        });
    });
    const auto failed = std::ranges::find(results, false, &Result<void>::has_value);
    return failed == results.end() ? Result<void>() : fail(named(failed - results.begin(), failed->error()));
}

Result<std::vector<double>> ConnectedScale::captureWeights(const CaptureControl& control)
{
    if (halfWritten_) {
        return fail(ErrorKind::BadInput, halfWrittenText());
    }
    std::vector<double> counts(scale_.cells.size());
    // The share of a tenth of an interval that falls to one cell is as steady as a test needs.
    const double steady =
        scale_.tolerances.ranges.front().interval / 10 / scale_.countSize / static_cast<double>(counts.size());
    SY_TRY(forEachCell(
        control,
        [&](std::size_t position, const std::shared_ptr<Session>& cell, const CaptureControl& own) -> Result<void> {
            SY_ASSIGN(const Reading first,
                      cell->run([](Connection& connection) { return connection.device().weigh(); }, own.stop));
            const InputScale steps{.unit = countKnown_ ? scale_.unit.times(scale_.countSize) : Unit::counts(),
                                   .resolution = std::max(steady, first.decimals ? std::pow(10, -*first.decimals) : 0),
                                   .fullScale = scale_.tolerances.maximum() / scale_.countSize};
            return captureStable(*cell, &Device::weigh, steps, own).map([&](const Capture& capture) {
                counts[position] = capture.mean;
            });
        }));
    return counts;
}

Result<double> ConnectedScale::resolution(const std::stop_token& stop)
{
    double sum = 0;
    for (std::size_t position = 0; position < scale_.cells.size(); ++position) {
        SY_ASSIGN(const std::shared_ptr<Session> cell, session(position, stop));
        SY_ASSIGN(const InputScale own,
                  cell->run([](Connection& connection) { return weightScale(connection.device()); }, stop));
        sum = std::hypot(sum, own.resolution * scale_.countSize);
    }
    return sum;
}

Result<CellCapture> captureCell(Session& session, const CaptureControl& control)
{
    if (session.family().info().stages.empty()) {
        return fail(ErrorKind::Unsupported, Tr::tr("%1 cannot be calibrated.").arg(session.family().info().title));
    }
    const QString& stage = session.family().info().stages.front().key;
    InputScale scale;
    StraightLine line;
    Rating rating;
    SY_TRY(session.run(
        [&](Connection& connection) -> Result<void> {
            Calibrator& calibrator = *connection.device().calibrator();
            SY_ASSIGN(scale, calibrator.inputScale(stage));
            scale.unit = scale.unit.known() ? scale.unit : Unit::counts();
            SY_ASSIGN(line, calibrator.presentLine(stage));
            const Result<Rating> rated = calibrator.rating();
            SY_ASSIGN(rating, failedWith(rated, ErrorKind::Unsupported) ? Rating{{1 / scale.fullScale, 0}} : rated);
            return {};
        },
        control.stop));
    SY_ASSIGN(const Capture input,
              captureStable(
                  session, [&](Device& device) { return device.calibrator()->readInput(stage); }, scale, control));
    return CellCapture{rating.share.at(input.mean),   input.mean,      line.at(input.mean), line.gain,
                       line.gain / rating.share.gain, rating.kilograms};
}

Result<bool> knowsItsCapacity(Session& session)
{
    return session.run([](Connection& connection) -> Result<bool> {
        Calibrator* const calibrator = connection.device().calibrator();
        if (calibrator == nullptr) {
            return false;
        }
        const Result<Rating> rating = calibrator->rating();
        if (failedWith(rating, ErrorKind::Unsupported)) {
            return false;
        }
        return rating.map([](const Rating& known) { return known.kilograms.has_value(); });
    });
}

Result<std::vector<CellCapture>> ConnectedScale::captureInputs(const CaptureControl& control)
{
    std::vector<CellCapture> captures(scale_.cells.size());
    SY_TRY(forEachCell(
        control, [&](std::size_t position, const std::shared_ptr<Session>& cell, const CaptureControl& own) {
            return captureCell(*cell, own).map([&](const CellCapture& capture) { captures[position] = capture; });
        }));
    return captures;
}

} // namespace steelyard
