#pragma once

#include "core/device/instrument.h"

namespace steelyard {

class Line;

// The driver that a profile describes. It keeps no state. Set points are in the unit of info(), and the calls that
// take a line run on its bus's thread.
class InstrumentProfile {
public:
    virtual ~InstrumentProfile() = default;

    [[nodiscard]] virtual const InstrumentInfo& info() const = 0;
    // Fills in what `spec` leaves out, and refuses what this instrument cannot have.
    [[nodiscard]] virtual Result<InstrumentLink> linkOf(const InstrumentSpec& spec) const = 0;
    [[nodiscard]] virtual Result<InstrumentReading> read(Line& line, const InstrumentLink& link) const = 0;

    // These three are only for an instrument that has a set point. The first rounds to what can be sent.
    [[nodiscard]] virtual double nearestSetPoint(double value) const = 0;
    [[nodiscard]] virtual Result<void> writeSetPoint(Line& line, const InstrumentLink& link, double value) const = 0;
    [[nodiscard]] virtual Result<double> readSetPoint(Line& line, const InstrumentLink& link) const = 0;
};

} // namespace steelyard
