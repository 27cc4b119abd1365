#pragma once

#include "core/device/device.h"
#include "protocols/em100/ascii_codec.h"

namespace steelyard::em100 {

SerialManners manners(int baud);

// Lines to and from one module, which it opens first where that is needed.
class AsciiClient {
public:
    using Fits = std::function<bool(const QByteArray&)>;

    explicit AsciiClient(Device& device) : device_(device) {}

    // `steady` asks until the answer repeats, which stands in for a checksum.
    Result<QByteArray> query(const QByteArray& command, const Fits& fits, bool steady);
    // Sent once.
    Result<void> order(const QByteArray& command);
    // For what gets no OK.
    Result<void> announce(const QByteArray& command);

    Result<void> open();
    Result<void> close();
    // Whether a module answers although all are closed, as one at address 0 does.
    Result<bool> answersWhenClosed();

private:
    Result<QByteArray> ask(const QByteArray& command, const Fits& fits, bool steady);

    Device& device_;
};

} // namespace steelyard::em100
