#pragma once

#include "core/device/status_bracket.h"

#include "protocols/canopen/node_watch.h"
#include "protocols/em100/module.h"

namespace steelyard::em100 {

constexpr std::uint32_t flintecVendorId = 0x44A;

// What a TPDO's status word, or object 2900:13, makes of a value.
Reading withQualifier(Reading reading, unsigned qualifier, bool isWeight);

class CanopenDriver final : public Module, private Streamer {
public:
    using Module::Module;
    ~CanopenDriver() override { line().can().removeListener(&heard_); }

    Result<Identity> identify() override;
    Result<Value> read(const ParameterSpec& spec) override;
    Result<Reading> weigh() override;
    Result<Reading> sample(const ParameterSpec& channel) override;
    Result<Cadence> cadence(const ParameterSpec& channel) override;
    Result<void> write(const ParameterSpec& spec, const Value& value) override;
    Result<void> perform(const ParameterSpec& action, std::optional<double> argument) override;
    Result<void> restart() override;
    void release() override;
    Streamer* streamer() override { return this; }

private:
    Result<std::vector<Reading>> collect(const ParameterSpec& channel, Instant deadline) override;
    void stopStream() override;
    Result<void> startStream(const ParameterSpec& channel);
    Result<void> learnTare(double streamed);

    Result<double> fetch(const ParameterSpec& spec);
    Result<void> put(const ParameterSpec& spec, std::uint32_t data);
    Result<void> sendCommandPdo(const QString& name, int bits);

    canopen::NodeWatch watch_{line(), [this] { return link().address; }};
    StatusBracket bracket_;
    bool foundStopped_ = false;
    const ParameterSpec* streamed_ = nullptr;
    int startedHere_ = 0; // the PDO that the node was started for
    std::vector<std::pair<CanFrame, Instant>> heard_;
    Instant lastHeard_;
    int decimals_ = 0;
    // TPDO1 carries net or gross weight, as somebody last chose, and does not say which.
    bool streamIsNet_ = true;
    double tare_ = 0;
    double lastStreamed_ = 0;
    std::optional<Instant> tareLearned_;
};

} // namespace steelyard::em100
