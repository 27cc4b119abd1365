#pragma once

#include "core/bus/clock.h"
#include "core/device/instrument.h"
#include "core/jobs/lab/lab_record.h"
#include "core/jobs/lab/test_plan.h"
#include "core/jobs/scale/scale.h"
#include "core/store/store.h"

namespace steelyard {

// How a point's load was reached. The first of a step counts as Up, and those of a creep test are Held.
enum class LoadDirection { Up, Down, Held };
QStringList enumNames(LoadDirection);

struct LabCell {
    ScaleCell device;
    double fullScale = 0;             // roughly, in its weight's unit
    std::optional<double> resolution; // one step of its weight; older runs lack it
    // What it read at the first loads, by which later ones are recognised.
    std::optional<double> atLeastLoad;
    std::optional<double> slope;
    QString failure; // why it has left the run
    TablePlace tables = TablePlace::Nowhere;
    QString remark;
    std::optional<Verdict> verdict; // as issued when the run finished
    Unit readingUnit;               // of its weight
    // Those that decide what it weighs, as they were when the run began. Older runs lack them.
    std::optional<std::vector<CellSetting>> settings;
    std::optional<WrittenTables> written; // in the run, or after it
    std::optional<TableCheck> check;      // of those tables; absent until it has been taken
};

struct LabPoint {
    int cell = 0;
    double seconds = 0; // since its step began
    double temperature = 0;
    double load = 0;
    double reading = 0; // its weight
    double deviation = 0;
    // This is what goes into the cell's own tables, if it has any.
    std::optional<double> input;
    std::optional<double> ownTemperature;
    std::optional<double> corrected; // by this computer, in the check
    // LabRun::load() works these two out for older runs.
    double nominalLoad = 0; // the plan's; `load` is the reference's, where there is one
    LoadDirection direction = LoadDirection::Up;
    // Older runs lack these.
    QDateTime time;
    std::optional<int> count;                 // of the readings that were averaged
    std::optional<double> chamberTemperature; // as the chamber's own controller gives it
    std::optional<double> loadDeviation;      // of the reference's readings
};

struct LabInstrument {
    EquipmentRole role = EquipmentRole::Other;
    InstrumentSpec spec;
};

// A plan, a batch of cells, and all that has been measured.
struct LabRun {
    QString id;
    TestPlan plan;
    std::vector<LabCell> cells;
    std::optional<ScaleCell> thermometer;
    std::optional<ScaleCell> reference; // its weight is the load
    QDateTime started;
    QDateTime finished; // not valid while it can be resumed
    int step = 0;       // the next to take
    bool simulated = false;
    QString ending;                              // why it last stopped early
    std::map<int, std::vector<LabPoint>> points; // by step
    // By step too. These are of attempts that were cut off and made again; they are kept, and never judged.
    std::map<int, std::vector<LabPoint>> abandoned;
    LabParticulars particulars;
    TemperatureCourse course;
    std::vector<Interruption> interruptions;
    // A check of written tables is a short run of its own, between this one's temperatures and loads.
    std::vector<LabRun> checks;             // the oldest first
    QString checkOf;                        // in a check, the id of the run that it belongs to
    std::vector<LabInstrument> instruments; // at most one in each role

    // The run is not stored yet. The thermometer and the reference are taken out of `devices`.
    static Result<LabRun> of(const TestPlan& plan, const std::vector<ScaleCell>& devices,
                             const std::optional<ScaleCell>& thermometer = {},
                             const std::optional<ScaleCell>& reference = {});
    static Result<LabRun> load(const Store& store, const QString& id);
    // Gives the runs without their points, course and checks, the newest first.
    static Result<std::vector<LabRun>> all(const Store& store);

    [[nodiscard]] Result<void> save(const Store& store) const;
    [[nodiscard]] Result<void> savePoints(const Store& store, int ofStep) const;
    [[nodiscard]] Result<void> saveCourse(const Store& store) const;
    [[nodiscard]] Result<void> check() const;
    // Sets aside the points that an earlier attempt at the present step took.
    void beginAttempt();
    // Gives each point of that step its nominal load and its direction.
    void markDirections(int ofStep);

    [[nodiscard]] bool hasInstrument(EquipmentRole role) const;
    // Says whether an instrument or a program has that role.
    [[nodiscard]] bool hasMachine(EquipmentRole role) const;
    // Gives the last time that it has recorded.
    [[nodiscard]] QDateTime latestTime() const;
    [[nodiscard]] QStringList cellPorts() const;
    // These are the cells' ports, and then those of its other devices and instruments.
    [[nodiscard]] QStringList ports() const;
    [[nodiscard]] QString title() const;
    [[nodiscard]] QString stateText() const;
    // Gives the points of the steps that are complete, each with its step.
    [[nodiscard]] std::vector<std::pair<LabStep, LabPoint>> pointsOf(std::size_t cell, int pass) const;
};

QDateTime utcOn(const Clock& clock, Instant instant);

} // namespace steelyard
