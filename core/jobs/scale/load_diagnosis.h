#pragma once

#include "core/jobs/scale/deck_patterns.h"
#include "core/jobs/scale/scale.h"
#include "core/jobs/scale/scale_finding.h"

namespace steelyard {

// What each cell showed under the empty deck, in the scale's unit. Nothing unless all have a baseline.
std::optional<CellLoads> baselineLoads(const Scale& scale);

// Finds faults of cells and deck from how the loads move. It is told no load, so it goes by what no load could cause.
// Loads are in the scale's unit, as the cells give them.
class LoadDiagnosis {
public:
    explicit LoadDiagnosis(const Scale& scale);

    // `movement` is the most that a cell has moved lately.
    void addMoving(Instant time, const CellLoads& loads, double movement);
    void addAtRest(Instant time, const CellLoads& loads);
    // There is no valid total.
    void interrupt();
    // The user says that the deck is empty now.
    void declareEmpty(const CellLoads& loads);

    [[nodiscard]] std::vector<ScaleFinding> findings() const;
    // What it has had no chance to see, each with what it would need.
    [[nodiscard]] QStringList unchecked() const;
    // How far each cell was from its baseline when the deck was last nearly empty.
    [[nodiscard]] std::optional<CellLoads> fromBaseline() const;

private:
    // What a cell has kept of a load after it had gone.
    struct Residue {
        double first = 0; // as the load left
        double load = 0;  // that the cell had borne
        int times = 0;
        bool sure = false;    // it was not something left on the deck
        bool binding = false; // the deck held it, and not the cell
        Instant rest;         // the beginning of the rest in which it was seen
    };

    struct Cell {
        std::optional<ScaleFinding> stuck;
        std::optional<ScaleFinding> drift;
        std::optional<ScaleFinding> shiftAtZero;
        std::optional<Residue> residue;
    };

    [[nodiscard]] bool looksEmpty(const CellLoads& loads) const;
    void notePeak(const CellLoads& loads);
    void lookForStuckCell(const CellLoads& loads);
    [[nodiscard]] std::optional<ScaleFinding> stuckFinding(std::size_t position, const CellLoads& loads) const;
    void lookForDrift(Instant time, const CellLoads& loads);
    void lookAtEmptyDeck(const CellLoads& loads);
    void judgeReturn(const CellLoads& loads);
    void followResidues(const CellLoads& loads);
    [[nodiscard]] ScaleFinding residueFinding(std::size_t position) const;
    [[nodiscard]] std::optional<ScaleFinding> rockingFinding() const;
    [[nodiscard]] std::optional<ScaleFinding> shiftFinding(const CellLoads& loads, bool knownEmpty) const;

    Scale scale_;
    double interval_;
    std::optional<CellLoads> baseline_;
    std::optional<CellLoads> origin_; // the baseline, or else the first empty deck
    double emptyTotal_ = 0;
    std::optional<CellLoads> lastEmpty_;
    std::optional<CellLoads> lastRest_;
    std::optional<Instant> restSince_;
    bool restBeganEmpty_ = false;
    // These three are above the origin, and since the deck was last empty.
    double peakTotal_ = 0;
    CellLoads peaks_;
    CellLoads heaviestRest_;
    DriftWatch driftWatch_;
    bool driftChecked_ = false;
    bool returnChecked_ = false;
    std::vector<Cell> cells_;
};

} // namespace steelyard
