#include "ui/traffic/traffic_pane.h"

#include "core/traffic/own_traffic.h"
#include "ui/traffic/traffic_view.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QTimer>
#include <QToolButton>

namespace steelyard::ui {

TrafficPane::TrafficPane(Workspace& workspace)
    : workspace_(workspace),
      traffic_(std::make_shared<OwnTraffic>(workspace.services().traffic, workspace.services().families)),
      view_(new TrafficView(workspace.tasks(), {.panes = Qt::Horizontal})),
      liveReadings_(new QCheckBox(tr("Live readings"))), paused_(new QCheckBox(tr("Pause")))
{
    liveReadings_->setObjectName("trafficLiveReadings");
    liveReadings_->setToolTip(tr("From now on, also list the polling and the streams of live readings."));
    paused_->setObjectName("trafficPause");
    auto* clear = new QToolButton;
    clear->setObjectName("trafficClear");
    clear->setText(tr("Clear"));
    view_->addControl(liveReadings_);
    view_->addControl(paused_);
    view_->addControl(clear);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->addWidget(view_);
    connect(clear, &QToolButton::clicked, view_, &TrafficView::clear);
    connect(view_, &TrafficView::notice, &workspace, &Workspace::notice);
    connect(view_, &TrafficView::trouble, &workspace, &Workspace::trouble);
    catchUp();
}

void TrafficPane::catchUp()
{
    workspace_.tasks().run(
        this,
        [traffic = traffic_, &clock = workspace_.services().clock, all = liveReadings_->isChecked()](
            const std::stop_token&) { return traffic->catchUp(clock.utc(clock.now()), all); },
        [this](const TrafficSnapshot& traffic) {
            if (!paused_->isChecked()) {
                view_->present(traffic);
            }
            QTimer::singleShot(200ms, this, &TrafficPane::catchUp);
        });
}

} // namespace steelyard::ui
