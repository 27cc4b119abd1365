#include "ui/window/main_window.h"

#include "core/base/files.h"
#include "core/changes/remedies.h"
#include "ui/devices/correction_bar.h"
#include "ui/devices/device_tree.h"
#include "ui/devices/readout.h"
#include "ui/docks/live_chart.h"
#include "ui/docks/rig_pane.h"
#include "ui/docks/text_panes.h"
#include "ui/help/help.h"
#include "ui/import/file_drop.h"
#include "ui/jobs/job_tabs.h"
#include "ui/parameters/parameter_pane.h"
#include "ui/scales/scale_bar.h"
#include "ui/scales/scale_view.h"
#include "ui/style/theme.h"
#include "ui/traffic/traffic_pane.h"
#include "ui/window/notice_bar.h"
#include "ui/window/panels.h"
#include "ui/window/purpose_dialog.h"
#include "ui/window/start_page.h"
#include "ui/window/workspace_menu.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QScrollArea>
#include <QSettings>
#include <QShortcut>
#include <QStackedWidget>
#include <QStatusBar>

namespace steelyard::ui {

namespace {

constexpr int layoutVersion = WorkspaceMenu::layoutVersion;

// The pages are stacked in this order.
enum OverviewPage { StartOverview, DeviceOverview, ScaleOverview };

} // namespace

MainWindow::MainWindow(Workspace& workspace, const std::vector<JobEntry>& jobs)
    : workspace_(workspace), jobs_(jobs), start_(new StartPage(workspace)), pages_(new QStackedWidget),
      tree_(new DeviceTree(workspace, jobs)), log_(new LinePane(tr("Log"), tr("Nothing has happened yet."))),
      chart_(new LiveChart(workspace))
{
    const QSettings settings(settingsPath(), QSettings::IniFormat);
    applyTheme(settings.value("dark", themeIsDark()).toBool(), settings.value("highContrast").toBool());
    setWindowTitle("Steelyard");
    setWindowIcon(QIcon(":/icons/steelyard.svg"));
    log_->setObjectName("log");
    log_->setLineWrapMode(QPlainTextEdit::WidgetWidth);
    buildCentre();
    panels_ = new Panels(*this, {tree_, chart_, new TrafficPane(workspace), log_});
    buildNoticeBar();
    buildMenus();
    letEnterPressButtons();
    FileDrop::allow(this, [this](const QString& path) { openFile(path); });

    connect(&workspace, &Workspace::rigStarted, this,
            [this](RigControls* rig) { panels_->showRig(new RigPane(*rig), rig->name()); });
    connect(&workspace, &Workspace::selectionChanged, this, &MainWindow::showSelection);
    connect(&workspace, &Workspace::scaleSelected, this, &MainWindow::showSelection);
    connect(tree_, &DeviceTree::pageWanted, this, [this] {
        showSelection();
        tabs_->setCurrentIndex(0);
    });
    resize(1366, 730);
    restoreGeometry(settings.value("geometry").toByteArray());
    panels_->restore(settings.value("layout").toByteArray(), layoutVersion);
    showSelection();
    QMetaObject::invokeMethod(
        this, [this] { focusPart(tabs_->currentWidget()); }, Qt::QueuedConnection);
    announceCutOffChanges();
}

// Its children outlive its members, and may still signal as they go.
MainWindow::~MainWindow()
{
    tabs_->disconnect(this);
    workspace_.disconnect(this);
    qApp->disconnect(this);
}

void MainWindow::announceCutOffChanges()
{
    workspace_.tasks().run(
        this, [&store = workspace_.services().store](const std::stop_token&) { return cutOffChanges(store); },
        [this](const Result<std::vector<CutOffChange>>& open) {
            if (!open) {
                Q_EMIT workspace_.trouble(open.error().message);
                return;
            }
            for (const CutOffChange& change : *open) {
                workspace_.announce(
                    {Notice::Kind::Accident, change.describe(), {historyCure()}, topicOfChange(change.entry.key)});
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
    panels_->giveRoomToPage(false);
    saveSettings(settingsPath(), [this](QSettings& settings) {
        settings.setValue("version", layoutVersion);
        settings.setValue("dark", themeIsDark());
        settings.setValue("highContrast", themeIsHighContrast());
        settings.setValue("geometry", saveGeometry());
        settings.setValue("layout", saveState(layoutVersion));
    }).or_else([](const Error& error) { qWarning().noquote() << error.message; });
    QMainWindow::closeEvent(event);
}

// A dialog, or another program, may have changed the records meanwhile.
void MainWindow::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::ActivationChange && isActiveWindow()) {
        tree_->contents().reloadScales();
    }
    QMainWindow::changeEvent(event);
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
    scrolled->setFocusPolicy(Qt::NoFocus);
    pages_->addWidget(scrolled);
    pages_->addWidget(device);
    pages_->addWidget(new ScaleView(workspace_));
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins(4, 4, 4, 0);
    tabs_ = new JobTabs(workspace_, jobs_, pages_);
    connect(tabs_, &JobTabs::jobInFrontChanged, this, &MainWindow::makeRoom);
    connect(tabs_, &JobTabs::deviceWanted, this, [this] { find_->trigger(); });
    layout->addWidget(tabs_, 1);
    setCentralWidget(centre);
    connect(new QShortcut(QKeySequence::Find, device), &QShortcut::activated, parameters, &ParameterPane::focusSearch);
}

void MainWindow::buildNoticeBar()
{
    QStringList jobNames;
    std::ranges::transform(jobs_, std::back_inserter(jobNames), &JobEntry::name);
    notices_ = new NoticeBar(workspace_, jobNames);
    for (QAction* action : panels_->switches()) {
        notices_->addButton(action);
    }
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(notices_, 1);
}

void MainWindow::openFile(const QString& path)
{
    if (path.endsWith(".syws", Qt::CaseInsensitive)) {
        workspaces_->open(path);
    } else {
        openInItsJob(workspace_, jobs_, path, this);
    }
}

void MainWindow::buildHelpMenu()
{
    QMenu* const help = menuBar()->addMenu(tr("&Help"));
    new Help(*this, *help);
    help->addAction(tr("&About Steelyard"), this, [this] {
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

void MainWindow::showOverview(int page, const QString& title)
{
    pages_->setCurrentIndex(page);
    tabs_->setTabText(0, QString(title).replace('&', "&&"));
    makeRoom();
}

void MainWindow::showSelection()
{
    if (const ScaleItem* const scale = workspace_.selectedScale()) {
        showOverview(ScaleOverview, scale->scale().name);
    } else if (const DeviceItem* const device = workspace_.selected()) {
        showOverview(DeviceOverview, device->title());
    } else {
        showOverview(StartOverview, tr("Start"));
    }
}

void MainWindow::showStartPage()
{
    showOverview(StartOverview, tr("Start"));
    tabs_->setCurrentIndex(0);
    focusPart(start_);
}

void MainWindow::makeRoom()
{
    panels_->giveRoomToPage(tabs_->currentIndex() > 0 || pages_->currentIndex() == StartOverview);
}

} // namespace steelyard::ui
