#pragma once

#include "core/store/device_records.h"

namespace steelyard {

class JournalJob;

enum class Remedy { Undo, Resume };

// What ties a request to the journal entry that it takes back or finishes.
struct FollowUp {
    qint64 entry = 0;
    Remedy remedy = Remedy::Undo;
    bool afterCut = false; // so it is not known what the device has stored
    std::vector<Change> original;
    bool resultKnown = true;          // false for an action that was cut off
    bool keepsFound = false;          // a measurement is never repeated: its result is stored, if there is one
    std::optional<LinkSettings> home; // where a wiped device belongs
};

struct ChangeRequest {
    QString purpose; // for the history
    std::vector<Assignment> assignments;
    std::optional<ActionCall> action; // in place of assignments
    bool temporary = false;           // in RAM only, until a restart
    QStringList revert;               // temporary settings to put back
    bool forceRestart = false;        // for settings that an interrupted plan wrote and did not bring into effect
    std::optional<FollowUp> followUp;
    std::shared_ptr<JournalJob> job; // whose entry in the history it is part of, in place of having its own
};

// Refuses what is wrong whatever the device holds, without sending anything. Keys come back in the table's spelling.
Result<ChangeRequest> checkRequest(const Family& family, ChangeRequest request);

struct Consent {
    bool agreed = false; // to what Consequences::needAgreement() covers
    bool breakSeal = false;
};

struct Consequences {
    bool restarts = false;
    bool movesSeal = false;
    bool breaksSeal = false; // the device is sealed, and the change is metrological
    bool wipes = false;
    bool movesLink = false;
    bool leavesProtocol = false;
    bool unchecked = false; // nothing tells what it will do, or something speaks against it
    QStringList notes;      // all of the above in words, and the driver's warnings

    [[nodiscard]] bool needAgreement() const { return movesSeal || wipes || movesLink || leavesProtocol || unchecked; }
    // Sealed or NeedsConsent if the consent falls short.
    [[nodiscard]] Result<void> check(const Consent& consent) const;
};

// What would be done to one device. Making it changes nothing.
struct Plan {
    ChangeRequest request; // its assignments in the order of writing, also those that already hold
    DeviceRecord device;
    // The assignments that differ from what is stored. For an action, what it affects, with `after` not yet known.
    std::vector<Change> changes;
    std::vector<Assignment> found; // what the device held for those when the plan was made
    std::vector<Change> putBack;   // temporary settings that a store would otherwise keep
    bool putBackByRestart = false; // since writing them would lose precision
    // Settings that go from `before` to `after` only while the others are written.
    std::vector<Change> meanwhile;
    std::set<int> storeGroups;
    // Everywhere the device may answer on the way, from where it is to where it will be.
    std::vector<LinkSettings> waypoints;
    Seal seal;
    Consequences consequences;

    [[nodiscard]] bool empty() const
    {
        return changes.empty() && putBack.empty() && !request.action && !consequences.restarts;
    }
};

Result<Plan> makePlan(Connection& connection, const Store& store, const ChangeRequest& request);

// What changing such a setting would mean for the seal, for a procedure that must ask before it begins.
Consequences sealConsequences(const Seal& seal, bool markedSealed, Traits traits, bool stored);

} // namespace steelyard
