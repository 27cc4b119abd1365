#pragma once

#include "protocols/simulator/rig.h"

#include <gtest/gtest.h>

#include <utility>

namespace steelyard::sim {

// Answers "?" with its reply and "W" with its signal; "S" starts a stream and "X" ends it.
// On CAN it answers identifier 0x600 from its own, with the same data.
struct FakeFirmware : Firmware, SerialSide, CanSide {
    Bridge* bridge = nullptr;
    std::string reply = "ok\r";
    std::uint32_t canId = 0x580;
    int baud = 9600;
    std::optional<Duration> thinking; // if set, a timer sends the reply
    std::optional<Instant> replyDue;
    std::optional<Instant> streamDue;
    Truth known;
    std::vector<SerialOutput> bytesOut;
    std::vector<CanOutput> framesOut;

    void setPower(bool on, Instant /*at*/) override { known.restartCount += on ? 1 : 0; }
    void setInput(int index, bool high) override { known.working["input" + std::to_string(index)] = high; }
    SerialSide* serialSide() override { return this; }
    CanSide* canSide() override { return this; }
    [[nodiscard]] Truth truth() const override { return known; }
    [[nodiscard]] SerialFormat format() const override { return {baud}; }
    [[nodiscard]] std::optional<int> bitRate() const override { return 125000; }
    [[nodiscard]] std::optional<Instant> nextOutput() const override { return replyDue ? replyDue : streamDue; }
    std::vector<SerialOutput> takeSerialOutput() override { return std::exchange(bytesOut, {}); }
    std::vector<CanOutput> takeCanOutput() override { return std::exchange(framesOut, {}); }

    void advanceTo(Instant at) override
    {
        if (replyDue && *replyDue <= at) {
            bytesOut.push_back({*std::exchange(replyDue, std::nullopt), format(), reply});
        }
        for (; streamDue && *streamDue <= at; *streamDue += 1ms) {
            bytesOut.push_back({*streamDue, format(), "12345678\r"});
        }
    }

    void receive(std::uint8_t byte, Instant at) override
    {
        known.working["bytes"] += 1;
        if (byte == '?' && thinking) {
            replyDue = at + *thinking;
        } else if (byte == '?') {
            bytesOut.push_back({at, format(), reply});
        } else if (byte == 'W') {
            known.working["signal"] = bridge->millivoltsPerVolt(at, 1s);
        } else if (byte == 'S' || byte == 'X') {
            streamDue = byte == 'S' ? std::optional(at) : std::nullopt;
        }
    }

    void receive(const CanFrame& frame, Instant at) override
    {
        known.working["frames"] += 1;
        if (frame.id == 0x600) {
            framesOut.push_back({at, frame});
            framesOut.back().frame.id = canId;
        }
    }
};

struct FakeRig {
    explicit FakeRig(Clock::Kind kind = Clock::Kind::Virtual) : clock(kind)
    {
        rig.addBus("two", "", BusKind::TwoWire);
        rig.addBus("four", "", BusKind::FourWire);
        rig.addBus("can", "", BusKind::Can);
    }

    FakeFirmware& add(const QStringList& buses, std::optional<DeckPosition> position = {})
    {
        auto firmware = std::make_unique<FakeFirmware>();
        FakeFirmware& made = *firmware;
        const auto make = [&firmware](Bridge& bridge) {
            firmware->bridge = &bridge;
            return std::move(firmware);
        };
        rig.addDevice(buses, {}, make, position);
        return made;
    }

    Result<std::unique_ptr<Link>> open(const QString& bus) { return rig.ports()[rig.busNames().indexOf(bus)].open(); }

    void openSerial(const QString& bus)
    {
        serial.reset();
        serial.reset(static_cast<SerialLink*>(open(bus).value().release()));
    }

    void openCan(int bitRate = 125000, CanMode mode = CanMode::Normal)
    {
        can.reset(static_cast<CanLink*>(open("can").value().release()));
        EXPECT_TRUE(can->configure(bitRate, mode));
    }

    std::string listen(Duration duration = 50ms)
    {
        clock.sleepFor(duration);
        return serial->read(clock.now(), {}).value().toStdString();
    }

    std::string ask(const QByteArray& request, Duration patience = 50ms)
    {
        EXPECT_TRUE(serial->write(request));
        return listen(patience);
    }

    std::optional<CanFrame> nextFrame() { return can->receive(clock.now() + 50ms, {}).value(); }
    void fault(const QString& key, bool active = true) { EXPECT_TRUE(rig.setFault(key, active)); }

    Clock clock;
    Rig rig{"fake", 1000, clock};
    std::unique_ptr<SerialLink> serial;
    std::unique_ptr<CanLink> can;
};

} // namespace steelyard::sim
