#include "core/traffic/message_list.h"

#include "core/base/system.h"

#include <algorithm>

namespace steelyard {

void MessageList::append(TrafficMessage&& message)
{
    if (end_ % blockSize == 0) {
        blocks_.emplaceBack().reserve(blockSize);
        if (end_ > 0) {
            prepareMemory(blocks_.last().data(), blockSize * sizeof(TrafficMessage));
        }
    }
    QList<TrafficMessage>& block = blocks_.last();
    // To set its bit fields, a new message first reads its place, which would wait for the memory.
    if (constexpr qsizetype ahead = 8; block.size() + ahead < block.capacity()) {
        __builtin_prefetch(&(block.constData() + block.size() + ahead)->kind, 1);
    }
    block.append(std::move(message));
    ++end_;
}

TrafficMessage* MessageList::edit(std::int64_t number)
{
    return holds(number) ? &blocks_[number / blockSize - first_ / blockSize][number % blockSize] : nullptr;
}

void MessageList::dropBefore(std::int64_t number)
{
    number = std::clamp(number, first_, end_);
    blocks_.remove(0, number / blockSize - first_ / blockSize);
    first_ = number;
}

} // namespace steelyard
