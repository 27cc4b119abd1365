#pragma once

#include "core/lab/lab_run.h"
#include "core/metrology/verdict.h"

#include <QJsonObject>

namespace steelyard {

// One pass over one cell, or one table.
struct CellAnalysis {
    std::vector<CellRow> rows;
    Characterisation cell;
    CellVerdict verdict;

    static Result<CellAnalysis> of(std::vector<CellRow> rows, const CellRating& rating,
                                   std::optional<double> nominalSpan = {});
    [[nodiscard]] QJsonObject toJson() const;
};

struct CellOutcome {
    std::optional<CellAnalysis> before;
    std::optional<CellAnalysis> after; // from the check pass
    bool afterOnComputer = false;      // and so it decides nothing
    Verdict verdict = Verdict::Incomplete;
    QString remark;
    QStringList outlying; // the figures in which it stands out from its batch

    // As the cell itself now weighs.
    [[nodiscard]] const std::optional<CellAnalysis>& decisive() const
    {
        return after && !afterOnComputer ? after : before;
    }
};

std::vector<CellOutcome> outcomesOf(const LabRun& run);
QJsonObject toJson(const LabRun& run, const std::vector<CellOutcome>& outcomes);

// How a figure is named, and shown.
struct FigureColumn {
    const char* key;
    QString label;
    std::optional<double> CellFigures::*figure;
    double factor; // from a share
};

std::vector<FigureColumn> figureColumns();

} // namespace steelyard
