#include "ui/window/main_window.h"

#include "core/base/files.h"
#include "ui/devices/connect_dialog.h"
#include "ui/devices/correction_bar.h"
#include "ui/devices/device_list.h"
#include "ui/devices/readout.h"
#include "ui/devices/scan_dialog.h"
#include "ui/docks/live_chart.h"
#include "ui/docks/rig_pane.h"
#include "ui/docks/text_panes.h"
#include "ui/import/file_drop.h"
#include "ui/jobs/job_tabs.h"
#include "ui/parameters/parameter_pane.h"
#include "ui/scales/scale_bar.h"
#include "ui/scales/scale_view.h"
#include "ui/style/banner.h"
#include "ui/support/history_dialog.h"
#include "ui/window/purpose_dialog.h"
#include "ui/window/start_page.h"
#include "ui/window/workspace_menu.h"

#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QScrollArea>
#include <QSettings>
#include <QShortcut>
#include <QStackedWidget>
#include <QToolBar>
#include <QToolButton>

namespace steelyard::ui {

namespace {

constexpr int layoutVersion = WorkspaceMenu::layoutVersion;

QAction* addCommand(QMenu* menu, const QString& name, const QString& text, const QString& tip,
                    const QKeySequence& keys = {})
{
    QAction* const action = menu->addAction(text);
    action->setObjectName(name);
    action->setStatusTip(tip);
    action->setToolTip(tip);
    action->setShortcut(keys);
    return action;
}

} // namespace

MainWindow::MainWindow(Workspace& workspace, const std::vector<JobEntry>& jobs)
    : workspace_(workspace), jobs_(jobs), banner_(new Banner), start_(new StartPage), pages_(new QStackedWidget),
      log_(new LinePane(tr("Log"), tr("Nothing has happened yet."))), chart_(new LiveChart(workspace))
{
    const QSettings settings(settingsPath(), QSettings::IniFormat);
    applyTheme(settings.value("dark", themeIsDark()).toBool());
    setWindowTitle("Steelyard");
    setWindowIcon(QIcon(":/icons/steelyard.svg"));
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    buildCentre();
    buildDocks();
    QToolBar* const bar = addToolBar(tr("Jobs"));
    bar->setObjectName("jobs");
    bar->setMovable(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setIconSize({20, 20});
    buildDeviceMenu(bar);
    buildJobMenu(jobs, bar);
    buildViewMenu();
    start_->offer(simulate_);
    FileDrop::allow(this, [this](const QString& path) { openFile(path); });

    connect(&workspace, &Workspace::notice, banner_, &Banner::showNotice);
    connect(&workspace, &Workspace::rigStarted, this, &MainWindow::showRig);
    connect(&workspace, &Workspace::selectionChanged, this, &MainWindow::showSelection);
    connect(&workspace, &Workspace::scaleSelected, this, &MainWindow::showSelection);
    resize(1366, 730);
    restoreGeometry(settings.value("geometry").toByteArray());
    restoreState(settings.value("layout").toByteArray(), layoutVersion);
    rigDock_->hide();
    announceCutOffChanges();
}

void MainWindow::announceCutOffChanges()
{
    workspace_.tasks().run(
        this, [&store = workspace_.services().store](const std::stop_token&) { return cutOffChanges(store); },
        [this](const Result<std::vector<CutOffChange>>& open) {
            if (open && !open->empty()) {
                (new HistoryDialog(workspace_, this))->open();
            }
        });
}

QString MainWindow::settingsPath() const
{
    return workspace_.services().store.folder() + "/window.ini";
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!tabs_->closeAll([this] { close(); })) {
        event->ignore();
        return;
    }
    makeRoomForJob(false);
    saveSettings(settingsPath(), [this](QSettings& settings) {
        settings.setValue("version", layoutVersion);
        settings.setValue("dark", themeIsDark());
        settings.setValue("geometry", saveGeometry());
        settings.setValue("layout", saveState(layoutVersion));
    }).or_else([](const Error& error) { qWarning().noquote() << error.message; });
    QMainWindow::closeEvent(event);
}

void MainWindow::appendLog(const QString& line)
{
    log_->appendPlainText(QTime::currentTime().toString(Qt::ISODate) + ' ' + line);
}

void MainWindow::buildCentre()
{
    auto* parameters = new ParameterPane(workspace_);
    auto* device = new QWidget;
    auto* deviceLayout = new QVBoxLayout(device);
    deviceLayout->setContentsMargins(0, 0, 0, 0);
    deviceLayout->addWidget(new ScaleBar(workspace_));
    deviceLayout->addWidget(new Readout(workspace_));
    deviceLayout->addWidget(new CorrectionBar(workspace_));
    deviceLayout->addWidget(parameters, 1);
    auto* scrolled = new QScrollArea;
    scrolled->setWidget(start_);
    scrolled->setWidgetResizable(true);
    scrolled->setFrameShape(QFrame::NoFrame);
    pages_->addWidget(scrolled);
    pages_->addWidget(device);
    pages_->addWidget(new ScaleView(workspace_));
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->addWidget(banner_);
    // What a driver says only once has banners of its own, where other news cannot replace it.
    auto* accidents = new Banner;
    accidents->setObjectName("accident");
    connect(&workspace_, &Workspace::accident, accidents, &Banner::showTrouble);
    connect(&workspace_, &Workspace::trouble, banner_, [this, accidents](const QString& message) {
        if (message != accidents->text()) {
            banner_->showTrouble(message);
        }
    });
    layout->addWidget(accidents);
    auto* remarks = new Banner;
    remarks->setObjectName("remarks");
    connect(&workspace_, &Workspace::remark, remarks, [remarks](const QString& message) {
        constexpr qsizetype mostShown = 3; // the log has them all
        const QStringList lines = remarks->text().split('\n', Qt::SkipEmptyParts) << message;
        remarks->showAdvice(lines.last(std::min(lines.size(), mostShown)).join('\n'));
    });
    layout->addWidget(remarks);
    tabs_ = new JobTabs(workspace_, jobs_, pages_);
    connect(tabs_, &JobTabs::jobInFrontChanged, this, &MainWindow::makeRoomForJob);
    connect(tabs_, &JobTabs::deviceWanted, this, [this] { find_->trigger(); });
    layout->addWidget(tabs_, 1);
    setCentralWidget(centre);
    connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, parameters, &ParameterPane::focusSearch);
}

