#pragma once

#include "core/changes/apply.h"

namespace steelyard {

// Plans for several devices, all made before any is carried out.
struct GroupPlan {
    struct Member {
        std::shared_ptr<Session> session;
        Plan plan;
    };
    std::vector<Member> members;

    Result<void> add(const std::shared_ptr<Session>& session, const Store& store, const ChangeRequest& request,
                     const std::stop_token& stop = {});
    [[nodiscard]] Consequences consequences() const;
    // In order. A failure ends it, and its message says how many devices were changed.
    [[nodiscard]] Result<std::vector<Applied>> apply(const Store& store, const Consent& consent) const;
};

} // namespace steelyard
