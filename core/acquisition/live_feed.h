#pragma once

#include "core/device/session.h"

namespace steelyard {

// Keeps reading a device on its bus's thread, between other jobs. A device that fails gives Missing readings, and is
// tried again every second.
class LiveFeed {
public:
    static constexpr Duration pollPeriod = 50ms;

    LiveFeed(Session& session, const ParameterSpec& channel, bool streaming = false);
    ~LiveFeed();

    // Falls back to polling, and says why in notice(), where the device will not stream.
    void setStreaming(bool streaming);
    [[nodiscard]] bool streaming() const;
    void setPeriod(Duration period);

    // What has arrived since the last call.
    std::vector<Reading> take();
    std::optional<QString> takeNotice();
    [[nodiscard]] LineCounters counters() const;

private:
    struct Shared;
    std::shared_ptr<Shared> shared_;
};

} // namespace steelyard
