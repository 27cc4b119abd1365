#pragma once

#include "ui/jobs/job_entry.h"

#include <QDialog>

namespace steelyard::ui {

// Asks which job a table is for, and opens that job with it.
class PurposeDialog final : public QDialog {
    Q_OBJECT

public:
    PurposeDialog(Workspace& workspace, const std::vector<JobEntry>& jobs, const QString& path, QWidget* parent);
};

// Charts a recording, and a file that can only be a log, and decodes a capture. Of a table it asks what it is for.
void openInItsJob(Workspace& workspace, const std::vector<JobEntry>& jobs, const QString& path, QWidget* parent);

} // namespace steelyard::ui
