#include "protocols/simulator/firmware/modbus/plain_slave.h"

#include "protocols/simulator/firmware/modbus/rtu.h"

#include <utility>

namespace steelyard::sim {

namespace modbus {
namespace {

class PlainSlave final : public Firmware, public SerialSide {
public:
    PlainSlave(const FirmwareSetup& setup, const ModbusSlaveOptions& options)
        : address_(setup.address.value_or(1)), format_{.baud = setup.baud.value_or(9600), .stopBits = 2}
    {
        for (std::uint16_t number = 0; number < options.registerCount; ++number) {
            registers_.push_back(options.registers.contains(number) ? options.registers.at(number) : number);
        }
    }

    void setPower(bool on, Instant /*at*/) override
    {
        powered_ = on;
        received_.clear();
    }

    void advanceTo(Instant at) override
    {
        const std::optional<Instant> end = nextOutput();
        if (!end || *end > at) {
            return;
        }
        const std::string frame = std::exchange(received_, {});
        const std::optional<std::string_view> message = messageTo(address_, frame);
        if (const std::optional<std::string> reply = message ? answer(*message) : std::nullopt) {
            output_.push_back({*end, format_, frameFrom(address_, *reply)});
        }
    }

    // A frame ends with a silence of three and a half characters.
    [[nodiscard]] std::optional<Instant> nextOutput() const override
    {
        return received_.empty() ? std::nullopt : std::optional<Instant>(lastByteAt_ + format_.timeOf(7) / 2);
    }

    SerialSide* serialSide() override { return this; }

    [[nodiscard]] Truth truth() const override
    {
        Truth truth{.storeCount = storeCount_};
        for (unsigned number = 0; number < registers_.size(); ++number) {
            truth.stored[hexName(number, 4)] = registers_[number];
        }
        truth.working = truth.stored;
        return truth;
    }

    [[nodiscard]] SerialFormat format() const override { return format_; }

    void receive(std::uint8_t byte, Instant at) override
    {
        if (powered_ && received_.size() < longestFrame) {
            received_.push_back(static_cast<char>(byte));
        }
        lastByteAt_ = at;
    }

    std::vector<SerialOutput> takeSerialOutput() override { return std::exchange(output_, {}); }

    [[nodiscard]] std::vector<std::string> serialKeys() const override
    {
        std::vector<std::string> keys(registers_.size());
        for (unsigned number = 0; number < keys.size(); ++number) {
            keys[number] = hexName(number, 4);
        }
        return keys;
    }

private:
    std::optional<std::string> answer(std::string_view message)
    {
        if (message[0] == writeRegister) {
            return write(message);
        }
        if (message[0] != readHoldingRegisters && message[0] != readInputRegisters) {
            return refusalOf(message, Exception::IllegalFunction);
        }
        if (const auto fault = faultOfRead(message, {0, static_cast<unsigned>(registers_.size())})) {
            return refusalOf(message, *fault);
        }
        const auto [first, count] = *operandsOf(message);
        return replyToRead(message, std::span(registers_).subspan(first, count), oddKey());
    }

    std::string write(std::string_view message)
    {
        const std::optional<Operands> operands = operandsOf(message);
        if (!operands || operands->first >= registers_.size()) {
            return refusalOf(message, operands ? Exception::IllegalAddress : Exception::IllegalValue);
        }
        registers_[operands->first] = static_cast<std::uint16_t>(operands->second);
        ++storeCount_;
        return std::string(message);
    }

    int address_;
    SerialFormat format_;
    std::vector<std::uint16_t> registers_;
    bool powered_ = false;
    int storeCount_ = 0;
    std::string received_;
    Instant lastByteAt_;
    std::vector<SerialOutput> output_;
};

} // namespace
} // namespace modbus

std::unique_ptr<Firmware> makeModbusSlave(const FirmwareSetup& setup, const ModbusSlaveOptions& options)
{
    return std::make_unique<modbus::PlainSlave>(setup, options);
}

} // namespace steelyard::sim
