#pragma once

#include "core/jobs/lab/lab_job.h"

#include <QWidget>

class QComboBox;
class QTreeWidget;

namespace steelyard::wizards {

// The devices of a run: which are under test, and which give the temperature and the load.
class BatchChooser final : public QWidget {
    Q_OBJECT

public:
    BatchChooser();

    // Devices that are already listed keep their ticks. New ones are ticked, unless there is a `run` without them.
    void present(const std::vector<ScaleCell>& devices, const LabRun* run);
    [[nodiscard]] LabJob::Batch batch() const;

private:
    std::vector<ScaleCell> devices_;
    QTreeWidget* table_;
    QComboBox* thermometer_;
    QComboBox* reference_;
};

} // namespace steelyard::wizards
