#pragma once

#include "core/jobs/cell/correction.h"
#include "core/jobs/lab/lab_bench.h"

namespace steelyard {

// What a cell showed at one moment; nothing where it gave no valid value.
struct Glance {
    std::optional<double> reading;
    std::optional<double> temperature;
    double resolution = 0;
};

// The devices of a run on their buses. A cell that keeps failing while others work is taken out, with the reason.
class LabCells {
public:
    LabCells(LabRun& run, OpenBuses buses, const Families& families, Store store);

    [[nodiscard]] Clock& clock() const { return buses_.begin()->second->clock(); }
    // Refuses a run that has no temperature, or in which no cell answers, or an instrument does not.
    Result<void> connect(const InstrumentProfiles* profiles, const std::stop_token& stop);
    [[nodiscard]] const LabBench& bench() const { return bench_; }
    [[nodiscard]] std::vector<std::size_t> active() const;
    [[nodiscard]] const std::shared_ptr<Session>& session(std::size_t cell) const { return members_.at(cell).session; }
    void setCorrection(std::size_t cell, const Correction& correction) { members_.at(cell).correction = correction; }

    // One for each cell of the run.
    std::vector<Glance> glance(const std::stop_token& stop);
    // Says what did not answer at the last glance, unless that was only some of the cells.
    [[nodiscard]] const QString& silence() const { return silence_; }
    // As its controller gave it at the last glance.
    [[nodiscard]] std::optional<double> chamberTemperature() const { return chamberTemperature_; }
    // Whether the cells' own sensors are the thermometer, and at the last glance answered without a temperature.
    [[nodiscard]] bool sensorsBeyondRange() const { return sensorsBeyondRange_; }

    [[nodiscard]] bool hasReference() const { return run_.reference || bench_.has(EquipmentRole::Reference); }
    // Reads the load from the reference, in the plan's unit.
    Result<double> referenceLoad(const std::stop_token& stop);
    // A point of each cell that gives one, with the cell's signal upstream of its tables if `withInput`. NoReply if
    // none does, or if there is no fresh temperature or load.
    Result<std::vector<LabPoint>> capture(double load, bool withInput, const std::stop_token& stop);

private:
    struct Member {
        std::shared_ptr<Session> session;
        InputScale scale;
        Thermometer thermometer;
        Correction correction;
        std::optional<Instant> failingSince;
    };

    Result<void> open(const ScaleCell& device, Member& member, const std::stop_token& stop);
    Result<void> connectCells(const std::stop_token& stop);
    Result<void> takeStock(std::size_t cell, const std::stop_token& stop);
    Result<void> connectReference(const ScaleCell& device, const std::stop_token& stop);
    Result<void> connectThermometer(const std::stop_token& stop);
    void hailInstruments(const std::stop_token& stop);
    Result<Capture> captureLoad(double load, const std::stop_token& stop);
    Result<LabPoint> captureOne(std::size_t cell, bool withInput, const std::stop_token& stop);
    // Each cell gets the temperature of the named source; or else its own; or else the mean of the others'.
    Result<void> shareTemperature(std::vector<Glance>& glances, const std::stop_token& stop);

    LabRun& run_;
    const OpenBuses buses_;
    const Families& families_;
    Store store_;
    std::vector<Member> members_;
    Member reference_;
    double referenceFactor_ = 1; // from its weight to the plan's unit
    Member thermometer_;
    LabBench bench_;
    QString silence_;
    bool sensorsBeyondRange_ = false;
    std::optional<double> chamberTemperature_;
};

} // namespace steelyard
