#include "protocols/em100/ascii_driver.h"

#include "core/base/tr.h"

#include <QRegularExpression>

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

bool isChecksummed(const ParameterSpec& channel)
{
    return commandFor(channel) == "GW" || commandFor(channel) == "GL";
}

bool isBinary(const ParameterSpec& spec)
{
    return spec.form == Form::Flags && spec.key != "IS";
}

// Whichever digit of a run is lost, the reply is the same, so two that agree prove little. Leading zeros do not matter.
bool isEasilyShortenedAlike(const QByteArray& reply)
{
    static const QRegularExpression run(R"(([1-9])\1|[1-9]00)");
    return run.match(QString::fromLatin1(reply)).hasMatch();
}

} // namespace

Result<Identity> AsciiDriver::identify()
{
    // On a noisy line this follows every lost poll, and reading the limits each time would leave few weights.
    if (limits_ && line().now() - limits_->read > 30s) {
        limits_.reset();
    }
    // A module at address 0 answers to every OP. But AD also differs after a write that is not yet in effect.
    const Result<double> ownAddress = readNumber("AD");
    SY_ASSIGN(const std::optional<double> address, ifReadable(ownAddress));
    if (address != link().address) {
        SY_ASSIGN(const bool alwaysOpen, client_.answersWhenClosed(address ? "AD" : "FPN"));
        if (alwaysOpen != (link().address == 0)) {
            SY_ASSIGN(const double real, alwaysOpen ? 0.0 : ownAddress);
            return fail(ErrorKind::WrongDevice, Tr::tr("The module that answers is at address %1.").arg(real));
        }
    }
    const Result<Value> name = read(parameters().at("FPN"));
    SY_ASSIGN(const std::optional<Value> model, ifReadable(name));
    if (!model && !address) {
        return fail(name.error());
    }
    SY_ASSIGN(const std::optional<double> serial, ifReadable(readNumber("RS")));
    SY_ASSIGN(const std::optional<Value> version, ifReadable(read(parameters().at("FFV"))));
    return Identity{model ? plainText(*model) : "EM100", serial ? std::optional(plainNumber(*serial)) : std::nullopt,
                    version ? plainText(*version) : QString()};
}

Result<std::vector<Number>> AsciiDriver::numbers(const ParameterSpec& spec)
{
    const Encoding& encoding = encodingOf(spec);
    const std::size_t count = encoding.command == "AG" ? 2 : 1;
    const auto fits = [&](const QByteArray& line) {
        const std::vector<Number> found = parseNumbers(line, encoding.replyPrefix).value_or(std::vector<Number>());
        return found.size() == count && std::ranges::all_of(found, [](const Number& number) {
                   return number.status == ReadingStatus::Valid && number.value == std::round(number.value);
               });
    };
    SY_ASSIGN(QByteArray reply, client_.query(encoding.command, fits, true));
    if (line().counters().garbled > 0 && isEasilyShortenedAlike(reply)) {
        SY_ASSIGN(const QByteArray again, client_.query(encoding.command, fits, true));
        reply = bare(again).size() > bare(reply).size() ? again : reply;
    }
    return parseNumbers(reply, encoding.replyPrefix).value();
}

// The checksummed strings leave the point out, and a restart can move it unseen.
Result<void> AsciiDriver::refreshDecimals()
{
    const auto fits = [](const QByteArray& line) { return parseNumbers(line, "P").has_value(); };
    const Result<QByteArray> reply = client_.query("DP", fits, false);
    if (keyUnreadable(reply)) {
        // The plain gross weight shows the point too.
        const auto isGross = [](const QByteArray& line) { return parseNumbers(line, "G").has_value(); };
        SY_ASSIGN(const Reading point, confirmedReading([&] {
                      return client_.query("GG", isGross, false).map([](const QByteArray& line) {
                          const Number gross = parseNumbers(line, "G")->front();
                          return Reading{.status = gross.status, .value = static_cast<double>(gross.decimals)};
                      });
                  }));
        if (!point.valid() && !decimals_) {
            return fail(reply.error());
        }
        decimals_ = point.valid() ? static_cast<int>(point.value) : decimals_;
        return {};
    }
    SY_TRY(Result<QByteArray>(reply));
    if (parseNumbers(*reply, "P")->front().value != decimals_) {
        SY_ASSIGN(const double confirmed, readNumber("DP"));
        decimals_ = static_cast<int>(confirmed);
    }
    return {};
}

