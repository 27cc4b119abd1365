#pragma once

#include "core/tables/column_survey.h"

#include <map>

// The columns that say to which cell and pass a row of a cell's test belongs, as a lab run's readings.csv has them.
namespace steelyard {

enum class TestPass {
    Before,
    After,     // its tables were written
    Corrected, // by the computer, and not by the cell
    Check,     // of written tables, between the fitted points; it decides no verdict
};
QStringList enumNames(TestPass);

// Why a lab run cannot pass a cell, whatever its readings show.
enum class RunGap { None, LeftRun, Unfinished, TablesUnchecked };
QStringList enumNames(RunGap);

struct PointLabels {
    QString run;
    QString cell;
    QString model;
    QString serial;
    TestPass pass = TestPass::Before;
    std::optional<int> number; // of the point, in the order taken
    std::optional<int> soak;
    Unit loadUnit;
    Unit readingUnit;
    std::optional<double> fullScale; // it stands in for the span where there is only one load
    RunGap gap = RunGap::None;
    bool used = true;
    bool simulated = false;
};

// Gives the roles to the columns that only a lab run writes. A job that takes one cell's points gets a doubt if there
// are several cells or passes.
void proposeRunColumns(const RowSample& sample, TableLayout& layout);
// Gives its role to a column that names the cell in any table, once the other roles are given.
void proposeCellColumn(const RowSample& sample, TableLayout& layout);

class LabelReader {
public:
    explicit LabelReader(const TableLayout& layout);
    // A row that names no cell belongs to that of the row before.
    Result<PointLabels> read(const GridRow& row);

private:
    const TableLayout& layout_;
    std::map<QString, int> columns_; // by their plain headings
    QString cell_;
};

} // namespace steelyard
