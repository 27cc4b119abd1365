#pragma once

#include "ui/devices/device_tree_model.h"
#include "ui/jobs/job_entry.h"

#include <QTreeView>

class QMenu;

namespace steelyard::ui {

// Sites, scales, ports and devices with their live weights. Each row's context menu offers the jobs that suit it.
class DeviceTree final : public QTreeView {
    Q_OBJECT

public:
    DeviceTree(Workspace& workspace, std::vector<JobEntry> jobs, QWidget* parent = nullptr);

    [[nodiscard]] DeviceTreeModel& contents() const { return *model_; }

Q_SIGNALS:
    // The user wants to see the page of the chosen device or scale.
    void pageWanted();

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    using Subject = DeviceTreeModel::Subject;

    void prepareRows(const QModelIndex& parent, int first, int last);
    void followSelection();
    // Whether the row stands for something that is connected.
    bool choose(const QModelIndex& index);
    void open(const QModelIndex& index);
    void watch(const Scale& scale);
    void fillMenu(QMenu& menu, const Subject& subject);
    void addJobs(QMenu& menu, JobEntry::Subject wanted, const Subject& subject);

    Workspace& workspace_;
    std::vector<JobEntry> jobs_;
    DeviceTreeModel* model_;
    bool removingRows_ = false;
};

} // namespace steelyard::ui
