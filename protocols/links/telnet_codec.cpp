#include "protocols/links/telnet_codec.h"

#include <utility>

namespace steelyard::links::telnet {

namespace {

constexpr std::uint8_t interpretAsCommand = 255;
constexpr std::uint8_t endOfSubnegotiation = 240;
constexpr qsizetype mostParameters = 256;

bool isVerb(std::uint8_t byte)
{
    return byte >= static_cast<std::uint8_t>(Verb::Subnegotiation) && byte <= static_cast<std::uint8_t>(Verb::Dont);
}

} // namespace

QByteArray escape(QByteArray data)
{
    return data.replace('\xFF', "\xFF\xFF");
}

QByteArray encode(const Command& command)
{
    QByteArray bytes(1, static_cast<char>(interpretAsCommand));
    bytes.append(static_cast<char>(command.verb)).append(static_cast<char>(command.option));
    if (command.verb == Verb::Subnegotiation) {
        bytes.append(escape(command.parameters));
        bytes.append(static_cast<char>(interpretAsCommand)).append(static_cast<char>(endOfSubnegotiation));
    }
    return bytes;
}

// A binary stream that is joined in mid-frame can look like one negotiation, so most options need a second.
bool isGreeting(const QByteArray& firstBytes)
{
    const auto at = [&](qsizetype index) { return static_cast<std::uint8_t>(firstBytes[index]); };
    const auto negotiatesAt = [&](qsizetype start) {
        return firstBytes.size() >= start + 3 && at(start) == interpretAsCommand && isVerb(at(start + 1)) &&
               at(start + 2) <= comPortOption;
    };
    return negotiatesAt(0) && (negotiatesAt(3) || (firstBytes.size() == 3 && at(2) == comPortOption));
}

Decoder::Output Decoder::feed(const QByteArray& bytes)
{
    Output output;
    for (const char each : bytes) {
        const auto byte = static_cast<std::uint8_t>(each);
        if (std::exchange(escaped_, false)) {
            takeEscaped(byte, output);
        } else if (byte == interpretAsCommand && expecting_ != Expecting::Option) {
            escaped_ = true;
        } else {
            takePlain(byte, output);
        }
    }
    return output;
}

void Decoder::takeEscaped(std::uint8_t byte, Output& output)
{
    if (byte == interpretAsCommand) {
        takePlain(byte, output);
    } else if (isVerb(byte)) {
        command_ = {static_cast<Verb>(byte)};
        expecting_ = Expecting::Option;
    } else if (byte == endOfSubnegotiation && expecting_ == Expecting::Parameters) {
        output.commands.push_back(command_);
        expecting_ = Expecting::Data;
    }
}

void Decoder::takePlain(std::uint8_t byte, Output& output)
{
    if (expecting_ == Expecting::Data) {
        output.data.append(static_cast<char>(byte));
    } else if (expecting_ == Expecting::Option) {
        command_.option = byte;
        expecting_ = command_.verb == Verb::Subnegotiation ? Expecting::Parameters : Expecting::Data;
        if (expecting_ == Expecting::Data) {
            output.commands.push_back(command_);
        }
    } else if (command_.parameters.size() < mostParameters) {
        command_.parameters.append(static_cast<char>(byte));
    }
}

} // namespace steelyard::links::telnet
