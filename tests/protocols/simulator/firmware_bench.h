#pragma once

#include "protocols/simulator/firmware/firmware.h"
#include "protocols/simulator/physics/bridge.h"

#include <memory>
#include <sstream>

namespace steelyard::sim {

struct FixedBridge : Bridge {
    double signal = 0;
    double celsius = 20;
    bool whole = true;

    double millivoltsPerVolt(Instant /*at*/, Duration /*window*/) override { return signal; }
    double temperature(Instant /*at*/) override { return celsius; }
    [[nodiscard]] bool intact() const override { return whole; }
};

// "01 0D" as two bytes.
inline std::string fromHex(const std::string& text)
{
    std::istringstream words(text);
    std::string bytes;
    for (unsigned byte = 0; words >> std::hex >> byte;) {
        bytes.push_back(static_cast<char>(byte));
    }
    return bytes;
}

// Drives one firmware by hand, with no wire between.
struct FirmwareBench {
    FixedBridge bridge;
    std::unique_ptr<Firmware> firmware;
    Instant now{1h};

    void start(std::unique_ptr<Firmware> device)
    {
        firmware = std::move(device);
        firmware->setPower(true, now);
        wait(3s);
    }

    void wait(Duration duration)
    {
        now += duration;
        firmware->advanceTo(now);
    }

    void powerCycle()
    {
        firmware->setPower(false, now);
        wait(1s);
        firmware->setPower(true, now);
        wait(3s);
    }

    std::string heard()
    {
        std::string bytes;
        for (const SerialOutput& output : firmware->serialSide()->takeSerialOutput()) {
            bytes += output.bytes;
        }
        return bytes;
    }

    std::string ask(const std::string& request, Duration patience = 50ms)
    {
        for (const char byte : request) {
            wait(firmware->serialSide()->format().timeOf(1));
            firmware->serialSide()->receive(static_cast<std::uint8_t>(byte), now);
        }
        wait(patience);
        return heard();
    }

    std::vector<CanFrame> heardFrames()
    {
        std::vector<CanFrame> frames;
        for (const CanOutput& output : firmware->canSide()->takeCanOutput()) {
            frames.push_back(output.frame);
        }
        return frames;
    }

    std::vector<CanFrame> ask(const CanFrame& request, Duration patience = 20ms)
    {
        firmware->canSide()->receive(request, now);
        wait(patience);
        return heardFrames();
    }
};

} // namespace steelyard::sim
