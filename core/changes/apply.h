#pragma once

#include "core/changes/plan.h"

namespace steelyard {

struct Applied {
    std::vector<Change> changes; // with the values that were read back
    Seal seal;
    std::optional<qint64> entry; // in the journal, unless there was nothing to do
};

// The one way to alter a device: journal, write, store, restart, read back. Once begun, it cannot be cancelled.
Result<Applied> applyPlan(Connection& connection, const Store& store, const Plan& plan, const Consent& consent);

// These take the same two steps from another thread.
Result<Plan> planOn(Session& session, const Store& store, const ChangeRequest& request, std::stop_token stop = {});
Result<Applied> applyOn(Session& session, const Store& store, const Plan& plan, const Consent& consent);
Result<Applied> planAndApply(Session& session, const Store& store, const ChangeRequest& request,
                             const Consent& consent);

} // namespace steelyard
