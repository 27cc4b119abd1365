#include "protocols/simulator/firmware/dcell/streamer.h"

#include "protocols/simulator/firmware/dcell/data_format.h"

namespace steelyard::sim::dcell {

namespace {

enum StreamType { ByCommand, Automatic, ByCustomFrame };
enum Trigger { AtInterval, AtIntervalAndOnChange, OnChange };

} // namespace

void Streamer::boot(Instant firstReading)
{
    firstReading_ = firstReading;
    running_ = false;
    if (whole(registers_, StrmType) == Automatic) {
        start(firstReading);
    }
}

void Streamer::command(bool on, Instant at)
{
    if (whole(registers_, StrmType) != ByCommand) {
        return;
    }
    if (on) {
        start(at);
    } else {
        halt();
    }
}

void Streamer::overhear(const CanFrame& frame, Instant at)
{
    if (whole(registers_, StrmType) != ByCustomFrame) {
        return;
    }
    if (matches(frame, SoffIdL, SoffB1)) {
        halt();
    } else if (matches(frame, SonIdL, SonB1)) {
        start(at);
    }
}

bool Streamer::watchesForChanges() const
{
    return running_ && std::ranges::any_of(messages_, &Message::onChange);
}

std::optional<Instant> Streamer::nextInterval() const
{
    std::optional<Instant> next;
    for (const Message& message : messages_) {
        if (running_ && message.due) {
            next = std::min(*message.due, next.value_or(Instant::max()));
        }
    }
    return next;
}

void Streamer::send(Instant at, std::vector<CanOutput>& output)
{
    if (!running_) {
        return;
    }
    for (Message& message : messages_) {
        const bool isDue = message.due && *message.due <= at;
        if (!isDue && !message.onChange) {
            continue;
        }
        const CanFrame frame = compose(message.block);
        if (isDue || frame != message.last) {
            output.push_back({at, frame});
            message.last = frame;
        }
        if (isDue) {
            *message.due += std::chrono::milliseconds(whole(registers_, message.block + MsgInterval));
        }
    }
}

void Streamer::start(Instant at)
{
    if (running_) {
        return;
    }
    running_ = true;
    messages_.clear();
    for (int index = 0; index < messageCount; ++index) {
        const int block = Msg1 + index * MsgFieldCount;
        if (whole(registers_, block + MsgEnabled) == 0) {
            continue;
        }
        const int trigger = whole(registers_, block + MsgTrigger);
        Message message{.block = block, .onChange = trigger != AtInterval};
        if (trigger != OnChange) {
            message.due =
                std::max(firstReading_, at + std::chrono::milliseconds(whole(registers_, block + MsgInterval)));
        }
        messages_.push_back(message);
    }
}

// Only as many bytes count as the frame has ("Custom Start / Stop").
bool Streamer::matches(const CanFrame& frame, int lowWord, int firstByte) const
{
    return frame.id == identifier(registers_, lowWord) &&
           std::equal(frame.data.begin(), frame.data.begin() + std::min<std::size_t>(frame.size, frame.data.size()),
                      registers_.begin() + firstByte);
}

CanFrame Streamer::compose(int block) const
{
    const auto field = [&](int place) { return whole(registers_, block + place); };
    CanFrame frame{.id = identifier(registers_, block + MsgIdL),
                   .extended = usesExtendedIds(registers_),
                   .size = static_cast<std::uint8_t>(field(MsgLength))};
    for (int index = 0; index < frame.size; ++index) {
        frame.data[index] = static_cast<std::uint8_t>(field(MsgByte1 + index));
    }

    const std::optional<int> source = lookUp(static_cast<std::uint8_t>(field(MsgSource)), options_.contiguousStopBlock);
    // The manual gives the offset no sign here; every other stage subtracts its own.
    const float offset = registers_[block + MsgOffset] * (options_.addsMessageOffset ? -1.0F : 1.0F);
    const float value = (source ? registers_[*source] : 0) * registers_[block + MsgGain] - offset;
    int position = field(MsgPosition) - 1;
    for (const std::uint8_t byte : encode(value, field(MsgFormat), field(MsgSubFormat))) {
        if (position < frame.size) {
            frame.data[position++] = byte;
        }
    }
    return frame;
}

} // namespace steelyard::sim::dcell
