#pragma once

#include "core/device/device.h"
#include "protocols/scaime/codec.h"

namespace steelyard::scaime {

SerialManners manners(int baud, int address);
bool looksLikeStream(const QByteArray& bytes);

Reading toReading(const Measurement& measurement, Instant time);

// The three kinds of SCMbus exchange with one cell.
class Client {
public:
    explicit Client(Device& device) : device_(device) {}

    // `fits` says whether the characters are well formed.
    Result<QByteArray> read(quint8 command, const QString& name, const std::function<bool(const QByteArray&)>& fits);
    Result<Measurement> measure(quint8 command, const QString& name);
    // Sent once.
    Result<void> order(quint8 command, const QByteArray& value, const QString& meaning, Duration timeout = 300ms);

    [[nodiscard]] bool checksReplies() const { return crc_.learned(); }
    // For frames that came unasked.
    bool admits(const QByteArray& frame, const Measurement& measurement);

private:
    Result<QByteArray> exchange(SerialRequest request, bool repeatable);

    Device& device_;
    CrcLearner crc_;
    SumLearner sum_;
};

} // namespace steelyard::scaime
