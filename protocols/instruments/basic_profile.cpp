#include "protocols/instruments/basic_profile.h"

#include "core/base/numbers.h"
#include "core/bus/line.h"

#include <cmath>

namespace steelyard::instruments {

namespace {

constexpr int slowestInstrumentRate = 50;
constexpr int fastestInstrumentRate = 4'000'000;
constexpr int mostDecimals = 12;

std::optional<int> decimalsOf(double number)
{
    for (int decimals = 0; decimals <= mostDecimals; ++decimals) {
        if (roundToDecimals(number, decimals) == number) {
            return decimals;
        }
    }
    return std::nullopt;
}

Unit unitOfProfile(ProfileFields& top, InstrumentKind kind)
{
    Unit unit(top.text("unit"));
    if (kind == InstrumentKind::Thermometer || kind == InstrumentKind::Chamber) {
        if (unit.dimension() != Unit::Dimension::Temperature) {
            top.complain("unit", Tr::tr("must be one of: %1.").arg("°C, °F, K"));
        }
    } else if (kind != InstrumentKind::Indicator && !Unit::ofLoad(unit.symbol())) {
        top.complain("unit", Tr::tr("must be one of: %1.").arg(loadUnits().join(", ")));
    }
    return unit;
}

InstrumentLimits limitsOf(ProfileFields& fields, std::optional<double> lowest, std::optional<double> highest)
{
    const InstrumentLimits limits{fields.number("lowest", lowest), fields.number("highest", highest)};
    if (fields.faultless() && limits.lowest >= limits.highest) {
        fields.complain("highest", Tr::tr("must be above “lowest”."));
    }
    return limits;
}

// Says whether anything came.
Result<bool> waitOutLateReply(SerialChannel& channel)
{
    QByteArray heard;
    while (channel.awaitsLateReply()) {
        SY_ASSIGN(const QByteArray more, channel.listen(250ms));
        heard += more;
    }
    return heard.size() > 1; // a lone byte is the adapter's
}

} // namespace

// A set point in the wrong scale reads back as it was asked for, so nothing would show that slip later.
Scaling Scaling::of(ProfileFields& fields, const Scaling* ofReading)
{
    const Scaling like = ofReading != nullptr ? *ofReading : Scaling();
    for (const auto& [name, needed] : {std::pair{"scale", like.scale != 1}, std::pair{"offset", like.offset != 0}}) {
        if (needed && !fields.has(name)) {
            fields.complain(name, Tr::tr("must be given, since “read” has it."));
        }
    }
    const Scaling scaling{fields.number("scale", 1), fields.number("offset", 0)};
    if (std::abs(scaling.scale) < 1e-15) {
        fields.complain("scale", Tr::tr("cannot be 0."));
    }
    return scaling;
}

std::optional<int> Scaling::decimals(std::optional<int> rawDecimals) const
{
    const std::optional<int> ofScale = decimalsOf(scale);
    const std::optional<int> ofOffset = decimalsOf(offset);
    if (!rawDecimals || !ofScale || !ofOffset || *rawDecimals + *ofScale > mostDecimals) {
        return std::nullopt;
    }
    return std::max(*rawDecimals + *ofScale, *ofOffset);
}

double Scaling::value(double raw, std::optional<int> rawDecimals) const
{
    const double scaled = raw * scale + offset;
    const std::optional<int> places = decimals(rawDecimals);
    return places ? roundToDecimals(scaled, *places) : scaled;
}

BasicProfile::BasicProfile(InstrumentInfo named, ProfileFields& top, Addresses addresses)
    : info_(std::move(named)), addresses_(addresses), timeout_(1ms * top.whole("timeout_ms", 10, 60'000, 1000)),
      pause_(1ms * top.whole("pause_ms", 0, 10'000, 0))
{
    info_.title = top.text("title").simplified().left(80);
    info_.notes = top.text("notes", "").left(600);
    info_.kind = static_cast<InstrumentKind>(top.choice("kind", enumNames(InstrumentKind{})));
    info_.unit = top.faultless() ? unitOfProfile(top, info_.kind) : Unit(top.text("unit"));
    info_.triedOnHardware = top.flag("tried_on_hardware");
    info_.simulated = top.flag("simulated");
    if (const int address = top.whole("address", addresses.lowest, addresses.highest, addresses.byDefault.value_or(0));
        addresses.byDefault || top.has("address")) {
        info_.usual.address = address;
    }
    if (info_.protocol != "modbus-tcp") {
        const int baud = top.whole("baud", slowestInstrumentRate, fastestInstrumentRate, 9600);
        const Result<SerialFormat> format = SerialFormat::of(baud, top.text("serial_format", "8N1"));
        info_.usual.format = format.value_or(SerialFormat{});
        if (!format) {
            top.complain("serial_format", Tr::tr("is wrong. %1").arg(format.error().message));
        } else if (info_.protocol == "modbus-rtu" && format->dataBits != 8) {
            top.complain("serial_format", Tr::tr("must have 8 data bits for Modbus RTU."));
        }
    }
}

void BasicProfile::takeRange(ProfileFields& read)
{
    // Instruments commonly send a huge number, such as 9.9E37, in place of a reading.
    constexpr double beyondAnyReading = 1e15;
    range_ = limitsOf(read, -beyondAnyReading, beyondAnyReading);
}

void BasicProfile::takeSetPointLimits(ProfileFields& set)
{
    info_.setPoint = limitsOf(set, {}, {});
}

Result<InstrumentLink> BasicProfile::linkOf(const InstrumentSpec& spec) const
{
    const auto refuse = [this](const QString& why) {
        return fail(ErrorKind::BadInput, QString("%1: %2").arg(info_.title, why));
    };
    if (spec.address && !info_.usual.address) {
        return refuse(Tr::tr("Its profile has no address, so leave that out."));
    }
    if (spec.address && (*spec.address < addresses_.lowest || *spec.address > addresses_.highest)) {
        return refuse(Tr::tr("Its address is from %1 to %2.").arg(addresses_.lowest).arg(addresses_.highest));
    }
    if (info_.protocol == "modbus-tcp" &&
        (spec.baud || !spec.format.isEmpty() || (!spec.port.isEmpty() && !spec.port.startsWith("tcp:")))) {
        return refuse(Tr::tr("Modbus TCP takes a port such as tcp:HOST:502, and neither rate nor format."));
    }
    const int baud = spec.baud.value_or(info_.usual.format.baud);
    if (baud < slowestInstrumentRate || baud > fastestInstrumentRate) {
        return refuse(Tr::tr("Its rate is from %1 to %2 bit/s.").arg(slowestInstrumentRate).arg(fastestInstrumentRate));
    }
    SY_ASSIGN(const SerialFormat format,
              SerialFormat::of(baud, spec.format.isEmpty() ? info_.usual.format.framing() : spec.format));
    if (info_.protocol == "modbus-rtu" && format.dataBits != 8) {
        return refuse(Tr::tr("Modbus RTU needs 8 data bits."));
    }
    return InstrumentLink{format, spec.address ? spec.address : info_.usual.address};
}

InstrumentReading BasicProfile::judged(InstrumentReading reading) const
{
    if (!reading.valid() && reading.status != ReadingStatus::Unstable) {
        return reading;
    }
    const Result<double> value = Quantity{reading.value, reading.unit}.in(info_.unit, standardGravity);
    if (!value) {
        reading.status = ReadingStatus::Fault;
        reading.cause = Tr::tr("it shows “%1”, and the profile is for %2").arg(reading.unit.text(), info_.unit.text());
    } else if (std::isnan(*value)) {
        reading.status = ReadingStatus::Fault;
        reading.cause = Tr::tr("what it sends is not a number");
    } else if (!range_.contain(*value)) {
        reading.status = *value > range_.highest ? ReadingStatus::OverRange : ReadingStatus::UnderRange;
        reading.cause = Tr::tr("%1 is outside the profile's range").arg(Quantity{reading.value, reading.unit}.text());
    }
    return reading;
}

Result<void> BasicProfile::prepare(Line& line, const InstrumentLink& link, bool replyNamesRequest) const
{
    // Three and a half characters of silence end a Modbus RTU frame.
    const Duration frameGap = info_.protocol == "modbus-rtu" ? std::max<Duration>(link.format.timeOf(4), 2ms) : 0s;
    SerialChannel& channel = line.serial();
    SY_TRY(channel.use({.format = link.format, .gap = std::max(frameGap, pause_)}));
    if (!replyNamesRequest) {
        SY_TRY(waitOutLateReply(channel));
    }
    return {};
}

// The channel's own advice is for load cells, which can be scanned for.
Error BasicProfile::withAdvice(Error error, const QString& request, const QByteArray& heard) const
{
    if (error.kind == ErrorKind::NoReply) {
        error.message = (info_.usual.address ? Tr::tr("No reply to “%1”. Check power, cable, address, rate and format.")
                                             : Tr::tr("No reply to “%1”. Check power, cable, rate and format."))
                            .arg(request);
    } else if (error.kind == ErrorKind::OtherMaster) {
        error.message = Tr::tr("Something keeps sending unasked, so nothing was sent. Switch off the instrument's "
                               "continuous output, or disconnect the other master.");
    } else if (error.kind == ErrorKind::Garbled) {
        error.message = Tr::tr("The reply to “%1” is damaged, cut off, doubled or late: “%2”. Check the rate and the "
                               "format, and “timeout_ms” and “%3” in the profile.")
                            .arg(request, shownBytes(heard), info_.protocol == "text" ? "reply_end" : "protocol");
    }
    return error;
}

Result<QByteArray> BasicProfile::exchange(Line& line, const InstrumentLink& link, SerialRequest request,
                                          const Understood& understood) const
{
    QByteArray heard;
    request.timeout = timeout_;
    request.unanswered = [&heard](const QByteArray& bytes) { heard = bytes; };
    const int exchangesBefore = line.counters().exchanges;
    Result<QByteArray> reply =
        prepare(line, link, request.replyNamesRequest).and_then([&] { return line.serial().command(request); });
    if (reply && understood && !understood(*reply)) {
        reply = fail(ErrorKind::OddReply, Tr::tr("The reply to “%1” is “%2”, which does not fit the profile. Check the "
                                                 "profile, the rate and the format.")
                                              .arg(request.meaning, shownBytes(*reply)));
    }
    // Whatever was heard may have come unasked, before the answer.
    if (!reply && line.counters().exchanges != exchangesBefore && !request.replyNamesRequest) {
        line.serial().replyOwed = true;
    }
    return reply.map_error([&](const Error& error) { return withAdvice(error, request.meaning, heard); });
}

// The reply that has just come may be the one before, and then the next takes as long: two time-outs, and the wait
// between them.
Result<void> BasicProfile::awaitQuiet(Line& line, const InstrumentLink& link) const
{
    const Result<QByteArray> more = line.serial().listen(2 * timeout_ + 2500ms + link.format.timeOf(100));
    if (!more && !failedWith(more, ErrorKind::PortLost)) {
        return fail(more.error());
    }
    // A connection that has been closed owes nothing.
    if (more && more->trimmed().size() > 1) {
        return fail(ErrorKind::Garbled, Tr::tr("More replies come than were asked for. If the instrument is slow, "
                                               "raise “timeout_ms” in its profile."));
    }
    line.serial().replyOwed = false;
    return {};
}

// Most replies do not say what they answer. So once a request has gone unanswered, the next reply only shows that the
// instrument is back. It is thrown away, and the question is asked again when the line has stayed quiet.
Result<QByteArray> BasicProfile::ask(Line& line, const InstrumentLink& link,
                                     const std::function<SerialRequest()>& makeRequest,
                                     const Understood& understood) const
{
    constexpr int mostFailures = 4;
    constexpr int mostSilences = 2;
    int failures = 0;
    int silences = 0;
    bool late = false;
    while (true) {
        const SerialRequest request = makeRequest();
        const bool owed = line.serial().replyOwed && !request.replyNamesRequest;
        Result<QByteArray> reply = exchange(line, link, request, understood);
        if (reply && owed) {
            const Result<void> quiet = awaitQuiet(line, link);
            if (quiet) {
                continue;
            }
            reply = fail(quiet.error());
        }
        // A server may have closed a connection that was idle, so the port is opened again at once.
        const bool lost = failedWith(reply, ErrorKind::PortLost);
        if (!lost && !outcomeUnknown(reply)) {
            return reply;
        }
        const bool silent = failedWith(reply, ErrorKind::NoReply);
        silences += silent || lost ? 1 : 0;
        const bool last = ++failures == mostFailures || silences == mostSilences;
        // A slow instrument's last reply is waited for too, so that it is not left for the next program on the port.
        if (silent && (late || !last) && waitOutLateReply(line.serial()).value_or(false)) {
            late = true;
            reply.error().message =
                Tr::tr("The reply to “%1” comes too late. Raise “timeout_ms” in the profile.").arg(request.meaning);
        }
        if (last) {
            return reply;
        }
    }
}

Result<void> BasicProfile::tell(Line& line, const InstrumentLink& link, const QByteArray& bytes,
                                const QString& meaning) const
{
    SY_TRY(prepare(line, link, false));
    SY_TRY(line.serial().discardStray());
    SY_TRY(line.serial().send(bytes, meaning));
    // It has time to carry that out, and an echo or a reply that the profile does not foresee is discarded.
    SY_TRY(line.serial().listen(link.format.timeOf(bytes.size()) + timeout_));
    return {};
}

} // namespace steelyard::instruments
