#include "protocols/simulator/firmware/cell740d/cell740d.h"

#include "protocols/simulator/firmware/cell740d/converter.h"
#include "protocols/simulator/firmware/cell740d/settings.h"
#include "protocols/simulator/firmware/cell740d/text.h"

#include <utility>

namespace steelyard::sim::cell740d {

namespace {

using Reply = std::optional<std::string>; // without the CR; nothing for silence

constexpr const char* ack = "\x06";
constexpr const char* nak = "\x15";
constexpr int newCellsAddress = 99;
constexpr std::uint32_t serialNumberModulus = 100'000'000; // ADR? has room for eight digits
constexpr std::size_t bufferSize = 32;
constexpr Duration turnaround = 2ms;
constexpr Duration restartTime = 100ms; // section 4.7

class Cell740d final : public Firmware, public SerialSide {
public:
    Cell740d(Bridge& bridge, const FirmwareSetup& setup, const Cell740dOptions& options)
        : options_(options), serialNumber_(setup.serialNumber % serialNumberModulus), capacity_(setup.capacity),
          ratedOutput_(setup.ratedOutput), settings_(Settings::from(setup)), converter_(bridge)
    {}

    void setPower(bool on, Instant at) override
    {
        if (on != powered_) {
            powered_ = on;
            restart(at);
            std::erase_if(output_, [at](const SerialOutput& output) { return output.at > at; });
        }
    }

    void advanceTo(Instant at) override
    {
        if (powered_) {
            converter_.advanceTo(at);
        }
    }

    [[nodiscard]] std::optional<Instant> nextOutput() const override { return std::nullopt; }

    InferenceSwitches inferenceSwitches() override
    {
        return {{"reply-widths", switchOf(options_.dropsLeadingZeros)},
                {"crc-polynomial", switchOf(options_.crcAsNamed)},
                {"zero-before-gain", switchOf(options_.zeroAfterGain)}};
    }

    SerialSide* serialSide() override { return this; }

    [[nodiscard]] Truth truth() const override
    {
        Truth truth{settings_.byMnemonic(), settings_.byMnemonic(), storeCount_, restartCount_};
        truth.working["CHK"] = static_cast<int>(checksum_);
        return truth;
    }

    [[nodiscard]] SerialFormat format() const override { return {settings_.baud, 1}; }

    void receive(std::uint8_t byte, Instant at) override
    {
        if (!powered_ || at < readyAt_) {
            return;
        }
        if (byte != '\r') {
            if (line_.size() < bufferSize) {
                line_.push_back(static_cast<char>(byte));
            }
            return;
        }
        const bool overflowed = line_.size() == bufferSize;
        const std::optional<Request> request = parseRequest(std::exchange(line_, {}));
        if (!request || overflowed) {
            return;
        }
        const SerialFormat oldFormat = format(); // section 4.12
        if (const Reply reply = handle(*request, at)) {
            output_.push_back({at + turnaround, oldFormat, *reply + '\r'});
        }
    }

    std::vector<SerialOutput> takeSerialOutput() override { return std::exchange(output_, {}); }

    [[nodiscard]] std::vector<std::string> serialKeys() const override
    {
        return {"ADR", "BAU", "CAP", "CHK", "FIL", "GAI", "NOM", "STU", "TRG", "VAL", "VER", "ZER"};
    }

private:
    void restart(Instant at)
    {
        readyAt_ = at + restartTime;
        converter_.restart(readyAt_);
        line_.clear();
        checksum_ = Checksum::None;
        triggered_ = 0;
    }

    Reply handle(const Request& request, Instant at)
    {
        const bool isEntry = request.form == Request::Form::Entry;
        if (isEntry && request.command == "ADR") {
            return changeAddress(request);
        }
        if (request.address == broadcastAddress) {
            // Section 4 gives a broadcast form only to commands without arguments.
            if (isEntry && request.arguments.empty()) {
                act(request.command, at);
            }
            return std::nullopt;
        }
        if (request.address != settings_.address || (request.command == "CHK" && options_.ignoresChecksumCommand)) {
            return std::nullopt;
        }
        if (request.form == Request::Form::Query) {
            return query(request.command);
        }
        if (!isEntry || request.arguments.size() > 1) {
            return nak;
        }
        if (!request.arguments.empty()) {
            return enter(request.command, request.arguments.front()) ? ack : nak;
        }
        if (request.command == "VAL") {
            return weightReply("VAL", weight());
        }
        if (request.command == "ZER") {
            return !converter_.faulty() && store("ZER", countsBeforeZero()) ? ack : nak;
        }
        return act(request.command, at) ? ack : nak;
    }

    // Section 4.1.
    Reply changeAddress(const Request& request)
    {
        const std::vector<std::string>& arguments = request.arguments;
        const bool isBroadcast = request.address == broadcastAddress;
        const int meant = request.address == newCellsAddress ? broadcastAddress : request.address;
        const bool bySerialNumber = arguments.size() >= 2;
        if ((!isBroadcast && meant != settings_.address) ||
            (bySerialNumber && parseWhole(arguments[1]) != serialNumber_)) {
            return std::nullopt;
        }
        const bool moved = !arguments.empty() && arguments.size() <= 2 && store("ADR", parseWhole(arguments[0]));
        if ((isBroadcast && !bySerialNumber) || (moved && !options_.acknowledgesAddressChange)) {
            return std::nullopt;
        }
        return moved ? ack : nak;
    }

