#pragma once

#include "core/jobs/support/monitor_job.h"
#include "core/traffic/traffic_snapshot.h"
#include "ui/jobs/job_page.h"

class QListWidget;
class QTreeWidget;

namespace steelyard::ui {
class TrafficView;
}

namespace steelyard::wizards {

class MonitorPage final : public ui::JobPageFor<MonitorJob> {
    Q_OBJECT

public:
    MonitorPage(ui::Workspace& workspace, const ui::JobRequest& request);

private:
    void addSetUpView(const ui::JobRequest& request);
    void addListenView();
    Result<MonitorJob::SetUp> holdBuses(const QString& port, const QString& masterPair);
    [[nodiscard]] MonitorObserver observer();

    void clearHeard();
    void showHeard(const MonitorStatus& heard);
    void showDevices();
    void showFindings(const std::vector<Finding>& findings);
    void chart(const std::vector<OverheardReadings>& weights);
    void endChannels();

    QStringList heldPorts_;
    QString chartedPort_;
    bool listensNext_ = false; // as soon as the bus has been chosen, unless that needs consent
    bool listening_ = false;
    std::vector<MonitoredDevice> devices_;
    std::map<QString, std::shared_ptr<PushedChannel>> channels_;
    QLabel* load_;
    QTreeWidget* table_;
    QListWidget* findings_;
    ui::TrafficView* traffic_;
};

} // namespace steelyard::wizards
