#pragma once

#include "core/bus/rig_controls.h"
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
    std::vector<CellCapture> captures; // empty until it is taken
};

// The empty deck, the weight once over each cell or pair, and perhaps a heavier load for the span.
struct DeckPass {
    Trim trim = Trim::Corners;
    std::vector<DeckStep> steps;
    bool endsWithSpan = false;

    static Result<DeckPass> plan(const Scale& scale, Trim trim, double load, std::optional<double> spanLoad = {});
    [[nodiscard]] bool complete() const;

    // For each position, the index of the cell that felt the load most there.
    [[nodiscard]] Result<std::vector<std::size_t>> cellsByPosition() const;
    [[nodiscard]] Result<AdjustmentRecord> solve(const Scale& scale) const;
};

// Says where a load stands that is put over that cell.
DeckSpot spotOver(std::optional<int> position, std::size_t cells);
// That load on a simulated rig.
void placeLoad(RigControls& rig, const Scale& scale, double load, DeckSpot spot);

} // namespace steelyard