    // The commands that can also be broadcast. False for any other.
    bool act(const std::string& command, Instant at)
    {
        if (command == "TRG") {
            triggered_ = weight();
            return true;
        }
        if (command == "RDV") {
            settings_ = {};
            ++storeCount_;
        } else if (command != "RES") {
            return false;
        }
        ++restartCount_;
        restart(at + turnaround);
        return true;
    }

    bool enter(const std::string& command, const std::string& argument)
    {
        const std::optional<double> value = command == "GAI" ? parseGain(argument) : parseWhole(argument);
        if (command == "CHK" && options_.hasChecksum && value && *value >= 0 && *value <= 2) {
            checksum_ = static_cast<Checksum>(static_cast<int>(*value));
            return true;
        }
        return store(command, value);
    }

    bool store(const std::string& mnemonic, std::optional<double> value)
    {
        const bool accepted = value && settings_.set(mnemonic, *value);
        storeCount_ += accepted ? 1 : 0;
        return accepted;
    }

    [[nodiscard]] Reply query(const std::string& command) const
    {
        if (command == "TRG") {
            return weightReply(command, withholdsWeight() ? std::nullopt : triggered_);
        }
        std::optional<std::string> value = valueOf(command);
        if (!value) {
            return nak;
        }
        while (options_.dropsLeadingZeros && command != "STU" && value->size() > 1 && value->starts_with('0')) {
            value->erase(0, 1);
        }
        const std::string from = command == "STU" ? "" : ":" + padded(settings_.address, 2);
        return replyToRead(command, *value, [&](const std::string& text) { return text + from; });
    }

    [[nodiscard]] std::optional<std::string> valueOf(const std::string& command) const
    {
        if (command == "STU") {
            // A fault shows as nothing at the input, as in section 4.11.
            return std::string(converter_.faulty() ? "001" : "000") + (options_.setsReservedStatusBit ? "010" : "000");
        }
        if (command == "VER") {
            return options_.hasChecksum ? "01.009" : "01.007";
        }
        if (command == "ADR") {
            return padded(serialNumber_, 8);
        }
        if (command == "CAP") {
            return padded(capacity_, 9, 1);
        }
        if (command == "GAI") {
            return padded(settings_.gain, 8, 6);
        }
        if (command == "CHK" && options_.hasChecksum) {
            return padded(static_cast<int>(checksum_), 8);
        }
        const std::map<std::string, double> values = settings_.byMnemonic();
        return values.contains(command) ? std::optional(padded(values.at(command), 8)) : std::nullopt;
    }

    // `complete` adds what follows the value.
    template <typename Complete>
    [[nodiscard]] Reply replyToRead(const std::string& key, const std::string& value, const Complete& complete) const
    {
        const std::optional<OddForm> form = oddKey().formOf(key);
        if (form == OddForm::Silence) {
            return std::nullopt;
        }
        return form == OddForm::Refusal ? nak : complete(form ? oddText(value, *form) : value);
    }

    // The silence came with the checksum, in software 1.009 (section 5).
    [[nodiscard]] bool withholdsWeight() const { return options_.hasChecksum && converter_.faulty(); }

    [[nodiscard]] double countsBeforeZero() const
    {
        const double counts = converter_.millivoltsPerVolt(settings_.filter) / ratedOutput_ * settings_.nominal;
        return options_.zeroAfterGain ? counts * settings_.gain : counts;
    }

    [[nodiscard]] std::optional<double> weight() const
    {
        if (withholdsWeight()) {
            return std::nullopt;
        }
        return (countsBeforeZero() - settings_.zero) * (options_.zeroAfterGain ? 1 : settings_.gain);
    }

    [[nodiscard]] Reply weightReply(const std::string& key, std::optional<double> counts) const
    {
        const auto check = [this](const std::string& text) {
            return withChecksum(text, checksum_, options_.crcAsNamed);
        };
        return counts ? replyToRead(key, weightText(*counts), check) : std::nullopt;
    }

    Cell740dOptions options_;
    std::uint32_t serialNumber_;
    double capacity_;
    double ratedOutput_;
    Settings settings_;
    Converter converter_;
    bool powered_ = false;
    Instant readyAt_;
    std::string line_;
    Checksum checksum_ = Checksum::None;
    std::optional<double> triggered_; // nothing if TRG met a fault
    int storeCount_ = 0;
    int restartCount_ = 0;
    std::vector<SerialOutput> output_;
};

} // namespace

} // namespace steelyard::sim::cell740d

namespace steelyard::sim {

std::unique_ptr<Firmware> makeCell740d(Bridge& bridge, const FirmwareSetup& setup, const Cell740dOptions& options)
{
    return std::make_unique<cell740d::Cell740d>(bridge, setup, options);
}

} // namespace steelyard::sim
