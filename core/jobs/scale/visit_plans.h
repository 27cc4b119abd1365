#pragma once

#include "core/jobs/scale/deck_pass.h"

// What a person tells a VisitJob, and what the job keeps beside the visit's own record.
namespace steelyard {

struct ScaleDescription {
    QString id; // of a recorded scale; empty for a new one
    QString name;
    Party customer;
    Party site;
    Layout layout = Layout::Platform;
    Unit unit{"kg"};
    Tolerances tolerances;
    std::optional<double> countSize; // nothing to ask the cells
    QString technician;              // empty for the one of the last visit
};

ScaleDescription descriptionOf(const Scale& scale);
// A new scale that suits a simulated rig; an empty one if the rig has no deck.
ScaleDescription descriptionFor(const RigControls& rig);

// What is not given stays as it is.
struct ScaleTestPlan {
    std::optional<bool> inService;
    std::optional<DecisionRule> rule;
    std::optional<bool> substitution;
    bool afresh = false;
    bool typed = false;                       // from the site's indicator, which must then have the cells
    std::optional<std::vector<TestRow>> rows; // a whole test that was taken elsewhere
    QString whyNot;                           // the scale cannot be tested as found
    std::optional<InstrumentSpec> indicator;  // of a `typed` test: it is read wherever nothing is typed
};

// This is what was typed for one row of a test. Without an indication, the cells are captured.
struct RowEntry {
    std::optional<double> load; // in place of the planned one
    std::optional<double> indication;
    std::optional<double> added;
};

struct AdjustmentPlan {
    Trim trim = Trim::Corners;
    double load = 0;
    std::optional<double> spanLoad;
    QString whyNoAsFound;                     // if that has not been said before
    std::optional<ReferenceChoice> reference; // that measures each placement, as behind a jack
};

// Proposes the loads from the weights at hand.
AdjustmentPlan proposeAdjustment(const Visit& visit);

struct StepDoubt {
    QString step; // its key
    QString text;
};

struct VisitProgress {
    QString scale;              // ids
    QString visit;              // empty until the visit is stored
    std::optional<Scale> draft; // a scale that is not recorded yet
    QString technician;
    std::optional<DeckPass> positions;
    bool positionsFound = false;
    std::optional<DeckPass> adjustment;
    std::optional<ReferenceChoice> reference; // of that pass
    QString passesFor;                        // the cells and the adjustment under which the passes were taken
    std::vector<StepDoubt> doubts;
    QStringList leftOut; // keys of rows
    bool typing = false; // the test in hand is read from the site's indicator
    std::optional<InstrumentSpec> indicator;
};

QJsonObject toJson(const VisitProgress& progress);
Result<VisitProgress> visitProgressIn(const QJsonObject& state);

} // namespace steelyard
