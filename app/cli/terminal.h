#pragma once

#include <QString>

#include <cstdio>
#include <optional>
#include <stop_token>
#include <thread>

// The standard streams and Ctrl-C: see linux_terminal.cpp and windows_terminal.cpp.
namespace steelyard::cli {

// Turns Ctrl-C, SIGTERM and the closing of the terminal into a stop request, so that a device is put back first. A
// second one ends the program. It must be made before any other thread.
class Interruption {
public:
    Interruption();
    [[nodiscard]] std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::jthread waiter_; // until it is stopped, it waits for the system's word
};

// Writes at once, and in UTF-8 where the stream is not a Windows console. After a failure, errno has the cause.
bool writeText(std::FILE* stream, const QString& text);

bool inputIsTerminal();
// Gives nothing at the end of the input, or when stopped.
std::optional<QString> readInputLine(const std::stop_token& stop);

} // namespace steelyard::cli
