#pragma once

#include "protocols/utilcell/calibrator.h"
#include "protocols/utilcell/codec.h"

namespace steelyard::utilcell {

SerialManners manners(int baud);
// For a command that is answered by ACK or NAK.
SerialRequest orderRequest(const QByteArray& bytes);

class Driver final : public Device {
public:
    using Device::Device;

    Result<Identity> identify() override;
    Result<Value> read(const ParameterSpec& spec) override;
    Result<Reading> weigh() override;
    Result<Review> review(const Outlook& outlook) override;
    Result<LinkSettings> linkWith(const Outlook& outlook) override;
    Result<void> write(const ParameterSpec& spec, const Value& value) override;
    Result<void> perform(const ParameterSpec& action, std::optional<double> argument) override;
    Result<void> restart() override;
    void release() override;
    Calibrator* calibrator() override { return &calibrator_; }

private:
    Result<QByteArray> query(const QByteArray& command);
    Result<void> order(const QByteArray& command, const QByteArray& tail = {});
    Result<int> status();
    Result<Checksum> checksumInUse();
    Result<void> returnChecksum();
    Result<int> fetchWeight(const QByteArray& command, const QByteArray& tail);
    Result<Reading> readWeight(const QByteArray& command, const QByteArray& tail);
    Result<void> restoreDefaults();

    GainCalibrator calibrator_{*this};
    std::optional<Checksum> checksum_;
    Checksum preferred_ = Checksum::Crc8;
    bool borrowed_ = false; // the cell was found with its checksum off
    std::optional<Instant> lastHealthy_;
};

} // namespace steelyard::utilcell
