#include "protocols/simulator/firmware/dcell/dcell.h"

#include "protocols/simulator/firmware/dcell/data_format.h"
#include "protocols/simulator/firmware/dcell/memory.h"
#include "protocols/simulator/firmware/dcell/signal_chain.h"
#include "protocols/simulator/firmware/dcell/streamer.h"

#include <bit>
#include <cmath>
#include <string_view>
#include <utility>

namespace steelyard::sim::dcell {

namespace {

enum Descriptor : std::uint8_t { Read = 1, Write = 2, Response = 6, Nak = 21 };

constexpr Duration replyDelay = 500us;
constexpr Duration leaveBusDelay = 100ms; // long enough for the answer to RST to get out, even on a slow and busy bus
constexpr Duration resetTime = 1s;        // chapter 3, "Reset"
constexpr Duration startUpPause = 1s;     // likewise
constexpr Duration thermometerPeriod = 5s;
constexpr Duration recoveryWindow = 2s;
constexpr double thermometerStep = 0.0625;
constexpr float noThermometer = 125;
constexpr double shuntSignal = 0.8; // mV/V
// Even 65535 still rounds to itself.
constexpr float integerReadError = 3.999974F / 4;

bool spells(const CanFrame& frame, std::string_view word)
{
    return frame.size == word.size() && std::equal(word.begin(), word.end(), frame.data.begin());
}

float valueIn(const CanFrame& frame)
{
    std::uint32_t bits = 0;
    for (int index = 2; index < 6; ++index) {
        bits = bits << 8 | frame.data[index];
    }
    return std::bit_cast<float>(bits);
}

bool isReading(int number)
{
    constexpr std::array readings{Mvv, Elec, Cmvv, Craw, Cell, Sraw, Sys, Sout};
    return std::ranges::find(readings, number) != readings.end();
}

class DCell final : public Firmware, public CanSide {
public:
    DCell(Bridge& bridge, const FirmwareSetup& setup, const DCellOptions& options)
        : bridge_(bridge), options_(options), memory_(setup, options.extended), streamer_(memory_.working(), options_)
    {}

    void setPower(bool on, Instant at) override
    {
        advanceTo(at);
        if (!on) {
            phase_ = Phase::Off;
            stop();
            std::erase_if(output_, [at](const CanOutput& output) { return output.at > at; });
        } else if (phase_ == Phase::Off) {
            boot(at);
        }
    }

    void advanceTo(Instant at) override
    {
        if (phase_ == Phase::LeavingBus && at >= resetAt_ + leaveBusDelay) {
            phase_ = Phase::Resetting;
        }
        if (phase_ == Phase::Resetting && at >= resetAt_ + resetTime) {
            boot(resetAt_ + resetTime);
        }
        while (phase_ == Phase::Running) {
            const Instant next = std::min(nextReading_, streamer_.nextInterval().value_or(Instant::max()));
            if (next > at) {
                break;
            }
            if (next == nextReading_) {
                measure(next);
            }
            streamer_.send(next, output_);
        }
    }

    [[nodiscard]] std::optional<Instant> nextOutput() const override
    {
        if (phase_ == Phase::LeavingBus || phase_ == Phase::Resetting) {
            return resetAt_ + resetTime; // it may wake up streaming
        }
        const std::optional<Instant> interval = streamer_.nextInterval();
        return streamer_.watchesForChanges() ? std::min(nextReading_, interval.value_or(Instant::max())) : interval;
    }

    // STAT reports an input that is closed to 0 V.
    void setInput(int index, bool high) override
    {
        if (index == 0) {
            inputClosed_ = !high;
            updateStatus();
        }
    }

    InferenceSwitches inferenceSwitches() override
    {
        return {{"message-byte-numbers", switchOf(options_.lacksMisprintedBytes)},
                {"stop-block-numbers", switchOf(options_.lacksStopBlock)},
                {"message-offset-sign", switchOf(options_.addsMessageOffset)},
                {"identifier-range", switchOf(options_.tenBitIdentifiers)}};
    }

    CanSide* canSide() override { return this; }

    [[nodiscard]] Truth truth() const override
    {
        Truth truth = memory_.truth();
        truth.working["shunt"] = state_.shunt ? 1 : 0;
        truth.working["output"] = state_.output ? 1 : 0;
        truth.working["streaming"] = streamer_.running() ? 1 : 0;
        truth.restartCount = restartCount_;
        return truth;
    }

