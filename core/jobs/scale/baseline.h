#pragma once

#include "core/jobs/scale/connected_scale.h"

namespace steelyard {

// The cell must be under the empty deck.
Result<CellBaseline> baselineOf(Session& session, const CellCapture& empty);

struct CellDrift {
    double baselineLoad = 0; // its part of the dead load then, and now, in Scale::readingUnit()
    double load = 0;
    double baselineShare = 0; // the same as shares of the whole
    double share = 0;
    bool drifted = false;
    QStringList changedSettings;

    [[nodiscard]] QString remark() const;
};

// The deck must be empty. A cell has drifted if it has moved over an interval more than the others, since dirt or snow
// moves them all. A cell that has been `replaced` has a zero of its own, and is held to a tenth of its dead load.
Result<std::vector<CellDrift>> compareWithBaseline(ConnectedScale& connected, const CaptureControl& control,
                                                   std::optional<std::size_t> replaced = {});

} // namespace steelyard
