#pragma once

#include "core/changes/backup.h"
#include "core/changes/plan.h"

namespace steelyard {

struct RestoreOptions {
    bool withLink = false;
    bool withCalibration = false; // also where the file is not known to be from this very cell
};

struct Difference {
    Change change;
    bool chosen = true;
    QString remark; // why it is not chosen unasked
};

// What would change if a device that holds `present` were given `wanted`.
struct Comparison {
    Backup present;
    Backup wanted;
    std::vector<Difference> differences;
    QStringList notes;

    [[nodiscard]] std::vector<Change> changes() const;
    // Makes the request that restores the chosen rows.
    [[nodiscard]] ChangeRequest request() const;
};

Result<void> checkSameProduct(const Family& family, const Backup& backup);
Result<Comparison> compare(const Backup& present, const Backup& wanted, const RestoreOptions& options = {});
Result<Comparison> compareWithDevice(Session& session, const Backup& wanted, const RestoreOptions& options = {},
                                     std::stop_token stop = {});

} // namespace steelyard
