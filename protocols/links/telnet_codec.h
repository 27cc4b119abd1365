#pragma once

#include <QByteArray>

#include <cstdint>
#include <vector>

namespace steelyard::links::telnet {

// What may follow IAC, the byte 0xFF (RFC 854).
enum class Verb : std::uint8_t { Subnegotiation = 250, Will = 251, Wont = 252, Do = 253, Dont = 254 };

inline constexpr std::uint8_t binaryOption = 0;
inline constexpr std::uint8_t suppressGoAheadOption = 3;
inline constexpr std::uint8_t comPortOption = 44;

struct Command {
    Verb verb = Verb::Will;
    std::uint8_t option = 0;
    QByteArray parameters; // of a subnegotiation
};

// Doubles each 0xFF.
QByteArray escape(QByteArray data);
QByteArray encode(const Command& command);

// Whether a connection that begins with these bytes is a Telnet server's.
bool isGreeting(const QByteArray& firstBytes);

// Parts data from commands, however the bytes arrive.
class Decoder {
public:
    struct Output {
        QByteArray data;
        std::vector<Command> commands;
    };

    Output feed(const QByteArray& bytes);

private:
    void takeEscaped(std::uint8_t byte, Output& output);
    void takePlain(std::uint8_t byte, Output& output);

    enum class Expecting { Data, Option, Parameters };

    Expecting expecting_ = Expecting::Data;
    bool escaped_ = false;
    Command command_;
};

} // namespace steelyard::links::telnet
