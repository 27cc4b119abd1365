#include "protocols/simulator/firmware/lab_instruments.h"

#include "protocols/simulator/firmware/modbus/rtu.h"

#include <QRegularExpression>

#include <array>
#include <cmath>
#include <utility>

namespace steelyard::sim {

namespace {

// It gathers a request until that has ended, and sends what answer() gives.
class AnsweringInstrument : public Firmware, public SerialSide {
public:
    explicit AnsweringInstrument(SerialFormat format) : format_(format) {}

    void setPower(bool /*on*/, Instant /*at*/) override { request_.clear(); }
    [[nodiscard]] std::optional<Instant> nextOutput() const override { return requestEnds_; }
    SerialSide* serialSide() override { return this; }
    [[nodiscard]] Truth truth() const override { return {}; }
    [[nodiscard]] SerialFormat format() const override { return format_; }
    std::vector<SerialOutput> takeSerialOutput() override { return std::exchange(output_, {}); }

    void receive(std::uint8_t byte, Instant at) override
    {
        if (request_.size() < modbus::longestFrame) {
            request_.push_back(static_cast<char>(byte));
        }
        requestEnds_ = endAfter(byte, at);
    }

    void advanceTo(Instant at) override
    {
        constexpr Duration thinkingTime = 10ms;
        if (requestEnds_ && *requestEnds_ <= at) {
            const Instant end = *requestEnds_;
            requestEnds_.reset();
            if (std::string reply = answer(std::exchange(request_, {}), at); !reply.empty()) {
                output_.push_back({end + thinkingTime, format_, std::move(reply)});
            }
        }
    }

private:
    // When the request ends if no byte follows this one; nothing if more must come.
    [[nodiscard]] virtual std::optional<Instant> endAfter(std::uint8_t byte, Instant at) const = 0;
    virtual std::string answer(const std::string& request, Instant at) = 0;

    SerialFormat format_;
    std::string request_;
    std::optional<Instant> requestEnds_;
    std::vector<SerialOutput> output_;
};

class ChamberController final : public AnsweringInstrument {
public:
    ChamberController(Bridge& bridge, RigDrive& drive) : AnsweringInstrument({}), bridge_(bridge), drive_(drive) {}

private:
    static constexpr int address = 1;
    static constexpr unsigned inputRegister = 100;
    static constexpr unsigned setPointRegister = 300;

    // A frame ends with a silence of three and a half characters.
    [[nodiscard]] std::optional<Instant> endAfter(std::uint8_t /*byte*/, Instant at) const override
    {
        return at + format().timeOf(7) / 2;
    }

    std::string answer(const std::string& request, Instant at) override
    {
        const std::optional<std::string_view> message = modbus::messageTo(address, request);
        return message ? modbus::frameFrom(address, replyTo(*message, at)) : std::string();
    }

    std::string replyTo(std::string_view message, Instant at)
    {
        using modbus::Exception;
        const bool reads = message[0] == modbus::readHoldingRegisters || message[0] == modbus::readInputRegisters;
        const std::optional<modbus::Operands> operands = modbus::operandsOf(message);
        if (!operands || (!reads && message[0] != modbus::writeRegister)) {
            return modbus::refusalOf(message, Exception::IllegalFunction);
        }
        const auto [number, operand] = *operands;
        if (reads && operand == 1 && (number == inputRegister || number == setPointRegister)) {
            const double celsius = number == inputRegister ? bridge_.temperature(at) : drive_.state.temperature;
            const std::array tenths{static_cast<std::uint16_t>(std::lround(celsius * 10))};
            return modbus::replyToRead(message, tenths, {}).value_or(std::string());
        }
        if (reads || number != setPointRegister) {
            return modbus::refusalOf(message, Exception::IllegalAddress);
        }
        const double celsius = static_cast<std::int16_t>(operand) / 10.0;
        if (celsius < -73 || celsius > 190) {
            return modbus::refusalOf(message, Exception::IllegalValue);
        }
        drive_.state.temperature = celsius;
        drive_.changed = true;
        return std::string(message);
    }

