#include "protocols/scaime/client.h"

#include <cmath>

#include "core/base/tr.h"

namespace steelyard::scaime {

namespace {

constexpr quint8 stopTransmission = 0xE3;

Quantity quantityOf(quint8 command)
{
    constexpr std::array quantities{Quantity::Gross, Quantity::Tare, Quantity::Net, Quantity::Points};
    return quantities.at(command - 0x10);
}

std::optional<Measurement> parseMeasurement(const QByteArray& frame, int address)
{
    const std::optional<Measurement> standard = parseStandardMeasurement(frame, address);
    return standard ? standard : parseFastMeasurement(frame);
}

} // namespace

bool looksLikeStream(const QByteArray& bytes)
{
    // A master's requests would stand between the frames.
    std::set<int> addresses{0};
    for (qsizetype cr = bytes.indexOf('\r', 11); cr >= 0 && addresses.size() < 4; cr = bytes.indexOf('\r', cr + 1)) {
        addresses.insert(static_cast<quint8>(bytes[cr - 11]));
    }
    return std::ranges::any_of(addresses, [&](int address) {
        FrameSplitter splitter(address);
        const auto frames = static_cast<int>(splitter.feed(bytes).size());
        return frames >= 3 && splitter.losses() <= 1 + frames / 4;
    });
}

SerialManners manners(int baud, int address)
{
    const SerialFormat format{baud, 2};
    return {.format = format,
            .isStream = looksLikeStream,
            .endStream = encodeRequest(address, stopTransmission),
            .gap = std::max<Duration>(format.timeOf(4), 2ms)};
}

Reading toReading(const Measurement& measurement, Instant time)
{
    const auto bit = [&](unsigned number) { return (measurement.status >> number & 1U) != 0; };
    Reading reading{
        .time = time, .value = measurement.value.value_or(0), .stable = bit(4), .atZero = bit(5), .decimals = 0};
    // Capacity is a matter of the calibration, which converter points come before.
    const bool limited = measurement.quantity() == Quantity::Gross || measurement.quantity() == Quantity::Net;
    if (!measurement.value) {
        reading.status = ReadingStatus::NotReady;
        reading.cause = Tr::tr("a legal cell withholds it for 15 seconds after a start, and while it zeroes or tares");
    } else if (bit(6) && limited) {
        reading.status = ReadingStatus::Fault;
        reading.cause = Tr::tr("its memory has failed");
    } else if (bit(2) && bit(3) && measurement.quantity() != Quantity::Tare) {
        reading.status = reading.value < 0 ? ReadingStatus::UnderRange : ReadingStatus::OverRange;
        reading.cause = Tr::tr("the bridge signal is out of range");
    } else if ((bit(2) || bit(3)) && limited) {
        reading.status = bit(3) ? ReadingStatus::OverRange : ReadingStatus::UnderRange;
    }
    if (reading.value != std::round(reading.value)) {
        reading.decimals.reset();
    }
    return reading;
}

bool Client::admits(const QByteArray& frame, const Measurement& measurement)
{
    return measurement.sumVariants != 0 ? sum_.admits(measurement.sumVariants) && sum_.learned() : crc_.admits(frame);
}

Result<QByteArray> Client::exchange(SerialRequest request, bool repeatable)
{
    const int address = device_.link().address;
    request.frameLength = frameLength;
    request.explain = [this, address, explain = request.explain](const QByteArray& frame) -> std::optional<QString> {
        if (parseException(frame, address)) {
            return crc_.admits(frame) ? std::optional(Tr::tr("refused")) : std::nullopt;
        }
        return explain(frame);
    };
    SerialChannel& channel = device_.line().serial();
    SY_TRY(channel.use(manners(device_.link().baud, address)));
    SY_ASSIGN(const QByteArray reply, repeatable ? channel.ask(request) : channel.command(request));
    if (const std::optional<quint8> code = parseException(reply, address)) {
        return fail(
            ErrorKind::Refused,
            (*code == unknownCommand
                 ? Tr::tr("The device does not know “%1”.")
                 : Tr::tr("The device refuses “%1”. The load may be moving or out of range, or its mode forbids it."))
                .arg(request.meaning));
    }
    return reply;
}

Result<QByteArray> Client::read(quint8 command, const QString& name, const std::function<bool(const QByteArray&)>& fits)
{
    const int address = device_.link().address;
    SY_ASSIGN(const QByteArray reply,
              exchange({.bytes = encodeRequest(address, command),
                        .meaning = Tr::tr("read %1").arg(name),
                        .explain = [&](const QByteArray& frame) -> std::optional<QString> {
                            const std::optional<QByteArray> value = parseValue(frame, address, command);
                            return value && fits(*value) && crc_.admits(frame) ? std::optional(printable(*value))
                                                                               : std::nullopt;
                        },
                        .replyNamesRequest = true},
                       true));
    return parseValue(reply, address, command).value();
}

Result<Measurement> Client::measure(quint8 command, const QString& name)
{
    const int address = device_.link().address;
    int doubts = 0;
    // A fast frame carries no address, and any measurement could be an earlier request's.
    const SerialRequest request{.bytes = encodeRequest(address, command),
                                .meaning = Tr::tr("read %1").arg(name),
                                .explain = [&](const QByteArray& frame) -> std::optional<QString> {
                                    const std::optional<Measurement> got = parseMeasurement(frame, address);
                                    if (!got || got->quantity() != quantityOf(command) ||
                                        !(got->sumVariants != 0 ? sum_.admits(got->sumVariants) : crc_.admits(frame))) {
                                        return std::nullopt;
                                    }
                                    return got->value ? plainNumber(*got->value) : Tr::tr("withheld");
                                }};
    for (std::optional<double> previous;;) {
        const bool sumKnown = sum_.learned();
        SY_ASSIGN(const QByteArray reply, exchange(request, true));
        const Measurement measurement = parseMeasurement(reply, address).value();
        // A second fast frame must bear the first out. A load that moves by just that much each time must not hang
        // this.
        if (measurement.sumVariants == 0 ||
            (sumKnown && previous && (!differByUncheckedBit(*previous, *measurement.value) || ++doubts > 3))) {
            return measurement;
        }
        previous = measurement.value;
    }
}

Result<void> Client::order(quint8 command, const QByteArray& value, const QString& meaning, Duration timeout)
{
    const QByteArray request = encodeRequest(device_.link().address, command, value);
    SY_TRY(exchange({.bytes = request,
                     .meaning = meaning,
                     .timeout = timeout,
                     .explain =
                         [&](const QByteArray& frame) {
                             return frame.chopped(1) == request.chopped(1) ? std::optional(Tr::tr("done"))
                                                                           : std::nullopt;
                         },
                     .replyNamesRequest = true,
                     .replyMirrorsRequest = true},
                    false));
    return {};
}

} // namespace steelyard::scaime
