#pragma once

#include "core/jobs/support/health.h"

namespace steelyard {

enum class ScaleFault { Dead, Intermittent, Drifting, NoReturn, Binding, Rocking, Bus };
// These are the names that scripts see.
QStringList enumNames(ScaleFault);

// The likely cause of something seen on a watched scale. A Note is a suspicion, and says what else would explain it.
struct ScaleFinding {
    ScaleFault fault = ScaleFault::Bus;
    Severity severity = Severity::Note;
    std::vector<std::size_t> positions; // from 0; none if it concerns the whole bus
    QString message;

    [[nodiscard]] bool concerns(std::size_t position) const;
    // The one cell that is at fault. A new cell would not mend a deck or a bus.
    [[nodiscard]] std::optional<std::size_t> cellToReplace() const;

    bool operator==(const ScaleFinding&) const = default;
};

// Counted from 1, as in "2, 3, 4".
QString positionsText(const std::vector<std::size_t>& positions);

} // namespace steelyard
