#pragma once

#include "core/store/store.h"

namespace steelyard::ui {

// Checks the store in full, and opens it. For a damaged one it offers the latest sound copy, or a fresh start.
// Nothing if the store cannot be used; the user has then been told why.
std::optional<Store> openStoreOrAsk(const QString& folder);

} // namespace steelyard::ui
