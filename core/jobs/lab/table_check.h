#pragma once

#include "core/jobs/lab/lab_run.h"

namespace steelyard {

// One run up and down at the reference temperature, which gives the line to judge by, and at the middle between each
// two temperatures of `fitted`. Its loads are the two ends, and the middle between each two.
TestPlan checkPlanFor(const TestPlan& fitted);
QString listOfNumbers(const std::vector<double>& numbers);
// Lists its temperatures and loads.
QString pointsText(const TestPlan& plan);

// Says whether some cell has tables that have not been checked.
bool awaitsCheck(const LabRun& run);
// Gives the check of those cells: the one that was begun, or else a new one that is not stored yet.
LabRun pendingCheck(const LabRun& run);
// Judges one cell of a finished check.
TableCheck findingsOfCheck(const LabRun& check, std::size_t cell);
// Notes in each of the run's cells what that finished check found.
void concludeCheck(LabRun& run, const LabRun& check);
// Gives the place in the run of each cell of its check.
std::vector<std::size_t> placesInRun(const LabRun& run, const LabRun& check);

struct CellInCheck {
    const LabRun* check = nullptr;
    int number = 0;        // among the run's checks, counted from 1
    std::size_t place = 0; // among the check's cells
};

// Gives the checks that took this cell of the run, the oldest first.
std::vector<CellInCheck> checksOfCell(const LabRun& run, std::size_t cell);

} // namespace steelyard
