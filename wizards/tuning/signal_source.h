#pragma once

#include "core/recording/csv_import.h"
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
    // A recording or a log.
    void openFile(const QString& path);

Q_SIGNALS:
    void arrived(const Signal& signal);
    void trouble(const QString& message);

private:
    using Opener = std::function<Result<OpenedRecording>(const std::stop_token&)>;

    void takeFirstChannel(const Opener& open, const QString& remark);
    void measure();
    void tick();

    Workspace& workspace_;
    QPointer<DeviceItem> device_;
    std::shared_ptr<SampleTap> tap_;
    int elapsed_ = 0;
    QTimer timer_;
    QSpinBox* seconds_;
    QPushButton* measure_;
    QLabel* state_;
};

} // namespace steelyard::ui
