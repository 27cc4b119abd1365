#include "core/traffic/traffic_message.h"

#include "core/base/tr.h"
#include "core/device/family.h"
#include "core/traffic/protocol_decoder.h"

#include <cmath>

namespace steelyard {

namespace {

MessageDetails detailsOf(const TrafficMessage& message)
{
    // Bytes that only stood where a reply should are of no shape that the protocol knows.
    const bool shapeless = message.kind == MessageKind::Damaged && message.checksum != ChecksumState::Bad;
    if (message.family == nullptr || shapeless || message.kind == MessageKind::Echo) {
        return {};
    }
    return message.family->decoder()->details(message);
}

QString weightDoubtText(WeightDoubt doubt)
{
    switch (doubt) {
    case WeightDoubt::None: break;
    case WeightDoubt::MakeUnknown: return Tr::tr("nothing shows whose make the device is");
    case WeightDoubt::SenderUnknown: return Tr::tr("it is not certain which device sent it");
    case WeightDoubt::TwoSenders: return Tr::tr("two devices seem to answer here");
    case WeightDoubt::Unverified: return Tr::tr("it may have been damaged unseen");
    }
    return {};
}

QString usualMessageText(const TrafficMessage& message, const std::optional<QString>& textValue)
{
    const QString subject = subjectText(message);
    const QString value = textValue.value_or(valueText(message));
    const QString both = value.isEmpty() || subject.isEmpty() ? subject + value : subject + " = " + value;
    switch (message.kind) {
    case MessageKind::Unknown: return {};
    case MessageKind::Ambiguous: return Tr::tr("Fits more than one protocol");
    case MessageKind::Read: return Tr::tr("Read %1").arg(subject);
    case MessageKind::Write: return Tr::tr("Write %1").arg(both);
    case MessageKind::Acknowledgement: return subject.isEmpty() ? Tr::tr("Done") : Tr::tr("Done: %1").arg(subject);
    case MessageKind::Refusal: return subject.isEmpty() ? Tr::tr("Refused") : Tr::tr("Refused: %1").arg(subject);
    case MessageKind::Damaged:
        return message.checksum == ChecksumState::Bad ? Tr::tr("Wrong checksum") : Tr::tr("Damaged bytes");
    case MessageKind::Echo:
    case MessageKind::BusError: return messageKindText(message.kind);
    default: return both.isEmpty() ? messageKindText(message.kind) : both;
    }
}

} // namespace

QString messageKindName(MessageKind kind)
{
    static constexpr std::array names{"unknown", "ambiguous",       "read",     "write",  "command",
                                      "answer",  "acknowledgement", "refusal",  "stream", "event",
                                      "echo",    "damaged",         "bus-error"};
    return names.at(static_cast<std::size_t>(kind));
}

QString messageKindText(MessageKind kind)
{
    switch (kind) {
    case MessageKind::Unknown: return Tr::tr("Unknown");
    case MessageKind::Ambiguous: return Tr::tr("Ambiguous");
    case MessageKind::Read:
    case MessageKind::Write:
    case MessageKind::Command: return Tr::tr("Request");
    case MessageKind::Answer:
    case MessageKind::Acknowledgement: return Tr::tr("Reply");
    case MessageKind::Refusal: return Tr::tr("Refusal");
    case MessageKind::Stream: return Tr::tr("Stream");
    case MessageKind::Event: return Tr::tr("Event");
    case MessageKind::Echo: return Tr::tr("The adapter's echo");
    case MessageKind::Damaged: return Tr::tr("Damaged");
    case MessageKind::BusError: return Tr::tr("Error frame");
    }
    return {};
}

QString checksumName(ChecksumState state)
{
    static constexpr std::array names{"none", "good", "bad", "unchecked"};
    return names.at(static_cast<std::size_t>(state));
}

QString checksumText(ChecksumState state)
{
    switch (state) {
    case ChecksumState::None: return Tr::tr("none");
    case ChecksumState::Good: return Tr::tr("right");
    case ChecksumState::Bad: return Tr::tr("wrong");
    case ChecksumState::Unchecked: return Tr::tr("not checked");
    }
    return {};
}

SerialMatch matchTextLine(const QByteArray& bytes, qsizetype longest)
{
    for (qsizetype index = 0; index < bytes.size(); ++index) {
        if (bytes[index] == '\r' && index > 0) {
            return {Fit::Weak, index + 1};
        }
        if (index >= longest || bytes[index] < ' ' || bytes[index] > '~') {
            return {};
        }
    }
    return {Fit::NotYet};
}

QString hexText(std::uint32_t number, int digits)
{
    return "0x" + QString::number(number, 16).toUpper().rightJustified(digits, '0');
}

QString subjectText(const TrafficMessage& message)
{
    if (message.spec == nullptr) {
        return message.isRequest() ? hexText(message.subject, 2) : QString();
    }
    return QString("%1 (%2)").arg(message.spec->label, message.spec->key);
}

QString valueText(const TrafficMessage& message)
{
    if (message.status != ReadingStatus::Valid) {
        return statusText(message.status);
    }
    if (!message.hasNumber) {
        return {};
    }
    const auto shown = [&](double number) {
        if (message.decimals) {
            return localFixed(number, *message.decimals);
        }
        constexpr double largestFlags = 0x1p32;
        const bool described = message.spec != nullptr && std::abs(number) < largestFlags;
        return described ? message.spec->describe(number) : localNumber(number);
    };
    QString text = shown(message.number);
    if (message.spec != nullptr && !message.spec->unit.isEmpty()) {
        text += ' ' + message.spec->unit;
    }
    if (message.hasNet) {
        text += ", " + Tr::tr("net %1").arg(shown(message.net));
    }
    if (message.stable) {
        text += ", " + (*message.stable ? Tr::tr("stable") : Tr::tr("moving"));
    }
    return text;
}

bool TrafficMessage::isError() const
{
    return unanswered || kind == MessageKind::Refusal || kind == MessageKind::Damaged || kind == MessageKind::BusError;
}

QString TrafficMessage::protocol() const
{
    return family != nullptr ? family->info().protocol : QString();
}

QString TrafficMessage::key() const
{
    return spec != nullptr ? spec->key : QString();
}

std::optional<Value> TrafficMessage::value() const
{
    if (hasNumber) {
        return status == ReadingStatus::Valid ? std::optional<Value>(number) : std::nullopt;
    }
    if (spec != nullptr && spec->form == Form::Text) {
        return detailsOf(*this).textValue;
    }
    return std::nullopt;
}

bool TrafficMessage::hasWeight() const
{
    return (kind == MessageKind::Answer || kind == MessageKind::Stream) && spec != nullptr &&
           spec->unitSource == UnitSource::Weight && spec->is(Trait::Live) && doubt == WeightDoubt::None &&
           (hasNumber || status != ReadingStatus::Valid);
}

bool TrafficMessage::hasMainWeight() const
{
    const QLatin1String main("weight");
    return hasWeight() && (spec->key == main || spec->aliases.contains(main));
}

std::optional<Reading> TrafficMessage::weight() const
{
    if (!hasWeight()) {
        return std::nullopt;
    }
    return Reading{.time = Instant(time),
                   .status = status,
                   .value = number,
                   .net = hasNet ? std::optional(net) : std::nullopt,
                   .stable = stable,
                   .atZero = atZero,
                   .decimals = decimals};
}

QString TrafficMessage::text() const
{
    const MessageDetails details = detailsOf(*this);
    QString line = details.text.isEmpty() ? usualMessageText(*this, details.textValue) : details.text;
    if (doubt != WeightDoubt::None && spec != nullptr && spec->unitSource == UnitSource::Weight) {
        line = Tr::tr("%1; not taken as a weight: %2").arg(line, weightDoubtText(doubt));
    }
    return unanswered ? Tr::tr("%1; no reply").arg(line) : line;
}

std::vector<MessageField> TrafficMessage::fields() const
{
    std::vector<MessageField> all = detailsOf(*this).fields;
    if (all.empty() && !data.empty()) {
        all.push_back({Tr::tr("Data"), bytes().toHex(' ').toUpper(), 0, static_cast<int>(data.size())});
    }
    if (can && kind != MessageKind::BusError) {
        all.insert(all.begin(), {Tr::tr("Identifier"), hexText(canId, extended ? 8 : 3)});
    }
    return all;
}

CanFrame TrafficMessage::frame() const
{
    CanFrame whole{.id = canId, .extended = extended, .remote = remote};
    whole.size = static_cast<std::uint8_t>(std::min(data.size(), whole.data.size()));
    std::copy_n(data.view().begin(), whole.size, whole.data.begin());
    return whole;
}

QString TrafficMessage::rawText() const
{
    QString hex = QString::fromLatin1(bytes().toHex(' ').toUpper());
    if (!can) {
        return hex;
    }
    return QString("%1: %2").arg(hexText(canId, extended ? 8 : 3).mid(2), remote ? QString("RTR") : hex);
}

void TrafficMessage::setNumber(double value)
{
    hasNumber = std::isfinite(value);
    number = hasNumber ? value : 0;
    if (!hasNumber) {
        status = ReadingStatus::Fault;
    }
}

void TrafficMessage::setReading(const Reading& reading)
{
    status = reading.status;
    setNumber(reading.value);
    hasNet = reading.net.has_value();
    net = reading.net.value_or(0);
    stable = reading.stable;
    atZero = reading.atZero;
    decimals = reading.decimals;
}

} // namespace steelyard
