#include "ui/help/help.h"

#include "ui/help/help_topics.h"
#include "ui/help/help_window.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMenu>

namespace steelyard::ui {

Help::Help(QWidget& window, QMenu& menu) : QObject(&window)
{
    QAction* const action = menu.addAction(tr("&Manual"), Qt::Key_F1, this, [this, &window] {
        const QWidget* const active = QApplication::activeWindow() != nullptr ? QApplication::activeWindow() : &window;
        openFor(active->focusWidget() != nullptr ? *active->focusWidget() : *active);
    });
    action->setObjectName("manual");
    // A shortcut of the window does not reach its dialogs.
    qApp->installEventFilter(this);
}

Help::~Help() = default;

bool Help::eventFilter(QObject* receiver, QEvent* event)
{
    if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent*>(event)->key() != Qt::Key_F1 ||
        !receiver->isWidgetType()) {
        return false;
    }
    for (const QObject* owner = receiver; owner != nullptr; owner = owner->parent()) {
        if (owner == parent()) {
            openFor(*static_cast<QWidget*>(receiver));
            return true;
        }
    }
    return false;
}

void Help::openFor(const QWidget& widget)
{
    if (!manual_) {
        manual_ = std::make_unique<HelpWindow>();
    }
    manual_->showPlace(helpPlaceFor(widget));
}

} // namespace steelyard::ui
