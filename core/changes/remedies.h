#pragma once

#include "core/changes/journal.h"

namespace steelyard {

// The entry that a plain "undo" or "resume" means. Undoing again goes further back.
Result<std::optional<JournalEntry>> entryToRemedy(const Store& store, qint64 device, Remedy remedy);

// Refuses, with the reason, an entry that cannot be so remedied.
Result<void> checkRemedy(const JournalEntry& entry, Remedy remedy);
Result<ChangeRequest> remedyRequest(const Family& family, const JournalEntry& entry, Remedy remedy);

struct CutOffChange {
    JournalEntry entry;
    DeviceRecord device;

    [[nodiscard]] QString describe() const;
};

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
