#pragma once

#include "core/services.h"
#include "protocols/links/system_ports.h"
#include "protocols/simulator/rig.h"

#include <map>

namespace steelyard::app {

class AllPorts final : public PortsAndRigs {
public:
    explicit AllPorts(Clock& clock) : clock_(clock), system_(clock) {}

    // The computer's, and those of the rigs that have been built.
    std::vector<Port> list() override;
    Result<Port> find(const QString& name) override;
    [[nodiscard]] QStringList rigNames() const override;
    Result<RigControls*> rig(const QString& name) override;
    [[nodiscard]] std::unique_ptr<PortsAndRigs> onClock(Clock& clock) const override
    {
        return std::make_unique<AllPorts>(clock);
    }

private:
    Clock& clock_;
    links::SystemPorts system_;
    std::mutex mutex_;
    std::map<QString, std::unique_ptr<sim::Rig>> rigs_;
};

} // namespace steelyard::app
