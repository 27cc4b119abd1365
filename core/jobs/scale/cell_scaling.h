#pragma once

#include "core/changes/plan.h"
#include "core/jobs/scale/connected_scale.h"

namespace steelyard {

// How one cell of a scale makes a weight of its input now. Each line starts from that input.
struct CellScaling {
    InputScale input;
    StraightLine counts;
    StraightLine signal;                // a share of its full scale, as in a baseline
    std::optional<StraightLine> bridge; // mV/V, where the cell tells them
    std::optional<Rating> rating;       // where the factory has adjusted it
    double gravityInRating = 1;         // the factor by which a gravity setting of its own has altered that rating
    QJsonObject settings;               // those that decide all this
    Consequences foreseen;              // for its seal, if it is calibrated
};

// Reads each cell's scaling, in the order of their positions. It changes nothing.
Result<std::vector<CellScaling>> readCellScalings(ConnectedScale& connected, const Store& store,
                                                  const std::stop_token& stop);

} // namespace steelyard
