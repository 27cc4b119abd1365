#pragma once

#include "core/reports/report.h"
#include "core/tables/table.h"
#include "ui/support/work_dialog.h"

namespace steelyard::ui {

// A report, with a tab for each part that has a table or a figure.
class ReportDialog : public WorkDialog {
    Q_OBJECT
public:
    ReportDialog(Workspace& workspace, const QString& title, QWidget* parent);
    void present(const Report& report);

protected:
    // Takes away a report that no longer stands for what the user has given.
    void withdraw();

private:
    std::optional<Report> report_;
    QWidget* view_ = nullptr;
};

// The same for a table that the user opens, judged by OIML R 60.
class CellTableDialog final : public ReportDialog {
    Q_OBJECT
public:
    CellTableDialog(Workspace& workspace, QWidget* parent);

private:
    std::shared_ptr<const Table> table_;
    QString tableName_;
};

} // namespace steelyard::ui
