#pragma once

#include "protocols/mantracan/message_layout.h"

namespace steelyard::mantracan {

// Listens to whichever of the four messages carries the reading. It changes no message.
class MessageStream final : public Streamer {
public:
    explicit MessageStream(Device& device) : device_(device) {}
    MessageStream(const MessageStream&) = delete;
    MessageStream& operator=(const MessageStream&) = delete;
    ~MessageStream() override { device_.line().can().removeListener(this); }

    Result<std::vector<Reading>> collect(const ParameterSpec& channel, Instant deadline) override;
    void stopStream() override;
    Result<Cadence> cadence(const ParameterSpec& channel);

private:
    Result<void> start(const ParameterSpec& channel);
    Result<NumericSettings> findMessage(const ParameterSpec& channel, QString& prefix);
    Result<void> settleOffsetSign(const ParameterSpec& channel);

    Device& device_;
    const ParameterSpec* channel_ = nullptr;
    MessageLayout layout_;
    Duration patience_{};
    Instant lastHeard_;
    bool startedHere_ = false;
    bool offsetSettled_ = false;
    unsigned lastStatus_ = 0;
    std::vector<std::pair<CanFrame, Instant>> heard_;
};

} // namespace steelyard::mantracan
