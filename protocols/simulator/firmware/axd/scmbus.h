#pragma once

#include "protocols/simulator/firmware/axd/cell.h"
#include "protocols/simulator/firmware/axd/frames.h"

namespace steelyard::sim::axd {

enum class FollowUp { KeepRunning, Reset };

// Carries out and answers a request that ended at `at`, if it is meant for this cell.
FollowUp serveScmbus(Board& board, Cell& cell, const Request& request, Instant at);
// The codes of all commands that read.
std::vector<std::string> scmbusKeys();

} // namespace steelyard::sim::axd
