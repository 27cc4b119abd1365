#include "protocols/simulator/firmware/axd/axd.h"

#include "protocols/simulator/firmware/axd/modbus.h"
#include "protocols/simulator/firmware/axd/scmbus.h"
#include "protocols/simulator/firmware/modbus/rtu.h"

#include <algorithm>

namespace steelyard::sim {

namespace axd {
namespace {

Protocol protocolCode(AxdOptions::Protocol protocol)
{
    switch (protocol) {
    case AxdOptions::Protocol::Modbus: return Protocol::Modbus;
    case AxdOptions::Protocol::Fast: return Protocol::Fast;
    case AxdOptions::Protocol::Scmbus: break;
    }
    return Protocol::Scmbus;
}

Settings settingsAsDelivered(const FirmwareSetup& setup, const AxdOptions& options)
{
    Settings settings;
    const auto preset = [&](std::optional<Setting> setting, std::optional<double> value) {
        if (setting && value && admissible(*setting, *value)) {
            settings.set(*setting, *value);
        }
    };
    preset(Setting::Protocol, static_cast<int>(protocolCode(options.protocol)));
    preset(Setting::LegalForTrade, options.legalForTrade ? 1 : 0);
    preset(Setting::Address, setup.address);
    preset(Setting::Baud, setup.baud);
    for (const auto& [name, value] : setup.settings) {
        preset(settingNamed(name), value);
    }
    return settings;
}

// Power, reset, and the cutting of received bytes into frames.
class AxdFirmware : public Firmware, public SerialSide {
public:
    AxdFirmware(Bridge& bridge, const FirmwareSetup& setup, const AxdOptions& options)
        : board_{bridge, setup.ratedOutput, options, oddKey(), Memory(settingsAsDelivered(setup, options))}
    {}

    void setPower(bool on, Instant at) override
    {
        advanceTo(at);
        if (on && !cell_) {
            start(at);
        } else if (!on && cell_) {
            stop();
            board_.port.cutOff(at);
        }
    }

    void advanceTo(Instant at) override
    {
        now_ = at;
        if (!cell_) {
            return;
        }
        if (const auto end = modbusFrameEnd(); end && *end <= at) {
            cell_->advanceTo(*end);
            serveModbus(board_, *cell_, std::exchange(received_, {}), *end);
        }
        cell_->advanceTo(at);
    }

    [[nodiscard]] std::optional<Instant> nextOutput() const override
    {
        if (!cell_) {
            return std::nullopt;
        }
        return board_.memory.protocol() == Protocol::Modbus ? modbusFrameEnd() : cell_->nextOutput();
    }

    void setInput(int index, bool high) override
    {
        if (index < 0 || index >= inputCount) {
            return;
        }
        board_.inputLevels[index] = high;
        if (cell_) {
            cell_->inputs().drive(index, high, now_);
        }
    }

    InferenceSwitches inferenceSwitches() override
    {
        AxdOptions& options = board_.options;
        if (board_.memory.protocol() == Protocol::Modbus) {
            return {{"modbus-function", switchOf(options.modbus.inputRegisters)},
                    {"modbus-status", switchOf(options.modbus.lacksStatus)},
                    {"modbus-word-order", switchOf(options.modbus.highWordFirst)},
                    {"modbus-tare-register", switchOf(options.modbus.tareLast)},
                    {"modbus-gross-register", switchOf(options.modbus.netFirst)}};
        }
        using Crc = AxdOptions::Crc;
        using Sum = AxdOptions::FastSum;
        return {
            {"crc", [&options](bool other) { options.crc = other ? Crc::Other : Crc::LsbFirst; }},
            {"fast-frame-sum", [&options](bool other) { options.fastSum = other ? Sum::ExclusiveOr : Sum::FromStx; }},
            {"legal-crc-hexadecimal", [&options](bool other) { options.printed.hexadecimalLegalCrc = !other; }},
            {"filter-order-code", switchOf(options.lacksFilterOrderRead)},
            {"stability-code", switchOf(options.stabilityAt84)},
            {"gross-formula", switchOf(options.zeroAfterScale)},
            {"gravity-term", switchOf(options.gravityInverted)}};
    }

    SerialSide* serialSide() override { return this; }

    [[nodiscard]] Truth truth() const override
    {
        Truth truth{.stored = board_.memory.stored().byName(),
                    .working = board_.memory.working().byName(),
                    .storeCount = board_.memory.storeCount(),
                    .restartCount = std::max(startCount_ - 1, 0),
                    .lowpassRuns = board_.filterLog.lowpass,
                    .bandstopRuns = board_.filterLog.bandstop};
        truth.working["tare"] = cell_ ? cell_->weigher().value(Quantity::Tare) : 0;
        truth.working["zero_offset"] = cell_ ? cell_->weigher().zeroOffset() : 0;
        truth.working["streaming"] = cell_ && cell_->streaming() ? 1 : 0;
        return truth;
    }

    [[nodiscard]] SerialFormat format() const override { return board_.port.format(); }

    void receive(std::uint8_t byte, Instant at) override
    {
        if (!cell_ || !cell_->awake(at)) {
            return;
        }
        if (at - format().timeOf(1) >= lastByteAt_ + closingPause() || received_.size() >= modbus::longestFrame) {
            received_.clear();
        }
        received_.push_back(static_cast<char>(byte));
        lastByteAt_ = at;
        if (board_.memory.protocol() == Protocol::Modbus || !isWholeRequest(received_)) {
            return;
        }
        const auto request = parseRequest(std::exchange(received_, {}), board_.options.crc);
        if (request && serveScmbus(board_, *cell_, *request, at) == FollowUp::Reset) {
            stop();
            start(at);
        }
    }

    std::vector<SerialOutput> takeSerialOutput() override { return board_.port.take(); }

    [[nodiscard]] std::vector<std::string> serialKeys() const override
    {
        return board_.memory.protocol() == Protocol::Modbus ? modbusKeys() : scmbusKeys();
    }

private:
    void start(Instant at)
    {
        cell_ = std::make_unique<Cell>(board_, at);
        ++startCount_;
    }

    void stop()
    {
        cell_.reset();
        received_.clear();
        board_.memory.reload();
    }

    // Three and a half characters, as in Modbus RTU. The manual gives no figure for SCMbus.
    [[nodiscard]] Duration closingPause() const { return std::max(format().timeOf(7) / 2, turnaround); }

    [[nodiscard]] std::optional<Instant> modbusFrameEnd() const
    {
        if (board_.memory.protocol() != Protocol::Modbus || received_.empty()) {
            return std::nullopt;
        }
        return lastByteAt_ + closingPause();
    }

    Board board_;
    std::unique_ptr<Cell> cell_; // none without power
    int startCount_ = 0;
    Instant now_;
    std::string received_;
    Instant lastByteAt_;
};

} // namespace
} // namespace axd

std::unique_ptr<Firmware> makeAxd(Bridge& bridge, const FirmwareSetup& setup, const AxdOptions& options)
{
    return std::make_unique<axd::AxdFirmware>(bridge, setup, options);
}

} // namespace steelyard::sim
