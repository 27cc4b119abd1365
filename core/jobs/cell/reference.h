#pragma once

#include "core/acquisition/capture.h"
#include "core/device/instrument.h"

// An instrument that says what the load really is, or what a site's indicator shows.
namespace steelyard {

// An instrument as a record names it.
struct InstrumentLabel {
    QString name;
    QString serial;
    QString certificate;
    bool simulated = false;

    static InstrumentLabel of(const Instrument& instrument);
    [[nodiscard]] QString describe() const;
};

// What a saved job keeps of its reference.
struct ReferenceChoice {
    InstrumentSpec spec;
    std::optional<double> gravity; // the local one in m/s², without which a force never stands for a mass
};

// An instrument that says what a load really is.
struct LoadReference {
    Instrument instrument;
    std::optional<double> gravity;

    [[nodiscard]] ReferenceChoice choice() const { return {instrument.spec(), gravity}; }
};

struct ReferenceReading {
    double mean = 0;
    double deviation = 0;
    int count = 0;
    Unit unit;
    InstrumentLabel instrument;
    std::optional<double> gravity; // only where it stood between a mass and a force

    // The instrument, and any gravity that was used.
    [[nodiscard]] QString source() const;
};

// These names are in users' stores, and never change.
void fields(auto& field, InstrumentLabel& label)
{
    field("name", label.name);
    field("serial", label.serial);
    field("certificate", label.certificate);
    field("simulated", label.simulated);
}

void fields(auto& field, ReferenceChoice& choice)
{
    fields(field, choice.spec);
    field("gravity", choice.gravity);
}

void fields(auto& field, ReferenceReading& reading)
{
    field("mean", reading.mean);
    field("deviation", reading.deviation);
    field("count", reading.count);
    field("unit", reading.unit);
    field("instrument", reading.instrument);
    field("gravity", reading.gravity);
}

// Refuses an instrument on a simulated port for cells that are not, since it would show a load that they never bore.
Result<void> checkSharesWorld(const Instrument& instrument, bool cellsAreSimulated);

// Asks the instrument once, so that a silent one or a wrong unit is refused before any load is moved. It gives
// `wanted`, or where that is not known, the instrument's own unit.
Result<Unit> checkReference(const LoadReference& reference, const Unit& wanted, const std::stop_token& stop);

// Reads the reference for as long as `capture` runs. If it moves meanwhile, by more than one of its steps and a small
// share of `largestLoad`, both are taken again. After an error, whatever was captured must be dropped.
Result<ReferenceReading> readReferenceDuring(const LoadReference& reference, const Unit& unit, double largestLoad,
                                             const CaptureControl& control,
                                             const std::function<Result<void>(const CaptureControl&)>& capture);

// What an indicator shows, once that has stayed within a quarter of the scale's `interval` for a second.
Result<double> readIndication(const Instrument& indicator, const Unit& unit, double interval,
                              const std::stop_token& stop);

// Gives °C.
Result<double> readCelsius(const Instrument& thermometer, const std::stop_token& stop);

} // namespace steelyard
