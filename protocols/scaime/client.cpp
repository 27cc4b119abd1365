#include "protocols/scaime/client.h"

#include "core/base/tr.h"

#include <cmath>
#include <set>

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

// Gives nothing unless the bytes are a stream. A master's requests would stand between the frames.
std::vector<FrameSplitter::Frame> framesOfStream(const QByteArray& bytes)
{
    std::set<int> addresses{0};
    for (qsizetype cr = bytes.indexOf('\r', 11); cr >= 0 && addresses.size() < 4; cr = bytes.indexOf('\r', cr + 1)) {
        addresses.insert(static_cast<quint8>(bytes[cr - (bytes.mid(cr - 8, 8).count('?') == 7 ? 10 : 11)]));
    }
    for (const int address : addresses) {
        FrameSplitter splitter(address);
        std::vector<FrameSplitter::Frame> frames = splitter.feed(bytes);
        if (frames.size() >= 3 && splitter.losses() <= 1 + std::ssize(frames) / 4) {
            return frames;
        }
    }
    return {};
}

// Fast frames have no CRC, and so show none.
std::optional<int> crcVariantOfStream(const QByteArray& bytes)
{
    const std::vector<FrameSplitter::Frame> frames = framesOfStream(bytes);
    for (std::size_t last = 2; last < frames.size(); ++last) {
        if (const auto variant = crcVariantOf({frames[last - 2].bytes, frames[last - 1].bytes, frames[last].bytes})) {
            return variant;
        }
    }
    return std::nullopt;
}

} // namespace

bool looksLikeStream(const QByteArray& bytes)
{
    return !framesOfStream(bytes).empty();
}

