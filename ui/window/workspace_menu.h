#pragma once

#include "core/jobs/workspace_file.h"
#include "ui/model/workspace.h"

class QMainWindow;
class QMenu;

namespace steelyard::ui {

class LiveChart;

// Saves what the window has open, and opens it again.
class WorkspaceMenu final : public QObject {
    Q_OBJECT
public:
    static constexpr int layoutVersion = 1;

    WorkspaceMenu(Workspace& workspace, LiveChart& chart, QMainWindow& window, QMenu& menu);
    void open(const QString& path);

private:
    [[nodiscard]] WorkspaceFile present() const;
    void save(const QString& path);
    void watchScale(const QString& id);
    void restore(const WorkspaceFile& file);
    void welcome(DeviceItem* device);

    Workspace& workspace_;
    LiveChart& chart_;
    QMainWindow& window_;
    std::vector<WorkspaceFile::Member> awaited_;
};

} // namespace steelyard::ui
