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
};

class PortDirectory {
public:
    virtual ~PortDirectory() = default;

    virtual std::vector<Port> list() = 0;
    virtual Result<Port> find(const QString& name) = 0;
};

} // namespace steelyard
