#pragma once

#include "ui/jobs/job_entry.h"
#include "ui/model/workspace.h"

#include <QMainWindow>

class QStackedWidget;

namespace steelyard::ui {

class DeviceTree;
class JobTabs;
class LinePane;
class LiveChart;
class NoticeBar;
class Panels;
class StartPage;
class WorkspaceMenu;

class MainWindow final : public QMainWindow {
    Q_OBJECT

public:
    MainWindow(Workspace& workspace, const std::vector<JobEntry>& jobs);
    ~MainWindow() override;

    void appendLog(const QString& line);
    // A workspace, a recording, a capture, a log or a table.
    void openFile(const QString& path);

protected:
    void closeEvent(QCloseEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void buildCentre();
    void buildNoticeBar();
    void buildHelpMenu();
    void announceCutOffChanges();
    void showOverview(int page, const QString& title);
    void showSelection();
    void showStartPage();
    void makeRoom();
    [[nodiscard]] QString settingsPath() const;

    // These are in main_window_menus.cpp.
    void buildMenus();
    void buildDeviceMenu(QToolBar* bar);
    void buildJobMenu(const std::vector<JobEntry>& jobs, QToolBar* bar);
    void buildViewMenu(QToolBar* bar);
    void buildThemeMenu(QMenu* view);
    void buildLanguageMenu(QMenu* view);

    // These are in main_window_keys.cpp.
    void letEnterPressButtons();
    void buildGoToMenu(QMenu* view);
    // Whether it has a control that could take the keyboard.
    bool focusPart(QWidget* part);
    void focusNeighbouringPart(int direction);

    Workspace& workspace_;
    std::vector<JobEntry> jobs_;
    StartPage* start_;
    QStackedWidget* pages_;
    DeviceTree* tree_;
    LinePane* log_;
    LiveChart* chart_;
    WorkspaceMenu* workspaces_ = nullptr;
    JobTabs* tabs_ = nullptr;
    Panels* panels_ = nullptr;
    NoticeBar* notices_ = nullptr;
    QAction* find_ = nullptr;
    QAction* simulate_ = nullptr;
};

} // namespace steelyard::ui
