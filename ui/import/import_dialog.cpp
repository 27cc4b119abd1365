#include "ui/import/import_dialog.h"

#include "core/base/files.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTemporaryDir>

namespace steelyard::ui {

namespace {

Result<OpenedRecording> importSource(const ImportSource& source, const ReadOptions& options,
                                     const std::stop_token& stop)
{
    if (!source.path.isEmpty()) {
        return OpenedRecording::open(source.path, options, stop);
    }
    const QTemporaryDir folder;
    if (!folder.isValid()) {
        return fail(ErrorKind::Storage, folder.errorString());
    }
    const QString path = folder.filePath("pasted.txt");
    SY_TRY(saveFile(path, source.text.toUtf8() + '\n'));
    return OpenedRecording::open(path, options, stop);
}

} // namespace

ImportDialog::ImportDialog(Workspace& workspace, QWidget* parent, TableKind kind, const QString& title)
    : WorkDialog(workspace, title, parent), page_(new ImportPage(workspace.tasks(), kind)),
      import_(new QPushButton(tr("&Import")))
{
    resizeInLetters(this, 175, 36);
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    import_->setObjectName("import");
    import_->setEnabled(false);
    body()->addWidget(page_, 1);
    addButtons({import_});
    import_->setDefault(true);
    connect(page_, &ImportPage::settledChanged, import_, [this] { import_->setEnabled(page_->isSettled()); });
}

ImportPage& ImportDialog::askForTable(Workspace& workspace, QWidget* parent, TableKind kind, const TableTaken& taken)
{
    auto* dialog = new ImportDialog(workspace, parent, kind, tr("Import a table"));
    connect(dialog->import_, &QPushButton::clicked, dialog, [dialog, taken] {
        dialog->accept();
        taken(dialog->page_->table().value(), dialog->page_->source());
    });
    dialog->open();
    return *dialog->page_;
}

ImportPage& ImportDialog::askForLog(Workspace& workspace, QWidget* parent, const QString& advice, const LogTaken& taken)
{
    auto* dialog = new ImportDialog(workspace, parent, TableKind::Log, tr("Import a log"));
    if (!advice.isEmpty()) {
        dialog->body()->insertWidget(0, plainLabel(advice));
    }
    connect(dialog->import_, &QPushButton::clicked, dialog, [dialog, taken] { dialog->importLog(taken); });
    dialog->open();
    return *dialog->page_;
}

void ImportDialog::importLog(const LogTaken& taken)
{
    const ImportSource source = page_->source();
    run(
        [source, options = page_->options().value()](const std::stop_token& stop) {
            return Result<Result<OpenedRecording>>(tl::in_place, importSource(source, options, stop));
        },
        [this, source, taken](const Result<OpenedRecording>& opened) {
            if (opened) {
                accept();
                taken(*opened, source);
            } else if (failedWith(opened, ErrorKind::Storage)) {
                showError(opened.error());
            } else {
                page_->ask(ImportQuestion::of(opened.error()));
            }
        });
}

} // namespace steelyard::ui
