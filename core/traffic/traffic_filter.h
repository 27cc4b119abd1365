#pragma once

#include "core/base/result.h"
#include "core/traffic/traffic_snapshot.h"

#include <set>

namespace steelyard {

// Which device a message is from, or for.
struct TrafficAddress {
    int bus = 0;
    std::optional<int> address;
    bool extended = false;
    const Family* family = nullptr;

    static TrafficAddress of(const TrafficMessage& message);
    static TrafficAddress of(const HeardDevice& device);
    auto operator<=>(const TrafficAddress&) const = default;
};

// A message must meet all that is given.
struct TrafficFilter {
    std::optional<TrafficAddress> device;
    std::optional<const Family*> protocol; // null stands for the frames that fit none
    QString key;
    bool errorsOnly = false;
    QString text; // in its meaning, its key or its bytes, in either case

    [[nodiscard]] bool accepts(const TrafficMessage& message) const;
    bool operator==(const TrafficFilter&) const = default;
};

// Numbers of messages, ascending.
using MessageNumbers = QList<std::int64_t>;

struct FilteredTraffic {
    std::int64_t from = 0; // the first message that was looked at
    MessageNumbers accepted;
    // No message before this one can change any more, so a later state of the list need be filtered only from here.
    std::int64_t settled = 0;
    // What there is to filter by, in all that was looked at. A device must have sent something.
    std::set<TrafficAddress> devices;
    std::set<const Family*> protocols;
    std::set<QString> keys;
};

Result<FilteredTraffic> filterTraffic(const MessageList& messages, const TrafficFilter& filter, std::int64_t from = 0,
                                      const TrafficWatch& watch = {});

enum class SearchDirection { Previous = -1, Next = 1 };

// Finds the nearest of the listed messages that has the text, as a filter means it. It starts beside `start`, or else
// at one end, and goes round once.
Result<std::optional<std::int64_t>> searchTraffic(const MessageList& messages, const MessageNumbers& listed,
                                                  const QString& text, std::optional<std::int64_t> start,
                                                  SearchDirection direction, const TrafficWatch& watch = {});

} // namespace steelyard
