#pragma once

#include "core/recording/csv_import.h"
#include "ui/import/import_page.h"
#include "ui/support/work_dialog.h"

namespace steelyard::ui {

// The import page for a job that has no room for it.
class ImportDialog final : public WorkDialog {
    Q_OBJECT

public:
    using TableTaken = std::function<void(const Table& table, const ImportSource& source)>;
    using LogTaken = std::function<void(const OpenedRecording& opened, const ImportSource& source)>;

    // Each opens the dialog, and gives its page to put a file in.
    static ImportPage& askForTable(Workspace& workspace, QWidget* parent, TableKind kind, const TableTaken& taken);
    // All of the log is read on a worker, and the page stays to ask about what its later lines bring up.
    static ImportPage& askForLog(Workspace& workspace, QWidget* parent, const QString& advice, const LogTaken& taken);

private:
    ImportDialog(Workspace& workspace, QWidget* parent, TableKind kind, const QString& title);
    void importLog(const LogTaken& taken);

    ImportPage* page_;
    QPushButton* import_;
};

} // namespace steelyard::ui
