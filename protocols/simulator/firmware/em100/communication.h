#pragma once

#include "protocols/simulator/firmware/em100/settings.h"

namespace steelyard::sim::em100 {

struct ObjectId {
    int index = 0;
    int subIndex = 0;

    auto operator<=>(const ObjectId&) const = default;
};

// Writes it as "2100:4", with the sub-index in decimal.
std::string nameOf(ObjectId id);

inline constexpr std::size_t pdoCount = 4;
inline constexpr std::uint32_t lastSynchronousType = 240;

// The writable objects of the communication segment (6.2.1.1).
class Communication {
public:
    struct Object {
        int size;
        std::uint32_t value;
        bool written = false;
    };

    Communication(int nodeId, const NamedValues& saved, bool noRemoteBit = false);

    [[nodiscard]] const std::map<ObjectId, Object>& objects() const { return objects_; }
    Outcome write(ObjectId id, std::uint32_t value);
    // Only what was written, so that the other identifiers go on following the node ID.
    [[nodiscard]] NamedValues written() const;

    [[nodiscard]] std::uint32_t syncId() const { return valueOf(0x1005, 0); }
    [[nodiscard]] std::uint32_t lifeTimeMs() const { return valueOf(0x100C, 0) * valueOf(0x100D, 0); }
    [[nodiscard]] std::uint32_t heartbeatMs() const { return valueOf(0x1017, 0); }
    // A PDO that is switched off has bit 31 set, and so matches no frame.
    [[nodiscard]] std::uint32_t receiveId(std::size_t pdo) const { return valueOf(0x1400 + pdo, 1) & ~noRemote; }
    [[nodiscard]] std::uint32_t receiveType(std::size_t pdo) const { return valueOf(0x1400 + pdo, 2); }
    [[nodiscard]] std::uint32_t transmitId(std::size_t pdo) const { return valueOf(0x1800 + pdo, 1) & ~noRemote; }
    [[nodiscard]] std::uint32_t transmitType(std::size_t pdo) const { return valueOf(0x1800 + pdo, 2); }
    [[nodiscard]] std::uint32_t inhibitUs(std::size_t pdo) const { return valueOf(0x1800 + pdo, 3) * 100; }

private:
    static constexpr std::uint32_t noRemote = 0x40000000;

    [[nodiscard]] std::uint32_t valueOf(std::size_t index, int subIndex) const;

    std::map<ObjectId, Object> objects_;
};

} // namespace steelyard::sim::em100
