#pragma once

#include <QString>

namespace steelyard {

enum class Severity { Good, Note, Warning, Fault };

struct Finding {
    Severity severity = Severity::Good;
    QString message;
};

} // namespace steelyard