QDockWidget* MainWindow::addDock(const QString& name, const QString& title, QWidget* content, Qt::DockWidgetArea area)
{
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setWidget(content);
    addDockWidget(area, dock);
    docks_ << dock;
    return dock;
}

void MainWindow::buildDocks()
{
    QDockWidget* const devices =
        addDock("devicesDock", tr("Devices"), new DeviceList(workspace_), Qt::LeftDockWidgetArea);
    QDockWidget* const chart = addDock("chartDock", tr("Chart"), chart_, Qt::BottomDockWidgetArea);
    tabifyDockWidget(chart, addDock("trafficDock", tr("Traffic"), new TrafficPane(workspace_.services().traffic),
                                    Qt::BottomDockWidgetArea));
    tabifyDockWidget(chart, addDock("logDock", tr("Log"), log_, Qt::BottomDockWidgetArea));
    chart->raise();
    auto* rig = new QScrollArea;
    rig->setWidgetResizable(true);
    rig->setFrameShape(QFrame::NoFrame);
    rigDock_ = addDock("rigDock", tr("Simulated rig"), rig, Qt::RightDockWidgetArea);
    rigDock_->toggleViewAction()->setEnabled(false);
    const int letter = fontMetrics().averageCharWidth();
    resizeDocks({devices, rigDock_}, {40 * letter, 36 * letter}, Qt::Horizontal);
    resizeDocks({chart}, {250}, Qt::Vertical);
}

