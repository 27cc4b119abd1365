#pragma once

#include "core/jobs/cell/correction.h"
#include "core/jobs/lab/lab_run.h"
#include "core/jobs/scale/connected_scale.h"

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
    LabCells(LabRun& run, OpenBuses buses, const Families& families);

    [[nodiscard]] Clock& clock() const { return buses_.begin()->second->clock(); }
    // Refuses a run that has no temperature, or in which no cell answers.
    Result<void> connect(const std::stop_token& stop);
    [[nodiscard]] std::vector<std::size_t> active() const;
    [[nodiscard]] const std::shared_ptr<Session>& session(std::size_t cell) const { return members_.at(cell).session; }
    void setCorrection(std::size_t cell, const Correction& correction) { members_.at(cell).correction = correction; }

    // One for each cell of the run.
    std::vector<Glance> glance(const std::stop_token& stop);
    // Reads the load from the reference cell.
    Result<double> referenceLoad(const std::stop_token& stop);
    // A point of each cell that gives one. NoReply if none does.
    Result<std::vector<LabPoint>> capture(double load, const std::stop_token& stop);

private:
    struct Member {
        std::shared_ptr<Session> session;
        InputScale scale;
        Thermometer thermometer;
        Correction correction;
        std::optional<Instant> failingSince;
    };

    Result<void> open(const ScaleCell& device, Member& member, const std::stop_token& stop);
    Result<LabPoint> captureOne(std::size_t cell, const std::stop_token& stop);
    // Each cell gets the temperature of the named source; or else its own; or else the mean of the others'.
    void shareTemperature(std::vector<Glance>& glances, const std::stop_token& stop);

    LabRun& run_;
    const OpenBuses buses_;
    const Families& families_;
    std::vector<Member> members_;
    Member reference_;
    Member thermometer_;
};

} // namespace steelyard
