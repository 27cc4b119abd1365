#include "protocols/simulator/wire/station.h"

#include "protocols/simulator/wire/can_wire.h"
#include "protocols/simulator/wire/serial_wire.h"

namespace steelyard::sim {

Station::Station(const CellModel& model, double celsius, const FirmwareMaker& make, bool powered, Instant now)
    : cell_(model, celsius), firmware_(make(cell_))
{
    setPower(powered, now - 5s);
    advanceTo(now);
}

void Station::connect(SerialWire& wire)
{
    serial_ = &wire;
    wire.attach(*this);
}

void Station::connect(CanWire& wire)
{
    can_ = &wire;
    wire.attach(*this);
}

void Station::advanceTo(Instant at)
{
    firmware_->advanceTo(at);
    passOnOutput(at, Cause::Time);
}

void Station::setPower(bool on, Instant at)
{
    if (on == powered_) {
        return;
    }
    powered_ = on;
    firmware_->setPower(on, at);
    passOnOutput(at, Cause::Time);
    if (!on) {
        silence();
    }
}

void Station::setConnected(bool connected)
{
    connected_ = connected;
    if (!connected) {
        silence();
    }
}

void Station::silence()
{
    if (serial_) {
        serial_->silence(*this);
    }
    if (can_) {
        can_->silence(*this);
    }
}

void Station::setInput(int index, bool high, Instant at)
{
    firmware_->setInput(index, high);
    passOnOutput(at, Cause::Time);
}

void Station::receive(std::uint8_t byte, Instant at)
{
    firmware_->serialSide()->receive(byte, at);
    passOnOutput(at, Cause::Byte);
}

void Station::receive(const CanFrame& frame, Instant at)
{
    firmware_->canSide()->receive(frame, at);
    passOnOutput(at, Cause::Frame);
}

Instant Station::nextActivity() const
{
    return std::min({due_, serial_ ? serial_->nextEvent() : due_, can_ ? can_->nextEvent() : due_});
}

std::optional<SerialFormat> Station::serialFormat() const
{
    const SerialSide* side = firmware_->serialSide();
    return powered_ && connected_ && side ? std::optional(side->format()) : std::nullopt;
}

std::optional<int> Station::canBitRate() const
{
    const CanSide* side = firmware_->canSide();
    return powered_ && connected_ && side ? side->bitRate() : std::nullopt;
}

std::vector<std::string> Station::serialKeys() const
{
    const SerialSide* side = firmware_->serialSide();
    return serial_ && side ? side->serialKeys() : std::vector<std::string>();
}

std::vector<std::string> Station::canKeys() const
{
    const CanSide* side = firmware_->canSide();
    return can_ && side ? side->canKeys() : std::vector<std::string>();
}

void Station::passOnOutput(Instant at, Cause cause)
{
    if (SerialSide* side = firmware_->serialSide()) {
        if (const auto outputs = side->takeSerialOutput(); serial_ && connected_ && !outputs.empty()) {
            serial_->queue(*this, outputs, at, cause == Cause::Byte);
        }
    }
    if (CanSide* side = firmware_->canSide()) {
        if (const auto outputs = side->takeCanOutput(); can_ && connected_ && !outputs.empty()) {
            can_->queue(*this, outputs, at, cause == Cause::Frame);
        }
    }
    const Instant next = powered_ ? firmware_->nextOutput().value_or(Instant::max()) : Instant::max();
    // A firmware that names a moment already past must not stop time.
    due_ = next > at ? next : at + 100us;
}

} // namespace steelyard::sim
