#pragma once

#include "core/changes/backup.h"
#include "core/device/finding.h"

namespace steelyard {

QString severityName(Severity severity); // for scripts
QString severityText(Severity severity); // for people

// The worst first. It takes some seconds, and changes and clears nothing.
Result<std::vector<Finding>> checkHealth(Session& session, const Store& store, const std::stop_token& stop = {});

} // namespace steelyard
