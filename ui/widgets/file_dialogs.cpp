#include "ui/widgets/file_dialogs.h"

#include "core/base/tr.h"

#include <QFileDialog>

namespace steelyard::ui {

namespace {

QFileDialog* fileDialog(QWidget* parent, const QString& title, const QString& filter, const QString& place,
                        const FileChosen& chosen)
{
    auto* dialog = new QFileDialog(parent, title, place, filter + ";;" + Tr::tr("All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    return dialog;
}

} // namespace

void askFileToOpen(QWidget* parent, const QString& title, const QString& filter, const QString& folder,
                   const FileChosen& chosen)
{
    QFileDialog* const dialog = fileDialog(parent, title, filter, folder, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void askFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggestion,
                   const FileChosen& chosen)
{
    QFileDialog* const dialog = fileDialog(parent, title, filter, {}, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog->selectFile(suggestion);
    dialog->open();
}

} // namespace steelyard::ui
