#pragma once

#include <QString>

namespace steelyard::ui {

// A channel that a chart lists.
struct ChartChannel {
    std::size_t index = 0; // its number in the reader
    QString key;           // stays the same when that number changes, and in a saved workspace
    bool leads = false;    // it is the chosen one until the user chooses another

    bool operator==(const ChartChannel&) const = default;
};

} // namespace steelyard::ui