void MainWindow::buildDeviceMenu(QToolBar* bar)
{
    QMenu* const menu = menuBar()->addMenu(tr("&Device"));
    find_ = addCommand(menu, "find", tr("&Find devices…"), tr("Search ports for any device, at any address and rate."),
                       tr("Ctrl+D"));
    find_->setIcon(icon("search"));
    connect(find_, &QAction::triggered, this, [this] { (new ScanDialog(workspace_, this))->open(); });
    QAction* const typed = addCommand(menu, "connect", tr("&Connect…"),
                                      tr("Reach a device whose address and rate you know."), tr("Ctrl+O"));
    typed->setIcon(icon("connect"));
    connect(typed, &QAction::triggered, this, [this] { (new ConnectDialog(workspace_, this))->open(); });
    QAction* const leave =
        addCommand(menu, "disconnect", tr("&Disconnect"), tr("Let go of the chosen device."), tr("Ctrl+W"));
    leave->setIcon(icon("disconnect"));
    connect(leave, &QAction::triggered, this, [this] {
        if (workspace_.selectedScale() != nullptr) {
            workspace_.closeScale(workspace_.selectedScale());
        } else if (const Result<void> free = workspace_.selected()->session()->checkNotHeld(); !free) {
            Q_EMIT workspace_.trouble(free.error().message);
        } else {
            workspace_.disconnectDevice(workspace_.selected());
        }
    });
    connect(&workspace_, &Workspace::scaleSelected, leave,
            [leave](ScaleItem* scale) { leave->setEnabled(scale != nullptr); });
    menu->addSeparator();
    QAction* const seal = addCommand(menu, "seal", tr("Mark as &sealed"),
                                     tr("Refuse metrological changes until the seal is broken on purpose."));
    seal->setIcon(icon("lock"));
    seal->setCheckable(true);
    connect(seal, &QAction::triggered, this, [this](bool on) { workspace_.selected()->markSealed(on); });
    connect(menu, &QMenu::aboutToShow, this, [this, seal] {
        seal->setChecked(workspace_.selected() != nullptr && workspace_.selected()->seal().marked);
    });
    menu->addSeparator();
    simulate_ = addCommand(menu, "simulate", tr("&Try the simulator"),
                           tr("A bench with a cell of every family. No hardware is needed."));
    simulate_->setIcon(icon("flask"));
    connect(simulate_, &QAction::triggered, this, [this] {
        workspace_.startRig(workspace_.services().ports.rigNames().front());
        find_->trigger();
    });
    QMenu* const rigs = menu->addMenu(tr("Simulated &rigs"));
    for (const QString& name : workspace_.services().ports.rigNames()) {
        rigs->addAction(name, this, [this, name] { workspace_.startRig(name); });
    }
    menu->addSeparator();
    workspaces_ = new WorkspaceMenu(workspace_, *chart_, *this, *menu);
    menu->addSeparator();
    menu->addAction(tr("&Quit"), tr("Ctrl+Q"), this, &QWidget::close);

    for (QAction* action : {find_, typed}) {
        bar->addAction(action);
        start_->offer(action);
    }
    for (QAction* action : {leave, seal}) {
        action->setEnabled(false);
        connect(&workspace_, &Workspace::selectionChanged, action,
                [action](DeviceItem* device) { action->setEnabled(device != nullptr); });
    }
}

void MainWindow::buildJobMenu(const std::vector<JobEntry>& jobs, QToolBar* bar)
{
    QMenu* menu = nullptr;
    for (const JobEntry& job : jobs) {
        if (menu == nullptr || menu->title() != job.menu) {
            menu = menuBar()->addMenu(job.menu);
        }
        QAction* const action = addCommand(menu, job.name, job.title, job.description);
        action->setIcon(icon(job.icon));
        const auto allow = [action, job](DeviceItem* device) {
            action->setEnabled(!job.suits || (device != nullptr ? job.suits(device->family())
                                                                : job.shown == JobEntry::Shown::OnStartPage));
        };
        allow(nullptr);
        connect(&workspace_, &Workspace::selectionChanged, action, allow);
        connect(action, &QAction::triggered, this, [this, job] { tabs_->open({.name = job.name}); });
        if (job.shown != JobEntry::Shown::InMenu) {
            bar->addAction(action);
        }
        if (job.shown == JobEntry::Shown::AsIcon) {
            static_cast<QToolButton*>(bar->widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonIconOnly);
            action->setToolTip(action->iconText() + '\n' + job.description);
        }
        if (job.shown == JobEntry::Shown::OnStartPage || job.trial) {
            start_->offer(action, job.trial ? [this, job] { tabs_->openTrial(job.name); } : std::function<void()>());
        }
    }
}

