#pragma once

#include "core/bus/rig_controls.h"
#include "core/changes/plan.h"
#include "core/jobs/lab/lab_cells.h"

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
    // Where one is missing, a person is asked.
    std::function<Result<void>(double celsius, const std::stop_token&)> setTemperature;
    std::function<Result<void>(double load, const std::stop_token&)> setLoad;
    // Returns when a person says that it is done.
    std::function<Result<void>(const QString& instruction, const std::stop_token&)> confirm;
    std::function<void(const LabProgress&)> progress;
    std::function<void(const QString&)> notice;

    // The plan's commands; and for what they leave out, a simulated rig if there is one.
    void useMachines(const TestPlan& plan, RigControls* rig);
};

// Takes a run from its present step to its end, and stores each point as it is taken.
class LabRunner {
public:
    LabRunner(LabRun run, OpenBuses buses, const Families& families, Store store, LabSurroundings around);

    // Connects, and says what writing tables will mean. It refuses commands that are not trusted, and changes nothing.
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
    Result<std::vector<LabPoint>> capture(double load);
    Result<void> takePoint();
    // Glances at the cells every `period` until `done` says so, and keeps to the temperature limits.
    Result<void> watch(Duration period, const Watcher& done);
    Result<void> waitUntil(Instant deadline);
    void report(const std::vector<Glance>& glances);
    void makeSafe();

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
};

} // namespace steelyard
