#pragma once

#include "protocols/scaime/client.h"

namespace steelyard::scaime {

// A cell transmits for a stated time. Where its frames leave no room for the request to stop, it is asked for short
// spells, so that it falls silent soon by itself.
class Transmission final : public Streamer {
public:
    Transmission(Device& device, Client& client) : device_(device), client_(client) {}
    Transmission(const Transmission&) = delete;
    Transmission& operator=(const Transmission&) = delete;
    ~Transmission() override { stopStream(); }

    Result<std::vector<Reading>> collect(const ParameterSpec& channel, Instant deadline) override;
    void stopStream() override;
    Result<Cadence> cadence(const ParameterSpec& channel);

private:
    Result<void> start(const ParameterSpec& channel);
    void end();
    void take(const Reading& reading, bool fastFrame, std::vector<Reading>& readings);

    Device& device_;
    Client& client_;
    const ParameterSpec* channel_ = nullptr;
    Quantity quantity_ = Quantity::Gross;
    FrameSplitter splitter_{0};
    Duration spell_ = 5s;
    Instant lastHeard_;
    Duration framePeriod_{};
    int restarts_ = 0; // since the last frame
    Instant endsAt_;
    bool heard_ = false;
    std::optional<double> lastTaken_;
    std::optional<Reading> suspect_; // waits for the next frame to bear it out
};

} // namespace steelyard::scaime
