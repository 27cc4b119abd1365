#pragma once

#include "core/bus/line.h"
#include "core/device/parameter.h"

namespace steelyard {

// Gives a status to the values of a device that sends none with them. The status is read on both sides of a value, so
// that a fault which begins or ends in between is not missed. Where polls follow each other at once, one's last status
// is the next one's first, and a value that has not changed needs no new one.
class StatusBracket {
public:
    struct Taken {
        double value = 0;
        unsigned before = 0;
        unsigned after = 0;
        Instant time;
    };

    using Question = std::function<Result<double>()>;

    // Whether nothing else has happened on the line since the last poll of that reading.
    [[nodiscard]] bool follows(Line& line, const ParameterSpec& channel) const;
    Result<Taken> take(Line& line, const ParameterSpec& channel, const Question& status, const Question& value);

private:
    const ParameterSpec* channel_ = nullptr;
    Taken last_;
    Instant statusTime_;
    Instant ended_;
    int exchanges_ = 0;
};

} // namespace steelyard
