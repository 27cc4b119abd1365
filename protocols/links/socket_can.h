#pragma once

#include <QString>

#include <optional>

namespace steelyard::links {

// The bit rate that a SocketCAN interface was given. A virtual one has none.
std::optional<int> socketCanBitRate(const QString& interface);

// Whether the interface is virtual, or was brought up with listen-only on.
bool socketCanIsSilent(const QString& interface);

// Whether a write to a SocketCAN interface that failed with this errno only found its send queue full.
bool meansFullQueue(int errorNumber);

} // namespace steelyard::links
