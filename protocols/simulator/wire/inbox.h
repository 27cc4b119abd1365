#pragma once

#include "core/base/time.h"

#include <deque>
#include <optional>

namespace steelyard::sim {

// What an adapter has received and the host has not yet read. When it is full, newer items are lost.
template <typename Item>
class Inbox {
public:
    static constexpr std::size_t capacity = 16384;

    void put(const Item& item, Instant at, bool batched)
    {
        constexpr Duration batch = 16ms;
        if (entries_.size() < capacity) {
            entries_.push_back({batched ? at + (batch - at.time_since_epoch() % batch) : at, item});
        }
    }

    std::optional<Item> take(Instant now)
    {
        if (nextArrival() > now) {
            return std::nullopt;
        }
        const Item item = entries_.front().item;
        entries_.pop_front();
        return item;
    }

    [[nodiscard]] Instant nextArrival() const { return entries_.empty() ? Instant::max() : entries_.front().arrival; }
    void clear() { entries_.clear(); }

private:
    struct Entry {
        Instant arrival;
        Item item;
    };
    std::deque<Entry> entries_;
};

} // namespace steelyard::sim
