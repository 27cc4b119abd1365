#pragma once

#include "core/traffic/traffic_message.h"

#include <QList>

#include <memory>

namespace steelyard {

// Messages, numbered from 0 as they came. A copy shares their memory with the original, and neither sees what is done
// to the other. So it costs little, and can go to another thread while the original grows.
class MessageList {
public:
    struct Iterator {
        using iterator_category = std::forward_iterator_tag;
        using value_type = TrafficMessage;
        using difference_type = std::int64_t;
        using pointer = const TrafficMessage*;
        using reference = const TrafficMessage&;

        const MessageList* list = nullptr;
        std::int64_t number = 0;

        reference operator*() const { return list->numbered(number); }
        pointer operator->() const { return &**this; }
        Iterator& operator++() { return *this = {list, number + 1}; }
        Iterator operator++(int) { return std::exchange(*this, {list, number + 1}); }
        bool operator==(const Iterator&) const = default;
    };
    using const_iterator = Iterator;
    using value_type = TrafficMessage;

    [[nodiscard]] std::int64_t firstNumber() const { return first_; }
    // One past the last.
    [[nodiscard]] std::int64_t endNumber() const { return end_; }
    [[nodiscard]] bool holds(std::int64_t number) const { return number >= first_ && number < end_; }
    // The message must be held.
    [[nodiscard]] const TrafficMessage& numbered(std::int64_t number) const
    {
        return blocks_[number / blockSize - first_ / blockSize][number % blockSize];
    }
    // Whether both are states of one list, so that their numbers mean the same messages.
    [[nodiscard]] bool isStateOf(const MessageList& other) const { return identity_ == other.identity_; }

    // As a container, it counts from the first message that is held.
    [[nodiscard]] Iterator begin() const { return {this, first_}; }
    [[nodiscard]] Iterator end() const { return {this, end_}; }
    [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(end_ - first_); }
    [[nodiscard]] bool empty() const { return end_ == first_; }
    [[nodiscard]] const TrafficMessage& operator[](std::int64_t index) const { return numbered(first_ + index); }
    [[nodiscard]] const TrafficMessage& front() const { return numbered(first_); }
    [[nodiscard]] const TrafficMessage& back() const { return numbered(end_ - 1); }

    void append(TrafficMessage&& message);
    // Gives null for a message that is not held.
    TrafficMessage* edit(std::int64_t number);
    void dropBefore(std::int64_t number);

private:
    static constexpr std::int64_t blockSize = 1024;

    QList<QList<TrafficMessage>> blocks_;
    std::int64_t first_ = 0;
    std::int64_t end_ = 0;
    std::shared_ptr<const char> identity_ = std::make_shared<char>();
};

} // namespace steelyard