Result<void> AsciiDriver::learnLimits()
{
    std::map<QString, double> known;
    for (const char* key : {"CI", "CM1", "CM2", "CM3"}) {
        const Result<double> limit = readNumber(key);
        // It has just told its decimals, so a silence concerns this key.
        if (keyUnreadable(limit) || failedWith(limit, ErrorKind::NoReply)) {
            remark(Tr::tr("%1 cannot be read, so a weight beyond that limit may pass as valid.").arg(key));
        } else {
            SY_ASSIGN(known[key], limit);
        }
    }
    limits_ = Limits{.read = line().now()};
    if (known.contains("CI")) {
        limits_->lowest = -std::abs(known["CI"]); // 5.2.3 shows it with a plus sign
    }
    if (known.contains("CM1") && known.contains("CM2") && known.contains("CM3")) {
        limits_->highest = std::max({known["CM1"], known["CM2"], known["CM3"]});
    }
    return {};
}

// Damage can make one string fit the other complement, but not three in a row.
Result<void> AsciiDriver::learnChecksum()
{
    const auto complementOf = [](const QByteArray& line) -> std::optional<Complement> {
        if (parseDataString(line, 'W', Complement::Twos)) {
            return Complement::Twos;
        }
        return parseDataString(line, 'W', Complement::Ones) ? std::optional(Complement::Ones) : std::nullopt;
    };
    const auto fits = [&](const QByteArray& line) {
        return complementOf(line) || toReading(parameters().at("GW"), line);
    };
    std::optional<Complement> candidate;
    for (int question = 0, inARow = 0; question < 12; ++question) {
        SY_ASSIGN(const std::optional<QByteArray> reply, ifReadable(client_.query("GW", fits, false)));
        const std::optional<Complement> fitting = complementOf(reply.value_or(QByteArray()));
        if (!fitting) {
            break; // out of range, it may send no checksum
        }
        inARow = std::exchange(candidate, fitting) == fitting ? inARow + 1 : 1;
        if (inARow == 3) {
            checksum_ = fitting;
            break;
        }
    }
    if (checksum_ == Complement::Ones) {
        remark(Tr::tr(
            "Its weights carry the checksum of older modules (the ones' complement). They are checked accordingly."));
    }
    return {};
}

