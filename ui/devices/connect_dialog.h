#pragma once

#include "ui/devices/choosers.h"

#include <QDialog>

class QLineEdit;

namespace steelyard::ui {

// Connects to a device whose settings are known, and shows the chosen family's wiring.
class ConnectDialog final : public QDialog {
    Q_OBJECT

public:
    ConnectDialog(Workspace& workspace, QWidget* parent);

    void accept() override;

private:
    Workspace& workspace_;
    PortBox* port_;
    FamilyBox* family_;
    LinkRows* link_ = nullptr;
    QLineEdit* serial_;
};

} // namespace steelyard::ui
