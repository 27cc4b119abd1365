#include "protocols/simulator/firmware/axd/scmbus.h"

#include "protocols/simulator/firmware/axd/encoding.h"
#include "protocols/simulator/firmware/axd/parameters.h"

namespace steelyard::sim::axd {

namespace {

// The commands that are no settings (chapter 3, 5.5.1, 5.7 and 5.8.1).
enum class Command : std::uint8_t {
    Gross = 0x10,
    Tare = 0x11,
    Net = 0x12,
    Points = 0x13,
    Result = 0x14,
    CycleCount = 0x15,
    Average = 0x16,
    RunningTotal = 0x17,
    Deviation = 0x18,
    ProductVersion = 0x26,
    MetrologicalVersion = 0x27,
    Reset = 0xD0,
    Store = 0xD1,
    RestoreDefaults = 0xD2,
    TakeZero = 0xD3,
    TakeTare = 0xD4,
    AbortCalibration = 0xD6,
    AdjustSpan = 0xD7,
    AdjustZero = 0xD8,
    SaveCalibration = 0xDE,
    Clear = 0xDF,
    StreamGross = 0xE0,
    StreamNet = 0xE1,
    StreamPoints = 0xE2,
    StopStream = 0xE3,
    StartCycle = 0xE4,
    StopCycle = 0xE5,
    CancelTare = 0xE6,
    ToggleOutput1 = 0xE7,
    ToggleOutput2 = 0xE8,
    ToggleOutput3 = 0xE9,
    ToggleOutput4 = 0xEA,
    ErasePeak = 0xEB,
    CalibrateWithLoad = 0xEC,
    DynamicZero = 0xED,
    Quality = 0xEF,
};

constexpr std::uint8_t broadcastAddress = 0; // 5.1.2

// One request on its way to a reply.
class Exchange {
public:
    Exchange(Board& board, Cell& cell, const Request& request, Instant at)
        : board_(board), cell_(cell), request_(request), command_(static_cast<Command>(request.command)), at_(at)
    {}

    // Gives nothing if the cell will answer later, or not at all.
    std::optional<std::string> reply()
    {
        if (const Outcome outcome = commandWithValue(); outcome != Outcome::UnknownCommand) {
            return frameFor(outcome);
        }
        if (const auto frame = reading()) {
            if (!request_.value.empty()) {
                return frameFor(Outcome::Refused);
            }
            const std::optional<OddForm> form = board_.odd.formOf(hexName(request_.command, 2));
            return form ? oddReading(*form) : frame;
        }
        if (!isFunction()) {
            return frameFor(Outcome::UnknownCommand);
        }
        if (!request_.value.empty()) {
            return frameFor(Outcome::Refused);
        }
        if (command_ == Command::TakeZero || command_ == Command::TakeTare) {
            return acquire();
        }
        return frameFor(runFunction() ? Outcome::Done : Outcome::Refused);
    }

private:
    // 2.2.1 and 2.2.4
    [[nodiscard]] std::string frameFor(Outcome outcome) const
    {
        if (outcome == Outcome::Done) {
            return request_.frame;
        }
        return standardFrame(request_.address, outcome == Outcome::Refused ? "\xFF" : "\xFE", board_.options.crc);
    }

    Outcome commandWithValue()
    {
        switch (command_) {
        case Command::StreamGross: return stream(Quantity::Gross);
        case Command::StreamNet: return stream(Quantity::Net);
        case Command::StreamPoints: return stream(Quantity::Points);
        default: return writeParameter(board_.memory, request_.command, request_.value, board_.options.printed);
        }
    }

    // 3.2 gives the duration no unit. Every other time of the manual is in milliseconds.
    Outcome stream(Quantity quantity)
    {
        const auto duration = fromDecimal(request_.value, 5);
        if (!duration || *duration < 0) {
            return Outcome::Refused;
        }
        cell_.startStream(quantity, at_, at_ + std::chrono::milliseconds(static_cast<int>(*duration)));
        return Outcome::Done;
    }

    [[nodiscard]] std::optional<Quantity> quantityAsked() const
    {
        switch (command_) {
        case Command::Gross: return Quantity::Gross;
        case Command::Tare: return Quantity::Tare;
        case Command::Net: return Quantity::Net;
        case Command::Points: return Quantity::Points;
        default: return std::nullopt;
        }
    }

    // A standard frame, also from a cell that sends its measurements in fast ones.
    [[nodiscard]] std::optional<std::string> oddReading(OddForm form) const
    {
        if (form == OddForm::Silence) {
            return std::nullopt;
        }
        if (form == OddForm::Refusal) {
            return frameFor(Outcome::UnknownCommand);
        }
        std::string body;
        if (const auto quantity = quantityAsked()) {
            const Measurement measurement = cell_.measure(*quantity, at_);
            body = toBytes(measurement.status, 2) + oddText(textOf(measurement, board_.options), form);
        } else {
            body = toBytes(request_.command, 1) + oddText(valueRead().value_or(""), form);
        }
        return standardFrame(request_.address, body, board_.options.crc);
    }

