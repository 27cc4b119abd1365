#pragma once

#include "protocols/simulator/firmware/axd/axd.h"
#include "tests/protocols/simulator/firmware_bench.h"

#include <gtest/gtest.h>

#include <bit>

namespace steelyard::sim {

// A cell of 2 mV/V at address 1.
struct AxdBench : FirmwareBench, testing::Test {
    // Bits of the status word (2.2.3).
    static constexpr unsigned rangeBits = 0x000C;
    static constexpr unsigned stableBit = 0x0010;
    static constexpr unsigned zeroBit = 0x0020;
    static constexpr unsigned tareBit = 0x4000;

    void boot(std::map<std::string, double> settings = {}, const AxdOptions& options = {})
    {
        start(makeAxd(bridge, {.settings = std::move(settings)}, options));
    }

    void load(double points, Duration settling = 1s)
    {
        bridge.signal = points / 250'000;
        wait(settling);
    }

    // Moves the load by ten points at every conversion.
    void shake(Duration duration)
    {
        for (const Instant end = now + duration; now < end;) {
            bridge.signal += 10.0 / 250'000;
            wait(10ms);
        }
    }

    static std::string request(int command, const std::string& value = "", int address = 1)
    {
        return std::string{static_cast<char>(address), static_cast<char>(command)} + value + "\r\xFF";
    }

    bool accepts(int command, const std::string& value = "")
    {
        return ask(request(command, value)) == request(command, value);
    }

    // The CRC is for the default variant.
    static std::string refusal() { return fromHex("01 FF 0D 7D"); }
    bool refuses(int command, const std::string& value = "") { return ask(request(command, value)) == refusal(); }
    void send(int command, const std::string& value = "") { EXPECT_TRUE(accepts(command, value)) << command; }

    std::string read(int command)
    {
        const std::string reply = ask(request(command));
        EXPECT_EQ(reply.substr(0, 2), request(command).substr(0, 2));
        return reply.substr(2, reply.size() - 4);
    }

    static std::string nibblesOf(float value)
    {
        std::string text;
        for (int shift = 28; shift >= 0; shift -= 4) {
            text.push_back(static_cast<char>(0x30 + (std::bit_cast<std::uint32_t>(value) >> shift) % 16));
        }
        return text;
    }

    float readFloat(int command)
    {
        std::uint32_t bits = 0;
        for (const char nibble : read(command)) {
            bits = bits * 16 + (nibble - 0x30);
        }
        return std::bit_cast<float>(bits);
    }

    std::string measured(int command) { return ask(request(command)).substr(3, 8); }
    int gross() { return std::stoi(measured(0x10)); }
    int tare() { return std::stoi(measured(0x11)); }
    int net() { return std::stoi(measured(0x12)); }
    int points() { return std::stoi(measured(0x13)); }

    unsigned status(int command = 0x10)
    {
        const std::string reply = ask(request(command));
        return static_cast<std::uint8_t>(reply.at(1)) * 256U + static_cast<std::uint8_t>(reply.at(2));
    }

    // Counted from 1, as in the manual.
    bool output(int number) { return (status() >> (9 + number) & 1) != 0; }

    void setInput(int index, bool high)
    {
        firmware->setInput(index, high);
        wait(100ms);
    }

    void reset()
    {
        send(0xD0);
        wait(1s);
    }

    void storeAndReset()
    {
        send(0xD1);
        reset();
    }

    std::vector<SerialOutput> framesWithin(Duration duration)
    {
        wait(duration);
        return firmware->serialSide()->takeSerialOutput();
    }

    [[nodiscard]] double stored(const std::string& name) const { return firmware->truth().stored.at(name); }
    [[nodiscard]] double working(const std::string& name) const { return firmware->truth().working.at(name); }
};

} // namespace steelyard::sim
