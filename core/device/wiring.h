#pragma once

#include <QStringList>

namespace steelyard {

struct Wiring {
    QString picture;    // the name of a file in docs/images/wiring, without .svg
    QStringList checks; // sentences, in the order in which to check them
};

// A Family also derives from this, to say how its devices are wired.
class WiringGuide {
public:
    virtual ~WiringGuide() = default;

    [[nodiscard]] virtual Wiring wiring() const = 0;
};

} // namespace steelyard
