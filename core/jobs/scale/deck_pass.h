#pragma once

#include "core/bus/rig_controls.h"
#include "core/jobs/cell/points.h"
#include "core/jobs/scale/connected_scale.h"
#include "core/jobs/scale/visit.h"

namespace steelyard {

enum class Trim { Corners, Sections, SpanOnly };
QStringList enumNames(Trim);

struct DeckStep {
    QString name;
    QString instruction; // a sentence without its full stop
    double load = 0;
    DeckSpot spot;
    std::vector<CellCapture> captures;    // empty until it is taken
    std::optional<MeasuredLoad> measured; // where `load` is the rise of a reference's reading from the empty deck

    [[nodiscard]] double plannedLoad() const { return measured ? measured->planned : load; }
};

// The empty deck, the weight once over each cell or pair, and perhaps a heavier load for the span.
struct DeckPass {
    Trim trim = Trim::Corners;
    std::vector<DeckStep> steps;
    bool endsWithSpan = false;

    static Result<DeckPass> plan(const Scale& scale, Trim trim, double load, std::optional<double> spanLoad = {});
    [[nodiscard]] bool complete() const;
    // Takes that step's load from a reference. It refuses one that is nothing like the plan.
    Result<void> measure(std::size_t index, const ReferenceReading& reading, const Scale& scale);

    // For each position, the index of the cell that felt the load most there.
    [[nodiscard]] Result<std::vector<std::size_t>> cellsByPosition() const;
    [[nodiscard]] Result<AdjustmentRecord> solve(const Scale& scale) const;
};

// Says where a load stands that is put over that cell.
DeckSpot spotOver(std::optional<int> position, std::size_t cells);
// That load on a simulated rig.
void placeLoad(RigControls& rig, const Scale& scale, double load, DeckSpot spot);

} // namespace steelyard