    [[nodiscard]] std::optional<int> bitRate() const override
    {
        const bool onBus = phase_ == Phase::Running || phase_ == Phase::LeavingBus;
        return onBus ? std::optional(memory_.bitRate()) : std::nullopt;
    }

    void receive(const CanFrame& frame, Instant at) override
    {
        if (phase_ != Phase::Running || frame.remote || frame.extended != usesExtendedIds(memory_.working())) {
            return;
        }
        streamer_.overhear(frame, at);
        if (frame.id == 0) {
            recover(frame, at);
        }
        const bool isRequest = frame.size >= 2 && (frame.data[0] == Read || frame.data[0] == Write);
        if (isRequest && frame.id == ownIdentifier()) {
            if (const std::optional<CanFrame> reply = asOddKeySays(answer(frame, at))) {
                output_.push_back({at + replyDelay, *reply});
            }
            updateStatus();
        }
    }

    std::vector<CanOutput> takeCanOutput() override
    {
        std::ranges::stable_sort(output_, {}, &CanOutput::at);
        return std::exchange(output_, {});
    }

    [[nodiscard]] std::vector<std::string> canKeys() const override
    {
        std::vector<std::string> keys;
        for (const Parameter& parameter : parameters()) {
            if (!parameter.name.empty()) {
                keys.push_back(parameter.name);
            }
        }
        return keys;
    }

private:
    enum class Phase { Off, Running, LeavingBus, Resetting };

    // What a reset forgets.
    struct State {
        SignalChain chain;
        int warnings = 0;
        bool shunt = false;
        bool output = false;
        bool alreadyRead = false;
        std::optional<Instant> recoveryDeadline;
    };

    [[nodiscard]] std::uint32_t ownIdentifier() const
    {
        const std::uint32_t id = identifier(memory_.working(), NodeIdL);
        return options_.tenBitIdentifiers && !usesExtendedIds(memory_.working()) ? id & 0x3FF : id;
    }

    [[nodiscard]] bool lacks(int commandNumber) const
    {
        constexpr std::array misprinted{147, 167, 187, 204};
        return (options_.lacksMisprintedBytes && std::ranges::count(misprinted, commandNumber) > 0) ||
               (options_.lacksStopBlock && commandNumber >= SonB8);
    }

    void boot(Instant at)
    {
        phase_ = Phase::Running;
        memory_.load();
        memory_.latchFlags(Rebooted);
        readThermometer(at);
        nextReading_ = at + startUpPause + updatePeriod(memory_.working());
        streamer_.boot(nextReading_);
        updateStatus();
    }

    void stop()
    {
        state_ = {};
        streamer_.halt();
    }

    void readThermometer(Instant at)
    {
        memory_.working()[Temp] = noThermometer;
        if (options_.hasThermometer) {
            const double celsius = std::clamp(bridge_.temperature(at), -55.0, 125.0); // the DS18S20's range
            memory_.working()[Temp] = static_cast<float>(std::round(celsius / thermometerStep) * thermometerStep);
        }
        nextTemperature_ = at + thermometerPeriod;
    }

    void measure(Instant at)
    {
        if (at >= nextTemperature_) {
            readThermometer(at);
        }
        const Duration period = updatePeriod(memory_.working());
        const double input = bridge_.millivoltsPerVolt(at, period) + (state_.shunt ? shuntSignal : 0);
        state_.warnings = state_.chain.process(static_cast<float>(input), options_.hasThermometer, memory_.working());
        if (state_.shunt || !bridge_.intact()) {
            state_.warnings |= IntegrityLost;
        }
        state_.alreadyRead = false;
        memory_.latchFlags(state_.warnings);
        updateStatus();
        nextReading_ = at + period;
    }

    void updateStatus()
    {
        const int status = state_.warnings | (state_.output ? OutputOn : 0) | (inputClosed_ ? InputClosed : 0) |
                           (state_.shunt ? ShuntOn : 0) | (state_.alreadyRead ? AlreadyRead : 0);
        memory_.working()[Stat] = static_cast<float>(status);
    }

