#pragma once

#include "protocols/simulator/firmware/dcell/dcell.h"
#include "tests/protocols/simulator/firmware_bench.h"

#include <gtest/gtest.h>

#include <bit>
#include <cmath>

namespace steelyard::sim::dcell_bench {

using Frames = std::vector<CanFrame>;
using Settings = std::map<std::string, double>;

// Typed from chapter 9, apart from the firmware's own table.
// clang-format off
enum Command : std::uint8_t {
    Cmvv = 5, Stat = 6, Mvv = 8, Sout = 9, Sys = 10, Temp = 11, Sraw = 12, Cell = 13, Flag = 14, Craw = 15, Elec = 16,
    Sz = 22, Sysn = 23, Peak = 24, Trof = 25, Ver = 30, Serl = 31, Serh = 32, Rate = 36, Cgai = 40, Ffst = 93,
    Rst = 100, Snap = 103, Rspt = 104, Scon = 105, Scof = 106, Opon = 107, Opof = 108, Ctn = 110, StrmOn = 128,
    StrmOff = 129, NodeIdL = 131, NodeIdH = 132, Bps = 133, IdSize = 134, Msg1En = 140,
};
// clang-format on

inline CanFrame frame(std::uint32_t id, const std::string& hex, bool extended = false)
{
    const std::string bytes = fromHex(hex);
    CanFrame result{.id = id, .extended = extended, .size = static_cast<std::uint8_t>(bytes.size())};
    std::ranges::copy(bytes, result.data.begin());
    return result;
}

// A DCell at identifier 100, as in the examples of chapter 8.
struct DCellBench : testing::Test, FirmwareBench {
    void fit(const Settings& settings = {}, const DCellOptions& options = {})
    {
        start(makeDCell(bridge, {.address = 100, .settings = settings}, options));
    }

    void apply(double signal)
    {
        bridge.signal = signal;
        wait(100ms);
    }

    // Not a number if the read is refused.
    float read(std::uint8_t number)
    {
        const CanFrame reply = ask(CanFrame::of(100, {1, number}), 1ms).at(0);
        const auto& data = reply.data;
        return data[0] == 6 ? std::bit_cast<float>(data[2] << 24 | data[3] << 16 | data[4] << 8 | data[5]) : NAN;
    }

    long readWhole(std::uint8_t number) { return std::lround(read(number)); }

    bool write(std::uint8_t number, float value)
    {
        const auto byte = [&](int shift) { return static_cast<std::uint8_t>(std::bit_cast<unsigned>(value) >> shift); };
        return acknowledged(CanFrame::of(100, {2, number, byte(24), byte(16), byte(8), byte(0)}));
    }

    bool execute(std::uint8_t number) { return acknowledged(CanFrame::of(100, {2, number})); }

    bool acknowledged(const CanFrame& request)
    {
        return ask(request, 1ms) == Frames{CanFrame::of(101, {6, request.data[1]})};
    }

    void reset()
    {
        EXPECT_TRUE(execute(Rst));
        wait(3s);
    }
};

} // namespace steelyard::sim::dcell_bench
