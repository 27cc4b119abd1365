#pragma once

#include "core/base/result.h"
#include "core/bus/serial_format.h"

#include <memory>
#include <optional>
#include <string>

namespace steelyard::sim {

// The far end of a raw pseudo-terminal, which clients open and close like a serial port.
class PosixTerminal {
public:
    static Result<std::unique_ptr<PosixTerminal>> create();

    PosixTerminal() = default;
    PosixTerminal(const PosixTerminal&) = delete;
    PosixTerminal& operator=(const PosixTerminal&) = delete;
    ~PosixTerminal();

    [[nodiscard]] QString path() const { return path_; }
    // Gives the format that the client set, or nothing while it has hung up with a rate of 0.
    [[nodiscard]] std::optional<SerialFormat> format() const;

    Result<void> watchOpenings();
    // Whether a client has opened it since the last call. It needs watchOpenings().
    bool takeOpening();
    // Returns as soon as the client has written; empty after `patience`.
    std::string read(Duration patience);
    // It never blocks, so what does not fit is lost.
    void write(const std::string& bytes);
    // Clears up after clients that are gone. Call it often, and before write().
    void tidy(Instant now);

private:
    int master_ = -1;
    int slave_ = -1;    // held open, or the terminal would hang up whenever a client leaves
    int openings_ = -1; // an inotify watch on the terminal
    QString path_;
    int unread_ = 0;
    Instant lastRead_;
};

} // namespace steelyard::sim
