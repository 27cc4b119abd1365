#pragma once

#include "core/bus/links.h"

#include <functional>
#include <memory>
#include <vector>

namespace steelyard {

enum class Medium { Serial, Can };

// A place where a link can be opened. Holding one opens nothing.
struct Port {
    QString name; // as typed after --port
    QString description;
    Medium medium = Medium::Serial;
    bool simulated = false;
    // Gives a SerialLink or a CanLink, as `medium` says. Called again after the link was lost.
    std::function<Result<std::unique_ptr<Link>>()> open;
    // Why merely listening here may disturb the bus, or an empty text if it cannot. It opens nothing, but may block. It
    // is null for a serial port that is silent, and for a CAN adapter that only its link can tell about.
    std::function<QString()> listeningRisk;
};

class PortDirectory {
public:
    virtual ~PortDirectory() = default;

    virtual std::vector<Port> list() = 0;
    virtual Result<Port> find(const QString& name) = 0;
};

} // namespace steelyard
