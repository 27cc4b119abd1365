#pragma once

#include "core/jobs/catalogue.h"
#include "ui/support/work_dialog.h"

class QLineEdit;
class QTreeWidget;

namespace steelyard::ui {

class ReportBar;

// Searches the store, prints from it, and moves it between computers.
class RecordsDialog final : public WorkDialog {
    Q_OBJECT
public:
    RecordsDialog(Workspace& workspace, QWidget* parent);

private:
    void search();
    void exportTo(const QString& path);
    void importFrom(const QString& path);
    [[nodiscard]] RecordSummary chosen() const;

    std::vector<RecordSummary> found_;
    int searches_ = 0;
    QLineEdit* words_;
    QTreeWidget* table_;
    ReportBar* report_;
};

} // namespace steelyard::ui
