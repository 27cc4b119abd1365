#pragma once

#include "core/signal/signal.h"
#include "ui/model/workspace.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QSpinBox;

namespace steelyard::ui {

// Gets a signal from a device, or from a recording.
class SignalSource final : public QWidget {
    Q_OBJECT
public:
    SignalSource(Workspace& workspace, DeviceItem* device, int seconds, const QString& advice);
    ~SignalSource() override;
    void take(const Result<Signal>& signal);

Q_SIGNALS:
    void arrived(const Signal& signal);
    void trouble(const QString& message);

private:
    void measure();
    void tick();

    QPointer<DeviceItem> device_;
    std::shared_ptr<SampleTap> tap_;
    int elapsed_ = 0;
    QTimer timer_;
    QSpinBox* seconds_;
    QPushButton* measure_;
    QLabel* state_;
};

} // namespace steelyard::ui
