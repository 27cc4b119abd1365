#pragma once

#include "core/jobs/scale/visit.h"
#include "core/reports/report.h"

namespace steelyard {

// These keep a certificate to two pages. CSV and JSON give the same figures in separate tables.

// The sections of two tests as one, with each load's two results on one row and both in one plot.
ReportSection testsSideBySide(const ReportSection& found, const ReportSection& left, const Scale& scale);
// The factors and the largest errors, without a row for each placement.
ReportSection briefAdjustmentSection(const AdjustmentRecord& record, const Scale& scale);

DeckFigure certificateDeckOf(const Scale& scale);

} // namespace steelyard
