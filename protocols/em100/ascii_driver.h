#pragma once

#include "protocols/em100/ascii_client.h"
#include "protocols/em100/module.h"

namespace steelyard::em100 {

class AsciiDriver final : public Module, private Streamer {
public:
    using Module::Module;
    ~AsciiDriver() override { stopStream(); }

    Result<Identity> identify() override;
    Result<Value> read(const ParameterSpec& spec) override;
    Result<Reading> weigh() override;
    Result<Reading> sample(const ParameterSpec& channel) override;
    Result<Cadence> cadence(const ParameterSpec& channel) override;
    Result<LinkSettings> linkWith(const Outlook& outlook) override;
    Result<void> write(const ParameterSpec& spec, const Value& value) override;
    Result<void> perform(const ParameterSpec& action, std::optional<double> argument) override;
    Result<void> restart() override;
    void release() override;
    Streamer* streamer() override { return this; }

private:
    Result<std::vector<Reading>> collect(const ParameterSpec& channel, Instant deadline) override;
    void stopStream() override;
    Result<void> startStream(const ParameterSpec& channel);

    Result<std::vector<Number>> numbers(const ParameterSpec& spec);
    Result<void> refreshDecimals();
    // Nothing if the line is no reply to that reading's command.
    [[nodiscard]] std::optional<Reading> toReading(const ParameterSpec& channel, const QByteArray& text) const;
    Result<void> order(const ParameterSpec& spec, const QByteArray& arguments);

    AsciiClient client_{*this};
    std::optional<int> decimals_;
    const ParameterSpec* streamed_ = nullptr;
    LineSplitter splitter_;
    Instant lastStreamed_;
    // The line's count of exchanges, and the time, when the last weight came.
    std::pair<int, Instant> lastPoll_;
};

} // namespace steelyard::em100
