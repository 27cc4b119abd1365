#pragma once

#include "core/device/instrument_profile.h"
#include "tests/support/lab.h"

namespace steelyard {

// An instrument on a bus of its own, which reads whatever the test says.
inline Instrument scriptedInstrument(Lab& lab, const Unit& unit, std::function<Result<double>()> script)
{
    struct Profile final : InstrumentProfile {
        InstrumentInfo described;
        std::function<Result<double>()> value;

        [[nodiscard]] const InstrumentInfo& info() const override { return described; }
        [[nodiscard]] Result<InstrumentLink> linkOf(const InstrumentSpec& /*spec*/) const override { return {}; }
        [[nodiscard]] Result<InstrumentReading> read(Line& /*line*/, const InstrumentLink& /*link*/) const override
        {
            return value().map([this](double number) { return InstrumentReading{{.value = number}, described.unit}; });
        }
        [[nodiscard]] double nearestSetPoint(double wanted) const override { return wanted; }
        [[nodiscard]] Result<void> writeSetPoint(Line& /*line*/, const InstrumentLink& /*link*/,
                                                 double /*value*/) const override
        {
            return fail(ErrorKind::Unsupported, "no set point");
        }
        [[nodiscard]] Result<double> readSetPoint(Line& /*line*/, const InstrumentLink& /*link*/) const override
        {
            return fail(ErrorKind::Unsupported, "no set point");
        }
    };
    struct Library final : InstrumentProfiles {
        std::shared_ptr<Profile> only = std::make_shared<Profile>();

        [[nodiscard]] ProfileList list() const override { return {{only->described}}; }
        [[nodiscard]] Result<std::shared_ptr<const InstrumentProfile>> find(const QString& /*name*/) const override
        {
            return only;
        }
        [[nodiscard]] QString folder() const override { return {}; }
    };
    const Library library;
    library.only->described = {.name = "standard", .title = "Standard", .unit = unit};
    library.only->value = std::move(script);
    if (!lab.rig->busNames().contains("standard")) {
        lab.rig->addBus("standard", "standard", sim::BusKind::FourWire);
    }
    return must(Instrument::open(
        library, {.profile = "standard", .port = "sim:standard", .serial = "R-7", .certificate = "K-42"},
        {std::shared_ptr<Bus>(), &lab.bus("standard")}));
}

} // namespace steelyard
