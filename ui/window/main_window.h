#pragma once

#include "ui/jobs/job_entry.h"
#include "ui/model/workspace.h"

#include <QMainWindow>

class QStackedWidget;

namespace steelyard::ui {

class Banner;
class JobTabs;
class LinePane;
class StartPage;

class LiveChart;
class WorkspaceMenu;

class MainWindow final : public QMainWindow {
    Q_OBJECT

public:
    MainWindow(Workspace& workspace, const std::vector<JobEntry>& jobs);

    void appendLog(const QString& line);
    // A workspace, a recording, a log or a table.
    void openFile(const QString& path);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QDockWidget* addDock(const QString& name, const QString& title, QWidget* content, Qt::DockWidgetArea area);
    void buildCentre();
    void buildDocks();
    void buildDeviceMenu(QToolBar* bar);
    void buildJobMenu(const std::vector<JobEntry>& jobs, QToolBar* bar);
    void buildViewMenu();
    void makeRoomForJob(bool jobInFront);
    void buildLanguageMenu(QMenu* view);
    void announceCutOffChanges();
    void showRig(RigControls* rig);
    void showSelection();
    [[nodiscard]] QString settingsPath() const;

    Workspace& workspace_;
    std::vector<JobEntry> jobs_;
    Banner* banner_;
    StartPage* start_;
    QStackedWidget* pages_;
    LinePane* log_;
    LiveChart* chart_;
    WorkspaceMenu* workspaces_ = nullptr;
    JobTabs* tabs_ = nullptr;
    QList<QDockWidget*> setAside_; // while a job is in front
    QDockWidget* rigDock_ = nullptr;
    QList<QDockWidget*> docks_;
    QAction* find_ = nullptr;
    QAction* simulate_ = nullptr;
};

} // namespace steelyard::ui
