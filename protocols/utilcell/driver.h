#pragma once

#include "protocols/utilcell/calibrator.h"
#include "protocols/utilcell/zero_reader.h"

namespace steelyard::utilcell {

class Driver final : public Device {
public:
    using Device::Device;

    Result<Identity> identify() override;
    Result<Value> read(const ParameterSpec& spec) override;
    Result<Reading> weigh() override;
    Result<Review> review(const PlannedSettings& afterChanges) override;
    Result<LinkSettings> linkWith(const PlannedSettings& afterChanges) override;
    Result<void> write(const ParameterSpec& spec, const Value& value) override;
    Result<void> perform(const ParameterSpec& action, std::optional<double> argument) override;
    Result<void> restart() override;
    void release() override;
    Calibrator* calibrator() override { return &calibrator_; }

private:
    struct Scaling {
        double nominal = 0;
        double gain = 0;
    };

    Result<void> giveBack(const QString& what, double found) override;
    Result<Reading> readWeight(const QByteArray& command, const QByteArray& tail);
    Result<std::optional<QString>> fault(bool mustAsk);
    Result<bool> isSaturated(double weight);
    Result<void> restoreDefaults();

    GainCalibrator calibrator_{*this};
    Client client_{*this};
    Weights weights_{*this, client_};
    ZeroReader zero_{*this, client_, weights_};
    std::optional<Scaling> scaling_;
    bool saturationUnknown_ = false;
    Instant statusDue_;
};

} // namespace steelyard::utilcell
