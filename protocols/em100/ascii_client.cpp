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

} // namespace

// A CR ends what other traffic has left in a module's buffer, and any command ends a stream.
SerialManners manners(int baud)
{
    return {.format = {baud, 1}, .isStream = looksLikeStream, .endStream = "IS\r", .hush = "\r", .selects = true};
}

Result<QByteArray> AsciiClient::ask(const QByteArray& command, const Fits& fits, bool steady)
{
    SerialChannel& channel = device_.line().serial();
    const SerialRequest request = lineRequest(command, fits, 100ms);
    // The first ERR may be the late answer to noise.
    for (int attempt = 0; attempt < 2; ++attempt) {
        SY_ASSIGN(const QByteArray reply, steady ? channel.askUntilRepeated(request) : channel.ask(request));
        if (!isError(reply)) {
            return reply;
        }
    }
    return fail(ErrorKind::Refused, Tr::tr("The device refuses “%1”.").arg(request.meaning));
}

Result<void> AsciiClient::open()
{
    SerialChannel& channel = device_.line().serial();
    const int address = device_.link().address;
    SY_TRY(channel.use(manners(device_.link().baud)));
    if (address != 0 && channel.selection != address) {
        SY_TRY(ask("OP " + QByteArray::number(address), isOk, false));
        channel.selection = address;
        channel.farewell = "CL\r";
    }
    return {};
}

Result<void> AsciiClient::close()
{
    SerialChannel& channel = device_.line().serial();
    SY_TRY(channel.use(manners(device_.link().baud)));
    channel.farewell.clear();
    channel.selection.reset();
    const Result<QByteArray> reply = channel.command(lineRequest("CL", isOk, 50ms));
    return reply || outcomeUnknown(reply) ? Result<void>() : fail(reply.error());
}

Result<bool> AsciiClient::answersWhenClosed()
{
    SY_TRY(close());
    const auto anyLine = [](const QByteArray& /*line*/) { return true; };
    const Result<QByteArray> reply = device_.line().serial().ask(lineRequest("AD", anyLine, 50ms), 1);
    return reply || outcomeUnknown(reply) ? Result<bool>(!failedWith(reply, ErrorKind::NoReply)) : fail(reply.error());
}

Result<QByteArray> AsciiClient::query(const QByteArray& command, const Fits& fits, bool steady)
{
    const bool wasOpen = device_.line().serial().selection == device_.link().address;
    SY_TRY(open());
    Result<QByteArray> reply = ask(command, fits, steady);
    if (wasOpen && failedWith(reply, ErrorKind::NoReply)) {
        SY_TRY(open()); // a power cut closes it
        reply = ask(command, fits, steady);
    }
    return reply;
}

Result<void> AsciiClient::order(const QByteArray& command)
{
    SY_TRY(open());
    SY_ASSIGN(const QByteArray reply, device_.line().serial().command(lineRequest(command, isOk, 1s)));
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
