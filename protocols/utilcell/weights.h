#pragma once

#include "protocols/utilcell/client.h"

namespace steelyard::utilcell {

// Fetches weights as the cell sends them. While its checksum is off, CRC-8 is borrowed for them.
class Weights {
public:
    Weights(Device& device, Client& client) : device_(device), client_(client) {}

    Result<int> fetch(const QByteArray& command = "VAL", const QByteArray& tail = {});
    // Whether the last weight had a checksum, which only software from 1.009 on can send.
    [[nodiscard]] bool checked() const { return checked_; }

    // The site's indicator may not expect a checksum.
    Result<void> returnChecksum();
    Result<void> putChecksumBack(int found);
    // This is called when CHK may have changed.
    void forgetChecksum() { checksum_.reset(); }

private:
    Result<void> arrangeChecksum();
    void doWithoutChecksum(const QString& cause);

    Device& device_;
    Client& client_;
    std::optional<Checksum> checksum_;
    bool unsettable_ = false; // then weights are taken as they come
    bool checked_ = false;
};

} // namespace steelyard::utilcell
