#pragma once

#include "ui/jobs/job_entry.h"

#include <QTabWidget>

namespace steelyard::ui {

class JobPage;

// The centre of the window: the overview, and beside it a page for each open job.
class JobTabs final : public QTabWidget {
    Q_OBJECT

public:
    JobTabs(Workspace& workspace, std::vector<JobEntry> entries, QWidget* overview);

    // A saved job's device is connected first. A job that is already open comes to the front.
    void open(const JobRequest& request);
    // Starts the job's simulated rig, and connects the device that it needs.
    void openTrial(const QString& name);
    // Whether no job is open. Otherwise each is asked to leave, and `then` is called once the last has gone.
    bool closeAll(std::function<void()> then);

Q_SIGNALS:
    void jobInFrontChanged(bool jobInFront);
    // A job needs a device, and none is connected.
    void deviceWanted();

private:
    [[nodiscard]] const JobEntry& entryNamed(const QString& name) const;
    [[nodiscard]] JobPage* pageAt(int index) const;
    void openOn(const DevicePlace& place, const std::function<void()>& start);
    void present(const JobRequest& request, const QString& advice = {});
    void addPage(JobPage* page);

    Workspace& workspace_;
    std::vector<JobEntry> entries_;
    QMetaObject::Connection awaitedDevice_;
    std::function<void()> afterLastJob_;
    bool jobInFront_ = false;
};

} // namespace steelyard::ui
