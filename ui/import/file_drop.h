#pragma once

#include "ui/widgets/file_dialogs.h"
#include <QObject>

namespace steelyard::ui {

// Lets a widget take one file that is dropped on it.
class FileDrop final : public QObject {
    Q_OBJECT

public:
    static void allow(QWidget* target, FileChosen take);
    // As if the file had been dropped on the dialog, or on the part of it that takes files.
    static void handTo(const QWidget& dialog, const QString& path);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    FileDrop(QWidget* target, FileChosen take);

    FileChosen take_;
};

} // namespace steelyard::ui