Result<void> AsciiDriver::learnFormat(const ParameterSpec& channel)
{
    if (isChecksummed(channel) && !limits_) {
        SY_TRY(learnLimits());
    }
    return isChecksummed(channel) && !checksum_ ? learnChecksum() : Result<void>();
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
    const bool checksummed = isChecksummed(channel);
    const std::optional<std::vector<Number>> plain =
        parseNumbers(text, checksummed ? command.right(1) : encodingOf(channel).replyPrefix);
    if (std::optional<DataString> string =
            checksummed ? parseDataString(text, command[1], checksum_.value_or(Complement::Twos)) : std::nullopt) {
        const Limits limits = limits_.value_or(Limits{});
        if (Number& gross = string->gross; gross.status == ReadingStatus::Valid) {
            if (limits.highest && counts(gross) > *limits.highest) {
                gross.status = ReadingStatus::OverRange;
            } else if (limits.lowest && counts(gross) < *limits.lowest) {
                gross.status = ReadingStatus::UnderRange;
            }
        }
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
    // A point anywhere else leaves the size of the number open.
    const int usualPoint = channel.key == "GMV" ? 4 : decimals;
    if (number.decimals != 0 && number.decimals != usualPoint) {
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
    Result<Reading> reading = poll(channel);
    if (!reading) {
        limits_.reset(); // it may come back from a restart with others
    }
    return reading;
}

Result<Reading> AsciiDriver::poll(const ParameterSpec& channel)
{
    // Straight after the last poll, the point cannot have moved.
    const int exchanges = line().counters().exchanges;
    const bool follows = exchanges == lastPoll_.first && line().now() - lastPoll_.second < 20ms;
    if (channel.form == Form::Decimal && !follows) {
        SY_TRY(refreshDecimals());
    }
    SY_TRY(learnFormat(channel));
    const auto fits = [&](const QByteArray& text) { return toReading(channel, text).has_value(); };
    SY_ASSIGN(const QByteArray reply, client_.query(commandFor(channel), fits, false));
    if (channel.form == Form::Decimal) {
        // Unless it took a second attempt, as it would across a restart.
        if (follows && line().counters().exchanges != exchanges + 1) {
            SY_TRY(refreshDecimals());
        }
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
    SY_ASSIGN(const std::optional<double> rate, readingsPerSecond());
    SY_ASSIGN(const std::optional<double> fullDuplex, ifReadable(readNumber("DX")));
    return Cadence{rate, rate, 10 * lineLengths[channel.key], fullDuplex.value_or(0) != 0};
}

Result<Reading> AsciiDriver::weigh()
{
    return sample(parameters().at("GG"));
}

Result<Value> AsciiDriver::fetchValue(const ParameterSpec& spec)
{
    const Encoding& encoding = encodingOf(spec);
    if (spec.form == Form::Text) {
        const auto fits = [&](const QByteArray& line) { return parseText(line, encoding.replyPrefix).has_value(); };
        SY_ASSIGN(const QByteArray reply, client_.query(encoding.command, fits, true));
        return parseText(reply, encoding.replyPrefix).value();
    }
    if (spec.is(Trait::Live) && spec.form != Form::Flags) {
        const auto take = [&] { return sample(spec); };
        SY_ASSIGN(const Reading reading, isChecksummed(spec) ? take() : confirmedReading(take));
        return reading.validValue();
    }
    SY_ASSIGN(const std::vector<Number> values, numbers(spec));
    const double value = spec.key == "AG_WEIGHT" ? values.back().value : values.front().value;
    if (isBinary(spec)) {
        return static_cast<double>(plainNumber(value).toInt(nullptr, 2));
    }
    return spec.key == "IS" ? std::floor(value / 1000) : value; // its last three digits are unused
}

Result<LinkSettings> AsciiDriver::linkWith(const PlannedSettings& afterChanges)
{
    SY_ASSIGN(const double address, afterChanges.number("AD"));
    SY_ASSIGN(const double baud, afterChanges.number("BR"));
    return LinkSettings{static_cast<int>(address), static_cast<int>(baud)};
}

Result<void> AsciiDriver::order(const ParameterSpec& spec, const QByteArray& arguments)
{
    if (encodingOf(spec).locked) {
        SY_ASSIGN(const double counter, readNumber("CE"));
        SY_TRY(client_.insist("CE " + plainNumber(counter).toLatin1()));
        limits_.reset();
    }
    return client_.order((encodingOf(spec).command + ' ' + arguments).trimmed());
}

Result<void> AsciiDriver::sendValue(const ParameterSpec& spec, const Value& value)
{
    const auto number = static_cast<int>(numberOf(value));
    if (encodingOf(spec).command != "AG") {
        return order(spec, isBinary(spec) ? QByteArray::number(number, 2).rightJustified(4, '0')
                                          : QByteArray::number(number));
    }
    SY_ASSIGN(std::vector<Number> pair, numbers(spec));
    (spec.key == "AG" ? pair.front() : pair.back()).value = number;
    // The half that is only repeated can be damaged too, and nobody else would read it back.
    return sendUntilAnswered([&]() -> Result<void> {
        SY_TRY(order(spec, (plainNumber(pair.front().value) + ' ' + plainNumber(pair.back().value)).toLatin1()));
        SY_ASSIGN(const std::vector<Number> now, numbers(spec));
        const std::size_t repeated = spec.key == "AG" ? 1 : 0;
        if (now[repeated].value != pair[repeated].value) {
            return fail(ErrorKind::Garbled, Tr::tr("The command for %1 did not arrive as it was sent.").arg(spec.key));
        }
        return {};
    });
}

// An action has no value, so damage can make it a question or another action, but no write.
bool AsciiDriver::isNear(const ParameterSpec& meant, const ParameterSpec& other) const
{
    return meant.form != Form::None && other.form != Form::None &&
           damagedForms(encodingOf(meant).command).contains(encodingOf(other).command);
}

Result<void> AsciiDriver::sendAction(const ParameterSpec& action, std::optional<double> argument)
{
    if (action.key == "HW") {
        SY_TRY(client_.announce("HW"));
        SY_TRY(line().serial().listen(60ms)); // for an adapter's echo
        return {};
    }
    const QByteArray arguments = argument ? plainNumber(*argument).toLatin1() : QByteArray();
    SY_TRY(order(action, arguments));
    // These are one bit from each other, and an OK does not say what it is for. The status shows which has arrived.
    static const QHash<QString, std::pair<int, bool>> outcomes{{"CZ", {zeroedBit, false}},
                                                               {"RZ", {zeroedBit, false}},
                                                               {"SZ", {zeroedBit, true}},
                                                               {"RT", {taredBit, false}},
                                                               {"ST", {taredBit, true}}};
    if (!outcomes.contains(action.key)) {
        return {};
    }
    const auto [bit, expected] = outcomes[action.key];
    const Result<double> status = readNumber("IS");
    if (!status || ((static_cast<qint64>(*status) & bit) != 0) == expected) {
        return {};
    }
    if (action.key == "CZ") {
        SY_TRY(order(parameters().at("RZ"), {}));
    }
    return order(action, arguments);
}

Result<void> AsciiDriver::restart()
{
    Result<void> sent = client_.order("SR");
    limits_.reset();
    line().serial().selection.reset();
    return sent.and_then([this] { return line().pause(1s); });
}

void AsciiDriver::release()
{
    stopStream();
    client_.leave();
}

// The module has just said who it is, so its stream has ended, and it is needed open until the driver leaves.
Result<void> AsciiDriver::giveBack(const QString& what, double found)
{
    if (what == openLoan) {
        client_.inherit(static_cast<int>(found));
    }
    return {};
}

} // namespace steelyard::em100
