#pragma once

#include "core/changes/journal.h"

namespace steelyard {

// The entry that a plain "undo" or "resume" means. Undoing again goes further back.
Result<std::optional<JournalEntry>> entryToRemedy(const Store& store, qint64 device, Remedy remedy);

// Refuses, with the reason, an entry that cannot be so remedied.
Result<void> checkRemedy(const JournalEntry& entry, Remedy remedy);
// Makes the request for the entry's own device. For a job it only writes the values before or after; core/jobs knows
// what else is needed.
Result<ChangeRequest> remedyRequest(const Family& family, const JournalEntry& entry, Remedy remedy);
// Takes back what a running job has done to one device since that plan, as part of that job.
Result<ChangeRequest> takeBackRequest(const Family& family, const Store& store, const std::shared_ptr<JournalJob>& job,
                                      qint64 device, qint64 afterPlan = 0);

struct CutOffChange {
    JournalEntry entry;
    DeviceRecord device;

    [[nodiscard]] QString describe() const;
};

// Whether it was cut off or happened by accident, and is announced until the user has dealt with it.
bool waitsForUser(const JournalEntry& entry);
// Those that still wait to be finished or taken back, the newest first.
Result<std::vector<CutOffChange>> cutOffChanges(const Store& store);

// Connects to the device of an entry, wherever that entry or an attempt to remedy it may have left it.
Result<std::shared_ptr<Session>> reachDeviceOf(Bus& bus, const Family& family, const Store& store,
                                               const JournalEntry& entry, const std::stop_token& stop = {});

// Connects to the device that is at `link`, or that a cut-off change has moved from or to there.
Result<std::shared_ptr<Session>> reachForRemedy(Bus& bus, const Family& family, const Store& store,
                                                const LinkSettings& link, const std::optional<QString>& serial = {},
                                                const std::stop_token& stop = {});

} // namespace steelyard
