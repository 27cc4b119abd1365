#pragma once

#include "core/jobs/lab/lab_run.h"
#include "core/jobs/scale/connected_scale.h"

namespace steelyard {

InstrumentUse useOf(EquipmentRole role);
// Refuses an instrument whose serial or certificate number is not the one that the run's list of equipment gives.
Result<void> checkNumbersAgree(const LabRun& run);

// The instruments of a run on their buses. Its numbers are in °C or in the plan's unit, whatever theirs are in.
class LabBench {
public:
    // Reads each, and makes sure that it would take every set point of the plan. It sets nothing. Each enters the run's
    // list of equipment.
    Result<void> connect(LabRun& run, const OpenBuses& buses, const InstrumentProfiles* profiles,
                         const std::stop_token& stop);
    [[nodiscard]] bool has(EquipmentRole role) const { return instruments_.contains(role); }

    // These ask the instrument anew at each call. A value that moves is an error.
    [[nodiscard]] Result<double> read(EquipmentRole role, const std::stop_token& stop) const;
    [[nodiscard]] Result<Capture> captureReference(const std::stop_token& stop) const;
    // Fails unless the instrument answers, with whatever value.
    [[nodiscard]] Result<void> hail(EquipmentRole role, const std::stop_token& stop) const;

    // Gives the set point as the instrument would round it.
    [[nodiscard]] Result<double> nearestSetPoint(EquipmentRole role, double value) const;
    [[nodiscard]] Result<void> set(EquipmentRole role, double value, const std::stop_token& stop) const;

private:
    [[nodiscard]] Unit unitFor(EquipmentRole role) const;
    [[nodiscard]] SetPointRequest requestFor(EquipmentRole role, double value) const;
    [[nodiscard]] Result<double> valueOf(EquipmentRole role, const Result<InstrumentReading>& reading) const;
    [[nodiscard]] Result<void> tryOut(EquipmentRole role, const std::stop_token& stop) const;

    TestPlan plan_;
    std::map<EquipmentRole, Instrument> instruments_;
};

} // namespace steelyard
