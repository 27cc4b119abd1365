#pragma once

#include "core/device/status_bracket.h"
#include "core/device/unchecked_line.h"
#include "protocols/canopen/questions.h"
#include "protocols/mantracan/calibrator.h"
#include "protocols/mantracan/codec.h"
#include "protocols/mantracan/stream.h"

namespace steelyard::mantracan {

class Driver final : public Device {
public:
    using Device::Device;

    Result<Identity> identify() override;
    Result<Value> read(const ParameterSpec& spec) override;
    Result<Reading> weigh() override;
    Result<Reading> sample(const ParameterSpec& channel) override;
    Result<Cadence> cadence(const ParameterSpec& channel) override { return stream_.cadence(channel); }
    Result<void> hold() override;
    Result<Review> review(const PlannedSettings& afterChanges) override;
    Result<LinkSettings> linkWith(const PlannedSettings& afterChanges) override;
    Result<void> write(const ParameterSpec& spec, const Value& value) override;
    Result<void> perform(const ParameterSpec& action, std::optional<double> argument) override;
    Result<void> restart() override;
    void release() override { stream_.stopStream(); }
    Calibrator* calibrator() override { return &calibrator_; }
    Streamer* streamer() override { return &stream_; }

    // Takes a reading, with the status that STAT gives it.
    Result<Reading> measure(const ParameterSpec& spec);
    Result<double> status();
    // False from power-up until its first reading, while every output is 0.
    Result<bool> isMeasuring();

protected:
    Result<void> giveBack(const QString& what, double found) override;

private:
    [[nodiscard]] Node node() const { return {static_cast<std::uint32_t>(link().address), link().extended}; }
    [[nodiscard]] CanRequest request(const CanFrame& frame, const QString& meaning, Reply::Kind wanted) const;
    Result<bool> knowsCommand(std::uint8_t command, const QString& key);
    Result<std::uint8_t> commandNumber(const ParameterSpec& spec);
    Result<double> fetch(std::uint8_t command, const QString& key, canopen::Asking asking);
    Result<double> fetchOnce(const ParameterSpec& spec);
    Result<Reading> measureAsItIs(const ParameterSpec& spec);
    // The manual does not say that reading an action's number leaves it undone, and one flipped bit makes such a read.
    Result<CanFrame> askWarily(const CanRequest& question, const std::function<Result<CanFrame>()>& ask);
    // A write, or without a value an action.
    Result<void> order(const ParameterSpec& spec, const std::optional<Value>& value);
    Result<void> explainStray(const CanFrame& acknowledgement, const ParameterSpec& spec, const QString& meaning);

    StatusBracket bracket_;
    StageCalibrator calibrator_{*this};
    MessageStream stream_{*this};
    std::map<int, bool> knownCommands_;
    Instant snapshotDue_;
    Instant measuringUntil_; // so long is a sign of life believed
};

// What those bits of STAT make of a reading.
void applyStatus(Reading& reading, unsigned status);
void markAsStartingUp(Reading& reading);

} // namespace steelyard::mantracan
