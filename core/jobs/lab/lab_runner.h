#pragma once

#include "core/bus/rig_controls.h"
#include "core/changes/plan.h"
#include "core/jobs/lab/lab_cells.h"

#include <QLockFile>

namespace steelyard {

struct LabProgress {
    int step = 0;
    QString activity;
    QString prompt; // what a person must do now, as a sentence without its full stop
    Duration elapsed{};
    Duration left{};
    std::optional<double> temperature;
    // Each cell's departure from its first line, in ppm of full scale, while a load rests.
    std::vector<std::optional<double>> departures;
};

// What the run has around it. All of it is called on the run's thread.
struct LabSurroundings {
    // The run's instruments come before these two. Where there is neither, a person is asked.
    std::function<Result<void>(double celsius, const std::stop_token&)> setTemperature;
    std::function<Result<void>(double load, const std::stop_token&)> setLoad;
    // Returns when a person says that it is done.
    std::function<Result<void>(const QString& instruction, const std::stop_token&)> confirm;
    std::function<void(const LabProgress&)> progress;
    std::function<void(const QString&)> notice;
    const InstrumentProfiles* profiles = nullptr; // for a run that has instruments

    // The plan's commands; and for what they leave out, a simulated rig if there is one.
    void useMachines(const TestPlan& plan, RigControls* rig);
};

// Keeps other programs from taking or changing that run.
Result<std::unique_ptr<QLockFile>> lockRun(const Store& store, const QString& id);

// Takes a run from its present step to its end, and stores each point as it is taken.
class LabRunner {
public:
    LabRunner(LabRun run, OpenBuses buses, const Families& families, Store store, LabSurroundings around);

    // Connects, and says what writing tables will mean, which cells drop out, and whether the chamber is in doubt. It
    // refuses commands that are not trusted, and changes nothing.
    Result<Consequences> prepare(const std::stop_token& stop);
    // However it ends, the load is taken off and the chamber is sent to the safe temperature.
    Result<void> go(const Consent& consent, const std::stop_token& stop);
    [[nodiscard]] const LabRun& run() const { return run_; }

private:
    using Watcher = std::function<Result<bool>(const std::vector<Glance>&)>;

    Result<void> takeSteps(const Consent& consent);
    Result<void> take(const LabStep& step, const Consent& consent);
    Result<void> catchUp(const LabStep& step, const Consent& consent);
    Result<void> soak(double celsius);
    Result<void> preload();
    Result<void> creep();
    Result<void> applyLoad(double load);
    Result<void> learnLoad(double load);
    [[nodiscard]] bool feels(const std::vector<Glance>& glances, double load) const;
    // Fails unless the reference and the loading machine, where the run can read them, show that load now.
    Result<void> checkShown(double load);
    Result<std::vector<LabPoint>> capture(double load, bool withInput);
    Result<void> takePoint(bool withInput);
    [[nodiscard]] bool drives(EquipmentRole role) const;
    // Every set point goes through here, and none that is outside the plan's limits.
    Result<void> order(EquipmentRole role, double value, const std::stop_token& stop);
    // Glances at cells and instruments once, and keeps to the temperature limits.
    Result<std::vector<Glance>> look();
    // Looks every `period` until `done` says so. It is interrupted by a gap in the readings.
    Result<void> watch(Duration period, const Watcher& done);
    Result<void> waitUntil(Instant deadline);
    // Gives the temperature, if the glances have one.
    std::optional<double> report(const std::vector<Glance>& glances);
    // Gives a sentence for each machine that could not be made safe.
    QStringList makeSafe();

    [[nodiscard]] QDateTime utcAt(Instant instant) const;
    void beginSession();
    [[nodiscard]] bool isInterrupted() const;
    void noteInterruption(const QString& cause);
    void endInterruption();
    Result<void> awaitRecovery(const QString& cause);
    Result<void> noteTemperature(double celsius);

    LabRun run_;
    const std::vector<LabStep> steps_;
    LabCells cells_;
    Store store_;
    LabSurroundings around_;
    std::stop_token stop_;
    LabProgress progress_;
    std::optional<double> load_; // that is known to be on
    bool interrupted_ = false;   // by a gap, so that the step must be taken again
    Instant begun_;
    Instant stepBegun_;
    std::optional<Duration> usualSoak_;
    std::optional<Instant> silentSince_; // since then, no glance has been whole
    std::optional<double> setPoint_;
    Instant courseSaved_;
    qint64 clockShift_ = 0; // in ms
};

} // namespace steelyard
