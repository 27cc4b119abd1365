// How the keyboard moves between the parts of the MainWindow.

#include "ui/jobs/job_page.h"
#include "ui/jobs/job_tabs.h"
#include "ui/window/main_window.h"
#include "ui/window/notice_bar.h"
#include "ui/window/panels.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QDockWidget>
#include <QKeyEvent>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace steelyard::ui {

void MainWindow::buildGoToMenu(QMenu* view)
{
    QMenu* const menu = view->addMenu(tr("&Go to"));
    const auto add = [this, menu](const char* name, const QString& text, const QKeySequence& keys,
                                  const std::function<void()>& go) {
        QAction* const action = menu->addAction(text, keys, this, go);
        action->setObjectName(name);
        return action;
    };
    const auto enter = [this](QDockWidget* dock) {
        dock->show();
        focusPart(dock->widget());
    };
    add("goToTree", tr("&Scales and devices"), tr("Ctrl+1"), [=, this] { enter(panels_->tree()); });
    add("goToPage", tr("The &page"), tr("Ctrl+2"), [this] { focusPart(tabs_->currentWidget()); });
    QAction* const rig = add("goToRig", tr("The simulated &rig"), tr("Ctrl+3"), [=, this] { enter(panels_->rig()); });
    rig->setEnabled(false);
    connect(&workspace_, &Workspace::rigStarted, rig, [rig] { rig->setEnabled(true); });
    add("goToMessages", tr("&Messages"), tr("Ctrl+M"), [this] { focusPart(notices_); });
    menu->addSeparator();
    add("nextPart", tr("The &next part of the window"), tr("F6"), [this] { focusNeighbouringPart(1); });
    add("previousPart", tr("The pre&vious part of the window"), tr("Shift+F6"), [this] { focusNeighbouringPart(-1); });
    add("nextTab", tr("The next &tab"), tr("Ctrl+Tab"), [this] {
        tabs_->setCurrentIndex((tabs_->currentIndex() + 1) % tabs_->count());
        focusPart(tabs_->currentWidget());
    });
}

// A list comes before a button, so that a stray Enter does not zero the weight.
bool MainWindow::focusPart(QWidget* part)
{
    if (!part->isVisible()) {
        return false;
    }
    if (part->window() != this) {
        part->activateWindow();
    }
    if (auto* const job = qobject_cast<JobPage*>(part)) {
        job->focusStep();
        return true;
    }
    QList<QWidget*> controls = QList{part} + part->findChildren<QWidget*>();
    controls.removeIf([](const QWidget* control) {
        return !control->isVisible() || !control->isEnabled() || (control->focusPolicy() & Qt::TabFocus) == 0;
    });
    if (controls.isEmpty()) {
        return false;
    }
    const auto list = std::ranges::find_if(
        controls, [](QWidget* control) { return qobject_cast<QAbstractItemView*>(control) != nullptr; });
    (list != controls.end() ? *list : controls.front())->setFocus(Qt::TabFocusReason);
    return true;
}

void MainWindow::focusNeighbouringPart(int direction)
{
    QList<QWidget*> parts{panels_->tree()->widget(), tabs_->currentWidget()};
    for (const QDockWidget* dock : panels_->lower()) {
        parts << dock->widget();
    }
    parts << panels_->rig()->widget() << notices_;
    if (direction < 0) {
        std::ranges::reverse(parts);
    }
    const auto present = std::ranges::find_if(
        parts, [](const QWidget* part) { return part->isAncestorOf(QApplication::focusWidget()); });
    if (present != parts.end()) {
        std::ranges::rotate(parts, present + 1);
    }
    for (QWidget* part : parts) {
        if (focusPart(part)) {
            return;
        }
    }
}

// Outside a dialog, Qt leaves a button to the space bar alone. The key is taken at the button itself, so that an Enter
// that opens a job cannot go on to press the button that the job has just focused.
void MainWindow::letEnterPressButtons()
{
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*before*/, QWidget* focused) {
        if ((qobject_cast<QPushButton*>(focused) != nullptr || qobject_cast<QToolButton*>(focused) != nullptr) &&
            focused->window() == this) {
            focused->installEventFilter(this);
        }
    });
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event)
{
    auto* const button = qobject_cast<QAbstractButton*>(watched);
    if (button == nullptr || event->type() != QEvent::KeyPress) {
        return QMainWindow::eventFilter(watched, event);
    }
    const auto* const press = static_cast<QKeyEvent*>(event);
    if (press->key() != Qt::Key_Return && press->key() != Qt::Key_Enter) {
        return false;
    }
    if (!press->isAutoRepeat()) {
        button->click();
    }
    return true;
}

} // namespace steelyard::ui
