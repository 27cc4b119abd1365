#pragma once

#include "protocols/scaime/client.h"

namespace steelyard::scaime {

// A cell transmits for a stated time. It is asked for short spells, so that it falls silent soon even if the
// request to stop is lost, or this program dies.
class Transmission final : public Streamer {
public:
    Transmission(Device& device, Client& client) : device_(device), client_(client) {}
    Transmission(const Transmission&) = delete;
    Transmission& operator=(const Transmission&) = delete;
    ~Transmission() override { stopStream(); }

    Result<std::vector<Reading>> collect(const ParameterSpec& channel, Instant deadline) override;
    void stopStream() override;

private:
    Result<void> start(const ParameterSpec& channel);
    void end();
    void take(const Reading& reading, bool fastFrame, std::vector<Reading>& readings);

    Device& device_;
    Client& client_;
    const ParameterSpec* channel_ = nullptr;
    Quantity quantity_ = Quantity::Gross;
    FrameSplitter splitter_{0};
    Instant endsAt_;
    bool heard_ = false;
    std::optional<double> lastTaken_;
    std::optional<Reading> suspect_; // waits for the next frame to bear it out
};

} // namespace steelyard::scaime
