#pragma once

#include "core/jobs/job.h"

namespace steelyard {

// A job that has a whole bus to itself, and may move the devices on it.
class BusJob : public Job {
public:
    // For a command, whose flags say all that there would be to come back to.
    void keepNoState() { keepsState_ = false; }

protected:
    BusJob(QString kind, const Families& families, Store store)
        : Job(std::move(kind), std::move(store)), families_(families)
    {}

    [[nodiscard]] const Families& families() const { return families_; }
    [[nodiscard]] bool keepsState() const { return keepsState_; }
    [[nodiscard]] bool finished() const override { return ending_.has_value(); }
    // A finished job names a device, so that the list of jobs leads to the history of what it changed.
    [[nodiscard]] std::optional<DevicePlace> device() const override { return ending_; }
    void finishAt(const Bus& bus, const FoundDevice& device)
    {
        ending_ = DevicePlace{bus.port().name, device.family->info().protocol, device.link, device.identity.serial};
    }

private:
    const Families& families_;
    bool keepsState_ = true;
    std::optional<DevicePlace> ending_;
};

} // namespace steelyard
