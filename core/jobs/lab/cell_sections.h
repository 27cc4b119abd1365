#pragma once

#include "core/jobs/lab/analysis.h"
#include "core/reports/report.h"

// The parts of a cell's report that come from its readings alone.
namespace steelyard {

// These two are empty where there is no such figure.
ReportCell figureOf(const std::optional<CellAnalysis>& analysis, const FigureColumn& column);
ReportCell intervalsCell(const std::optional<CellAnalysis>& analysis);
ReportCell verdictCell(const CellOutcome& outcome);
QString loadWithDirection(double load, bool falling);
QString figureLabel(const FigureColumn& column, const std::optional<CellAnalysis>& analysis);

// Gives the report its verdict, with the cause and all that is missing.
void setCellVerdict(Report& report, const CellOutcome& outcome);
// Gives each sentence once, with the names of the cells that it is about unless it is about all.
QStringList batchNotes(const std::vector<CellOutcome>& outcomes, const QStringList& names);

ReportSection figuresSection(const CellOutcome& outcome, const CellRating& rating);
// The corners of the limit of the errors, in intervals, over that range of loads.
std::vector<QPointF> errorLimits(const CellRating& rating, double leastLoad, double greatestLoad);
// The test must have more than one load.
ReportSection envelopeSection(const QString& heading, const CellAnalysis& analysis, const CellRating& rating);
// The findings and the figures.
std::vector<ReportSection> verdictSections(const CellOutcome& outcome, const CellRating& rating);
// The errors, the zero and creep, and the polynomials.
std::vector<ReportSection> curveSections(const CellOutcome& outcome, const CellRating& rating);

} // namespace steelyard
