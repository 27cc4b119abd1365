#pragma once

#include "core/jobs/scale/baseline.h"
#include "core/jobs/scale/visit.h"
#include "core/reports/report.h"

namespace steelyard {

ReportSection budgetSection(const QString& heading, const ScaleTest& test, const TestResult& result,
                            const Scale& scale);
std::vector<ReportSection> budgetSections(const Visit& visit);
void addAnnex(Report& certificate, const std::vector<ReportSection>& annex);
// Makes the certificate by today's rules, in the thread's language and without a letterhead. What was issued comes from
// certificateFor().
Report certificateOf(const Visit& visit, const CertificateOptions& options = {});

// Parts of it that the wizard and the commands show as well.
ReportSection testSection(const QString& heading, const ScaleTest& test, const TestResult& result, const Scale& scale);
ReportSection adjustmentSection(const AdjustmentRecord& record, const Scale& scale);
ReportSection driftSection(const std::vector<CellDrift>& drifts, const Scale& scale);

} // namespace steelyard
