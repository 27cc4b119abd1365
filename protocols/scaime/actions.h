#pragma once

#include "protocols/scaime/client.h"

namespace steelyard::scaime {

// The functional commands of 3.1, some of which are not done merely because they were acknowledged.
class Actions {
public:
    Actions(Device& device, Client& client) : device_(device), client_(client) {}

    Result<void> perform(const ParameterSpec& action);
    Result<void> store();

private:
    Result<void> send(const QString& key);
    Result<Measurement> measure(const QString& key);
    Result<void> await(const QString& key, const std::function<Result<bool>()>& isDone);
    Result<void> zero();
    Result<void> tare();
    Result<void> calibrateSpan();
    Result<void> calibrateSpanOnPresentZero();

    Device& device_;
    Client& client_;
    bool calibrationUnsaved_ = false;
};

} // namespace steelyard::scaime
