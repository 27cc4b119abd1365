#pragma once

#include "core/metrology/characterisation.h"
#include "core/metrology/tolerances.h"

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

    [[nodiscard]] Result<void> check() const;
    // In intervals, and before p.
    [[nodiscard]] Tolerances bands() const;
    [[nodiscard]] QString describe() const;
};

// Error is of rising loads; Hysteresis is a falling load outside the limit while its rising twin is inside.
enum class Shortfall { Error, Hysteresis, Repeatability, Creep, ZeroReturn, ZeroDrift };
QStringList enumNames(Shortfall);

struct CellVerdict {
    std::set<Shortfall> shortfalls;
    int highestIntervals = 0; // of its class, in round numbers; 0 if it meets none
    QStringList gaps;         // where the test falls short of the standard's

    [[nodiscard]] bool passed() const { return shortfalls.empty(); }
    [[nodiscard]] QString reasons() const;
};

// The rating must pass its check.
CellVerdict judgeCell(const Characterisation& cell, const CellRating& rating);

} // namespace steelyard
