#pragma once

#include "core/base/result.h"
#include "core/bus/can_frame.h"
#include "core/bus/serial_format.h"

#include <QByteArray>

#include <optional>
#include <stop_token>

namespace steelyard {

// A link is created, used and destroyed on one thread. Once its adapter is gone, every call fails with PortLost.
class Link {
public:
    virtual ~Link() = default;

    // True where the rate is set elsewhere (a serial server, SocketCAN), and configure() leaves it alone.
    [[nodiscard]] virtual bool hasFixedRate() const { return false; }
    // That fixed rate, where the port can tell it.
    [[nodiscard]] virtual std::optional<int> toldRate() const { return std::nullopt; }
    [[nodiscard]] virtual bool supportsRate(int /*bitsPerSecond*/) const { return true; }
};

class SerialLink : public Link {
public:
    virtual Result<void> configure(SerialFormat format) = 0;
    // Hands the bytes to the adapter, and may return before they are on the wire.
    virtual Result<void> write(const QByteArray& bytes) = 0;
    // Returns as soon as there are bytes; empty at the deadline or when stopped. A past deadline takes what waits.
    virtual Result<QByteArray> read(Instant deadline, const std::stop_token& stop) = 0;
    // Switches RTS off, by which some RS-485 converters turn their transmitter on, and asks for bytes without delay.
    virtual Result<void> prepareToListen() { return {}; }
};

enum class CanMode { Normal, ListenOnly };
enum class CanState {
    Healthy,
    BusError,  // a frame was damaged since the adapter was last asked
    QueueFull, // it takes no more frames, since the earlier ones have not gone out
    ErrorPassive,
    BusOff,
};

class CanLink : public Link {
public:
    // Whether ListenOnly keeps the adapter off the bus. If not, it wrecks others' frames at a wrong rate.
    [[nodiscard]] virtual bool canListen() const { return true; }
    // Also drops frames that the adapter is still trying to send, and clears its error state.
    virtual Result<void> configure(int bitRate, CanMode mode) = 0;
    // Hands the frame to the adapter. A frame that nobody acknowledges is no error here.
    virtual Result<void> send(const CanFrame& frame) = 0;
    // The next frame from another node; nothing at the deadline or when stopped. A past deadline takes what waits.
    virtual Result<std::optional<CanFrame>> receive(Instant deadline, const std::stop_token& stop) = 0;
    // Healthy where the adapter does not tell.
    virtual CanState state() = 0;
};

} // namespace steelyard
