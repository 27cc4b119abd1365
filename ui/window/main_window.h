#pragma once

#include "core/device/trial.h"
#include "ui/model/workspace.h"

#include <QMainWindow>

class QStackedWidget;

namespace steelyard::ui {

class Banner;
class LinePane;
class StartPage;

class LiveChart;
class WorkspaceMenu;

// A piece of work, such as a wizard.
struct Job {
    QString name; // of its action, for tests and shortcuts
    QString title;
    QString description;
    QString icon;
    QString menu;
    std::function<bool(const Family&)> suits; // of the chosen device; none for a job that needs no device
    std::function<QDialog*(Workspace&, QWidget* parent)> create;
    enum class Shown { InMenu, AsIcon, OnStartPage }; // each also where the one before is
    Shown shown = Shown::InMenu;
    std::optional<Trial> trial; // which also puts it on the start page
    bool readsTables = false;   // its dialog takes a dropped table or log
};

class MainWindow final : public QMainWindow {
    Q_OBJECT

public:
    MainWindow(Workspace& workspace, const std::vector<Job>& jobs);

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
    void buildJobMenu(const std::vector<Job>& jobs, QToolBar* bar);
    void buildViewMenu();
    void startJob(const Job& job);
    void startTrial(const Job& job);
    void buildLanguageMenu(QMenu* view);
    void announceCutOffChanges();
    void showRig(RigControls* rig);
    void showSelection();
    [[nodiscard]] QString settingsPath() const;

    Workspace& workspace_;
    std::vector<Job> jobs_;
    Banner* banner_;
    StartPage* start_;
    QStackedWidget* pages_;
    LinePane* log_;
    LiveChart* chart_;
    WorkspaceMenu* workspaces_ = nullptr;
    QMetaObject::Connection awaitedTrial_;
    QDockWidget* rigDock_ = nullptr;
    QList<QDockWidget*> docks_;
    QAction* find_ = nullptr;
    QAction* simulate_ = nullptr;
};

} // namespace steelyard::ui
