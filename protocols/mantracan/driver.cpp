#include "protocols/mantracan/driver.h"

#include "core/base/tr.h"
#include "protocols/mantracan/rules.h"
#include "protocols/mantracan/table.h"

#include <cmath>

namespace steelyard::mantracan {

namespace {

using canopen::Asking;

constexpr int wordValues = 0x10000;

// Whole numbers also travel as floats, and can arrive as 3.999974.
double inForm(const ParameterSpec& spec, double value)
{
    return spec.form == Form::Float32 ? value : std::round(value);
}

} // namespace

void applyStatus(Reading& reading, unsigned status)
{
    if ((status & shuntOn) != 0) {
        reading.status = ReadingStatus::Fault;
        reading.cause = Tr::tr("the shunt is on");
    } else if ((status & bridgeFault) != 0) {
        reading.status = ReadingStatus::Fault;
        reading.cause = Tr::tr("the bridge is broken or not connected");
    } else if (status != 0) {
        reading.status = (status & anyOverRange) != 0 ? ReadingStatus::OverRange : ReadingStatus::UnderRange;
        if ((status & inputRange) == 0) {
            reading.cause = (status & cellRange) != 0 ? Tr::tr("held at CMIN or CMAX") : Tr::tr("held at SMIN or SMAX");
        }
    }
}

void markAsStartingUp(Reading& reading)
{
    reading.status = ReadingStatus::NotReady;
    reading.cause = Tr::tr("it has only just started");
}

CanRequest Driver::request(const CanFrame& frame, const QString& meaning, Reply::Kind wanted) const
{
    return {.frame = frame,
            .meaning = meaning,
            .explain = [to = node(), command = frame.data[1], wanted](const CanFrame& heard) -> std::optional<QString> {
                const std::optional<Reply> reply = parseReply(heard, to, command);
                if (reply && reply->kind == Reply::Kind::Refused) {
                    return Tr::tr("refused");
                }
                if (!reply || reply->kind != wanted) {
                    const bool odd = wanted == Reply::Kind::Value && isReplyTo(heard, to, command);
                    return odd ? std::optional(Tr::tr("not understood")) : std::nullopt;
                }
                return wanted == Reply::Kind::Value ? plainNumber(fromFloat32(reply->value)) : Tr::tr("done");
            }};
}

Result<double> Driver::fetch(std::uint8_t command, const QString& key, Asking asking)
{
    SY_TRY(line().can().use(link().baud));
    const CanRequest question = request(readFrame(node(), command), Tr::tr("read %1").arg(key), Reply::Kind::Value);
    const ParameterSpec& other = parameters().at(key == "VER" ? "SERH" : "VER");
    const CanRequest control = request(readFrame(node(), table().encoding(other).number),
                                       Tr::tr("read %1").arg(other.key), Reply::Kind::Value);
    const auto classify = [&](const CanFrame& heard) {
        const std::optional<Reply> reply = parseReply(heard, node(), command);
        if (!reply || reply->kind == Reply::Kind::Acknowledged) {
            return canopen::ReplyForm::Odd;
        }
        return reply->kind == Reply::Kind::Value ? canopen::ReplyForm::Value : canopen::ReplyForm::Refusal;
    };
    SY_ASSIGN(const CanFrame frame,
              askWarily(question, [&] { return canopen::askForValue(line(), question, control, classify, asking); }));
    const Reply reply = parseReply(frame, node(), command).value();
    if (reply.kind == Reply::Kind::Refused) {
        return fail(ErrorKind::Refused, Tr::tr("The device refuses “%1”.").arg(question.meaning));
    }
    if (!std::isfinite(reply.value)) {
        return fail(ErrorKind::NoValidValue, Tr::tr("%1 is not a number").arg(key));
    }
    return fromFloat32(reply.value);
}

Result<double> Driver::fetchOnce(const ParameterSpec& spec)
{
    SY_ASSIGN(const double value, fetch(table().encoding(spec).number, spec.key, Asking::Once));
    if (spec.key == "TEMP" && std::round(value) == noThermometer) {
        return fail(ErrorKind::NoValidValue, Tr::tr("no temperature sensor is fitted"));
    }
    return inForm(spec, value);
}

Result<double> Driver::status()
{
    SY_ASSIGN(const double bits, fetchOnce(parameters().at("STAT")));
    if (bits < 0 || bits >= wordValues) {
        return fail(ErrorKind::NoValidValue, Tr::tr("%1 is not a number").arg("STAT"));
    }
    return bits;
}

Result<bool> Driver::knowsCommand(std::uint8_t command, const QString& key)
{
    if (!knownCommands_.contains(command)) {
        const Result<double> probe = fetch(command, key, Asking::UntilTwoAgree);
        SY_TRY(ifReadable(probe));
        knownCommands_[command] = !failedWith(probe, ErrorKind::Refused);
    }
    return knownCommands_[command];
}

// SONB8 is 229 or 239, and SOFFIDL 230 or 240. Only 229 and the numbers from 240 mean one thing or nothing.
Result<std::uint8_t> Driver::commandNumber(const ParameterSpec& spec)
{
    constexpr int lastStartByte = 229;
    const int number = table().encoding(spec).number;
    if (number < lastStartByte) {
        return number;
    }
    if (number == lastStartByte) {
        SY_ASSIGN(const bool runsOn, knowsCommand(lastStartByte, spec.key));
        if (runsOn) {
            return number;
        }
    }
    // Two are tried, so that one which is refused for another reason does not shift all the rest.
    for (const int printed : {240, 241}) {
        SY_ASSIGN(const bool asPrinted, knowsCommand(printed, spec.key));
        if (asPrinted) {
            return number + 10;
        }
    }
    return number;
}

Result<Identity> Driver::identify()
{
    const Result<double> lowWord = readNumber("SERL");
    // Two devices on one identifier show in their differing replies.
    if (lowWord || failedWith(lowWord, ErrorKind::Garbled)) {
        const CanFrame question = readFrame(node(), table().encoding(parameters().at("SERL")).number);
        SY_TRY(line().can().askAlone(request(question, Tr::tr("read %1").arg("SERL"), Reply::Kind::Value)));
    }
    SY_ASSIGN(const std::optional<double> low, ifReadable(lowWord));
    SY_ASSIGN(const std::optional<double> high, ifReadable(readNumber("SERH")));
    SY_ASSIGN(const std::optional<double> version, ifReadable(readNumber("VER")));
    if (!low && !high && !version) {
        return fail(lowWord.error());
    }
    Identity identity{.model = "DCell/DSC"};
    if (low && high) {
        identity.serial = plainNumber(*high * wordValues + *low);
    }
    if (version) {
        identity.firmware = plainNumber(std::floor(*version / 256)) + '.' + plainNumber(std::fmod(*version, 256));
    }
    return identity;
}

// A live bridge is hardly ever at exactly 0. If it is, only OLDVAL tells: reading SYS sets it, and a new value clears
// it.
Result<bool> Driver::isMeasuring()
{
    SY_ASSIGN(const std::optional<double> signal, ifReadable(fetchOnce(parameters().at("MVV"))));
    if (signal.value_or(0) != 0 || line().now() < measuringUntil_) {
        return true;
    }
    SY_ASSIGN(const Duration period, readingPeriod(*this));
    SY_TRY(ifReadable(fetchOnce(parameters().at("SYS"))));
    for (const Instant deadline = line().now() + period + period / 4;;) {
        const bool lastChance = line().now() >= deadline;
        SY_ASSIGN(const double bits, status());
        if ((static_cast<unsigned>(bits) & alreadyRead) == 0) {
            measuringUntil_ = line().now() + 250ms;
            return true;
        }
        if (lastChance) {
            return false;
        }
        SY_TRY(line().can().listenUntil(line().now() + period / 8));
    }
}

Result<Reading> Driver::measure(const ParameterSpec& spec)
{
    SY_ASSIGN(Reading reading, measureAsItIs(spec));
    if (!reading.valid() || reading.value != 0) {
        return reading;
    }
    SY_ASSIGN(const bool measuring, isMeasuring());
    if (measuring) {
        return measureAsItIs(spec); // the first reading may have come in between
    }
    markAsStartingUp(reading);
    return reading;
}

Result<Reading> Driver::measureAsItIs(const ParameterSpec& spec)
{
    const Command& command = table().encoding(spec);
    const Result<StatusBracket::Taken> taken = bracket_.take(
        line(), spec, [this] { return status(); }, [&] { return fetchOnce(spec); });
    if (failedWith(taken, ErrorKind::NoValidValue)) {
        return Reading{.time = line().now(), .status = ReadingStatus::Fault, .cause = taken.error().message};
    }
    SY_TRY(Result<StatusBracket::Taken>(taken));
    Reading reading{.time = taken->time, .value = taken->value};
    unsigned bits = taken->before | taken->after;
    if ((bits & shuntOn) != 0) {
        bits &= ~bridgeFault; // which the shunt raises too
    }
    applyStatus(reading, bits & command.spoiledBy);
    return reading;
}

Result<Reading> Driver::weigh()
{
    return measure(parameters().at("weight"));
}

Result<Reading> Driver::sample(const ParameterSpec& channel)
{
    return table().encoding(channel).spoiledBy != 0 ? measure(channel) : Device::sample(channel);
}

Result<void> Driver::hold()
{
    SY_ASSIGN(const Duration period, readingPeriod(*this));
    SY_TRY(Device::hold());
    snapshotDue_ = line().now() + period + period / 8;
    return {};
}

Result<Value> Driver::read(const ParameterSpec& spec)
{
    // SNAP catches the next reading, and until then SYSN is the old one.
    if (spec.key == "SYSN" && line().now() < snapshotDue_) {
        SY_TRY(line().pause(snapshotDue_ - line().now()));
    }
    if (spec.key == "address" || spec.key == "baud") {
        SY_ASSIGN(const LinkSettings stored, linkWith({*this, {}}));
        return static_cast<double>(spec.key == "address" ? stored.address : stored.baud);
    }
    if (spec.is(Trait::Live)) {
        const auto take = [&]() -> Result<Reading> {
            if (table().encoding(spec).spoiledBy != 0) {
                bracket_ = {}; // or two readings would share one damaged status
                return measure(spec);
            }
            return fetchOnce(spec).map([](double value) { return Reading{.value = value}; });
        };
        SY_ASSIGN(const Reading reading, confirmedReading(take));
        return reading.validValue();
    }
    SY_ASSIGN(const std::uint8_t command, commandNumber(spec));
    SY_ASSIGN(const double value, fetch(command, spec.key, Asking::UntilTwoAgree));
    return inForm(spec, value);
}

Result<Review> Driver::review(const PlannedSettings& afterChanges)
{
    return reviewChanges(*this, afterChanges);
}

Result<LinkSettings> Driver::linkWith(const PlannedSettings& afterChanges)
{
    SY_ASSIGN(const double size, afterChanges.number("IDSIZE"));
    SY_ASSIGN(const double low, afterChanges.number("NODEIDL"));
    SY_ASSIGN(const double high, afterChanges.number("NODEIDH"));
    SY_ASSIGN(const double code, afterChanges.number("BPS"));
    return LinkSettings{static_cast<int>(low + (size != 0 ? high * wordValues : 0)),
                        code >= 0 && code < bitRates.size() ? bitRates.at(static_cast<std::size_t>(code)) : link().baud,
                        size != 0};
}

Result<void> Driver::giveBack(const QString& what, double /*found*/)
{
    if (what == MessageStream::loan) {
        return stream_.switchOff();
    }
    return perform(parameters().at("SCOF"), {}); // the shunt check's
}

Result<void> Driver::restart()
{
    stream_.stopStream();
    SY_ASSIGN(const Duration period, readingPeriod(*this));
    SY_TRY(perform(parameters().at("RST"), {}));
    // A second to reset and one to start up (chapter 3), and then the first reading.
    return line().pause(2200ms + period);
}

} // namespace steelyard::mantracan
