#include "protocols/simulator/firmware/em100/communication.h"

#include <cstdio>

namespace steelyard::sim::em100 {

std::string nameOf(ObjectId id)
{
    std::array<char, 24> text{};
    std::snprintf(text.data(), text.size(), "%04X:%d", static_cast<unsigned>(id.index), id.subIndex);
    return text.data();
}

Communication::Communication(int nodeId, const NamedValues& saved, bool noRemoteBit)
    : objects_{{{0x1005, 0}, {4, 0x80}},
               {{0x1006, 0}, {4, 0}},
               {{0x100C, 0}, {2, 320}},
               {{0x100D, 0}, {1, 3}},
               {{0x1017, 0}, {2, 0}}}
{
    for (int pdo = 0; pdo < static_cast<int>(pdoCount); ++pdo) {
        const auto offset = static_cast<std::uint32_t>(0x100 * pdo + nodeId);
        objects_[{0x1400 + pdo, 1}] = {4, 0x200 + offset};
        objects_[{0x1400 + pdo, 2}] = {1, pdo < 2 ? 0xFEU : 0xFFU};
        objects_[{0x1800 + pdo, 1}] = {4, (0x180 + offset) | (noRemoteBit ? noRemote : 0)};
        objects_[{0x1800 + pdo, 2}] = {1, 0xFF};
        objects_[{0x1800 + pdo, 3}] = {2, 1};
    }
    for (const auto& [id, object] : objects_) {
        const auto found = saved.find(nameOf(id));
        if (found != saved.end() && found->second >= 0 && found->second < static_cast<double>(1LL << 8 * object.size)) {
            write(id, static_cast<std::uint32_t>(found->second));
        }
    }
}

Outcome Communication::write(ObjectId id, std::uint32_t value)
{
    constexpr std::uint32_t extendedIdBits = 0x3FFFF800; // the module uses 11 bits only (6.1)
    const bool ofPdo = id.index >= 0x1400;
    const bool isIdentifier = id.index == 0x1005 || (ofPdo && id.subIndex == 1);
    const bool isType = ofPdo && id.subIndex == 2;
    if ((isIdentifier && (value & extendedIdBits) != 0) || (isType && value > lastSynchronousType && value < 0xFE)) {
        return Outcome::NotAChoice;
    }
    Object& object = objects_.at(id);
    object.value = value;
    object.written = true;
    return Outcome::Done;
}

NamedValues Communication::written() const
{
    NamedValues values;
    for (const auto& [id, object] : objects_) {
        if (object.written) {
            values[nameOf(id)] = object.value;
        }
    }
    return values;
}

std::uint32_t Communication::valueOf(std::size_t index, int subIndex) const
{
    return objects_.at({static_cast<int>(index), subIndex}).value;
}

} // namespace steelyard::sim::em100
