#pragma once

#include "protocols/scaime/client.h"

namespace steelyard::scaime {

// Reads the characters of parameters. Where a request has to end in FF, the cell does not check it, and one flipped bit
// can turn it into an action: 52 becomes the wipe D2. Such a read is sent only once the settings that it could destroy
// are known, and those are read again if its reply does not come.
class ParameterReader {
public:
    ParameterReader(Device& device, Client& client) : device_(device), client_(client) {}

    // TakenForCommand if the cell has carried out an action.
    Result<QByteArray> read(const ParameterSpec& spec);
    // These are called when that setting, or any, may have changed.
    void forget(const ParameterSpec& spec);
    void forgetAll() { known_.clear(); }

private:
    // The worst that one flipped bit can make of a read.
    enum class Hazard { None, Calibrates, Wipes };
    static Hazard hazardOf(quint8 read);

    Result<QByteArray> ask(const ParameterSpec& spec, const std::function<void(const QByteArray&)>& unanswered = {});
    Result<QByteArray> readUnchecked(const ParameterSpec& spec);
    Result<void> readSaferSettings(Hazard hazard);
    Result<std::vector<Change>> changesAmongKnown(Hazard worst);
    Error reportAction(const ParameterSpec& spec, const ParameterSpec* action, const std::vector<Change>& changes);

    Device& device_;
    Client& client_;
    std::map<quint8, std::optional<QByteArray>> known_; // by read command; nothing for one that the cell does not give
};

} // namespace steelyard::scaime
