#pragma once

#include "core/device/status_bracket.h"

#include "protocols/canopen/node_watch.h"
#include "protocols/em100/module.h"

namespace steelyard::em100 {

constexpr std::uint32_t flintecVendorId = 0x44A;
constexpr unsigned taredQualifier = 0x20;

// What the driver borrows.
inline constexpr auto startedLoan = "NMT start";
inline constexpr auto wokenLoan = "NMT stop";
inline constexpr auto signalLoan = "TPDO4";

// Whether a reply has bytes enough for a value of that type.
bool isOfType(const canopen::SdoReply& reply, ObjectType type);
// What a TPDO's status word, or object 2900:13, makes of a value.
Reading withQualifier(Reading reading, unsigned qualifier, bool isWeight);

class CanopenDriver final : public Module, private Streamer {
public:
    using Module::Module;
    ~CanopenDriver() override { line().can().removeListener(&heard_); }

    Result<Identity> identify() override;
    Result<Reading> weigh() override;
    Result<Reading> sample(const ParameterSpec& channel) override;
    Result<Cadence> cadence(const ParameterSpec& channel) override;
    Result<void> restart() override;
    void release() override;
    Streamer* streamer() override { return this; }

    // A request went to the identifier of one of the node's RPDOs, as its emergency has shown.
    Error reportStrayPdo(const QString& request);

protected:
    Result<Value> fetchValue(const ParameterSpec& spec) override;
    Result<void> sendValue(const ParameterSpec& spec, const Value& value) override;
    Result<void> sendAction(const ParameterSpec& action, std::optional<double> argument) override;
    [[nodiscard]] bool isNear(const ParameterSpec& meant, const ParameterSpec& other) const override;
    Result<void> giveBack(const QString& what, double found) override;

private:
    Result<std::vector<Reading>> collect(const ParameterSpec& channel, Instant deadline) override;
    void stopStream() override;
    Result<void> startStream(const ParameterSpec& channel);
    Result<void> learnTare(double streamed);

    // What the node's PDOs and heartbeats tell of its state.
    struct Observation {
        canopen::NmtState state = canopen::NmtState::PreOperational;
        bool certain = true; // false if an operational node would be silent too
    };
    Result<Observation> observe();
    // NMT is not confirmed, and one flipped bit turns most of its commands into a restart.
    Result<void> changeState(canopen::NmtCommand command, bool answersNow = true);
    Result<bool> isRestarting();
    Result<void> wakeIfStopped();
    Result<void> endStream();
    void stopAgain();

    Result<double> fetch(const ParameterSpec& spec, canopen::Asking asking = canopen::Asking::UntilTwoAgree);
    Result<void> refreshDecimals();
    [[nodiscard]] bool isMarker(double result) const;
    Result<void> explainStray(const canopen::SdoConfirmation& confirmation, const QString& request);
    Result<void> put(const ParameterSpec& spec, std::uint32_t data);
    Result<void> chooseStream(const ParameterSpec& action);
    Result<void> sendCommandPdo(const QString& name, int bits);

    canopen::NodeWatch watch_{line(), [this] { return link().address; }};
    StatusBracket bracket_;
    bool foundStopped_ = false;
    const ParameterSpec* streamed_ = nullptr;
    std::vector<std::pair<CanFrame, Instant>> heard_;
    Instant lastHeard_;
    std::optional<int> decimals_;
    bool pointUnreadable_ = false; // so that not every weight waits for it
    // TPDO1 carries net or gross weight, as somebody last chose, and does not say which.
    bool streamIsNet_ = true;
    double tare_ = 0;
    double lastStreamed_ = 0;
    std::optional<Instant> tareLearned_;
};

} // namespace steelyard::em100
