#pragma once

#include "core/bus/rig_controls.h"
#include "core/changes/group_plan.h"

namespace steelyard {

// What a step needs on the scale. A simulated rig can set it up by itself.
struct WantedLoad {
    double kilograms = 0;
    std::optional<double> x; // on the deck, as in RigState
    std::optional<double> y;
    std::optional<double> temperature;

    [[nodiscard]] RigState setUp(RigState rig) const;
};

// What the live weight shows once the wanted load is on, in the unit of that weight.
struct ExpectedWeight {
    double value = 0;
    double tolerance = 0;
};

// One step of a job, as a page or a command shows it.
struct JobStep {
    enum class State {
        Locked, // an earlier step must be done first
        Open,
        Doubted, // it was taken, and must be taken again or kept on purpose
        Done,
        Skipped,
    };

    QString key;         // its kind, and a number where there are several: "write", "point.2"
    QString group;       // the heading under which it is listed, if any
    QString title;       // a few words, for the list of steps
    QString instruction; // whole sentences
    QString action;      // the label of its button; empty if there is nothing to do
    State state = State::Locked;
    QString result; // a few words about what was measured
    QString remark; // the doubt, or whatever else the user should know, in whole sentences
    bool optional = false;
    bool repeatable = true;
    std::optional<WantedLoad> load; // makes it a capture, for which a person must first do something
    std::optional<ExpectedWeight> expected;
    std::optional<GroupPreview> preview; // what it would write
    Consequences warning;                // what must be agreed to in a step that has no preview
    Consent agreed;                      // what the user has already agreed to in an earlier step

    [[nodiscard]] QString kind() const { return key.section('.', 0, 0); }
    [[nodiscard]] std::size_t number() const { return key.section('.', -1).toUInt(); }
    [[nodiscard]] Consequences consequences() const { return preview ? preview->consequences() : warning; }
    [[nodiscard]] bool waiting() const { return state == State::Open || state == State::Doubted; }
    [[nodiscard]] bool canBeTaken() const;
};

struct JobStatus {
    QString title;
    std::vector<JobStep> steps;
    QString next; // the key of the step to take now; that of the last step once all are done
    bool finished = false;

    // Gives null if there is no such step.
    [[nodiscard]] const JobStep* find(const QString& key) const;
    // One line for a list of jobs.
    [[nodiscard]] QString progress() const;
};

} // namespace steelyard
