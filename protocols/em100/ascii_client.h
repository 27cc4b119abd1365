#pragma once

#include "protocols/em100/ascii_codec.h"
#include "protocols/em100/module.h"

namespace steelyard::em100 {

// What the driver borrows.
inline constexpr auto openLoan = "OP";
inline constexpr auto streamLoan = "stream";

LineSettings lineSettings(int baud);
// Says whether one flipped bit or one lost byte could turn the question into a command.
bool canArriveAsCommand(const QByteArray& question);

// Lines to and from one module, which it opens first where that is needed.
class AsciiClient {
public:
    using Fits = std::function<bool(const QByteArray&)>;

    explicit AsciiClient(Module& device) : device_(device) {}

    // `steady` asks until the answer repeats, which stands in for a checksum.
    Result<QByteArray> query(const QByteArray& command, const Fits& fits, bool steady);
    // Sends a command again if it gets no reply, so it must do no harm when repeated.
    Result<void> insist(const QByteArray& command);
    // Sent once.
    Result<void> order(const QByteArray& command);
    // Sends a command that the module does not answer with OK.
    Result<void> announce(const QByteArray& command);

    Result<void> open();
    Result<void> close();
    // Closes it, or opens the module that was found open.
    void leave();
    // An earlier run found that module open, or with 0 none, and did not live to leave.
    void inherit(int foundOpen);
    // Whether a module answers although all are closed, as one at address 0 does.
    Result<bool> answersWhenClosed(const QByteArray& question);

    // What to report if that request is answered with OK. It notes the present state of whatever is at risk.
    Result<Accident> foresee(const QByteArray& request);

private:
    Result<QByteArray> ask(const QByteArray& command, const Fits& fits, bool steady);

    Result<QByteArray> askOpened(const QByteArray& command, const Fits& fits, bool steady);
    // Gives nothing if no module says that it is open.
    Result<std::optional<int>> whichIsOpen();
    void noteIfUnanswered(const LineCounters& before);

    Module& device_;
    std::optional<int> foundOpen_; // 0 for none
    bool heardOk_ = false;         // in answer to a question
    Instant lateOkUntil_;          // so long may an earlier command's OK still come
};

} // namespace steelyard::em100
