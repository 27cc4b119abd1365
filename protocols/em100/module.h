#pragma once

#include "core/device/unchecked_line.h"
#include "protocols/em100/calibrator.h"
#include "protocols/em100/table.h"

namespace steelyard::em100 {

// Bits of IS.
constexpr int zeroedBit = 2;
constexpr int taredBit = 4;

// What weighing depends on, and a restart loses.
struct ZeroAndTare {
    bool zeroed = false;
    double tare = 0; // in counts

    bool operator==(const ZeroAndTare&) const = default;
};

bool changesZeroOrTare(const QString& action);

// A request that seems to have been carried out as a command.
struct Accident {
    QString request;
    QStringList actions;               // the keys of those that it may have been
    std::optional<ZeroAndTare> before; // where they could change that
    std::vector<Change> changes;       // those that are known already
    QString note;
};

// What is the same on both of a module's protocols.
class Module : public Device {
public:
    using Device::Device;

    Result<Value> read(const ParameterSpec& spec) final;
    Result<void> write(const ParameterSpec& spec, const Value& value) final;
    Result<void> perform(const ParameterSpec& action, std::optional<double> argument) final;
    Result<Seal> seal() override;
    Result<Review> review(const PlannedSettings& afterChanges) override;
    Result<void> store(int group) override;
    Calibrator* calibrator() override { return &calibrator_; }

    // Gives nothing if the module does not tell.
    Result<std::optional<ZeroAndTare>> zeroAndTare();
    // Finds out what has changed, and journals it.
    Error report(Accident accident);
    // A result of all nines, or of -99999, only says that there is none yet.
    static bool isResultMarker(double counts);

protected:
    // These three are one protocol's way to a key of the module's own. Each command is sent once.
    virtual Result<Value> fetchValue(const ParameterSpec& spec) = 0;
    virtual Result<void> sendValue(const ParameterSpec& spec, const Value& value) = 0;
    virtual Result<void> sendAction(const ParameterSpec& action, std::optional<double> argument) = 0;
    // Whether the command for `meant`, with one bit flipped, can be that for `other`.
    [[nodiscard]] virtual bool isNear(const ParameterSpec& meant, const ParameterSpec& other) const = 0;

    // Gives nothing if the filter's settings are unreadable.
    Result<std::optional<double>> readingsPerSecond();

private:
    Result<double> tareInCounts();
    Result<void> findZeroAndTare(Accident& accident, QStringList& effects);
    Result<void> findStoredSettings(Accident& accident, QStringList& effects);

    SignalCalibrator calibrator_{*this};
    bool identifyingForReport_ = false;
};

} // namespace steelyard::em100
