#pragma once

#include "core/device/device.h"
#include "protocols/utilcell/codec.h"

namespace steelyard::utilcell {

LineSettings lineSettings(int baud);
// Makes the request for a command that is answered by ACK or NAK.
SerialRequest orderRequest(const QByteArray& bytes);

// The exchanges with one cell. No request carries a checksum, so any of them can reach the cell as another.
class Client {
public:
    explicit Client(Device& device) : device_(device) {}

    // What stands before the colon, once it has come twice alike.
    Result<QByteArray> query(const QByteArray& command);
    // For a caller that confirms the reply itself, and that judges what `unanswered` is given.
    Result<QByteArray> queryOnce(const QByteArray& command, const std::function<void(const QByteArray&)>& unanswered);
    Result<int> status();
    // The whole reply to VAL or TRG?, with any of these checksums.
    Result<QByteArray> weight(const QByteArray& command, const QByteArray& tail, const std::vector<Checksum>& kinds);
    // It is sent again only after a NAK, which shows that nothing was done.
    Result<void> order(const QByteArray& command, const QByteArray& tail = {});

private:
    [[nodiscard]] SerialRequest fieldRequest(const QByteArray& command) const;
    [[nodiscard]] std::function<bool()> askingOtherThan(const QByteArray& command) const;
    Result<QByteArray> ask(SerialRequest request, bool untilRepeated);

    Device& device_;
};

} // namespace steelyard::utilcell