    // Chapter 11, "Resetting to default ID". The bit rate and the identifier size stay.
    void recover(const CanFrame& frame, Instant at)
    {
        if (spells(frame, "MANTRST")) {
            state_.recoveryDeadline = at + recoveryWindow;
        } else if (spells(frame, "DORESET") && state_.recoveryDeadline && at <= *state_.recoveryDeadline) {
            state_.recoveryDeadline.reset();
            memory_.write(NodeIdL, 1);
            memory_.write(NodeIdH, 0);
        }
    }

    CanFrame answer(const CanFrame& request, Instant at)
    {
        const std::uint32_t replyId = (request.id + 1) & identifierMask(memory_.working());
        CanFrame reply = CanFrame::of(replyId, {Nak, request.data[1]}, request.extended);
        const std::optional<int> number = lookUp(request.data[1], options_.contiguousStopBlock);
        if (!number || lacks(request.data[1])) {
            return reply;
        }
        bool accepted = true;
        if (parameters()[*number].access == Access::Execute) {
            // The manual asks for no data with an action, but promises no refusal if there is some.
            if (request.data[0] == Write || options_.readsRunActions) {
                execute(*number, at);
            }
            reply.size = request.data[0] == Write ? 2 : 6;
        } else if (request.data[0] == Write) {
            accepted = request.size == 6 && memory_.write(*number, valueIn(request));
        } else {
            std::ranges::copy(encode(read(*number)), reply.data.begin() + 2);
            reply.size = 6;
        }
        reply.data[0] = accepted ? Response : Nak;
        return reply;
    }

    // Only the reply to a read carries a value.
    [[nodiscard]] std::optional<CanFrame> asOddKeySays(CanFrame reply) const
    {
        const std::optional<int> number = lookUp(reply.data[1], options_.contiguousStopBlock);
        const auto form = number && reply.size == 6 ? oddKey().formOf(parameters()[*number].name) : std::nullopt;
        if (!form) {
            return reply;
        }
        const auto frameOf = [&](std::initializer_list<std::uint8_t> bytes) {
            return CanFrame::of(reply.id, bytes, reply.extended);
        };
        const std::uint8_t command = reply.data[1];
        switch (*form) {
        case OddForm::Longer: reply.size = 8; return reply;
        case OddForm::Shorter: return frameOf({Response, command, reply.data[2], reply.data[3]});
        case OddForm::Letters: return frameOf({Response, command, 0x7F, 0xC0, 0, 0});
        case OddForm::OtherType: return frameOf({Response, command});
        case OddForm::Refusal: return frameOf({Nak, command});
        case OddForm::Silence: break;
        }
        return std::nullopt;
    }

    float read(int number)
    {
        state_.alreadyRead = state_.alreadyRead || isReading(number);
        const bool inexact = options_.inexactIntegers && parameters()[number].bits != 0;
        return memory_.read(number) * (inexact ? integerReadError : 1);
    }

    void execute(int command, Instant at)
    {
        Registers& registers = memory_.working();
        switch (command) {
        case Rst:
            phase_ = Phase::LeavingBus;
            resetAt_ = at;
            ++restartCount_;
            stop();
            break;
        case Snap: state_.chain.requestSnapshot(); break; // of the next reading (chapter 3, "System")
        case Rspt: registers[Peak] = registers[Trof] = registers[Sys]; break;
        case Scon:
        case Scof: state_.shunt = command == Scon; break;
        case Opon:
        case Opof: state_.output = command == Opon; break;
        case StrmOn:
        case StrmOff: streamer_.command(command == StrmOn, at); break;
        default: break; // RSTCANFLG has nothing to clear, since bus errors do not reach the firmware
        }
    }

    Bridge& bridge_;
    DCellOptions options_;
    Memory memory_;
    Streamer streamer_;
    Phase phase_ = Phase::Off;
    State state_;
    bool inputClosed_ = false;
    int restartCount_ = 0;
    Instant resetAt_;
    Instant nextReading_;
    Instant nextTemperature_;
    std::vector<CanOutput> output_;
};

} // namespace

} // namespace steelyard::sim::dcell

namespace steelyard::sim {

std::unique_ptr<Firmware> makeDCell(Bridge& bridge, const FirmwareSetup& setup, const DCellOptions& options)
{
    return std::make_unique<dcell::DCell>(bridge, setup, options);
}

} // namespace steelyard::sim
