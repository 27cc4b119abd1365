#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>

namespace steelyard::sim::dcell {

// The command numbers of chapter 9. A numbered series is named by its first member.
// clang-format off
enum Number : std::uint8_t {
    Cmvv = 5, Stat = 6, Mvv = 8, Sout = 9, Sys = 10, Temp = 11, Sraw = 12, Cell = 13, Flag = 14, Craw = 15, Elec = 16,
    Sz = 22, Sysn = 23, Peak = 24, Trof = 25, Cfct = 26, Ver = 30, Serl = 31, Serh = 32, Rate = 36, Nmvv = 39,
    Cgai = 40, Cofs = 41, Cmin = 44, Cmax = 45, Cln = 50, Clx1 = 51, Clk1 = 61,
    Sgai = 70, Sofs = 71, Smin = 74, Smax = 75, Usr1 = 81, Fflv = 92, Ffst = 93,
    Rst = 100, Snap = 103, Rspt = 104, Scon = 105, Scof = 106, Opon = 107, Opof = 108,
    Ctn = 110, Ct1 = 111, Ctg1 = 116, Cto1 = 121, StrmOn = 128, StrmOff = 129, StrmType = 130,
    NodeIdL = 131, NodeIdH = 132, Bps = 133, IdSize = 134, CanTxErr = 135, CanRxErr = 136, CanStatus = 137,
    RstCanFlg = 138, Msg1 = 140, SonIdL = 220, SonB1 = 222, SonB8 = 229, SoffIdL = 230, SoffB1 = 232,
};

// Offsets within the block of one stream message.
enum MessageField : std::uint8_t {
    MsgEnabled, MsgIdL, MsgIdH, MsgLength, MsgByte1, MsgSource = 12, MsgFormat, MsgSubFormat, MsgPosition, MsgGain,
    MsgOffset, MsgInterval, MsgTrigger, MsgFieldCount,
};
// clang-format on

constexpr int messageCount = 4;
constexpr int temperaturePoints = 5;
constexpr int linearityPoints = 7;

enum class Access { None, ReadOnly, Volatile, Stored, StoredUntilReset, Execute };

struct Parameter {
    std::string name;
    Access access = Access::None;
    float factory = 0;
    int bits = 0;    // 8 or 16 for a whole number, 0 for a float
    int lowest = 0;  // of a whole number
    int highest = 0; // likewise

    [[nodiscard]] bool isStored() const { return access == Access::Stored || access == Access::StoredUntilReset; }
    [[nodiscard]] bool isWritable() const { return isStored() || access == Access::Volatile; }
};

// Both are indexed by Number, so the start and stop blocks are contiguous here, whatever they are on the bus.
using Registers = std::array<float, 256>;
const std::array<Parameter, 256>& parameters();

// The Number that a command number on the bus stands for, if any.
std::optional<int> lookUp(std::uint8_t commandNumber, bool contiguousStopBlock);

// What a write leaves in the parameter, or nothing if it is refused.
std::optional<float> admit(int number, float value);

inline int whole(const Registers& registers, int number)
{
    return static_cast<int>(registers[number]);
}

// The identifier in a low word and the high word after it, cut to the size that IDSIZE selects.
std::uint32_t identifier(const Registers& registers, int lowWord);
std::uint32_t identifierMask(const Registers& registers);

inline bool usesExtendedIds(const Registers& registers)
{
    return whole(registers, IdSize) == 1;
}

} // namespace steelyard::sim::dcell
