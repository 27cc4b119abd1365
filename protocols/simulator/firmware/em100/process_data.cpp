#include "protocols/simulator/firmware/em100/process_data.h"

#include <bit>
#include <cmath>

namespace steelyard::sim::em100 {
namespace {

Outcome selectStream(CanStream& stream, CanStream wanted)
{
    stream = wanted;
    return Outcome::Done;
}

} // namespace

std::uint32_t weightBits(Weight weight, const Module& module)
{
    const int decimals = module.options().floatsInCounts ? 0 : module.settings()[Key::DecimalPoint];
    const double value = weight.counts / std::pow(10.0, decimals);
    return std::bit_cast<std::uint32_t>(static_cast<float>(value));
}

// 6.1.2
std::uint16_t weightStatus(const Module& module)
{
    const Scale& scale = module.scale();
    const Limit limit = scale.gross().limit;
    return static_cast<std::uint16_t>((limit == Limit::Under ? 0x01 : 0) | (limit == Limit::Over ? 0x02 : 0) |
                                      (scale.atCentreOfZero() ? 0x08 : 0) | (scale.stable() ? 0x10 : 0) |
                                      (scale.tared() ? 0x20 : 0) | (scale.bridgeIntact() ? 0 : 0x80) |
                                      module.outputs() << 8);
}

// The markers are as 6.1.1 prints them, although they look swapped.
std::uint32_t signalBits(const Module& module)
{
    const Limit limit = module.scale().signalLimit();
    if (limit != Limit::Within) {
        return limit == Limit::Under ? 0x7FFFFFFF : 0x80000000;
    }
    return static_cast<std::uint32_t>(module.scale().netSignal());
}

ProcessValue transmitPdoContent(std::size_t pdo, CanStream stream, const Module& module)
{
    constexpr std::uint16_t signalStatusBits = 0x0090; // 6.1.3
    const Scale& scale = module.scale();
    const std::uint16_t status = weightStatus(module);
    switch (pdo) {
    case 0: return {weightBits(stream == CanStream::Gross ? scale.gross() : scale.net(), module), status};
    case 1: return {weightBits(module.average(), module), status};
    case 2: return {weightBits(module.tare(), module), status};
    default: break;
    }
    const auto mvv = static_cast<float>(scale.netSignal() / unitsPerMvv);
    return {module.options().signalPdoAsFloat ? std::bit_cast<std::uint32_t>(mvv) : signalBits(module),
            static_cast<std::uint16_t>(status & signalStatusBits)};
}

// 6.1.4. Only the lowest bit that is set counts.
Outcome runPdoCommand(std::size_t pdo, std::uint8_t bits, Module& module, CanStream& stream, Instant at)
{
    const auto lowestBit = static_cast<std::size_t>(bits & -bits);
    switch ((pdo + 1) << 8 | lowestBit) {
    case 0x101: return module.resetZero();
    case 0x102: return module.setZero();
    case 0x104: return module.resetTare();
    case 0x108: return module.setTare();
    case 0x140: return selectStream(stream, CanStream::Net);
    case 0x180: return selectStream(stream, CanStream::Gross);
    case 0x280: return module.trigger(at);
    case 0x301: return module.resetSignalTare();
    case 0x302: return module.setSignalTare();
    case 0x340: return selectStream(stream, CanStream::Signal);
    default: return Outcome::Done;
    }
}

} // namespace steelyard::sim::em100
