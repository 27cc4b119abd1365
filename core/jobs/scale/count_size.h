#pragma once

#include "core/jobs/scale/connected_scale.h"
#include "core/jobs/scale/visit.h"
#include "core/store/store.h"

// What one count of a scale's cells weighs, and whether that is known or only guessed.
namespace steelyard {

// Gives the scale a count size if it has none, and finds out whether its cells vouch for the one that it has.
Result<void> askCellsForCountSize(ConnectedScale& connected, const Store& store, Scale& scale);

// Whether the cells' sum came close to the heaviest load that was captured. A typed indication says nothing of it.
bool bearsOutCountSize(const ScaleTest& test, const Scale& scale);

// For a scale of the first release, which did not store it.
Result<bool> countWasKnown(const Store& store, const Scale& scale);

} // namespace steelyard
