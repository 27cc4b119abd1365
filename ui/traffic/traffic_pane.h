#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QCheckBox;

namespace steelyard {
class OwnTraffic;
}

namespace steelyard::ui {

class TrafficView;

// What Steelyard itself sends and hears on every bus.
class TrafficPane final : public QWidget {
    Q_OBJECT

public:
    explicit TrafficPane(Workspace& workspace);

private:
    void catchUp();

    Workspace& workspace_;
    std::shared_ptr<OwnTraffic> traffic_; // only workers use it, one after another
    TrafficView* view_;
    QCheckBox* liveReadings_;
    QCheckBox* paused_;
};

} // namespace steelyard::ui
