#pragma once

#include "core/jobs/scale/scale_job.h"

namespace steelyard {

struct Replacement {
    std::size_t position = 0;
    std::optional<QString> serial; // on the new cell's label
};

// What the user must agree to.
Result<Consequences> replacementConsequences(const Scale& scale, const Replacement& replacement);

// What that job of the history was to do.
Result<Replacement> replacementOfJob(const Store& store, qint64 job);

// Gives the new cell the old one's address, settings and span, zeroes it, and compares the dead load with the baseline.
// The cell must be mounted and the deck empty. The job must be open and not connected; it is connected afterwards.
// `entry` is given to resume a replacement that was cut off.
Result<std::vector<CellDrift>> replaceCell(ScaleJob& job, const OpenBuses& buses, const Families& families,
                                           const Store& store, const Replacement& replacement, const Consent& consent,
                                           const CaptureControl& control, std::shared_ptr<JournalJob> entry = {});

} // namespace steelyard
