#include "core/traffic/traffic_filter.h"

#include <algorithm>

namespace steelyard {

namespace {

// This is longer than a listener waits for any reply.
constexpr Duration requestStaysOpen = 10s;

bool messageMentions(const TrafficMessage& message, const QString& text)
{
    return message.rawText().contains(text, Qt::CaseInsensitive) || message.key().contains(text, Qt::CaseInsensitive) ||
           message.text().contains(text, Qt::CaseInsensitive);
}

} // namespace

TrafficAddress TrafficAddress::of(const TrafficMessage& message)
{
    return {message.bus, message.address, message.extended, message.family};
}

TrafficAddress TrafficAddress::of(const HeardDevice& device)
{
    return {device.bus, device.address, device.extended, device.family};
}

bool TrafficFilter::accepts(const TrafficMessage& message) const
{
    return (!errorsOnly || message.isError()) && (!protocol || message.family == *protocol) &&
           (!device || TrafficAddress::of(message) == *device) &&
           (key.isEmpty() || (message.spec != nullptr && message.spec->key == key)) &&
           (text.isEmpty() || messageMentions(message, text));
}

Result<FilteredTraffic> filterTraffic(const MessageList& messages, const TrafficFilter& filter, std::int64_t from,
                                      const TrafficWatch& watch)
{
    const std::int64_t end = messages.endNumber();
    FilteredTraffic found{.from = std::max(from, messages.firstNumber()), .settled = end - 1};
    std::set<const ParameterSpec*> specs;
    for (std::int64_t number = found.from; number < end; ++number) {
        if (number % TrafficWatch::stride == 0 && !watch.goesOn(number - found.from, end - found.from)) {
            return cancelled();
        }
        const TrafficMessage& message = messages.numbered(number);
        if (filter.accepts(message)) {
            found.accepted << number;
        }
        if (message.expectsReply && message.partner == 0 && !message.unanswered &&
            messages.back().time - message.time < requestStaysOpen) {
            found.settled = std::min(found.settled, number);
        }
        const bool sent =
            message.isReply() || message.kind == MessageKind::Stream || message.kind == MessageKind::Event;
        if (sent && found.devices.size() < TrafficHistory::mostDevices) {
            found.devices.insert(TrafficAddress::of(message));
        }
        found.protocols.insert(message.family);
        specs.insert(message.spec);
    }
    specs.erase(nullptr);
    for (const ParameterSpec* spec : specs) {
        found.keys.insert(spec->key);
    }
    return found;
}

Result<std::optional<std::int64_t>> searchTraffic(const MessageList& messages, const MessageNumbers& listed,
                                                  const QString& text, std::optional<std::int64_t> start,
                                                  SearchDirection direction, const TrafficWatch& watch)
{
    const qsizetype count = listed.size();
    const qsizetype first = direction == SearchDirection::Next
                                ? std::ranges::upper_bound(listed, start.value_or(-1)) - listed.begin()
                                : std::ranges::lower_bound(listed, start.value_or(0)) - listed.begin() - 1;
    for (qsizetype step = 0; step < count; ++step) {
        if (step % TrafficWatch::stride == 0 && !watch.goesOn(step, count)) {
            return cancelled();
        }
        const std::int64_t number = listed[(count + first + step * static_cast<int>(direction)) % count];
        if (messageMentions(messages.numbered(number), text)) {
            return number;
        }
    }
    return std::nullopt;
}

} // namespace steelyard