// A low screen has no room for both. The View menu brings chart, traffic and log back beside the job.
void MainWindow::makeRoomForJob(bool jobInFront)
{
    constexpr int roomyHeight = 900;
    if (!jobInFront) {
        const QList<QDockWidget*> docks = std::exchange(setAside_, {});
        std::ranges::for_each(docks, &QWidget::show);
        if (!docks.isEmpty()) {
            docks.front()->raise();
        }
        return;
    }
    for (QDockWidget* dock : docks_) {
        if (height() < roomyHeight && dockWidgetArea(dock) == Qt::BottomDockWidgetArea && !dock->isFloating() &&
            !dock->isHidden()) {
            setAside_ << dock;
            dock->hide();
        }
    }
}

void MainWindow::openFile(const QString& path)
{
    if (path.endsWith(".syws", Qt::CaseInsensitive)) {
        workspaces_->open(path);
    } else if (path.endsWith(".json", Qt::CaseInsensitive)) {
        banner_->showAdvice(tr("A backup, a support bundle, exported records and a test plan are each opened from "
                               "their own job: Backups, Health, Records or Characterise cells."));
    } else {
        openInItsJob(workspace_, jobs_, path, this);
    }
}

void MainWindow::buildLanguageMenu(QMenu* view)
{
    QMenu* const menu = view->addMenu(tr("&Language"));
    auto* group = new QActionGroup(menu);
    const QString chosen = QSettings(settingsPath(), QSettings::IniFormat).value("language").toString();
    for (const auto& [code, name] : {std::pair<QString, QString>{{}, tr("As the system")},
                                     {"en", "English"},
                                     {"de", "Deutsch"},
                                     {"fr", "Français"}}) {
        QAction* const action = menu->addAction(
            code.isEmpty() || code == "en" ? name : tr("%1 (model-translated)").arg(name), this,
            [this, language = code] {
                const Result<void> saved =
                    saveSettings(settingsPath(), [&](QSettings& settings) { settings.setValue("language", language); });
                Q_EMIT(saved ? workspace_.notice(tr("The language changes at the next start."))
                             : workspace_.trouble(saved.error().message));
            });
        action->setCheckable(true);
        action->setChecked(code == chosen);
        group->addAction(action);
    }
}

void MainWindow::buildViewMenu()
{
    QMenu* const view = menuBar()->addMenu(tr("&View"));
    for (QDockWidget* dock : docks_) {
        view->addAction(dock->toggleViewAction());
    }
    view->addSeparator();
    QAction* const dark = view->addAction(tr("Dar&k"));
    dark->setCheckable(true);
    dark->setChecked(themeIsDark());
    connect(dark, &QAction::toggled, this, applyTheme);
    buildLanguageMenu(view);

    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Steelyard"), this, [this] {
        auto* about = new QMessageBox(
            QMessageBox::Information, tr("About Steelyard"),
            tr("Steelyard %1\nFree software under the GNU GPL, version 3.\n\nThe journal and the logs are in %2")
                .arg(QApplication::applicationVersion(), workspace_.services().store.folder()),
            QMessageBox::Ok, this);
        about->setTextFormat(Qt::PlainText);
        about->setAttribute(Qt::WA_DeleteOnClose);
        about->open();
    });
}

void MainWindow::showRig(RigControls* rig)
{
    static_cast<QScrollArea*>(rigDock_->widget())->setWidget(new RigPane(*rig));
    rigDock_->setWindowTitle(tr("Simulated rig: %1").arg(rig->name()));
    rigDock_->toggleViewAction()->setEnabled(true);
    rigDock_->show();
}

void MainWindow::showSelection()
{
    pages_->setCurrentIndex(workspace_.selectedScale() != nullptr ? 2 : (workspace_.selected() != nullptr ? 1 : 0));
}

} // namespace steelyard::ui
