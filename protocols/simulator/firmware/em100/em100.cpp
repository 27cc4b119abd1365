#include "protocols/simulator/firmware/em100/em100.h"

#include "protocols/simulator/firmware/em100/ascii_commands.h"
#include "protocols/simulator/firmware/em100/can_node.h"
#include "protocols/simulator/firmware/em100/filter.h"
#include "protocols/simulator/firmware/em100/serial_port.h"

#include <cmath>

namespace steelyard::sim {
namespace em100 {
namespace {

constexpr Duration startUpTime = 400ms; // the longest that 5.1.4 allows
constexpr Duration coarsePeriod = 100ms;

Memory memoryFrom(const FirmwareSetup& setup, const Em100Options& options)
{
    Memory memory{.serialNumber = setup.serialNumber};
    Settings& settings = memory.settings;
    settings.adopt(setup.settings);
    settings.set(Key::Address, setup.address.value_or(settings[Key::Address]));
    settings.set(Key::Baud, setup.baud.value_or(settings[Key::Baud]));
    settings.set(Key::NodeId, options.nodeId.value_or(settings[Key::NodeId]));
    settings.set(Key::BitRate, options.bitRate ? *options.bitRate / 1000 : settings[Key::BitRate]);
    memory.communication = Communication(settings[Key::NodeId], setup.settings).written();
    for (const auto& [name, value] : setup.settings) {
        if (name == "tare" && std::isfinite(value)) {
            memory.tare = value;
        } else if (name == "zero_offset" && std::isfinite(value)) {
            memory.zeroOffset = value;
        }
    }
    return memory;
}

// Power, resets and the passing of time.
class Em100 final : public Firmware, public SerialSide, public CanSide {
public:
    Em100(Bridge& bridge, const FirmwareSetup& setup, const Em100Options& options)
        : bridge_(bridge), memory_(memoryFrom(setup, options)), options_(options)
    {
        clearRam();
    }

    void setPower(bool on, Instant at) override
    {
        advanceTo(at);
        if (std::exchange(powered_, on) == on) {
            return;
        }
        if (on) {
            restart();
        } else {
            serialOutbox_.dropAfter(at);
            clearRam();
        }
    }

    void advanceTo(Instant at) override
    {
        now_ = std::max(now_, at);
        while (powered_) {
            const Instant conversion = nextConversion();
            if (const auto timer = ram_->can.nextTimer(); timer && *timer <= std::min(conversion, at)) {
                ram_->can.runTimers(*timer);
            } else if (conversion > at) {
                break;
            } else if (!ram_->lastConversion || unobservedUntil(at)) {
                convertCoarsely(ram_->lastConversion ? *ram_->lastConversion + coarsePeriod : conversion);
            } else {
                convert(conversion);
            }
        }
    }

    [[nodiscard]] std::optional<Instant> nextOutput() const override
    {
        const auto timer = ram_->can.nextTimer();
        if (!streaming()) {
            return timer;
        }
        const Filter& filter = ram_->filter;
        const Instant reading = nextConversion() + (filter.conversionsUntilReading() - 1) * filter.conversionPeriod();
        return std::min(reading, timer.value_or(reading));
    }

    void setInput(int index, bool high) override
    {
        if (index != 0 && index != 1) {
            return;
        }
        inputs_ = high ? inputs_ | 1 << index : inputs_ & ~(1 << index);
        if (running()) {
            ram_->module.inputChanged(inputs_, now_);
        } else {
            ram_->module.setInputs(inputs_);
        }
    }

    InferenceSwitches inferenceSwitches() override
    {
        return {{"reply-forms", switchOf(options_.spaceAfterLetter)},
                {"string-checksum", switchOf(options_.onesComplementChecksum)},
                {"out-of-range-letters", switchOf(options_.grossBeyondLimits)},
                {"span-from-zero", switchOf(options_.spanIncludesZero)},
                {"no-result-marker", switchOf(options_.zeroForNoResult)},
                {"decimal-sub-indices", switchOf(options_.hexadecimalSubIndices)},
                {"float-decimal-point", switchOf(options_.floatsInCounts)},
                {"signal-pdo-format", switchOf(options_.signalPdoAsFloat)}};
    }

    SerialSide* serialSide() override { return this; }
    [[nodiscard]] SerialFormat format() const override { return ram_->serial.format(); }
    std::vector<SerialOutput> takeSerialOutput() override { return serialOutbox_.take(); }
    [[nodiscard]] std::vector<std::string> serialKeys() const override { return asciiKeys(); }

    void receive(std::uint8_t byte, Instant at) override
    {
        if (running()) {
            ram_->serial.receive(byte, at);
            followCommand();
        }
    }

    CanSide* canSide() override { return this; }
    std::vector<CanOutput> takeCanOutput() override { return canOutbox_.take(); }
    [[nodiscard]] std::vector<std::string> canKeys() const override { return sdoKeys(); }

    [[nodiscard]] std::optional<int> bitRate() const override
    {
        return running() ? std::optional(ram_->can.bitRate()) : std::nullopt;
    }

