#pragma once

#include "core/bus/clock.h"
#include "core/bus/port.h"

namespace steelyard::links {

struct SerialAdapter {
    QString path;
    QString description;
    QString identity; // maker, product and serial number, where the adapter has them
};

using AdapterLister = std::function<std::vector<SerialAdapter>()>;
std::vector<SerialAdapter> listSerialAdapters();

// The ports of this computer, and serial servers. Listing and finding open nothing.
class SystemPorts final : public PortDirectory {
public:
    explicit SystemPorts(Clock& clock, AdapterLister lister = listSerialAdapters)
        : clock_(clock), lister_(std::move(lister))
    {}

    std::vector<Port> list() override;
    Result<Port> find(const QString& name) override;

private:
    Clock& clock_;
    AdapterLister lister_;
};

} // namespace steelyard::links
