#pragma once

#include "core/jobs/scale/scale_monitor.h"
#include "core/jobs/scale/scale_taps.h"
#include "ui/model/tasks.h"

#include <QElapsedTimer>
#include <QTimer>

namespace steelyard::ui {

// A connected scale, weighed a few times a second.
class ScaleItem final : public QObject {
    Q_OBJECT
public:
    ScaleItem(std::shared_ptr<ConnectedScale> connected, Tasks& tasks, QObject* parent);

    [[nodiscard]] const std::shared_ptr<ConnectedScale>& connected() const { return connected_; }
    [[nodiscard]] const Scale& scale() const { return connected_->scale(); }
    // Gives the reading as the cells gave it, or nothing if the last one is too old to be believed.
    [[nodiscard]] std::optional<ScaleReading> current() const;
    // Gives the same after Zero and Tare, with what has been found. It is null where current() gives nothing.
    [[nodiscard]] const ScaleStatus* status() const;
    // They outlast a reading that has grown too old.
    [[nodiscard]] const std::vector<ScaleFinding>& findings() const { return monitor_.status().findings; }
    // The total, or what stands in its place.
    [[nodiscard]] QString totalText() const;
    // Leaves the bus to a capture or a write.
    void setPaused(bool paused) { paused_ = paused; }
    // Between weighings, within what the window can show and the diagnosis needs. Without one, a quarter of a second.
    void setPeriod(std::optional<Duration> period);
    ScaleTaps& taps() { return taps_; }

    // These act on what this item shows, and on no cell.
    Result<void> setZero();
    Result<void> setTare();
    void clearZeroAndTare();
    void restartDiagnosis();

Q_SIGNALS:
    void changed();

private:
    void weigh();
    Result<void> setOffset(Result<void> (ScaleMonitor::*set)());

    std::shared_ptr<ConnectedScale> connected_;
    Tasks& tasks_;
    QTimer timer_;
    ScaleMonitor monitor_;
    ScaleTaps taps_;
    QElapsedTimer age_;
    bool weighing_ = false;
    bool paused_ = false;
};

} // namespace steelyard::ui
