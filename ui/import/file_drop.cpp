#include "ui/import/file_drop.h"
#include "ui/widgets/file_dialogs.h"

#include <QDropEvent>
#include <QMimeData>
#include <QTimer>
#include <QWidget>

namespace steelyard::ui {

FileDrop::FileDrop(QWidget* target, FileChosen take) : QObject(target), take_(std::move(take)) {}

void FileDrop::allow(QWidget* target, FileChosen take)
{
    target->setAcceptDrops(true);
    target->installEventFilter(new FileDrop(target, std::move(take)));
}

void FileDrop::handTo(const QWidget& dialog, const QString& path)
{
    dialog.findChild<FileDrop*>()->take_(path);
}

bool FileDrop::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::DragMove && event->type() != QEvent::Drop) {
        return false;
    }
    auto* drop = static_cast<QDropEvent*>(event);
    const QList<QUrl> urls = drop->mimeData()->urls();
    if (urls.size() != 1 || !urls.front().isLocalFile()) {
        return false;
    }
    // After a move, the program that it came from would delete the file.
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    if (event->type() == QEvent::Drop) {
        QTimer::singleShot(0, this, [this, path = urls.front().toLocalFile()] { take_(path); });
    }
    return true;
}

} // namespace steelyard::ui