    [[nodiscard]] std::optional<std::string> reading() const
    {
        if (const auto quantity = quantityAsked()) {
            return cell_.measurementFrame(request_.address, *quantity, at_);
        }
        const auto value = valueRead();
        if (!value) {
            return std::nullopt;
        }
        return standardFrame(request_.address, toBytes(request_.command, 1) + *value, board_.options.crc);
    }

    [[nodiscard]] std::optional<std::string> valueRead() const
    {
        const Checkweigher& checkweigher = cell_.checkweigher();
        const int noResult = board_.options.printed.sevenDigitNoResult ? 0xFFFFFFF : -1;
        switch (command_) {
        case Command::Result: return toNibbles(static_cast<std::int32_t>(checkweigher.result().value_or(noResult)));
        case Command::CycleCount: return toDecimal(checkweigher.results().count(), 8);
        case Command::Average: return toDecimal(checkweigher.results().mean(), 8);
        case Command::RunningTotal: return toDecimal(checkweigher.results().total(), 8);
        case Command::Deviation: return toFloatNibbles(checkweigher.results().deviation());
        case Command::Quality: return toFloatNibbles(checkweigher.quality());
        case Command::ProductVersion: return "00100";
        case Command::MetrologicalVersion: return "00001";
        default: break;
        }
        if (request_.command == 0x52 && board_.options.lacksFilterOrderRead) {
            return std::nullopt;
        }
        const bool stability = request_.command == 0x84 && board_.options.stabilityAt84;
        return readParameter(board_.memory, stability ? 0x5E : request_.command, board_.options.printed);
    }

    // The three runs of codes in 3.1.
    [[nodiscard]] bool isFunction() const
    {
        using enum Command;
        return (command_ >= Reset && command_ <= TakeTare) ||
               (command_ >= AbortCalibration && command_ <= AdjustZero) ||
               (command_ >= SaveCalibration && command_ <= DynamicZero);
    }

    std::optional<std::string> acquire()
    {
        const auto kind = command_ == Command::TakeZero ? Acquisition::Kind::Zero : Acquisition::Kind::Tare;
        if (cell_.acquire({kind, frameFor(Outcome::Done), frameFor(Outcome::Refused)}, at_)) {
            return std::nullopt;
        }
        return frameFor(Outcome::Refused);
    }

    bool runFunction()
    {
        switch (command_) {
        case Command::Store: cell_.calibration().storeAllSettings(); break;
        case Command::RestoreDefaults:
            board_.memory.restoreDefaults();
            cell_.calibration().leave();
            cell_.weigher().cancelZero();
            cell_.weigher().cancelTare();
            break;
        case Command::AbortCalibration: cell_.calibration().abort(); break;
        case Command::AdjustSpan: return cell_.calibration().adjustSpanToCapacity();
        case Command::AdjustZero: return cell_.calibration().adjustZero();
        case Command::CalibrateWithLoad: return cell_.calibration().adjustSpanToLoad();
        case Command::SaveCalibration: cell_.calibration().save(); break;
        case Command::Clear: cell_.checkweigher().clear(); break;
        case Command::StopStream: cell_.stopStream(); break;
        case Command::StartCycle: return cell_.checkweigher().start(at_);
        case Command::StopCycle: cell_.checkweigher().stop(); break;
        case Command::CancelTare: cell_.weigher().cancelTare(); break;
        case Command::ToggleOutput1: return cell_.outputs().toggle(0);
        case Command::ToggleOutput2: return cell_.outputs().toggle(1);
        case Command::ToggleOutput3: return cell_.outputs().toggle(2);
        case Command::ToggleOutput4: return cell_.outputs().toggle(3);
        case Command::DynamicZero: cell_.autoZero().startDynamicZero(at_); break;
        case Command::Reset:     // follows its acknowledgement
        case Command::ErasePeak: // no command reads the peak, so none is kept
        default: break;
        }
        return true;
    }

    Board& board_;
    Cell& cell_;
    const Request& request_;
    Command command_;
    Instant at_;
};

} // namespace

FollowUp serveScmbus(Board& board, Cell& cell, const Request& request, Instant at)
{
    if (request.address != broadcastAddress && request.address != board.memory.code(Setting::Address)) {
        return FollowUp::KeepRunning;
    }
    if (const auto reply = Exchange(board, cell, request, at).reply()) {
        board.port.send(*reply, at + turnaround);
    }
    const bool reset = static_cast<Command>(request.command) == Command::Reset && request.value.empty();
    return reset ? FollowUp::Reset : FollowUp::KeepRunning;
}

std::vector<std::string> scmbusKeys()
{
    using enum Command;
    std::vector<std::string> keys;
    for (const Command command : {Gross, Tare, Net, Points, Result, CycleCount, Average, RunningTotal, Deviation,
                                  Quality, ProductVersion, MetrologicalVersion}) {
        keys.push_back(hexName(static_cast<unsigned>(command), 2));
    }
    for (const std::uint8_t code : parameterReadCodes()) {
        keys.push_back(hexName(code, 2));
    }
    return keys;
}

} // namespace steelyard::sim::axd
