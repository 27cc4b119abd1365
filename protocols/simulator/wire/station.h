#pragma once

#include "protocols/simulator/physics/cell.h"
#include "protocols/simulator/wire/firmware_maker.h"

namespace steelyard::sim {

class CanWire;
class SerialWire;

// One device on its wires. It drives the firmware, and hands whatever that sends to the right wire.
class Station {
public:
    // The device has been starting up since five seconds before `now`; what it said meanwhile is gone.
    Station(const CellModel& model, double celsius, const FirmwareMaker& make, bool powered, Instant now);

    void connect(SerialWire& wire);
    void connect(CanWire& wire);

    void advanceTo(Instant at);
    void setPower(bool on, Instant at);
    // Without its data lines it runs on, but neither hears nor is heard.
    void setConnected(bool connected);
    void setInput(int index, bool high, Instant at);
    void receive(std::uint8_t byte, Instant at);
    void receive(const CanFrame& frame, Instant at);

    // When it must next be advanced.
    [[nodiscard]] Instant due() const { return due_; }
    // The next event of its own or on either of its wires, any of which may make it send.
    [[nodiscard]] Instant nextActivity() const;
    // Gives nothing while the station cannot listen.
    [[nodiscard]] std::optional<SerialFormat> serialFormat() const;
    [[nodiscard]] std::optional<int> canBitRate() const;

    [[nodiscard]] Truth truth() const { return firmware_->truth(); }
    // There are none for a side that is on no wire.
    [[nodiscard]] std::vector<std::string> serialKeys() const;
    [[nodiscard]] std::vector<std::string> canKeys() const;
    void setOddKey(const OddKey& key) { firmware_->setOddKey(key); }
    InferenceSwitches inferenceSwitches() { return firmware_->inferenceSwitches(); }
    Cell& cell() { return cell_; }

private:
    enum class Cause { Time, Byte, Frame };
    void passOnOutput(Instant at, Cause cause);
    void silence();

    Cell cell_;
    std::unique_ptr<Firmware> firmware_;
    SerialWire* serial_ = nullptr;
    CanWire* can_ = nullptr;
    Instant due_ = Instant::max();
    bool powered_ = false;
    bool connected_ = true;
};

} // namespace steelyard::sim
