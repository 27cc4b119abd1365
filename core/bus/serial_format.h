#pragma once

#include "core/base/result.h"
#include "core/base/time.h"

namespace steelyard {

enum class Parity { None, Even, Odd };

struct SerialFormat {
    int baud = 9600;
    int stopBits = 1;
    int dataBits = 8;
    Parity parity = Parity::None;

    // `framing` is written as in 8N1 or 7E2: 7 or 8 data bits, the parity N, E or O, and 1 or 2 stop bits.
    static Result<SerialFormat> of(int baud, const QString& framing);
    [[nodiscard]] QString framing() const;

    [[nodiscard]] constexpr Duration timeOf(long long bytes) const
    {
        const int bits = 1 + dataBits + (parity == Parity::None ? 0 : 1) + stopBits;
        return Duration(bytes * bits * 1'000'000'000LL / baud);
    }

    bool operator==(const SerialFormat&) const = default;
};

} // namespace steelyard
