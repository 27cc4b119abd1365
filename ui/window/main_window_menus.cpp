// The menus and the tool bar of the MainWindow.

#include "core/base/files.h"
#include "ui/devices/connect_dialog.h"
#include "ui/devices/scan_dialog.h"
#include "ui/instruments/instrument_dialog.h"
#include "ui/jobs/job_tabs.h"
#include "ui/style/theme.h"
#include "ui/window/main_window.h"
#include "ui/window/panels.h"
#include "ui/window/replay_command.h"
#include "ui/window/start_page.h"
#include "ui/window/workspace_menu.h"

#include <QActionGroup>
#include <QDockWidget>
#include <QMenuBar>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace steelyard::ui {

namespace {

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

void MainWindow::buildMenus()
{
    QToolBar* const bar = addToolBar(tr("Jobs"));
    bar->setObjectName("jobs");
    bar->setMovable(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setIconSize({20, 20});
    buildDeviceMenu(bar);
    buildJobMenu(jobs_, bar);
    buildViewMenu(bar);
    buildHelpMenu();
    start_->offer(simulate_);
}

void MainWindow::buildDeviceMenu(QToolBar* bar)
{
    QMenu* const menu = menuBar()->addMenu(tr("&Device"));
    find_ = addCommand(menu, "find", tr("&Find devices…"), tr("Search ports for any device, at any address and rate."),
                       tr("Ctrl+D"));
    find_->setIcon(icon("search"));
    connect(find_, &QAction::triggered, this, [this] { (new ScanDialog(workspace_, this))->open(); });
    connect(&workspace_, &Workspace::searchRequested, this,
            [this](const QString& port) { (new ScanDialog(workspace_, this, port))->open(); });
    QAction* const stop = addCommand(menu, "stopSearching", tr("Sto&p searching"), tr("End the search on every port."),
                                     tr("Ctrl+Shift+D"));
    const auto allowStop = [this, stop] { stop->setEnabled(workspace_.scanning()); };
    allowStop();
    connect(stop, &QAction::triggered, &workspace_, &Workspace::cancelScans);
    connect(&workspace_, &Workspace::scanProgress, stop, allowStop);
    connect(&workspace_, &Workspace::scanFinished, stop, allowStop);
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
        } else {
            workspace_.disconnectUnlessHeld(workspace_.selected());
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
    QAction* const instruments = addCommand(menu, "instruments", tr("&Instruments…"),
                                            tr("Read, set or chart a thermometer, chamber, indicator or balance."));
    instruments->setIcon(icon("thermometer"));
    connect(instruments, &QAction::triggered, this, [this] { InstrumentDialog::showFor(workspace_, this); });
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
    connect(addCommand(menu, "replay", tr("Repla&y a file…"),
                       tr("Let a trace, a bundle or a survey report stand in for its devices.")),
            &QAction::triggered, this, [this] { askFileToReplay(workspace_, this); });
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

void MainWindow::buildLanguageMenu(QMenu* view)
{
    QMenu* const menu = view->addMenu(tr("&Language"));
    auto* group = new QActionGroup(menu);
    const QString chosen = QSettings(settingsPath(), QSettings::IniFormat).value("language").toString();
    for (const auto& [code, name] : {std::pair<QString, QString>{{}, tr("As the system")},
                                     {"en", "English"},
                                     {"de", "Deutsch"},
                                     {"fr", "Français"}}) {
        QAction* const action =
            menu->addAction(code.isEmpty() || code == "en" ? name : tr("%1 (model-translated)").arg(name), this,
                            [this, language = code] {
                                workspace_.tasks().run(
                                    this,
                                    [path = settingsPath(), language](const std::stop_token&) {
                                        return saveSettings(path, [&](QSettings& settings) {
                                            settings.setValue("language", language);
                                        });
                                    },
                                    [this](const Result<void>& saved) {
                                        if (saved) {
                                            Q_EMIT workspace_.notice(tr("The language changes at the next start."));
                                        } else {
                                            Q_EMIT workspace_.trouble(saved.error().message);
                                        }
                                    });
                            });
        action->setCheckable(true);
        action->setChecked(code == chosen);
        group->addAction(action);
    }
}

void MainWindow::buildThemeMenu(QMenu* view)
{
    QAction* const dark = addCommand(view, "dark", tr("Dar&k"), tr("Light text on a dark ground."));
    QAction* const contrast = addCommand(view, "highContrast", tr("&High contrast"),
                                         tr("Pure black and white with strong outlines, for sunlight."));
    for (const auto& [action, on] : {std::pair{dark, themeIsDark()}, {contrast, themeIsHighContrast()}}) {
        action->setCheckable(true);
        action->setChecked(on);
    }
    const auto apply = [dark, contrast] { applyTheme(dark->isChecked(), contrast->isChecked()); };
    connect(dark, &QAction::toggled, this, apply);
    connect(contrast, &QAction::toggled, this, apply);
}

void MainWindow::buildViewMenu(QToolBar* bar)
{
    QMenu* const view = menuBar()->addMenu(tr("&View"));
    QAction* const start = addCommand(view, "start", tr("&Start page"),
                                      tr("Unfinished and recent jobs, and those that can be begun."), tr("Alt+Home"));
    start->setIcon(icon("home"));
    start->setIconText(tr("Start"));
    connect(start, &QAction::triggered, this, &MainWindow::showStartPage);
    bar->insertAction(find_, start);
    view->addSeparator();
    view->addAction(panels_->tree()->toggleViewAction());
    view->addAction(panels_->rig()->toggleViewAction());
    view->addActions(panels_->switches());
    buildGoToMenu(view);
    view->addSeparator();
    buildThemeMenu(view);
    buildLanguageMenu(view);
}

} // namespace steelyard::ui
