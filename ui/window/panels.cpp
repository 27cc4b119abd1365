#include "ui/window/panels.h"

#include <QAction>
#include <QDockWidget>
#include <QMainWindow>
#include <QScrollArea>

namespace steelyard::ui {

namespace {

// With these widths in pixels, a job's page is as wide as it needs on a screen of 1366.
constexpr int treePanelWidth = 262;
constexpr int rigPanelWidth = 240;
constexpr int jobPageWidth = 840;
constexpr int lowerPanelHeight = 220;
constexpr int roomyWindowHeight = 900;

} // namespace

Panels::Panels(QMainWindow& window, const Contents& contents)
    : QObject(&window), window_(window),
      tree_(addDock("devicesDock", tr("Scales and devices"), contents.tree, Qt::LeftDockWidgetArea)),
      rig_(addDock("rigDock", tr("Simulated rig"), new QScrollArea, Qt::RightDockWidgetArea))
{
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    auto* const scrolled = static_cast<QScrollArea*>(rig_->widget());
    scrolled->setWidgetResizable(true);
    scrolled->setFrameShape(QFrame::NoFrame);
    scrolled->setFocusPolicy(Qt::NoFocus);
    rig_->toggleViewAction()->setEnabled(false);
    addLower("chart", tr("Chart"), tr("Ctrl+4"), contents.chart);
    addLower("traffic", tr("Traffic"), tr("Ctrl+5"), contents.traffic);
    addLower("log", tr("Log"), tr("Ctrl+6"), contents.log);
    window.resizeDocks({tree_, rig_}, {treePanelWidth, rigPanelWidth}, Qt::Horizontal);
    window.resizeDocks({lower_.front()}, {lowerPanelHeight}, Qt::Vertical);
}

QDockWidget* Panels::addDock(const QString& name, const QString& title, QWidget* content, Qt::DockWidgetArea area)
{
    auto* dock = new QDockWidget(title, &window_);
    dock->setObjectName(name);
    dock->setWidget(content);
    window_.addDockWidget(area, dock);
    return dock;
}

void Panels::addLower(const QString& name, const QString& title, const QKeySequence& keys, QWidget* content)
{
    QDockWidget* const dock = addDock(name + "Dock", title, content, Qt::BottomDockWidgetArea);
    if (!lower_.isEmpty()) {
        window_.tabifyDockWidget(lower_.front(), dock);
    }
    lower_ << dock;
    auto* action = new QAction(title, this);
    action->setObjectName(name + "Panel");
    action->setShortcut(keys);
    action->setToolTip(tr("Open or close this panel (%1)").arg(keys.toString(QKeySequence::NativeText)));
    action->setCheckable(true);
    connect(dock, &QDockWidget::visibilityChanged, action, &QAction::setChecked);
    connect(action, &QAction::triggered, this, [this, dock](bool on) {
        if (isBelowPage(dock)) {
            showOnly(on ? dock : nullptr);
        } else {
            dock->setVisible(on);
        }
    });
    switches_ << action;
}

bool Panels::isBelowPage(QDockWidget* dock) const
{
    return !dock->isFloating() && window_.dockWidgetArea(dock) == Qt::BottomDockWidgetArea;
}

QDockWidget* Panels::openBelowPage() const
{
    const auto found =
        std::ranges::find_if(lower_, [this](QDockWidget* dock) { return isBelowPage(dock) && !dock->isHidden(); });
    return found != lower_.end() ? *found : nullptr;
}

void Panels::showOnly(QDockWidget* shown)
{
    const QDockWidget* const before = openBelowPage();
    const int height = before != nullptr && before->isVisible() ? before->height() : lowerPanelHeight;
    for (QDockWidget* dock : lower_) {
        if (isBelowPage(dock)) {
            dock->setVisible(dock == shown);
        }
    }
    if (shown != nullptr && window_.isVisible()) {
        window_.resizeDocks({shown}, {height}, Qt::Vertical);
    }
}

void Panels::restore(const QByteArray& layout, int version)
{
    window_.restoreState(layout, version);
    rig_->hide();
    showOnly(openBelowPage());
}

void Panels::showRig(QWidget* pane, const QString& name)
{
    static_cast<QScrollArea*>(rig_->widget())->setWidget(pane);
    rig_->setWindowTitle(tr("Simulated rig: %1").arg(name));
    rig_->toggleViewAction()->setEnabled(true);
    rig_->show();
    narrowSides();
}

void Panels::narrowSides()
{
    const auto widthOf = [](const QDockWidget* dock, int least) {
        return dock->isHidden() || dock->isFloating() ? 0 : std::max(dock->width(), least);
    };
    constexpr int gaps = 24;
    if (window_.width() - widthOf(tree_, treePanelWidth) - widthOf(rig_, rigPanelWidth) - gaps <= jobPageWidth) {
        window_.resizeDocks({tree_, rig_}, {treePanelWidth, rigPanelWidth}, Qt::Horizontal);
    }
}

void Panels::giveRoomToPage(bool wanted)
{
    if (wanted) {
        narrowSides();
    }
    if (std::exchange(roomGiven_, wanted) == wanted) {
        return;
    }
    if (wanted && window_.height() < roomyWindowHeight) {
        setAside_ = openBelowPage();
        showOnly(nullptr);
    } else if (QDockWidget* const before = std::exchange(setAside_, nullptr);
               before != nullptr && openBelowPage() == nullptr) {
        showOnly(before);
    }
}

} // namespace steelyard::ui
