#pragma once

#include "core/changes/apply.h"

namespace steelyard {

// What would happen to several devices.
struct GroupPreview {
    struct Member {
        QString name;
        const ParameterTable* table = nullptr;
        std::vector<Change> changes;
        Consequences consequences;
    };
    std::vector<Member> members;
    QStringList faults; // reasons not to go ahead, which the user may overrule

    [[nodiscard]] Consequences consequences() const;
};

// Plans for several devices, all made before any is carried out.
struct GroupPlan {
    struct Member {
        std::shared_ptr<Session> session;
        Plan plan;
    };
    std::vector<Member> members;
    QStringList notes; // about the group as a whole, to which the user must agree

    Result<void> add(const std::shared_ptr<Session>& session, const Store& store, const ChangeRequest& request,
                     const std::stop_token& stop = {});
    [[nodiscard]] GroupPreview preview() const;
    [[nodiscard]] Consequences consequences() const { return preview().consequences(); }
    // Applies the plans in order, as one entry of the history. A failure ends it, and its message says how many devices
    // were changed.
    [[nodiscard]] Result<std::vector<Applied>> apply(const Store& store, const Consent& consent) const;
};

} // namespace steelyard
