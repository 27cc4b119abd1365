#pragma once

#include "protocols/em100/ascii_client.h"
#include "protocols/em100/module.h"

namespace steelyard::em100 {

class AsciiDriver final : public Module, private Streamer {
public:
    using Module::Module;
    ~AsciiDriver() override { stopStream(); }

    Result<Identity> identify() override;
    Result<Reading> weigh() override;
    Result<Reading> sample(const ParameterSpec& channel) override;
    Result<Cadence> cadence(const ParameterSpec& channel) override;
    Result<LinkSettings> linkWith(const PlannedSettings& afterChanges) override;
    Result<void> restart() override;
    void release() override;
    Streamer* streamer() override { return this; }

protected:
    Result<Value> fetchValue(const ParameterSpec& spec) override;
    Result<void> sendValue(const ParameterSpec& spec, const Value& value) override;
    Result<void> sendAction(const ParameterSpec& action, std::optional<double> argument) override;
    [[nodiscard]] bool isNear(const ParameterSpec& meant, const ParameterSpec& other) const override;
    Result<void> giveBack(const QString& what, double found) override;

private:
    // The limits are in counts. The manual does not say that the checksummed strings show when the weight is beyond
    // them.
    struct Limits {
        std::optional<double> lowest;
        std::optional<double> highest;
        Instant read;
    };

    Result<std::vector<Reading>> collect(const ParameterSpec& channel, Instant deadline) override;
    void stopStream() override;
    Result<void> startStream(const ParameterSpec& channel);

    Result<std::vector<Number>> numbers(const ParameterSpec& spec);
    Result<void> refreshDecimals();
    // Reads what the lines of that reading do not say themselves, unless it is known.
    Result<void> learnFormat(const ParameterSpec& channel);
    Result<void> learnLimits();
    Result<void> learnChecksum();
    Result<Reading> poll(const ParameterSpec& channel);
    // Gives nothing if the line is no reply to that reading's command.
    [[nodiscard]] std::optional<Reading> toReading(const ParameterSpec& channel, const QByteArray& text) const;
    Result<void> order(const ParameterSpec& spec, const QByteArray& arguments);

    AsciiClient client_{*this};
    std::optional<int> decimals_;
    std::optional<Limits> limits_;
    std::optional<Complement> checksum_;
    const ParameterSpec* streamed_ = nullptr;
    std::optional<Accident> streamRisk_; // until the stream's first line has come
    bool mayStillStream_ = false;
    LineSplitter splitter_;
    Instant lastStreamed_;
    // The line's count of exchanges, and the time, when the last weight came.
    std::pair<int, Instant> lastPoll_;
};

} // namespace steelyard::em100
