#pragma once

#include "protocols/mantracan/message_layout.h"

namespace steelyard::mantracan {

class Driver;

// Listens to whichever of the four messages carries the reading. It changes no message.
class MessageStream final : public Streamer {
public:
    static constexpr auto loan = "STRMON";

    explicit MessageStream(Driver& device) : device_(device) {}
    MessageStream(const MessageStream&) = delete;
    MessageStream& operator=(const MessageStream&) = delete;
    ~MessageStream() override;

    Result<std::vector<Reading>> collect(const ParameterSpec& channel, Instant deadline) override;
    void stopStream() override;
    Result<Cadence> cadence(const ParameterSpec& channel);
    Result<void> switchOff();

private:
    Result<void> start(const ParameterSpec& channel);
    Result<bool> isSurelyOff(const ParameterSpec& channel);
    Result<void> switchOnIfOff(const ParameterSpec& channel);
    Result<std::vector<Reading>> decodeHeard(const ParameterSpec& channel);
    Result<NumericSettings> findMessage(const ParameterSpec& channel, QString& prefix);
    Result<void> settleOffsetSign(const ParameterSpec& channel);

    Driver& device_;
    const ParameterSpec* channel_ = nullptr;
    MessageLayout layout_;
    Duration patience_{};
    Instant lastHeard_;
    // A stream that runs already is somebody else's, and is left running. No command tells whether it does.
    struct Doubt {
        std::optional<Instant> until; // nothing for a message that is only sent on a change
        std::optional<CanFrame> lastPolled;
        int changes = 0;
    };
    std::optional<Doubt> doubt_;
    bool startingUp_ = false;
    bool offsetSettled_ = false;
    unsigned lastStatus_ = 0;
    std::vector<std::pair<CanFrame, Instant>> heard_;
};

} // namespace steelyard::mantracan
