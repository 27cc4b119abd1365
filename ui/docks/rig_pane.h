#pragma once

#include "core/bus/rig_controls.h"

#include <QWidget>

class QFormLayout;

namespace steelyard::ui {

// The hands that load, warm, unplug and disturb a simulated rig.
class RigPane final : public QWidget {
    Q_OBJECT

public:
    RigPane(RigControls& rig, QWidget* parent = nullptr);

private:
    void addQuantity(const QString& name, const QString& label, const QString& unit, double least, double most,
                     double RigState::*member);
    void addSwitch(const QString& name, const QString& label, bool RigState::*member);
    // What can be done at one position of the deck.
    void addCellControls();

    RigControls& rig_;
    QFormLayout* form_;
    QList<std::function<void(const RigState&)>> followers_;
};

} // namespace steelyard::ui
