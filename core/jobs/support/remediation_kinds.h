#pragma once

#include "core/jobs/support/remediation.h"

// The kinds that Remediation::prepare() chooses from.
namespace steelyard {

// Writes the values before, or after, to each device.
std::shared_ptr<Remediation> groupRemediation(Remediation::SetUp setUp);
std::shared_ptr<Remediation> resumedProcedure(Remediation::SetUp setUp);
std::shared_ptr<Remediation> resumedScaleJob(Remediation::SetUp setUp);
std::shared_ptr<Remediation> resumedScaleRewrite(Remediation::SetUp setUp);
std::shared_ptr<Remediation> renumberingRemedy(Remediation::SetUp setUp);
std::shared_ptr<Remediation> resumedNumbering(Remediation::SetUp setUp);
std::shared_ptr<Remediation> undoneNumbering(Remediation::SetUp setUp);

} // namespace steelyard
