#pragma once

#include "core/traffic/capture_file.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"

namespace steelyard {

// A decoder, and a clock for what a test lets it hear.
struct Overheard {
    explicit Overheard(const QString& protocol = {}, std::optional<int> baud = {})
        : decoder(allFamilies(), {.family = protocol.isEmpty() ? nullptr : &familyNamed(protocol), .baud = baud})
    {}

    void serial(const QByteArray& bytes, Duration after = 10ms, Sender sender = Sender::Unknown)
    {
        decoder.addBytes(now += after, bytes, sender);
    }

    void can(std::uint32_t id, const char* data, Duration after = 1ms)
    {
        decoder.addFrame(now += after, must(parseRawFrame(data, id, false)));
    }

    const MessageList& messages()
    {
        decoder.finish();
        return decoder.history().held();
    }

    TrafficDecoder decoder;
    Duration now = 1s;
};

// Each valid weight as "address key value".
inline std::vector<std::string> weightsHeard(const MessageList& messages)
{
    std::vector<std::string> weights;
    for (const TrafficMessage& message : messages) {
        if (const std::optional<Reading> weight = message.weight(); weight && weight->valid()) {
            const QString address = message.address ? QString::number(*message.address) : "?";
            weights.push_back(
                QString("%1 %2 %3").arg(address, message.key(), plainNumber(weight->value)).toStdString());
        }
    }
    return weights;
}

inline std::vector<std::string> findingTexts(const std::vector<Finding>& findings)
{
    std::vector<std::string> texts;
    texts.reserve(findings.size());
    for (const Finding& finding : findings) {
        texts.push_back(finding.message.toStdString());
    }
    return texts;
}

} // namespace steelyard
