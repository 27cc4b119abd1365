#pragma once

#include "core/metrology/characterisation.h"
#include "core/metrology/tolerances.h"
#include "core/metrology/verdict.h"

#include <set>

namespace steelyard {

enum class CellClass { A, B, C, D };
QStringList enumNames(CellClass);

// What a cell is to meet under OIML R 60.
struct CellRating {
    CellClass accuracy = CellClass::C;
    int intervals = 3000;
    double vmin = 0;       // in the load's unit
    double fraction = 0.7; // p

    // Refuses a rating that R 60 forbids.
    [[nodiscard]] Result<void> check() const;
    // The bands are in intervals, before the factor p is applied.
    [[nodiscard]] Tolerances bands() const;
    // The most intervals into which vmin lets that range of loads be divided.
    [[nodiscard]] double intervalsAllowedBy(double range) const;
    [[nodiscard]] QString describe(const Unit& loadUnit) const;
};

// The first three share one limit. An error is put down to the one that makes the largest part of it.
enum class Shortfall { NonLinearity, SpanDrift, Hysteresis, Repeatability, Creep, ZeroReturn, ZeroDrift, Vmin };
QStringList enumNames(Shortfall);

struct CellVerdict {
    Judgement judgement;
    std::set<Shortfall> shortfalls;
    // The cell passes at every number of its class up to this round one; 0 if at none. Only a whole test has it.
    std::optional<int> highestIntervals;
    // It passes as rated, but a step of the limits makes it fail with some smaller number of intervals.
    bool failsWithFewer = false;

    [[nodiscard]] QString causes() const;
    void addMissing(const QString& sentence);
};

// The rating must pass its check.
CellVerdict judgeCell(const Characterisation& cell, const CellRating& rating, const Unit& loadUnit);

// A sentence for each part of R 60's test that these readings lack.
QStringList missingFromTest(const Characterisation& cell, CellClass accuracy);

} // namespace steelyard
