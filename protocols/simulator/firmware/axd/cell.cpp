#include "protocols/simulator/firmware/axd/cell.h"

#include "protocols/simulator/firmware/axd/encoding.h"
#include "protocols/simulator/firmware/axd/frames.h"

#include <algorithm>

namespace steelyard::sim::axd {

namespace {

constexpr Duration startUpTime = 500ms;
constexpr Duration stabilityPatience = 5s; // 3.1
constexpr Duration legalWarmUp = 15s;      // 5.5.2
constexpr unsigned reservedStatusBits = 0x8080;

unsigned bitIf(bool set, int position)
{
    return set ? 1U << position : 0;
}

} // namespace

Cell::Cell(Board& board, Instant resetAt)
    : board_(board), resetAt_(resetAt), nextConversion_(resetAt + startUpTime),
      converter_(board.bridge, board.ratedOutput, board.memory),
      weigher_(board.memory, board.options, converter_.conversionsForStability(), board.filterLog),
      autoZero_(board.memory, weigher_, converter_.period()),
      calibration_(board.memory, weigher_, board.options.calibrationStoredBy), checkweigher_(board.memory, weigher_),
      inputs_(board.memory, board.inputLevels), outputs_(board.memory, weigher_, checkweigher_, inputs_)
{}

bool Cell::awake(Instant at) const
{
    return at >= resetAt_ + startUpTime;
}

void Cell::advanceTo(Instant at)
{
    for (Instant now = nextEvent(); now <= at; now = nextEvent()) {
        const bool converting = now == nextConversion_;
        if (converting) {
            convert(now);
        }
        for (int index = 0; index < inputCount; ++index) {
            if (inputs_.settle(index, now) && awake(now)) {
                obeyInput(index, now);
            }
        }
        continueAcquisition(now);
        continueStream(now, converting);
    }
}

std::optional<Instant> Cell::nextOutput() const
{
    return stream_ || acquisition_ ? nextEvent() : inputs_.nextChange();
}

// 2.2.3
Measurement Cell::measure(Quantity quantity, Instant at) const
{
    unsigned status = reservedStatusBits | static_cast<unsigned>(quantity) |
                      static_cast<unsigned>(weigher_.range()) << 2 | bitIf(weigher_.stable(), 4) |
                      bitIf(weigher_.atZero(), 5) | bitIf(weigher_.tared(), 14);
    for (int index = 0; index < inputCount; ++index) {
        status |= bitIf(inputs_.high(index), 8 + index);
    }
    for (int index = 0; index < outputCount; ++index) {
        status |= bitIf(outputs_.high(index), 10 + index);
    }
    Measurement measurement{.status = static_cast<std::uint16_t>(status)};
    if (!withheld(quantity, at)) {
        measurement.value = static_cast<std::int32_t>(weigher_.value(quantity));
    }
    return measurement;
}

// A fast frame has no way to say "not available", and is for transmitters only (2.2.3).
std::string Cell::measurementFrame(std::uint8_t address, Quantity quantity, Instant at) const
{
    const Measurement measurement = measure(quantity, at);
    if (board_.memory.protocol() == Protocol::Fast && board_.memory.transmitter() && measurement.value) {
        return fastFrame(measurement.status, *measurement.value, board_.options.fastSum);
    }
    return standardFrame(address, toBytes(measurement.status, 2) + textOf(measurement, board_.options),
                         board_.options.crc);
}

bool Cell::acquire(Acquisition acquisition, Instant at)
{
    if (acquisition_) {
        return false;
    }
    acquisition_ = std::move(acquisition);
    acquisitionDeadline_ = at + stabilityPatience;
    continueAcquisition(at);
    if (acquisition_ && !acquisition_->acknowledgement.empty() &&
        board_.options.acknowledges == AxdOptions::Acknowledges::AtOnce) {
        board_.port.send(acquisition_->acknowledgement, at + turnaround);
        acquisition_ = Acquisition{.kind = acquisition_->kind};
    }
    return true;
}

void Cell::startStream(Quantity quantity, Instant at, Instant end)
{
    const Duration period = board_.memory.time(Setting::SamplingPeriod);
    if (stream_) { // a renewal keeps the beat
        stream_->quantity = quantity;
        stream_->end = end;
    } else {
        stream_ = Stream{quantity, end, period > 0ms ? std::optional(at + period) : std::nullopt};
    }
}

Instant Cell::nextEvent() const
{
    Instant next = std::min(nextConversion_, inputs_.nextChange().value_or(Instant::max()));
    if (acquisition_) {
        next = std::min(next, acquisitionDeadline_);
    }
    if (stream_) {
        next = std::min({next, stream_->end, stream_->nextSample.value_or(Instant::max())});
    }
    return next;
}

// 5.5.2, 5.7.2 and 5.7.4
bool Cell::withheld(Quantity quantity, Instant at) const
{
    if (!board_.memory.legal() || quantity == Quantity::Points || quantity == Quantity::Tare) {
        return false;
    }
    const bool acquiring = acquisition_ && (acquisition_->kind == Acquisition::Kind::Zero || quantity == Quantity::Net);
    return at < resetAt_ + legalWarmUp || acquiring || autoZero_.acquiringDynamicZero();
}

void Cell::convert(Instant at)
{
    weigher_.take(converter_.convert(at));
    autoZero_.afterConversion(at, checkweigher_.inProgress());
    checkweigher_.afterConversion(at, inputs_.startCycles());
    outputs_.afterConversion();
    nextConversion_ += converter_.period();
}

// 5.4.1
void Cell::obeyInput(int index, Instant at)
{
    const InputFunction function = inputs_.function(index);
    const bool transmitter = board_.memory.transmitter();
    if (!inputs_.active(index)) {
        if (function == InputFunction::Window && transmitter) {
            stopStream();
        }
        return;
    }
    switch (function) {
    case InputFunction::None: break;
    case InputFunction::Tare: acquire({.kind = Acquisition::Kind::Tare}, at); break;
    case InputFunction::Zero: acquire({.kind = Acquisition::Kind::Zero}, at); break;
    case InputFunction::SendOrDynamicZero:
        if (transmitter) {
            sendUnasked(inputs_.quantity(index), at);
        } else {
            autoZero_.startDynamicZero(at);
        }
        break;
    case InputFunction::Window:
        if (transmitter && board_.memory.protocol() != Protocol::Modbus) {
            startStream(inputs_.quantity(index), at, Instant::max());
        }
        break;
    case InputFunction::Clear:
        if (transmitter) {
            weigher_.cancelTare();
        } else {
            checkweigher_.clear();
        }
        break;
    case InputFunction::StartCycle: checkweigher_.start(at); break;
    case InputFunction::StopCycle: checkweigher_.stop(); break;
    }
}

void Cell::continueAcquisition(Instant at)
{
    if (!acquisition_ || (!weigher_.stable() && at < acquisitionDeadline_)) {
        return;
    }
    const bool taring = acquisition_->kind == Acquisition::Kind::Tare;
    const bool done = weigher_.stable() && (taring ? weigher_.tare() : weigher_.zeroAt(weigher_.calibrated()));
    if (const std::string& reply = done ? acquisition_->acknowledgement : acquisition_->refusal; !reply.empty()) {
        board_.port.send(reply, at + turnaround);
    }
    acquisition_.reset();
}

void Cell::continueStream(Instant at, bool converted)
{
    if (!stream_) {
        return;
    }
    if (stream_->nextSample ? at >= *stream_->nextSample : converted) {
        sendUnasked(stream_->quantity, at);
        if (stream_->nextSample) {
            *stream_->nextSample += board_.memory.time(Setting::SamplingPeriod);
        }
    }
    if (at >= stream_->end) {
        stopStream();
    }
}

void Cell::sendUnasked(Quantity quantity, Instant at)
{
    if (board_.memory.protocol() != Protocol::Modbus) {
        const auto address = static_cast<std::uint8_t>(board_.memory.code(Setting::Address));
        board_.port.sendIfIdle(measurementFrame(address, quantity, at), at);
    }
}

} // namespace steelyard::sim::axd
