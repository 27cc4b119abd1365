#pragma once

#include "core/jobs/lab/lab_run.h"
#include "core/store/ledger.h"

namespace steelyard {

// What a cell reads beyond its load, in kg.
using SampleCellError = std::function<double(int cell, const LabStep& step, double celsius, double load, bool falling)>;

// A finished R 60 run on cells of 3000 kg that read in kg, so that an interval of class C3 is 1.
inline LabRun sampleLabRun(int cells, const SampleCellError& errorOf, TableChoice tables = TableChoice::None)
{
    LabRun run{.id = newRecordId(),
               .plan = TestPlan::from(PlanTemplate::R60, 3000),
               .started = QDateTime({2031, 3, 4}, {12, 0}, Qt::UTC)};
    run.plan.tables = tables;
    for (int cell = 0; cell < cells; ++cell) {
        LabCell& own = run.cells.emplace_back();
        own.device = {"port", "family", {.address = cell + 1}, "Model", QString::number(7001 + cell)};
        own.fullScale = 3000;
        own.readingUnit = Unit("kg");
        own.settings = {CellSetting{"GAIN", "1"}};
        own.tables = tables == TableChoice::None ? TablePlace::Nowhere : TablePlace::Device;
    }
    QDateTime now = run.started;
    for (const LabStep& step : run.plan.steps()) {
        std::vector<std::pair<double, double>> loads; // each with its second
        if (step.kind == LabStep::Kind::Run) {
            for (const double load : {0, 450, 1200, 1950, 2250, 3000, 2250, 1950, 1200, 450, 0}) {
                loads.emplace_back(load, 30.0 * static_cast<double>(loads.size()));
            }
        } else if (step.kind == LabStep::Kind::Creep) {
            loads = {{0, 0}, {3000, 30}, {3000, 1230}, {3000, 1830}, {0, 1860}};
        }
        const double celsius = run.plan.temperatures[step.soak];
        for (double previous = 0; const auto& [load, seconds] : loads) {
            for (int cell = 0; cell < cells; ++cell) {
                run.points[run.step].push_back({.cell = cell,
                                                .seconds = seconds,
                                                .temperature = celsius,
                                                .load = load,
                                                .reading = load + errorOf(cell, step, celsius, load, load < previous),
                                                .deviation = 0.01,
                                                .time = now.addSecs(std::lround(seconds)),
                                                .count = 40});
            }
            previous = load;
        }
        run.markDirections(run.step++);
        run.course.add(now, celsius, celsius);
        now = now.addSecs(2000);
    }
    run.finished = now;
    return run;
}

inline double sampleScatter(int /*cell*/, const LabStep& step, double /*celsius*/, double /*load*/, bool /*falling*/)
{
    return step.kind == LabStep::Kind::Run ? 0.03 * (step.run - 1) : 0;
}

inline Result<void> saveWholeRun(const LabRun& run, const Store& store)
{
    SY_TRY(run.save(store));
    for (const auto& step : run.points) {
        SY_TRY(run.savePoints(store, step.first));
    }
    return {};
}

} // namespace steelyard
