#pragma once

#include "ui/model/workspace.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace steelyard::ui {

class Lamp;

// The chosen device's weight, large enough to read from the deck.
class Readout final : public QFrame {
    Q_OBJECT

public:
    Readout(Workspace& workspace, QWidget* parent = nullptr);

private:
    QPushButton* actionButton(const QString& key, const QString& text);
    void showDevice(DeviceItem* device);
    void showReading();
    void showGraduation(bool aboveMaximum);

    Workspace& workspace_;
    QPointer<DeviceItem> device_;
    QLabel* title_;
    QLabel* details_;
    QLabel* number_;
    QLabel* unit_;
    QLabel* graduation_; // Max and the division, or why there are none
    Lamp* stable_;
    Lamp* zero_;
    Lamp* net_;
    Lamp* overload_;
    Lamp* simulated_;
    QList<QPushButton*> buttons_;
};

} // namespace steelyard::ui
