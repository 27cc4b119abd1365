#include "protocols/simulator/firmware/dcell/parameters.h"

#include "core/bus/can_frame.h"

#include <cmath>
#include <utility>

namespace steelyard::sim::dcell {

namespace {

using Table = std::array<Parameter, 256>;

constexpr int largestHighWord = 0x1FFF;

Parameter byteOf(std::string name, Access access, float factory = 0, int lowest = 0, int highest = 0xFF)
{
    return {std::move(name), access, factory, 8, lowest, highest};
}

Parameter wordOf(std::string name, Access access, float factory = 0, int lowest = 0, int highest = 0xFFFF)
{
    return {std::move(name), access, factory, 16, lowest, highest};
}

void addSeries(Table& table, int first, int count, const Parameter& model)
{
    for (int index = 0; index < count; ++index) {
        table[first + index] = model;
        table[first + index].name += std::to_string(index + 1);
    }
}

void addOutputs(Table& table)
{
    using Row = std::pair<Number, const char*>;
    for (const auto& [number, name] : {Row{Cmvv, "CMVV"}, Row{Mvv, "MVV"}, Row{Sout, "SOUT"}, Row{Sys, "SYS"},
                                       Row{Temp, "TEMP"}, Row{Sraw, "SRAW"}, Row{Cell, "CELL"}, Row{Craw, "CRAW"},
                                       Row{Elec, "ELEC"}, Row{Sysn, "SYSN"}, Row{Peak, "PEAK"}, Row{Trof, "TROF"}}) {
        table[number] = {name, Access::ReadOnly};
    }
    for (const auto& [number, name] :
         {Row{Stat, "STAT"}, Row{Ver, "VER"}, Row{Serl, "SERL"}, Row{Serh, "SERH"}, Row{CanTxErr, "CANTXERR"},
          Row{CanRxErr, "CANRXERR"}, Row{CanStatus, "CANSTATUS"}}) {
        table[number] = wordOf(name, Access::ReadOnly);
    }
    table[Flag] = wordOf("FLAG", Access::Stored);
    table[Cfct] = wordOf("CFCT", Access::Volatile);
}

void addCommands(Table& table)
{
    for (const Number number : {Rst, Snap, Rspt, Scon, Scof, Opon, Opof, StrmOn, StrmOff, RstCanFlg}) {
        table[number].access = Access::Execute;
    }
}

// The defaults are those at the end of chapter 4.
void addCalibration(Table& table)
{
    constexpr Access stored = Access::Stored;
    table[Rate] = byteOf("RATE", Access::StoredUntilReset, 3);
    table[Nmvv] = {"NMVV", stored, 2.5F};
    table[Fflv] = {"FFLV", stored, 0.001F};
    table[Ffst] = byteOf("FFST", stored, 100);
    table[Ctn] = byteOf("CTN", stored);
    addSeries(table, Ct1, temperaturePoints, {"CT", stored});
    addSeries(table, Ctg1, temperaturePoints, {"CTG", stored, 1});
    addSeries(table, Cto1, temperaturePoints, {"CTO", stored});
    table[Cgai] = {"CGAI", stored, 1};
    table[Cofs] = {"COFS", stored};
    table[Cmin] = {"CMIN", stored, -3};
    table[Cmax] = {"CMAX", stored, 3};
    table[Cln] = byteOf("CLN", stored, 0, 0, linearityPoints);
    addSeries(table, Clx1, linearityPoints, {"CLX", stored});
    addSeries(table, Clk1, linearityPoints, {"CLK", stored});
    table[Sgai] = {"SGAI", stored, 1};
    table[Sofs] = {"SOFS", stored};
    table[Smin] = {"SMIN", stored, -100};
    table[Smax] = {"SMAX", stored, 100};
    table[Sz] = {"SZ", stored};
    addSeries(table, Usr1, 9, {"USR", stored});
}

void addIdentifier(Table& table, int lowWord, const std::string& prefix, float factory = 0)
{
    table[lowWord] = wordOf(prefix + "IDL", Access::StoredUntilReset, factory);
    table[lowWord + 1] = wordOf(prefix + "IDH", Access::StoredUntilReset, 0, 0, largestHighWord);
}

void addMessage(Table& table, int first, const std::string& prefix)
{
    constexpr Access late = Access::StoredUntilReset;
    table[first + MsgEnabled] = byteOf(prefix + "EN", late, 0, 0, 1);
    addIdentifier(table, first + MsgIdL, prefix);
    table[first + MsgLength] = byteOf(prefix + "PL", late, 8, 0, 8);
    addSeries(table, first + MsgByte1, 8, byteOf(prefix + "B", late));
    table[first + MsgSource] = byteOf(prefix + "SRC", late, Sys);
    table[first + MsgFormat] = byteOf(prefix + "FM", late, 0, 0, 9);
    table[first + MsgSubFormat] = byteOf(prefix + "SFM", late, 0, 0, 3);
    table[first + MsgPosition] = byteOf(prefix + "SP", late, 1, 1, 8);
    table[first + MsgGain] = {prefix + "GAI", late, 1};
    table[first + MsgOffset] = {prefix + "OFS", late};
    table[first + MsgInterval] = wordOf(prefix + "INT", late, 100, 100, 60000);
    table[first + MsgTrigger] = byteOf(prefix + "TRG", late, 0, 0, 2);
}

void addCommunications(Table& table)
{
    constexpr Access late = Access::StoredUntilReset;
    addIdentifier(table, NodeIdL, "NODE", 1);
    table[Bps] = byteOf("BPS", late, 5, 0, 7);
    table[IdSize] = byteOf("IDSIZE", late, 0, 0, 1);
    table[StrmType] = byteOf("STRMTYPE", late, 0, 0, 2);
    for (int index = 0; index < messageCount; ++index) {
        addMessage(table, Msg1 + index * MsgFieldCount, "MSG" + std::to_string(index + 1));
    }
    addIdentifier(table, SonIdL, "SON");
    addSeries(table, SonB1, 8, byteOf("SONB", late));
    addIdentifier(table, SoffIdL, "SOFF");
    addSeries(table, SoffB1, 8, byteOf("SOFFB", late));
}

} // namespace

const std::array<Parameter, 256>& parameters()
{
    static const Table all = [] {
        Table table;
        addOutputs(table);
        addCommands(table);
        addCalibration(table);
        addCommunications(table);
        return table;
    }();
    return all;
}

std::optional<int> lookUp(std::uint8_t commandNumber, bool contiguousStopBlock)
{
    constexpr int printedGap = 10;
    int number = commandNumber;
    if (!contiguousStopBlock && number >= SonB8) {
        number -= printedGap;
        if (number < SonB8) {
            return std::nullopt;
        }
    }
    return parameters()[number].access == Access::None ? std::nullopt : std::optional(number);
}

std::optional<float> admit(int number, float value)
{
    const Parameter& parameter = parameters()[number];
    if (!std::isfinite(value) || !parameter.isWritable()) {
        return std::nullopt;
    }
    if (parameter.bits == 0) {
        return value;
    }
    // Chapter 8, "Type Conversion": either sign may be written, but what is read is unsigned.
    const auto modulus = static_cast<float>(1 << parameter.bits);
    float rounded = std::round(value);
    if (rounded < 0 && rounded >= -modulus / 2) {
        rounded += modulus;
    }
    if (rounded < static_cast<float>(parameter.lowest) || rounded > static_cast<float>(parameter.highest)) {
        return std::nullopt;
    }
    if (number == Ctn && rounded > temperaturePoints) {
        return 0.0F; // chapter 5, "Control Parameters"
    }
    return std::abs(rounded); // a whole number has no negative zero
}

std::uint32_t identifierMask(const Registers& registers)
{
    return usesExtendedIds(registers) ? CanFrame::largestExtendedId : CanFrame::largestStandardId;
}

std::uint32_t identifier(const Registers& registers, int lowWord)
{
    const auto both = static_cast<std::uint32_t>(whole(registers, lowWord + 1) << 16 | whole(registers, lowWord));
    return both & identifierMask(registers);
}

} // namespace steelyard::sim::dcell
