#pragma once

#include "ui/model/workspace.h"

#include <QMainWindow>

class QStackedWidget;

namespace steelyard::ui {

class Banner;
class LinePane;
class StartPage;

// A piece of work on one device, such as a wizard.
struct Job {
    QString name; // of its action, for tests and shortcuts
    QString title;
    QString description;
    QString icon;
    std::function<bool(const Family&)> suits;
    std::function<QDialog*(Workspace&, DeviceItem&, QWidget* parent)> create;
    bool onStartPage = false;
};

class MainWindow final : public QMainWindow {
    Q_OBJECT

public:
    MainWindow(Workspace& workspace, const std::vector<Job>& jobs);

    void appendLog(const QString& line);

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
    void showRig(RigControls* rig);
    void showSelection(DeviceItem* device);
    [[nodiscard]] QString settingsPath() const;

    Workspace& workspace_;
    Banner* banner_;
    StartPage* start_;
    QStackedWidget* pages_;
    LinePane* log_;
    QDockWidget* rigDock_ = nullptr;
    QList<QDockWidget*> docks_;
    QAction* find_ = nullptr;
    QAction* simulate_ = nullptr;
};

} // namespace steelyard::ui