    Bridge& bridge_;
    RigDrive& drive_;
};

// Its requests end in LF, and its replies in CR LF.
class LineInstrument final : public AnsweringInstrument {
public:
    using Answer = std::function<QString(const QString& request, Instant at)>;

    LineInstrument(SerialFormat format, Answer reply) : AnsweringInstrument(format), reply_(std::move(reply)) {}

private:
    [[nodiscard]] std::optional<Instant> endAfter(std::uint8_t byte, Instant at) const override
    {
        return byte == '\n' ? std::optional(at + 10us) : std::nullopt;
    }

    std::string answer(const std::string& request, Instant at) override
    {
        const QString reply = reply_(QString::fromStdString(request).trimmed(), at);
        return reply.isEmpty() ? std::string() : reply.toStdString() + "\r\n";
    }

    Answer reply_;
};

struct ShownLoad {
    QString digits;
    bool moving = false;
};

// The deck rings after each change, and is steady once that has died down to the last digit.
ShownLoad shownLoad(Bridge& bridge, const RigDrive& drive, Instant at, int decimals)
{
    const double step = std::pow(10.0, -decimals);
    const double kg = bridge.millivoltsPerVolt(at, 1s);
    return {QString::number(std::round(kg / step) * step + 0.0, 'f', decimals),
            std::abs(kg - drive.state.load) > step / 4};
}

} // namespace

std::unique_ptr<Firmware> makeChamberController(Bridge& bridge, RigDrive& drive)
{
    return std::make_unique<ChamberController>(bridge, drive);
}

std::unique_ptr<Firmware> makeScpiThermometer(Bridge& bridge)
{
    const QRegularExpression measure(R"(^:?(MEAS(URE)?:TEMP(ERATURE)?|READ)\?$)");
    return std::make_unique<LineInstrument>(SerialFormat{}, [&bridge, measure](const QString& request, Instant at) {
        if (request.toUpper().contains(measure)) {
            return QString::asprintf("%+.4E", bridge.temperature(at));
        }
        return request.toUpper() == "*IDN?" ? QString("STEELYARD,SIMULATED THERMOMETER,0,1") : QString();
    });
}

std::unique_ptr<Firmware> makeLoadingMachine(Bridge& bridge, RigDrive& drive, double capacity)
{
    const auto answer = [&bridge, &drive, capacity](const QString& request, Instant at) -> QString {
        if (request == "LOAD?") {
            const ShownLoad load = shownLoad(bridge, drive, at, 3);
            return QString("LOAD %1 kg %2").arg(load.digits, load.moving ? "MOVING" : "STEADY");
        }
        if (request == "SET?") {
            return "SET " + QString::number(drive.state.load, 'f', 3);
        }
        bool isNumber = false;
        const double kg = request.mid(4).toDouble(&isNumber);
        if (!request.startsWith("SET ") || !isNumber) {
            return "ERR SYNTAX";
        }
        if (!std::isfinite(kg) || kg < 0 || kg > capacity) {
            return "ERR RANGE";
        }
        drive.state.load = kg;
        drive.changed = true;
        return "OK";
    };
    return std::make_unique<LineInstrument>(SerialFormat{}, answer);
}

std::unique_ptr<Firmware> makeSicsIndicator(Bridge& bridge, const RigDrive& drive, double capacity, int decimals,
                                            SerialFormat format)
{
    const auto answer = [&bridge, &drive, capacity, decimals](const QString& request, Instant at) -> QString {
        if (request != "SI") {
            return request == "I4" ? R"(I4 A "0000000001")" : "ES";
        }
        const ShownLoad load = shownLoad(bridge, drive, at, decimals);
        if (const double kg = load.digits.toDouble(); kg > 1.1 * capacity || kg < -0.1 * capacity) {
            return kg > 0 ? "S +" : "S -";
        }
        return QString("S %1 %2 kg").arg(load.moving ? "D" : "S", load.digits.rightJustified(10));
    };
    return std::make_unique<LineInstrument>(format, answer);
}

} // namespace steelyard::sim
