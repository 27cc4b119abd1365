#pragma once

#include "core/jobs/saved_jobs.h"

namespace steelyard {
struct Signal;
}

namespace steelyard::ui {

// Which job to open, and what it should start from. A job ignores what it has no use for.
struct JobRequest {
    QString name;
    std::optional<SavedJob> saved; // to go on with
    QString port;
    QString scale;                        // the id of a scale
    std::optional<std::size_t> position;  // of one of that scale's cells, from 0
    QString record;                       // the id of a visit or a run
    std::shared_ptr<const Signal> signal; // to tune on
    QString file;                         // as if it had been dropped on the job
};

} // namespace steelyard::ui
