#pragma once

#include "core/jobs/job_step.h"

#include <QTreeWidget>

namespace steelyard::ui {

// The steps of a job under their headings, each with its state. Only the heading of the chosen step is unfolded.
class StepList final : public QTreeWidget {
    Q_OBJECT

public:
    StepList();

    void present(const JobStatus& status, const QString& chosen);

Q_SIGNALS:
    void stepChosen(const QString& key);

private:
    void build(const JobStatus& status);

    QStringList listed_; // the heading and key of each row, to tell when the rows must be made again
    std::vector<QTreeWidgetItem*> rows_;
};

} // namespace steelyard::ui
