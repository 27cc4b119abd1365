#include "protocols/utilcell/client.h"

#include "core/base/tr.h"

namespace steelyard::utilcell {

namespace {

// A request that was damaged on its way is refused too, so one NAK proves nothing.
constexpr int refusalsToBelieve = 3;

SerialRequest lineRequest(const QByteArray& bytes, const std::function<bool(const QByteArray&)>& fits)
{
    return {.bytes = bytes,
            .meaning = printable(bytes),
            .frameLength = lengthToCarriageReturn,
            .explain = [fits](const QByteArray& reply) -> std::optional<QString> {
                const std::optional<bool> acknowledged = parseAcknowledgement(reply);
                if (acknowledged == false) {
                    return Tr::tr("refused");
                }
                if (!fits(reply)) {
                    return std::nullopt;
                }
                return acknowledged ? Tr::tr("done") : printable(reply);
            }};
}

Result<QByteArray> unlessRefused(const SerialRequest& request, const std::function<Result<QByteArray>()>& exchange)
{
    for (int refusals = 0; refusals < refusalsToBelieve; ++refusals) {
        if (Result<QByteArray> reply = exchange(); !reply || parseAcknowledgement(*reply) != false) {
            return reply;
        }
    }
    return fail(ErrorKind::Refused, Tr::tr("The device refuses “%1”.").arg(request.meaning));
}

} // namespace

// Only a CR clears whatever the cell has heard before.
LineSettings lineSettings(int baud)
{
    return {.format = {baud, 1}, .clearBuffer = "\r"};
}

SerialRequest orderRequest(const QByteArray& bytes)
{
    SerialRequest request =
        lineRequest(bytes, [](const QByteArray& reply) { return parseAcknowledgement(reply).has_value(); });
    request.timeout = 600ms;
    return request;
}

SerialRequest Client::fieldRequest(const QByteArray& command) const
{
    const int address = device_.link().address;
    SerialRequest request = lineRequest(encodeRequest(command, address, "?"), [address](const QByteArray& reply) {
        return parseField(reply, address).has_value();
    });
    request.isIntact = [](const QByteArray& heard) { return isLineOfText(heard) && !looksBlended(heard); };
    return request;
}

std::function<bool()> Client::askingOtherThan(const QByteArray& command) const
{
    return [this, other = fieldRequest(command == "NOM" ? "FIL" : "NOM")] {
        return device_.line().serial().ask(other, 1).has_value();
    };
}

Result<QByteArray> Client::ask(SerialRequest request, bool untilRepeated)
{
    SerialChannel& channel = device_.line().serial();
    SY_TRY(channel.use(lineSettings(device_.link().baud)));
    bool acknowledged = false;
    // An ACK that comes while a reply is overdue may be that reply.
    if (!request.unanswered && !channel.awaitsLateReply()) {
        request.unanswered = [&](const QByteArray& heard) { acknowledged |= isAcknowledgement(heard); };
    }
    Result<QByteArray> reply = unlessRefused(
        request, [&] { return untilRepeated ? channel.askUntilRepeated(request) : channel.ask(request); });
    if (acknowledged && request.bytes.startsWith("TRG")) {
        return fail(ErrorKind::Garbled, Tr::tr("“%1” lost its question mark on the line, so the cell now holds a newer "
                                               "weight. Nothing was stored.")
                                            .arg(request.meaning));
    }
    if (acknowledged) {
        return fail(device_.takenForCommand(
            request.meaning, Tr::tr("It is not known what that changed. Compare the cell with its last backup."), {}));
    }
    return reply;
}

Result<QByteArray> Client::query(const QByteArray& command)
{
    SerialRequest request = fieldRequest(command);
    request.answersOthers = askingOtherThan(command);
    SY_ASSIGN(const QByteArray reply, ask(request, true));
    return parseField(reply, device_.link().address).value();
}

Result<QByteArray> Client::queryOnce(const QByteArray& command,
                                     const std::function<void(const QByteArray&)>& unanswered)
{
    SerialRequest request = fieldRequest(command);
    request.answersOthers = askingOtherThan(command);
    request.unanswered = unanswered;
    // The channel need not ask twice on its own account, unless another reply is overdue.
    request.replyNamesRequest = !device_.line().serial().awaitsLateReply();
    SY_ASSIGN(const QByteArray reply, ask(request, false));
    return parseField(reply, device_.link().address).value();
}

Result<int> Client::status()
{
    SerialRequest request = lineRequest(encodeRequest("STU", device_.link().address, "?"),
                                        [](const QByteArray& reply) { return parseStatus(reply).has_value(); });
    request.answersOthers = askingOtherThan("STU");
    SY_ASSIGN(const QByteArray reply, ask(request, true));
    return parseStatus(reply).value();
}

Result<QByteArray> Client::weight(const QByteArray& command, const QByteArray& tail, const std::vector<Checksum>& kinds)
{
    const auto fits = [&](const QByteArray& reply) {
        return std::ranges::any_of(kinds, [&](Checksum kind) { return parseWeight(reply, kind).has_value(); });
    };
    SerialRequest request = lineRequest(encodeRequest(command, device_.link().address, tail), fits);
    // With a converter fault, silence is the manual's answer.
    request.answersOthers = [this] { return status().value_or(1) == 0; };
    return ask(request, false);
}

Result<void> Client::order(const QByteArray& command, const QByteArray& tail)
{
    SerialChannel& channel = device_.line().serial();
    SY_TRY(channel.use(lineSettings(device_.link().baud)));
    const SerialRequest request = orderRequest(encodeRequest(command, device_.link().address, tail));
    SY_TRY(unlessRefused(request, [&] { return channel.command(request); }));
    return {};
}

} // namespace steelyard::utilcell
