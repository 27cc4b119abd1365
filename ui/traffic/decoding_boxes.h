#pragma once

#include "core/device/family.h"

#include <QComboBox>

namespace steelyard::ui {

// Each of these starts with an entry that leaves the choice open, whose text is `openText`.

class ProtocolBox final : public QComboBox {
public:
    ProtocolBox(const Families& families, const QString& name, const QString& openText);

    // Gives null while the choice is open.
    [[nodiscard]] const Family* family() const;
    void setFamily(const Family* family);

private:
    const Families& families_;
};

// Offers every rate that any of the families has.
class RateBox final : public QComboBox {
public:
    RateBox(const Families& families, const QString& name, const QString& openText);

    [[nodiscard]] std::optional<int> baud() const;
    void setBaud(std::optional<int> baud);
};

} // namespace steelyard::ui
