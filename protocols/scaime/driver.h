#pragma once

#include "protocols/scaime/actions.h"
#include "protocols/scaime/calibrator.h"
#include "protocols/scaime/parameter_reader.h"
#include "protocols/scaime/stream.h"
#include "protocols/scaime/table.h"

namespace steelyard::scaime {

class Driver final : public Device {
public:
    using Device::Device;

    Result<Identity> identify() override;
    Result<Value> read(const ParameterSpec& spec) override;
    Result<Reading> weigh() override;
    Result<Reading> sample(const ParameterSpec& channel) override;
    Result<Cadence> cadence(const ParameterSpec& channel) override { return stream_.cadence(channel); }
    Result<Seal> seal() override;
    Result<Review> review(const PlannedSettings& afterChanges) override;
    Result<LinkSettings> linkWith(const PlannedSettings& afterChanges) override;
    Result<void> write(const ParameterSpec& spec, const Value& value) override;
    Result<void> perform(const ParameterSpec& action, std::optional<double> argument) override;
    Result<void> store(int group) override;
    Result<void> restart() override;
    void release() override;
    Calibrator* calibrator() override { return &calibrator_; }
    Streamer* streamer() override { return &stream_; }

private:
    Result<Identity> askIdentity();

    Client client_{*this};
    ParameterReader reader_{*this, client_};
    Actions actions_{*this, client_};
    PointsCalibrator calibrator_{*this};
    Transmission stream_{*this, client_};
};

} // namespace steelyard::scaime
