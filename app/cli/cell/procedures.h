#pragma once

#include "app/cli/table_options.h"
#include "core/jobs/cell/correction.h"
#include "core/jobs/cell/procedure.h"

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
    // Empty if none was named.
    Result<Thermometer> open(Context& context) const;
};

// Leads a person, or a script, through a procedure: a prompt for each point, then preview, consent and commit.
struct Prompter {
    bool placeLoads = false;

    void declare(Options& options);
    Result<Outcome> drive(Context& context, const DeviceOptions& device, Procedure& procedure) const;

private:
    Result<void> takePoints(Context& context, const DeviceOptions& device, Procedure& procedure,
                            const Consent& consent) const;
};

} // namespace steelyard::cli
