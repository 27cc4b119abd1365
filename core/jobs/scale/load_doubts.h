#pragma once

#include "core/jobs/scale/deck_pass.h"

// What makes a capture on a deck look like a slip. Each function gives whole sentences, or nothing if all is well.
namespace steelyard {

bool hasBaselines(const Scale& scale);

// For a step that has just been taken, of a pass that finds the positions. Its loads need not be known.
QString doubtAboutPosition(const DeckPass& pass, std::size_t step, const Scale& scale);
// Does the same for the pass of an adjustment.
QString doubtAboutPlacement(const DeckPass& pass, std::size_t step, const Scale& scale);

// For an indication that was typed, or captured from a scale that is calibrated.
QString doubtAboutIndication(double load, double indication, const Scale& scale);

// Follows the captures of one test for as long as the cells stay connected.
class RowWatch {
public:
    [[nodiscard]] bool hasZero() const { return !empty_.empty(); }
    // `counts` has one value for each cell.
    QString doubtAboutZero(const std::vector<double>& counts, const Scale& scale);
    QString doubtAboutLoad(const TestRow& row, const std::vector<double>& counts, const Scale& scale);

private:
    std::vector<double> empty_;
    double heaviestLoad_ = 0; // that raised no doubt
    double heaviestCounts_ = 0;
};

} // namespace steelyard
