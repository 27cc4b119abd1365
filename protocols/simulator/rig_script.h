#pragma once

#include "core/base/result.h"
#include "core/base/time.h"

#include <deque>

namespace steelyard::sim {

class Rig;

// Lines of the simulator's input, each after the second at which it is due, as in "10 load 500".
class RigScript {
public:
    // The rig must outlive it. Blank lines, and those that begin with #, are skipped.
    static Result<RigScript> load(const QString& path, Rig& rig);
    // Runs the lines that are due so long after the start.
    Result<void> runUntil(Duration elapsed);

private:
    struct Line {
        int number = 0;
        Duration due{};
        QString command;
    };

    explicit RigScript(Rig& rig) : rig_(&rig) {}

    Rig* rig_;
    std::deque<Line> lines_;
};

} // namespace steelyard::sim
