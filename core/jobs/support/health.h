#pragma once

#include "core/changes/backup.h"

namespace steelyard {

enum class Severity { Good, Note, Warning, Fault };

QString severityName(Severity severity); // for scripts
QString severityText(Severity severity); // for people

struct Finding {
    Severity severity = Severity::Good;
    QString message;
};

// The worst first. It takes some seconds, and changes and clears nothing.
Result<std::vector<Finding>> checkHealth(Session& session, const Store& store, const std::stop_token& stop = {});

} // namespace steelyard
