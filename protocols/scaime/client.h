#pragma once

#include "core/device/device.h"
#include "protocols/scaime/codec.h"

namespace steelyard::scaime {

// No single flipped bit turns one of these into a write or an action, so only they are safe to send with FF.
inline constexpr std::array<quint8, 6> harmlessReads{0x26, 0x14, 0x10, 0x16, 0x18, 0x12};

LineSettings lineSettings(int baud, int address, std::optional<int> crcVariant = {});
bool looksLikeStream(const QByteArray& bytes);

Reading toReading(const Measurement& measurement, Instant time);

// The three kinds of SCMbus exchange with one cell. Before the first, it learns how that cell computes its CRC.
class Client {
public:
    explicit Client(Device& device) : device_(device) {}

    // Makes the line ready for this cell, and gives the frame with its CRC.
    Result<QByteArray> request(quint8 command, const QByteArray& value = {});
    [[nodiscard]] LineSettings lineSettings() const;

    // `fits` says whether the characters are well formed. `unanswered` is as in a SerialRequest.
    Result<QByteArray> read(quint8 command, const QString& name, const std::function<bool(const QByteArray&)>& fits,
                            const std::function<void(const QByteArray&)>& unanswered = {});
    Result<Measurement> measure(quint8 command, const QString& name);
    // Sent once.
    Result<void> order(quint8 command, const QByteArray& value, const QString& meaning, Duration timeout = 300ms);

    // A cell that takes this one's place would ignore a CRC that is not its own.
    void forgetCrc();
    // Checks a frame that came unasked.
    bool admits(const QByteArray& frame, const Measurement& measurement);

private:
    enum class Sending { Once, UntilAnswered, UntilRepeated };

    Result<void> learnCrc();
    [[nodiscard]] SerialRequest harmlessRead(quint8 command, std::optional<int> variant) const;
    [[nodiscard]] bool crcAdmits(const QByteArray& frame) const;
    [[nodiscard]] bool isIntact(const QByteArray& frame) const;
    Result<QByteArray> exchange(SerialRequest request, Sending sending);

    Device& device_;
    bool crcSought_ = false;
    std::optional<int> crcVariant_;
    SumLearner sum_;
};

} // namespace steelyard::scaime