    void receive(const CanFrame& frame, Instant at) override
    {
        if (running()) {
            ram_->can.receive(frame, at);
            followCommand();
        }
    }

    [[nodiscard]] Truth truth() const override
    {
        return {storedValues(), workingValues(), memory_.storeCount, std::max(starts_ - 1, 0)};
    }

private:
    // This holds all that a reset loses.
    struct Ram {
        Module module;
        SerialPort serial;
        CanNode can;
        Filter filter;
        Instant readyAt;
        std::optional<Instant> lastConversion;

        Ram(Em100& device, Instant ready)
            : module(device.memory_, device.options_, device.oddKey(), ready), serial(module, device.serialOutbox_),
              can(module, device.canOutbox_), filter(FilterChoice::of(module.settings())), readyAt(ready)
        {
            module.setInputs(device.inputs_);
        }
    };

    void clearRam() { ram_ = std::make_unique<Ram>(*this, now_ + startUpTime); }

    void restart()
    {
        ++starts_;
        clearRam();
    }

    void followCommand()
    {
        const Module& module = ram_->module;
        if (module.resetRequested()) {
            restart();
        } else if (const auto choice = FilterChoice::of(module.settings()); choice != ram_->filter.choice()) {
            ram_->filter = Filter(choice, module.scale().signal());
            ram_->lastConversion = now_;
        }
    }

    [[nodiscard]] bool running() const { return powered_ && ram_->lastConversion.has_value(); }
    [[nodiscard]] bool streaming() const { return ram_->serial.streaming() || ram_->can.streaming(); }

    [[nodiscard]] Instant nextConversion() const
    {
        return ram_->lastConversion ? *ram_->lastConversion + ram_->filter.conversionPeriod() : ram_->readyAt;
    }

    // Whether single conversions of this moment will have left no trace by `at`. A simulated night would otherwise
    // take tens of millions of them.
    [[nodiscard]] bool unobservedUntil(Instant at) const
    {
        const Module& module = ram_->module;
        const std::chrono::milliseconds motionTime(module.settings()[Key::MotionTime]);
        return at - nextConversion() > coarsePeriod + motionTime + ram_->filter.memory() && !streaming() &&
               !module.checkweigher().enabled();
    }

    double sample(Instant at, Duration window)
    {
        ram_->lastConversion = at;
        const double mvv = bridge_.millivoltsPerVolt(at, window);
        // An open input drives the converter to its rail.
        return bridge_.intact() && !std::isnan(mvv) ? std::clamp(mvv, -adcFullScaleMvv, adcFullScaleMvv)
                                                    : adcFullScaleMvv;
    }

    void convertCoarsely(Instant at)
    {
        const double mvv = sample(at, coarsePeriod);
        ram_->filter.settleAt(mvv);
        ram_->module.take(mvv, bridge_.intact(), at);
    }

    void convert(Instant at)
    {
        Filter& filter = ram_->filter;
        if (const auto mvv = filter.push(sample(at, filter.conversionPeriod()))) {
            ram_->module.take(*mvv, bridge_.intact(), at);
            ram_->serial.readingMade(at, filter.conversionsPerReading() * filter.conversionPeriod());
            ram_->can.readingMade(at);
        }
    }

    [[nodiscard]] NamedValues storedValues() const
    {
        NamedValues values = memory_.settings.named();
        for (const Key unkept : {Key::HostOutputs, Key::OutputMask, Key::PresetTare}) {
            values.erase(std::string(specOf(unkept).name));
        }
        values.insert(memory_.communication.begin(), memory_.communication.end());
        if (memory_.tare) {
            values["tare"] = *memory_.tare;
        }
        if (memory_.zeroOffset) {
            values["zero_offset"] = *memory_.zeroOffset;
        }
        return values;
    }

    [[nodiscard]] NamedValues workingValues() const
    {
        NamedValues values = ram_->module.settings().named();
        values.merge(ram_->can.writtenObjects());
        values["tare"] = ram_->module.scale().tare();
        values["zero_offset"] = ram_->module.scale().zeroOffset();
        values["streaming"] = streaming() ? 1 : 0;
        values["open"] = running() && ram_->serial.open() ? 1 : 0;
        values["nmt_state"] = static_cast<int>(running() ? ram_->can.state() : NmtState::BootUp);
        return values;
    }

    Bridge& bridge_;
    Memory memory_;
    Em100Options options_;
    Outbox<SerialOutput> serialOutbox_;
    Outbox<CanOutput> canOutbox_;
    Instant now_;
    bool powered_ = false;
    int starts_ = 0;
    int inputs_ = 0;
    std::unique_ptr<Ram> ram_;
};

} // namespace
} // namespace em100

std::unique_ptr<Firmware> makeEm100(Bridge& bridge, const FirmwareSetup& setup, const Em100Options& options)
{
    return std::make_unique<em100::Em100>(bridge, setup, options);
}

} // namespace steelyard::sim
