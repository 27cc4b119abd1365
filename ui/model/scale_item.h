#pragma once

#include "core/jobs/scale/connected_scale.h"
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
    // Nothing if the last reading is too old to be believed.
    [[nodiscard]] std::optional<ScaleReading> current() const;
    // The total, or what stands in its place.
    [[nodiscard]] QString totalText() const;
    // Leaves the bus to a capture or a write.
    void setPaused(bool paused) { paused_ = paused; }

Q_SIGNALS:
    void changed();

private:
    void weigh();

    std::shared_ptr<ConnectedScale> connected_;
    Tasks& tasks_;
    QTimer timer_;
    ScaleReading last_;
    QElapsedTimer age_;
    bool weighing_ = false;
    bool paused_ = false;
};

} // namespace steelyard::ui
