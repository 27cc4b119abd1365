#include "protocols/em100/ascii_driver.h"

#include "core/base/tr.h"
#include "protocols/em100/filters.h"

#include <cmath>

namespace steelyard::em100 {

namespace {

const Encoding& encodingOf(const ParameterSpec& spec)
{
    return asciiTable().encoding(spec);
}

// Gross and net weight are fetched by the checksummed string, never by their own commands.
QByteArray commandFor(const ParameterSpec& channel)
{
    return channel.key == "GG" || channel.key == "GN" ? QByteArray("GW") : encodingOf(channel).command;
}

bool isBinary(const ParameterSpec& spec)
{
    return spec.form == Form::Flags && spec.key != "IS";
}

} // namespace

Result<Identity> AsciiDriver::identify()
{
    // A module at address 0 answers to every OP. But AD also differs after a write that is not yet in effect.
    SY_ASSIGN(const double address, readNumber("AD"));
    if (address != link().address) {
        SY_ASSIGN(const bool alwaysOpen, client_.answersWhenClosed());
        if (alwaysOpen != (link().address == 0)) {
            return fail(ErrorKind::WrongDevice,
                        Tr::tr("The module that answers is at address %1.").arg(alwaysOpen ? 0 : address));
        }
    }
    SY_ASSIGN(const Value model, read(parameters().at("FPN")));
    SY_ASSIGN(const double serial, readNumber("RS"));
    SY_ASSIGN(const Value version, read(parameters().at("FFV")));
    return Identity{plainText(model), plainNumber(serial), plainText(version)};
}

Result<std::vector<Number>> AsciiDriver::numbers(const ParameterSpec& spec)
{
    const Encoding& encoding = encodingOf(spec);
    const std::size_t count = encoding.command == "AG" ? 2 : 1;
    const auto fits = [&](const QByteArray& line) {
        return parseNumbers(line, encoding.replyPrefix).value_or(std::vector<Number>()).size() == count;
    };
    SY_ASSIGN(const QByteArray reply, client_.query(encoding.command, fits, true));
    return parseNumbers(reply, encoding.replyPrefix).value();
}

// The checksummed strings leave the point out, and a restart can move it unseen.
Result<void> AsciiDriver::refreshDecimals()
{
    const auto fits = [](const QByteArray& line) { return parseNumbers(line, "P").has_value(); };
    SY_ASSIGN(const QByteArray reply, client_.query("DP", fits, false));
    if (parseNumbers(reply, "P")->front().value != decimals_) {
        SY_ASSIGN(const double confirmed, readNumber("DP"));
        decimals_ = static_cast<int>(confirmed);
    }
    return {};
}

std::optional<Reading> AsciiDriver::toReading(const ParameterSpec& channel, const QByteArray& text) const
{
    const bool isWeight = channel.form == Form::Decimal;
    const int decimals = isWeight ? decimals_.value_or(0) : 0;
    const auto counts = [](const Number& number) { return std::round(number.value * std::pow(10, number.decimals)); };
    const auto scaled = [&](const Number& number) {
        return number.decimals > 0 && isWeight ? number.value : counts(number) / std::pow(10, decimals);
    };
    Reading reading{.time = line().now(), .decimals = decimals};
    Number number;
    const QByteArray command = commandFor(channel);
    const bool checksummed = command == "GW" || command == "GL";
    const std::optional<std::vector<Number>> plain =
        parseNumbers(text, checksummed ? command.right(1) : encodingOf(channel).replyPrefix);
    if (const std::optional<DataString> string = checksummed ? parseDataString(text, command[1]) : std::nullopt) {
        number = channel.key == "GG" || string->gross.status != ReadingStatus::Valid ? string->gross : string->first;
        reading.stable = string->stable();
        reading.atZero = string->gross.status == ReadingStatus::Valid && string->gross.value == 0;
        if (channel.key == "GG" && string->tared() && string->first.status == ReadingStatus::Valid) {
            reading.net = scaled(string->first);
        }
    } else if (plain && (checksummed ? plain->front().status != ReadingStatus::Valid : plain->size() == 1)) {
        number = plain->front();
    } else {
        return std::nullopt;
    }
    reading.status = number.status;
    reading.value = scaled(number);
    if (number.status == ReadingStatus::UnderRange) {
        reading.cause = Tr::tr("or still warming up");
    } else if ((channel.key == "GA" || channel.key == "GL") && isResultMarker(counts(number))) {
        reading.status = ReadingStatus::NotReady;
        reading.cause = Tr::tr("there is none yet");
    }
    return reading;
}

Result<Reading> AsciiDriver::sample(const ParameterSpec& channel)
{
    if (!channel.is(Trait::Live) || channel.form == Form::Flags) {
        return Device::sample(channel);
    }
    // Straight after the last poll, the point cannot have moved.
    const int exchanges = line().counters().exchanges;
    const bool follows = exchanges == lastPoll_.first && line().now() - lastPoll_.second < 20ms;
    SY_TRY(channel.form == Form::Decimal && !follows ? refreshDecimals() : Result<void>());
    const auto fits = [&](const QByteArray& text) { return toReading(channel, text).has_value(); };
    SY_ASSIGN(const QByteArray reply, client_.query(commandFor(channel), fits, false));
    if (channel.form == Form::Decimal) {
        // Unless it took a second attempt, as it would across a restart.
        SY_TRY(follows && line().counters().exchanges != exchanges + 1 ? refreshDecimals() : Result<void>());
        lastPoll_ = {line().counters().exchanges, line().now()};
    }
    return toReading(channel, reply).value();
}

Result<Cadence> AsciiDriver::cadence(const ParameterSpec& channel)
{
    static const QHash<QString, int> lineLengths{{"GG", 20}, {"GN", 20}, {"GW", 20}, {"GMV", 9}, {"GS", 11}};
    if (!lineLengths.contains(channel.key)) {
        return Cadence{};
    }
    SY_ASSIGN(const double rate, outputRate(*this));
    SY_ASSIGN(const double fullDuplex, readNumber("DX"));
    return Cadence{rate, rate, 10 * lineLengths[channel.key], fullDuplex != 0};
}

Result<Reading> AsciiDriver::weigh()
{
    return sample(parameters().at("GG"));
}

Result<Value> AsciiDriver::read(const ParameterSpec& spec)
{
    const Encoding& encoding = encodingOf(spec);
    if (spec.form == Form::Text) {
        const auto fits = [&](const QByteArray& line) { return parseText(line, encoding.replyPrefix).has_value(); };
        SY_ASSIGN(const QByteArray reply, client_.query(encoding.command, fits, true));
        return parseText(reply, encoding.replyPrefix).value();
    }
    if (spec.is(Trait::Live) && spec.form != Form::Flags) {
        SY_ASSIGN(const Reading reading, sample(spec));
        return reading.validValue();
    }
    SY_ASSIGN(const std::vector<Number> values, numbers(spec));
    const double value = spec.key == "AG_WEIGHT" ? values.back().value : values.front().value;
    if (isBinary(spec)) {
        return static_cast<double>(plainNumber(value).toInt(nullptr, 2));
    }
    return spec.key == "IS" ? std::floor(value / 1000) : value; // its last three digits are unused
}

Result<LinkSettings> AsciiDriver::linkWith(const Outlook& outlook)
{
    SY_ASSIGN(const double address, outlook.number("AD"));
    SY_ASSIGN(const double baud, outlook.number("BR"));
    return LinkSettings{static_cast<int>(address), static_cast<int>(baud)};
}

Result<void> AsciiDriver::order(const ParameterSpec& spec, const QByteArray& arguments)
{
    if (encodingOf(spec).locked) {
        SY_ASSIGN(const double counter, readNumber("CE"));
        const auto isOk = [](const QByteArray& line) { return bare(line) == "OK"; };
        SY_TRY(client_.query("CE " + plainNumber(counter).toLatin1(), isOk, false));
    }
    return client_.order((encodingOf(spec).command + ' ' + arguments).trimmed());
}

Result<void> AsciiDriver::write(const ParameterSpec& spec, const Value& value)
{
    const auto number = static_cast<int>(numberOf(value));
    if (encodingOf(spec).command != "AG") {
        return order(spec, isBinary(spec) ? QByteArray::number(number, 2).rightJustified(4, '0')
                                          : QByteArray::number(number));
    }
    SY_ASSIGN(std::vector<Number> pair, numbers(spec));
    (spec.key == "AG" ? pair.front() : pair.back()).value = number;
    return order(spec, (plainNumber(pair.front().value) + ' ' + plainNumber(pair.back().value)).toLatin1());
}

Result<void> AsciiDriver::perform(const ParameterSpec& action, std::optional<double> argument)
{
    if (action.key == "HW") {
        SY_TRY(client_.announce("HW"));
        SY_TRY(line().serial().listen(60ms)); // for an adapter's echo
        return {};
    }
    return order(action, argument ? plainNumber(*argument).toLatin1() : QByteArray());
}

Result<void> AsciiDriver::restart()
{
    Result<void> sent = client_.order("SR");
    line().serial().selection.reset();
    return sent.and_then([this] { return line().pause(1s); });
}

void AsciiDriver::release()
{
    stopStream();
    if (link().address != 0 && line().serial().selection == link().address) {
        static_cast<void>(client_.close());
    }
}

Result<void> AsciiDriver::startStream(const ParameterSpec& channel)
{
    static const QHash<QString, QByteArray> commands{{"GG", "SW"}, {"GN", "SW"},   {"GW", "SW"}, {"GL", "SL"},
                                                     {"GA", "SA"}, {"GMV", "SMV"}, {"GS", "SX"}};
    if (!commands.contains(channel.key)) {
        return cannotStream(channel);
    }
    SY_TRY(refreshDecimals());
    SY_TRY(client_.announce(commands[channel.key]));
    streamed_ = &channel;
    splitter_ = {};
    lastStreamed_ = line().now();
    line().serial().occupy([this] {
        streamed_ = nullptr;
        static_cast<void>(line().serial().silence(manners(link().baud)));
    });
    return {};
}

Result<std::vector<Reading>> AsciiDriver::collect(const ParameterSpec& channel, Instant deadline)
{
    if (streamed_ != &channel) {
        SY_TRY(startStream(channel));
    }
    std::vector<Reading> readings;
    bool refused = false;
    do {
        SY_ASSIGN(const QByteArray bytes, line().serial().receive(deadline));
        for (const QByteArray& text : splitter_.feed(bytes)) {
            const std::optional<Reading> reading = toReading(channel, text);
            refused |= text == "ERR";
            if (reading) {
                lastStreamed_ = reading->time;
                line().log(TrafficEntry::Direction::Received, text, channel.key);
            }
            if (reading && reading->status != ReadingStatus::NotReady) {
                readings.push_back(*reading);
            } else if (!reading && text.size() > 6) { // not its echo, an OK or a marker
                ++line().counters().garbled;
            }
        }
    } while (line().now() < deadline);
    // Results come only when something is weighed.
    if (refused || (channel.key != "GA" && line().now() - lastStreamed_ > 3s)) {
        SY_TRY(sample(channel));
        return fail(ErrorKind::Unsupported,
                    Tr::tr("The module does not stream, so it is polled. It may need DX set to 1."));
    }
    return readings;
}

void AsciiDriver::stopStream()
{
    if (streamed_ != nullptr) {
        line().serial().vacate();
    }
}

} // namespace steelyard::em100