LineSettings lineSettings(int baud, int address, std::optional<int> crcVariant)
{
    const SerialFormat format{baud, 2};
    return {.format = format,
            .isStream = looksLikeStream,
            .endStream = encodeRequest(address, stopTransmission, {}, crcVariant),
            .gap = std::max<Duration>(format.timeOf(4), 2ms),
            .endFoundStream =
                [=](const QByteArray& heard) {
                    return encodeRequest(address, stopTransmission, {},
                                         crcVariant ? crcVariant : crcVariantOfStream(heard));
                },
            .withChecksum =
                [=](const QByteArray& frame) {
                    return encodeRequest(address, frame[1], frame.mid(2, frame.size() - 4), crcVariant);
                }};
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

LineSettings Client::lineSettings() const
{
    return scaime::lineSettings(device_.link().baud, device_.link().address, crcVariant_);
}

bool Client::crcAdmits(const QByteArray& frame) const
{
    return !crcVariant_ || crcFits(frame, *crcVariant_);
}

bool Client::isIntact(const QByteArray& frame) const
{
    if (frame.size() < 4 || static_cast<quint8>(frame[0]) != device_.link().address) {
        return false;
    }
    // Where replies cannot be checked, text is the best sign.
    return crcVariant_ ? crcFits(frame, *crcVariant_) : isLineOfText('0' + frame.chopped(1).mid(3));
}

bool Client::admits(const QByteArray& frame, const Measurement& measurement)
{
    return measurement.sumVariants != 0 ? sum_.admits(measurement.sumVariants) && sum_.learned() : crcAdmits(frame);
}

void Client::forgetCrc()
{
    crcSought_ = false;
    crcVariant_.reset();
}

// Any reply of the cell will do for it, whatever its value.
SerialRequest Client::harmlessRead(quint8 command, std::optional<int> variant) const
{
    const int address = device_.link().address;
    return {.bytes = encodeRequest(address, command, {}, variant),
            .meaning = Tr::tr("read %1").arg(QString::number(command, 16)),
            .frameLength = frameLength,
            .explain =
                [=](const QByteArray& frame) {
                    const bool fromCell = !parseValue(frame, address, command).value_or(QByteArray()).isEmpty() ||
                                          parseException(frame, address) || parseMeasurement(frame, address);
                    return fromCell ? std::optional(Tr::tr("the cell answers")) : std::nullopt;
                },
            .replyNamesRequest = true};
}

// A variant that fits one reply is tried on the next request. It is the cell's if that request is answered too, with
// another frame that it fits.
Result<void> Client::learnCrc()
{
    constexpr int repliesToGiveUp = 12;
    constexpr int fewestReplies = 3;
    SerialChannel& channel = device_.line().serial();
    std::optional<int> candidate;
    QByteArray previous;
    int replies = 0;
    int failuresInARow = 0;
    bool heard = false;
    for (std::size_t turn = 0; turn < 6 * harmlessReads.size() && replies < repliesToGiveUp; ++turn) {
        Result<QByteArray> next =
            channel.command(harmlessRead(harmlessReads.at(turn % harmlessReads.size()), candidate));
        heard |= !failedWith(next, ErrorKind::NoReply);
        failuresInARow = next ? 0 : failuresInARow + 1;
        if (!next && (!outcomeUnknown(next) || failuresInARow > (heard ? std::ssize(harmlessReads) : 2))) {
            return fail(next.error());
        }
        if (!next) {
            candidate.reset();
        } else if (!parseFastMeasurement(*next)) {
            if (candidate && crcFits(*next, *candidate) && *next != previous) {
                crcVariant_ = candidate;
                return {};
            }
            previous = *next;
            candidate = crcVariantOf({previous});
            ++replies;
        }
    }
    if (replies < fewestReplies) {
        return fail(ErrorKind::Garbled,
                    Tr::tr("The cell answers too few questions to show how it computes its checksum (CRC)."));
    }
    device_.remark(Tr::tr("This cell computes its checksum (CRC) in a way that Steelyard does not know, so messages go "
                          "unchecked. Noise on the line could alter a weight unseen, or turn a read into a command."));
    return {};
}

Result<QByteArray> Client::request(quint8 command, const QByteArray& value)
{
    SerialChannel& channel = device_.line().serial();
    SY_TRY(channel.use(lineSettings()));
    if (channel.takeEndedStream()) {
        device_.remark(Tr::tr("A continuous transmission was running, and had to be ended. Whatever relies on it must "
                              "start it again."));
    }
    if (!crcSought_) {
        SY_TRY(learnCrc());
        crcSought_ = true;
        SY_TRY(channel.use(lineSettings()));
    }
    return encodeRequest(device_.link().address, command, value, crcVariant_);
}

Result<QByteArray> Client::exchange(SerialRequest request, Sending sending)
{
    const int address = device_.link().address;
    SerialChannel& channel = device_.line().serial();
    request.frameLength = frameLength;
    request.explain = [this, address, explain = request.explain](const QByteArray& frame) -> std::optional<QString> {
        if (parseException(frame, address)) {
            return crcAdmits(frame) ? std::optional(Tr::tr("refused")) : std::nullopt;
        }
        return explain(frame);
    };
    request.isIntact = [this](const QByteArray& heard) { return isIntact(heard) || isIntact(heard.mid(1)); };
    const quint8 other = harmlessReads.at(static_cast<quint8>(request.bytes[1]) == harmlessReads.front() ? 1 : 0);
    request.answersOthers = [&] { return channel.ask(harmlessRead(other, crcVariant_), 2).has_value(); };
    const auto send = [&] {
        switch (sending) {
        case Sending::Once: return channel.command(request);
        case Sending::UntilAnswered: return channel.ask(request);
        default: return channel.askUntilRepeated(request);
        }
    };
    SY_ASSIGN(QByteArray reply, send());
    // A request that has lost its command byte can still fit its CRC. Nothing was done, so it may be sent again.
    if (parseException(reply, address) == unknownCommand) {
        SY_ASSIGN(reply, send());
    }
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

Result<QByteArray> Client::read(quint8 command, const QString& name, const std::function<bool(const QByteArray&)>& fits,
                                const std::function<void(const QByteArray&)>& unanswered)
{
    const int address = device_.link().address;
    SY_ASSIGN(const QByteArray bytes, request(command));
    const auto explain = [&](const QByteArray& frame) {
        const std::optional<QByteArray> value = parseValue(frame, address, command);
        return value && fits(*value) && crcAdmits(frame) ? std::optional(shownBytes(*value)) : std::nullopt;
    };
    SY_ASSIGN(const QByteArray reply, exchange({.bytes = bytes,
                                                .meaning = Tr::tr("read %1").arg(name),
                                                .explain = explain,
                                                .replyNamesRequest = true,
                                                .unanswered = unanswered},
                                               crcVariant_ ? Sending::UntilAnswered : Sending::UntilRepeated));
    return parseValue(reply, address, command).value();
}

Result<Measurement> Client::measure(quint8 command, const QString& name)
{
    const int address = device_.link().address;
    SY_ASSIGN(const QByteArray bytes, request(command));
    int doubts = 0;
    // A fast frame carries no address, and any measurement could be an earlier request's.
    const SerialRequest question{.bytes = bytes,
                                 .meaning = Tr::tr("read %1").arg(name),
                                 .explain = [&](const QByteArray& frame) -> std::optional<QString> {
                                     const std::optional<Measurement> got = parseMeasurement(frame, address);
                                     if (!got || got->quantity() != quantityOf(command) ||
                                         !(got->sumVariants != 0 ? sum_.admits(got->sumVariants) : crcAdmits(frame))) {
                                         return std::nullopt;
                                     }
                                     return got->value ? plainNumber(*got->value) : Tr::tr("withheld");
                                 }};
    for (std::optional<double> previous;;) {
        const bool sumKnown = sum_.learned();
        SY_ASSIGN(const QByteArray reply, exchange(question, Sending::UntilAnswered));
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
    SY_ASSIGN(const QByteArray bytes, request(command, value));
    const auto explain = [&](const QByteArray& frame) {
        const bool mirrored = frame.chopped(1) == bytes.chopped(1) && crcAdmits(frame);
        return mirrored ? std::optional(Tr::tr("done")) : std::nullopt;
    };
    SY_TRY(exchange({.bytes = bytes,
                     .meaning = meaning,
                     .timeout = timeout,
                     .explain = explain,
                     .replyNamesRequest = true,
                     .replyMirrorsRequest = true},
                    Sending::Once));
    return {};
}

} // namespace steelyard::scaime
