#include "protocols/em100/ascii_client.h"

#include "core/base/tr.h"

namespace steelyard::em100 {

namespace {

constexpr Duration longestDelay = 255ms; // TD

bool isOk(const QByteArray& line)
{
    return bare(line) == "OK";
}

bool isError(const QByteArray& line)
{
    return bare(line) == "ERR";
}

SerialRequest lineRequest(const QByteArray& command, const AsciiClient::Fits& fits, Duration patience)
{
    return {.bytes = command + '\r',
            .meaning = printable(command),
            .timeout = longestDelay + patience,
            .frameLength = lengthToCarriageReturn,
            .explain = [fits](const QByteArray& line) {
                return isError(line) || fits(line) ? std::optional(printable(bare(line))) : std::nullopt;
            }};
}

QStringList actionsNear(const QByteArray& request)
{
    static const QHash<QByteArray, QString> unlocked = [] {
        QHash<QByteArray, QString> keys;
        for (const ParameterSpec& spec : asciiTable().all()) {
            if (const Encoding& encoding = asciiTable().encoding(spec);
                spec.access == Access::Action && !encoding.locked) {
                keys.insert(encoding.command, spec.key);
            }
        }
        return keys;
    }();
    QStringList actions;
    for (const QByteArray& form : damagedForms(request)) {
        if (unlocked.contains(form)) {
            actions << unlocked[form];
        }
    }
    return actions;
}

// "NS 2" is one bit from "NR 2".
bool mayWriteMotionRange(const QByteArray& request)
{
    return request.startsWith("NS ");
}

bool mayStartStream(const QByteArray& request)
{
    static const QByteArrayList streams{"SG", "SN", "SX", "SMV", "SA", "SL", "SW"};
    return std::ranges::any_of(damagedForms(request), [](const QByteArray& form) { return streams.contains(form); });
}

} // namespace

bool canArriveAsCommand(const QByteArray& question)
{
    return !actionsNear(question).isEmpty() || mayWriteMotionRange(question) || mayStartStream(question);
}

// A CR ends what other traffic has left in a module's buffer, and any command ends a stream.
LineSettings lineSettings(int baud)
{
    return {
        .format = {baud, 1}, .isStream = looksLikeStream, .endStream = "IS\r", .clearBuffer = "\r", .selects = true};
}

Result<QByteArray> AsciiClient::ask(const QByteArray& command, const Fits& fits, bool steady)
{
    SerialChannel& channel = device_.line().serial();
    const auto fitsAndNotes = [&](const QByteArray& line) {
        const bool fitting = fits(line);
        heardOk_ |= !fitting && isOk(line);
        return fitting;
    };
    SerialRequest request = lineRequest(command, fitsAndNotes, 100ms);
    if (!fits("OK")) {
        // No one flipped bit makes a command of either.
        request.answersOthers = [&] {
            const auto anyText = [](const QByteArray& line) { return parseText(line, "P") || parseText(line, "V"); };
            return channel.ask(lineRequest(command == "FPN" ? "FFV" : "FPN", anyText, 100ms), 1).has_value();
        };
    }
    // The first ERR may be the late answer to noise.
    for (int attempt = 0; attempt < 2; ++attempt) {
        const int timeouts = device_.line().counters().timeouts;
        const Result<QByteArray> answer = steady ? channel.askUntilRepeated(request) : channel.ask(request);
        if (failedWith(answer, ErrorKind::OddReply)) {
            device_.line().counters().timeouts = timeouts; // the line is not to blame
        }
        SY_ASSIGN(QByteArray reply, answer);
        if (!isError(reply)) {
            return reply;
        }
    }
    return fail(ErrorKind::Refused, Tr::tr("The device refuses “%1”.").arg(request.meaning));
}

void AsciiClient::noteIfUnanswered(const LineCounters& before)
{
    const LineCounters& now = device_.line().counters();
    if (now.timeouts != before.timeouts || now.garbled != before.garbled) {
        lateOkUntil_ = device_.line().now() + 3s;
    }
}

Result<std::optional<int>> AsciiClient::whichIsOpen()
{
    Line& line = device_.line();
    const auto fits = [](const QByteArray& reply) { return parseNumbers(reply, "O").has_value(); };
    const int timeouts = line.counters().timeouts;
    const Result<QByteArray> reply = line.serial().ask(lineRequest("OP", fits, 50ms), 1);
    line.counters().timeouts = timeouts; // silence is an answer here
    if (!reply && !outcomeUnknown(reply)) {
        return fail(reply.error());
    }
    const std::optional<std::vector<Number>> numbers = parseNumbers(reply.value_or(QByteArray()), "O");
    return numbers ? std::optional(static_cast<int>(std::clamp(numbers->front().value, 0.0, 255.0))) : std::nullopt;
}

Result<void> AsciiClient::open()
{
    SerialChannel& channel = device_.line().serial();
    const int address = device_.link().address;
    SY_TRY(channel.use(lineSettings(device_.link().baud)));
    if (channel.takeEndedStream() && !device_.borrowed(streamLoan)) {
        device_.remark(Tr::tr("A continuous transmission was running, and had to be ended. Whatever relies on it must "
                              "start it again."));
    }
    if (address == 0) {
        return {};
    }
    if (!foundOpen_) {
        SY_ASSIGN(const std::optional<int> first,
                  channel.deselectCommand.isEmpty() ? whichIsOpen() : std::optional<int>());
        SY_ASSIGN(const std::optional<int> second, first ? whichIsOpen() : first);
        SY_ASSIGN(const std::optional<int> agreed, first == second ? first : whichIsOpen());
        foundOpen_ = agreed.value_or(0);
    }
    // The journal can only name a module that has been opened and asked who it is.
    if (!device_.identity().model.isEmpty()) {
        SY_TRY(device_.borrow(openLoan, *foundOpen_));
    }
    for (int attempt = 0; channel.selection != address; ++attempt) {
        if (attempt == 4) {
            return fail(ErrorKind::Garbled,
                        Tr::tr("Another module keeps answering in place of the one that is addressed."));
        }
        const LineCounters before = device_.line().counters();
        const Result<QByteArray> reply = ask("OP " + QByteArray::number(address), isOk, false);
        noteIfUnanswered(before);
        SY_TRY(Result<QByteArray>(reply));
        channel.deselectCommand = "CL\r";
        // One flipped bit opens the neighbour, whose OK is the same. A module at address 0 is identify()'s concern.
        SY_ASSIGN(const std::optional<int> opened, whichIsOpen());
        if (opened.value_or(0) == 0 || opened == address) {
            channel.selection = address;
        }
    }
    return {};
}

Result<void> AsciiClient::close()
{
    SerialChannel& channel = device_.line().serial();
    SY_TRY(channel.use(lineSettings(device_.link().baud)));
    channel.deselectCommand.clear();
    // With none open there is no reply, so only then is silence a success.
    for (int attempt = channel.selection ? 0 : 2; attempt < 3; ++attempt) {
        channel.selection.reset();
        const Result<QByteArray> reply = channel.command(lineRequest("CL", isOk, 50ms));
        if (!reply && !outcomeUnknown(reply)) {
            return fail(reply.error());
        }
        if (reply && isOk(*reply)) {
            break;
        }
        if (!reply && !failedWith(reply, ErrorKind::NoReply)) { // one flipped bit makes it SL
            SY_TRY(channel.silence(lineSettings(device_.link().baud)));
        }
    }
    return {};
}

void AsciiClient::inherit(int foundOpen)
{
    if (foundOpen_.value_or(device_.link().address) == device_.link().address) {
        foundOpen_ = foundOpen;
    }
}

void AsciiClient::leave()
{
    SerialChannel& channel = device_.line().serial();
    const int own = device_.link().address;
    const int found = foundOpen_.value_or(0);
    Result<void> left;
    if (found != 0) {
        left = channel.use(lineSettings(device_.link().baud)).and_then([&] {
            return ask("OP " + QByteArray::number(found), isOk, false).map([](const QByteArray& /*ok*/) {});
        });
        channel.deselectCommand.clear();
        channel.selection.reset();
    } else if (own != 0 && !channel.deselectCommand.isEmpty() && channel.selection.value_or(own) == own) {
        channel.selection = own;
        left = close();
    }
    if (left || outcomeUnknown(left)) {
        foundOpen_.reset();
        device_.returned(openLoan);
    }
}

Result<bool> AsciiClient::answersWhenClosed(const QByteArray& question)
{
    SY_TRY(close());
    const auto anyLine = [](const QByteArray& /*line*/) { return true; };
    const Result<QByteArray> reply = device_.line().serial().ask(lineRequest(question, anyLine, 50ms), 1);
    return reply || outcomeUnknown(reply) ? Result<bool>(!failedWith(reply, ErrorKind::NoReply)) : fail(reply.error());
}

Result<QByteArray> AsciiClient::askOpened(const QByteArray& command, const Fits& fits, bool steady)
{
    SY_TRY(open());
    Result<QByteArray> reply = ask(command, fits, steady);
    if (device_.link().address != 0 && failedWith(reply, ErrorKind::NoReply)) {
        SY_TRY(open()); // a power cut closes it, and so does "CM 1" if it arrives as "CL 1"
        reply = ask(command, fits, steady);
    }
    if (outcomeUnknown(reply) && !failedWith(reply, ErrorKind::NoReply) && mayStartStream(command)) {
        SY_TRY(device_.line().serial().silence(lineSettings(device_.link().baud)));
        SY_TRY(open());
        reply = ask(command, fits, steady);
    }
    return reply;
}

Result<Accident> AsciiClient::foresee(const QByteArray& request)
{
    Accident accident{.request = QString::fromLatin1(request), .actions = actionsNear(request)};
    if (std::ranges::any_of(accident.actions, changesZeroOrTare)) {
        SY_ASSIGN(accident.before, device_.zeroAndTare());
    }
    return accident;
}

Result<QByteArray> AsciiClient::query(const QByteArray& command, const Fits& fits, bool steady)
{
    SY_ASSIGN(Accident accident, foresee(command));
    const Result<double> range = mayWriteMotionRange(command) ? device_.readNumber("NR") : 0.0;
    SY_TRY(open());
    const bool okIsOwed = device_.line().now() < lateOkUntil_;
    heardOk_ = false;
    Result<QByteArray> reply = askOpened(command, fits, steady);
    if (!std::exchange(heardOk_, false)) {
        return reply;
    }
    if (mayWriteMotionRange(command) && range) {
        SY_ASSIGN(const double now, device_.readNumber("NR"));
        if (now != *range) {
            accident.note = Tr::tr("%1 went from %2 to %3.").arg("NR", plainNumber(*range), plainNumber(now));
            accident.changes.push_back({"NR", *range, now});
        }
    }
    // Some commands do nothing but what the zero and the tare would show.
    const bool wouldShow = std::ranges::all_of(accident.actions, [&](const QString& action) {
        return action == "TH" || (accident.before && (action == "RT" || action == "ST"));
    });
    if ((okIsOwed || wouldShow) && accident.changes.empty()) {
        SY_ASSIGN(const std::optional<ZeroAndTare> now, accident.before ? device_.zeroAndTare() : accident.before);
        if (now == accident.before) {
            return reply;
        }
    }
    return accident.actions.isEmpty() && accident.changes.empty() ? reply : fail(device_.report(accident));
}

Result<void> AsciiClient::insist(const QByteArray& command)
{
    const LineCounters before = device_.line().counters();
    const Result<QByteArray> reply = askOpened(command, isOk, false);
    noteIfUnanswered(before);
    return reply.map([](const QByteArray& /*ok*/) {});
}

Result<void> AsciiClient::order(const QByteArray& command)
{
    SY_TRY(open());
    const LineCounters before = device_.line().counters();
    const Result<QByteArray> answer = device_.line().serial().command(lineRequest(command, isOk, 1s));
    noteIfUnanswered(before);
    SY_ASSIGN(const QByteArray reply, answer);
    if (isError(reply)) {
        return fail(ErrorKind::Refused,
                    Tr::tr("The device refuses “%1”. The load may be moving or out of range, or its "
                           "mode forbids it.")
                        .arg(printable(command)));
    }
    return {};
}

Result<void> AsciiClient::announce(const QByteArray& command)
{
    SY_TRY(open());
    return device_.line().serial().send(command + '\r', printable(command));
}

} // namespace steelyard::em100
