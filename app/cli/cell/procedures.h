#pragma once

#include "app/cli/table_options.h"
#include "core/jobs/cell/cell_set_up.h"
#include "core/jobs/cell/correction.h"

namespace steelyard::cli {

struct MethodOption {
    QString name = "best";

    void declare(Options& options);
    [[nodiscard]] Result<TableMethod> method() const;
};

// Another device's sensor, for one that has none.
struct ThermometerOption {
    QString place;

    void declare(Options& options);
    // The thermometer is empty if none was named.
    Result<Thermometer> open(Context& context) const;
};

// Leads a person, or a script, through a job on one cell: a prompt for each point, then preview, consent and commit.
struct Prompter {
    bool placeLoads = false;

    void declare(Options& options);
    // `done` sees the procedure once it has succeeded.
    Result<Outcome> drive(Context& context, const DeviceOptions& device, const std::shared_ptr<Session>& session,
                          const CellSetUp& setUp, const std::function<void(const Procedure&)>& done = {}) const;
};

} // namespace steelyard::cli
