#pragma once

#include <cstdint>
#include <numbers>

namespace steelyard::sim {

// SplitMix64. The distributions of <random> differ between libraries, and a seed must give one run everywhere.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next()
    {
        state_ += 0x9E3779B97F4A7C15;
        std::uint64_t mixed = (state_ ^ (state_ >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }

    bool oneIn(unsigned chances) { return next() % chances == 0; }

    // Mean 0 and deviation 1. A sum of four uniform numbers is near enough to normal, and costs one draw.
    double bell()
    {
        const std::uint64_t bits = next();
        const std::uint64_t sum = (bits & 0xFFFF) + ((bits >> 16) & 0xFFFF) + ((bits >> 32) & 0xFFFF) + (bits >> 48);
        return (static_cast<double>(sum) / 0xFFFF - 2) * std::numbers::sqrt3;
    }

private:
    std::uint64_t state_;
};

} // namespace steelyard::sim
