#pragma once

#include "core/store/store.h"

namespace steelyard {

// The ledger and the devices' records are ordered by one counter, their `sequence`. Their times are only for show.
Result<qint64> nextSequence(Sql& sql);

// For records from another computer, which were added from `firstImported` on in that computer's order. Both computers
// keep their own order, and only between the two do times decide. A time in the future, or one that runs backwards,
// counts as that of the record before.
Result<void> interleaveImported(Sql& sql, qint64 firstImported);

} // namespace steelyard
