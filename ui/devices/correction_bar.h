#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace steelyard::ui {

// The weight as this computer corrects it, apart from the device's own. Hidden where there is no correction.
class CorrectionBar final : public QWidget {
    Q_OBJECT

public:
    CorrectionBar(Workspace& workspace, QWidget* parent = nullptr);

private:
    void showDevice(DeviceItem* device);
    void showControls();
    void showWeight();
    void takeTemperature();

    Workspace& workspace_;
    QPointer<DeviceItem> device_;
    QList<QPointer<DeviceItem>> sensors_;
    QLabel* weight_;
    QComboBox* source_;
    QLineEdit* typed_;
};

} // namespace steelyard::ui
