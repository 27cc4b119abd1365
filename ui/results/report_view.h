#pragma once

#include "core/reports/report.h"
#include "core/tables/table.h"
#include "ui/support/work_dialog.h"

class QComboBox;

namespace steelyard::ui {

// A report, with a list of its parts beside the one that is shown.
class ReportDialog : public WorkDialog {
    Q_OBJECT
public:
    ReportDialog(Workspace& workspace, const QString& title, QWidget* parent);
    // It opens on the part with that heading, or else on the first that has a table.
    void present(const Report& report, const QString& heading = {});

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
    void offerCells(const Table& table);

    QComboBox* cell_ = nullptr;
    QComboBox* pass_ = nullptr;
    std::shared_ptr<const Table> table_;
    QString tableName_;
};

} // namespace steelyard::ui
