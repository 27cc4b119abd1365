#pragma once

#include "core/device/device.h"

// For drivers whose messages carry no check for some part of their way, such as the serial line to a CAN adapter.

namespace steelyard {

// The device answers, but gives nothing usable for that one key.
template <typename T>
bool keyUnreadable(const Result<T>& result)
{
    return failedWith(result, ErrorKind::OddReply) || failedWith(result, ErrorKind::Refused) ||
           failedWith(result, ErrorKind::NoValidValue);
}

// Reads a key that the driver can do without, and gives nothing if it is unreadable.
template <typename T>
Result<std::optional<T>> ifReadable(Result<T> result)
{
    if (keyUnreadable(result)) {
        return std::optional<T>();
    }
    SY_TRY(result);
    return std::optional<T>(std::move(*result));
}

// Reads a value that changes by itself. It gives the one that two readings agree on, or else the middle one of three.
Result<Reading> confirmedReading(const std::function<Result<Reading>()>& take);

// Whether one flipped bit turns one number into the other, in binary or in their hexadecimal text.
bool oneFlipApart(std::uint32_t one, std::uint32_t other);

// Sees to it that a command which is damaged on its way leaves no other setting changed.
class CommandGuard {
public:
    using Writer = std::function<Result<void>(const ParameterSpec&, const Value&)>;
    using Filter = std::function<bool(const ParameterSpec&)>;

    // `send` writes a setting once. `isNear` tells the settings and actions that a damaged command could name instead.
    CommandGuard(Device& device, Writer send, Filter isNear)
        : device_(device), send_(std::move(send)), isNear_(std::move(isNear))
    {}

    // Garbled, so that the write path sends it again, if it arrived with another value or at another setting.
    Result<void> write(const ParameterSpec& spec, const Value& value);
    // Sends an action to a device whose acknowledgement names that action.
    Result<void> perform(const ParameterSpec& action, const std::function<Result<void>()>& send);

private:
    Result<std::optional<Value>> peek(const ParameterSpec& spec);
    Result<void> noteNeighbours(const ParameterSpec& target);
    // Says whether any had changed.
    Result<bool> mendNeighbours(const ParameterSpec& target);

    Device& device_;
    Writer send_;
    Filter isNear_;
    std::map<QString, Value> neighbours_;
};

// For an action that does no harm when it is carried out twice.
Result<void> sendUntilAnswered(const std::function<Result<void>()>& send);

} // namespace steelyard
