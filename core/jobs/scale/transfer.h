#pragma once

#include "core/jobs/scale/scale.h"
#include "core/store/store.h"

namespace steelyard {

// Into one file: every record, or one scale with its visits, its cells' records and the test weights. Gives their
// number.
Result<int> exportRecords(const Store& store, const QString& path, const std::optional<Scale>& only = {});

struct Imported {
    int added = 0;
    int updated = 0;
    int kept = 0;         // this computer's is the same, or newer
    QStringList warnings; // about certificates that two computers issued without knowing of each other

    [[nodiscard]] QString describe() const;
};

// Imports either all of the file, or nothing.
Result<Imported> importRecords(const Store& store, const QString& path);

} // namespace steelyard
