#include "protocols/mantracan/driver.h"

#include "core/base/tr.h"
#include "protocols/mantracan/rules.h"
#include "protocols/mantracan/table.h"

#include <cmath>

namespace steelyard::mantracan {

namespace {

constexpr double noThermometer = 125;
constexpr int wordValues = 0x10000;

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
                    return std::nullopt;
                }
                return wanted == Reply::Kind::Value ? plainNumber(fromFloat32(reply->value)) : Tr::tr("done");
            }};
}

Result<double> Driver::fetch(std::uint8_t command, const QString& key)
{
    SY_TRY(line().can().use(link().baud));
    const CanRequest question = request(readFrame(node(), command), Tr::tr("read %1").arg(key), Reply::Kind::Value);
    SY_ASSIGN(const CanFrame frame, key == "SERL" ? line().can().askAlone(question) : line().can().ask(question));
    const Reply reply = parseReply(frame, node(), command).value();
    if (reply.kind == Reply::Kind::Refused) {
        return fail(ErrorKind::Refused, Tr::tr("The device refuses “%1”.").arg(question.meaning));
    }
    if (!std::isfinite(reply.value)) {
        return fail(ErrorKind::NoValidValue, Tr::tr("%1 is not a number").arg(key));
    }
    return fromFloat32(reply.value);
}

Result<void> Driver::order(const CanFrame& frame, const QString& meaning)
{
    SY_TRY(line().can().use(link().baud));
    SY_ASSIGN(const CanFrame reply, line().can().command(request(frame, meaning, Reply::Kind::Acknowledged)));
    if (parseReply(reply, node(), frame.data[1])->kind == Reply::Kind::Refused) {
        return fail(ErrorKind::Refused, Tr::tr("The device refuses “%1”.").arg(meaning));
    }
    return {};
}

// SONB8 is 229 or 239, and SOFFIDL 230 or 240. Only 229 and 240 mean one thing or nothing.
Result<std::uint8_t> Driver::commandNumber(const ParameterSpec& spec)
{
    constexpr int lastStartByte = 229;
    constexpr int printedStopBlock = 240;
    const int number = table().encoding(spec).number;
    if (number < lastStartByte) {
        return number;
    }
    const int witness = number == lastStartByte ? lastStartByte : printedStopBlock;
    if (!knownCommands_.contains(witness)) {
        const Result<double> probe = fetch(witness, spec.key);
        if (!probe && !failedWith(probe, ErrorKind::Refused)) {
            return fail(probe.error());
        }
        knownCommands_[witness] = probe.has_value();
    }
    const bool asPrinted = knownCommands_[witness] == (witness == printedStopBlock);
    return asPrinted ? number + 10 : number;
}

Result<Identity> Driver::identify()
{
    SY_ASSIGN(const double low, readNumber("SERL"));
    SY_ASSIGN(const double high, readNumber("SERH"));
    SY_ASSIGN(const double version, readNumber("VER"));
    return Identity{"DCell/DSC", plainNumber(high * wordValues + low),
                    QString("%1.%2").arg(static_cast<int>(version) / 256).arg(static_cast<int>(version) % 256)};
}

Result<Reading> Driver::measure(const ParameterSpec& spec)
{
    const Command& command = table().encoding(spec);
    const Result<StatusBracket::Taken> taken = bracket_.take(
        line(), spec, [this] { return readNumber("STAT"); }, [&] { return fetch(command.number, spec.key); });
    if (failedWith(taken, ErrorKind::NoValidValue)) {
        return Reading{.time = line().now(), .status = ReadingStatus::Fault, .cause = taken.error().message};
    }
    SY_TRY(Result<StatusBracket::Taken>(taken));
    Reading reading{.time = taken->time, .value = taken->value};
    unsigned status = taken->before | taken->after;
    if ((status & shuntOn) != 0) {
        status &= ~bridgeFault; // which the shunt raises too
    }
    applyStatus(reading, status & command.spoiledBy);
    return reading;
}

Result<Reading> Driver::weigh()
{
    return measure(parameters().at("weight"));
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
    SY_TRY(spec.key == "SYSN" && line().now() < snapshotDue_ ? line().pause(snapshotDue_ - line().now())
                                                             : Result<void>());
    if (spec.key == "address" || spec.key == "baud") {
        SY_ASSIGN(const LinkSettings stored, linkWith({*this, {}}));
        return static_cast<double>(spec.key == "address" ? stored.address : stored.baud);
    }
    if (table().encoding(spec).spoiledBy != 0) {
        SY_ASSIGN(const Reading reading, measure(spec));
        return reading.validValue();
    }
    SY_ASSIGN(const std::uint8_t command, commandNumber(spec));
    SY_ASSIGN(const double value, fetch(command, spec.key));
    if (spec.key == "TEMP" && std::round(value) == noThermometer) {
        return fail(ErrorKind::NoValidValue, Tr::tr("no temperature sensor is fitted"));
    }
    // Whole numbers also travel as floats, and can arrive as 3.999974.
    return spec.form == Form::Float32 ? value : std::round(value);
}

Result<Review> Driver::review(const Outlook& outlook)
{
    return reviewChanges(*this, outlook);
}

Result<LinkSettings> Driver::linkWith(const Outlook& outlook)
{
    SY_ASSIGN(const double size, outlook.number("IDSIZE"));
    SY_ASSIGN(const double low, outlook.number("NODEIDL"));
    SY_ASSIGN(const double high, outlook.number("NODEIDH"));
    SY_ASSIGN(const double code, outlook.number("BPS"));
    return LinkSettings{static_cast<int>(low + (size != 0 ? high * wordValues : 0)),
                        code >= 0 && code < bitRates.size() ? bitRates.at(static_cast<std::size_t>(code)) : link().baud,
                        size != 0};
}

Result<void> Driver::write(const ParameterSpec& spec, const Value& value)
{
    SY_ASSIGN(const std::uint8_t command, commandNumber(spec));
    return order(writeFrame(node(), command, static_cast<float>(numberOf(value))),
                 Tr::tr("write %1 = %2").arg(spec.key, plainText(value)));
}

Result<void> Driver::perform(const ParameterSpec& action, std::optional<double> /*argument*/)
{
    if (action.key == "zero") {
        SY_TRY(read(parameters().at("weight")));
        SY_ASSIGN(const double gross, readNumber("SRAW"));
        return write(parameters().at("SZ"), gross);
    }
    return order(executeFrame(node(), table().encoding(action).number), action.key);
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
