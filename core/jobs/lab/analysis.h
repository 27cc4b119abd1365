#pragma once

#include "core/jobs/lab/lab_run.h"
#include "core/tables/point_labels.h"

#include <QJsonObject>

namespace steelyard {

// One pass over one cell, or one table.
struct CellAnalysis {
    Characterisation cell;
    CellVerdict verdict;
    Unit loadUnit;
    Unit readingUnit;

    static Result<CellAnalysis> of(const CellReadings& readings, const CellRating& rating,
                                   std::optional<double> nominalSpan = {});
    // Such as "mV/V per kg". Words stand in for a unit that is not known.
    [[nodiscard]] QString sensitivityUnit() const;
    // As a share of the span, and with its sign. A test with one load has none.
    [[nodiscard]] std::optional<double> largestError() const;
    [[nodiscard]] QJsonObject toJson() const;
};

struct CellOutcome {
    std::optional<CellAnalysis> before;
    std::optional<CellAnalysis> after; // from the check pass
    bool afterOnComputer = false;      // and so it decides nothing
    Judgement judgement;
    std::optional<Verdict> issued; // when the run finished, if today's rules give another
    QString remark;
    QStringList outlying; // the figures in which it stands out from its batch
    RunGap gap = RunGap::None;

    // A first pass that could not be analysed leaves the cell Incomplete, with the error as what is missing.
    static CellOutcome of(const Result<CellAnalysis>& before, const Result<CellAnalysis>& after, bool afterOnComputer,
                          const QString& standard);
    void addGap(RunGap ofRun);

    // Gives the analysis of the cell as it now weighs by itself.
    [[nodiscard]] const std::optional<CellAnalysis>& decisive() const
    {
        return after && !afterOnComputer ? after : before;
    }
    [[nodiscard]] Verdict verdict() const { return judgement.verdict(); }
    // This is empty unless the verdict has changed since it was issued.
    [[nodiscard]] QString revision() const { return revisedVerdictNote(issued.value_or(verdict()), verdict()); }
};

// Gives a point as it is judged. Its numbers have few enough digits to come back from a spreadsheet unchanged.
CellRow judgedRow(const TestPlan& plan, const LabStep& step, const LabPoint& point);
TestPass passOf(const LabCell& cell, int pass);
// The equipment in this role gives the loads their values.
EquipmentRole loadRoleOf(const LabRun& run);
// What gave the points their temperatures.
enum class TemperatureSource { Device, Program, Instrument, Cells, Chamber };
TemperatureSource temperatureSourceOf(const LabRun& run);
QString notRecordedText();

std::vector<CellOutcome> outcomesOf(const LabRun& run);
QJsonObject toJson(const LabRun& run, const std::vector<CellOutcome>& outcomes);

// How a figure is named, and shown.
struct FigureColumn {
    const char* key;
    QString label; // with its unit, but for the sensitivity, whose unit depends on the cell
    std::optional<double> CellFigures::*figure;
    double factor; // from a share
};

std::vector<FigureColumn> figureColumns();

} // namespace steelyard
