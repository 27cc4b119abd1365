#include "core/base/tr.h"
#include "protocols/em100/canopen_driver.h"

#include <bit>
#include <cmath>

namespace steelyard::em100 {

namespace {

constexpr int streamSignal = 64; // SMV in RPDO3
constexpr std::size_t mostPdosWaiting = 100'000;

int pdoOf(const ParameterSpec& channel)
{
    static const QHash<QString, int> numbers{{"GG", 1}, {"GN", 1}, {"GA", 2}, {"GT", 3}, {"GMV", 4}};
    return numbers.value(channel.key);
}

} // namespace

Result<Cadence> CanopenDriver::cadence(const ParameterSpec& channel)
{
    constexpr int frameBits = 111; // without stuff bits
    const int pdo = pdoOf(channel);
    if (pdo != 1 && pdo != 4) {
        return Cadence{};
    }
    SY_ASSIGN(const std::optional<double> rate, readingsPerSecond());
    return Cadence{rate, rate, frameBits, pdo == 1};
}

Result<void> CanopenDriver::startStream(const ParameterSpec& channel)
{
    const int pdo = pdoOf(channel);
    if (pdo == 0) {
        return cannotStream(channel);
    }
    SY_ASSIGN(const std::optional<double> cobId, ifReadable(readNumber(QString("tpdo%1_id").arg(pdo))));
    const auto identifier = cobId ? canopen::pdoIdentifier(static_cast<std::uint32_t>(*cobId)) : std::nullopt;
    SY_TRY(refreshDecimals());
    if (!identifier || !decimals_) {
        return cannotStream(channel);
    }
    SY_ASSIGN(const Observation seen, observe());
    if (!seen.certain) {
        return fail(ErrorKind::Unsupported, Tr::tr("Nothing shows whether the module has been started on the CANopen "
                                                   "bus, so it is left as it is, and read by asking each time."));
    }
    tareLearned_.reset();
    line().can().addListener(
        &heard_,
        [this, id = *identifier, name = channel.key](const CanFrame& frame, Instant at) -> std::optional<QString> {
            if (frame.id != id || frame.extended || frame.remote || frame.size < 6) {
                return std::nullopt;
            }
            if (heard_.size() < mostPdosWaiting) {
                heard_.emplace_back(frame, at);
            }
            return name;
        });
    streamed_ = &channel;
    lastHeard_ = line().now();
    // A node that is already running serves somebody else, and is only listened to.
    if (seen.state == canopen::NmtState::Operational) {
        return {};
    }
    SY_TRY(borrow(startedLoan, 0));
    SY_TRY(changeState(canopen::NmtCommand::Start));
    if (pdo != 4) {
        return {};
    }
    SY_TRY(borrow(signalLoan, 0));
    return sendCommandPdo("RPDO3", streamSignal);
}

Result<void> CanopenDriver::learnTare(double streamed)
{
    const auto steady = [this](const QString& key) {
        return confirmedReading([&] {
                   return fetch(parameters().at(key), canopen::Asking::Once).map([](double value) {
                       return Reading{.value = value};
                   });
               })
            .map([](const Reading& reading) { return reading.value; });
    };
    SY_ASSIGN(const double gross, steady("GG"));
    SY_ASSIGN(tare_, steady("GT"));
    streamIsNet_ = std::abs(streamed - (gross - tare_)) <= std::abs(streamed - gross);
    tareLearned_ = line().now();
    return {};
}

Result<std::vector<Reading>> CanopenDriver::collect(const ParameterSpec& channel, Instant deadline)
{
    if (streamed_ != &channel) {
        stopStream();
        SY_TRY(startStream(channel));
    }
    SY_TRY(line().can().listenUntil(deadline));
    const int pdo = pdoOf(channel);
    if (heard_.empty() && (pdo == 1 || pdo == 4) && line().now() - lastHeard_ > 3s) {
        SY_TRY(sample(channel));
        return fail(ErrorKind::Unsupported,
                    Tr::tr("The device sends nothing by itself, so it is read by asking each time."));
    }
    const int decimals = decimals_.value_or(0);
    std::vector<Reading> readings;
    for (const auto& [frame, at] : std::exchange(heard_, {})) {
        lastHeard_ = at;
        const std::uint32_t bits = canopen::littleEndian(frame, 0, 4);
        const std::uint32_t qualifier = canopen::littleEndian(frame, 4, 2);
        const double value = pdo == 4 ? std::bit_cast<std::int32_t>(bits) : fromFloat32(std::bit_cast<float>(bits));
        Reading reading =
            withQualifier({.time = at, .value = value, .decimals = pdo == 4 ? 0 : decimals}, qualifier, pdo == 1);
        if (pdo == 4 && (bits == 0x7FFFFFFF || bits == 0x80000000)) {
            reading.status = bits == 0x7FFFFFFF ? ReadingStatus::UnderRange : ReadingStatus::OverRange;
        }
        const bool tared = pdo == 1 && (qualifier & 0x20U) != 0 && reading.valid();
        // A new tare shows as a net weight that jumps, and is asked for before that passes as a gross weight.
        const bool jumped =
            std::abs(value - std::exchange(lastStreamed_, value)) > std::pow(10, 1 - decimals) && value == 0;
        if (!tared) {
            tareLearned_.reset();
        } else if (!tareLearned_ || at - *tareLearned_ > 1s || jumped) {
            SY_TRY(learnTare(value));
        }
        if (tared) {
            const double gross = roundToDecimals(streamIsNet_ ? value + tare_ : value, decimals);
            reading.net = roundToDecimals(gross - tare_, decimals);
            reading.value = channel.key == "GG" ? gross : *reading.net;
        }
        if (pdo != 2 || !isMarker(value)) {
            readings.push_back(reading);
        }
    }
    return readings;
}

} // namespace steelyard::em100
