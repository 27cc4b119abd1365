#pragma once

#include "core/jobs/scale/scale_finding.h"

#include <deque>

namespace steelyard {

// Finds dead cells, loose cables and a bad bus from which cells give a weight, and when.
class ReplyDiagnosis {
public:
    explicit ReplyDiagnosis(std::size_t cells) : cells_(cells) {}

    // One reading for each cell.
    void add(Instant time, const std::vector<Reading>& readings);
    [[nodiscard]] std::vector<ScaleFinding> findings() const;

private:
    struct Cell {
        std::optional<Instant> outSince;
        Reading failure;              // the latest, while it is out
        bool droppedAlone = false;    // this outage is a lost connection, and others have answered all through it
        std::deque<Instant> dropOuts; // when each such outage ended
    };

    [[nodiscard]] bool outForLong(const Cell& cell) const;
    void addOutages(std::vector<ScaleFinding>& found) const;
    void addDropOuts(std::vector<ScaleFinding>& found) const;

    std::vector<Cell> cells_;
    Instant now_;
};

} // namespace steelyard
