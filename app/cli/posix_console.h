#pragma once

#include <QString>

#include <optional>
#include <stop_token>
#include <thread>

namespace steelyard::cli {

// Turns Ctrl-C and SIGTERM into a stop request, so that a device is put back first. A second one ends the program.
// It must be made before any other thread.
class Interruption {
public:
    Interruption();
    [[nodiscard]] std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::jthread waiter_;
};

bool inputIsTerminal();
// Gives nothing at the end of the input, or when stopped.
std::optional<QString> readInputLine(const std::stop_token& stop);

} // namespace steelyard::cli
