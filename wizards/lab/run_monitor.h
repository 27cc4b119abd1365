#pragma once

#include "core/jobs/lab/lab_runner.h"
#include "ui/chart/curve_plot.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace steelyard::wizards {

// The timeline, the prompts and the live plots of a run that goes on on another thread.
class RunMonitor final : public QWidget {
    Q_OBJECT
public:
    explicit RunMonitor(QWidget* parent = nullptr);
    // Gives what the run reports to. It may outlive this.
    LabSurroundings begin(const LabRun& run);
    void end();

private:
    struct Shared;

    void showProgress();

    std::shared_ptr<Shared> shared_;
    QTimer timer_;
    QTreeWidget* timeline_;
    QLabel* state_;
    QLabel* prompt_;
    QLabel* notices_;
    QPushButton* confirm_;
    ui::CurvePlot* temperature_;
    ui::CurvePlot* departures_;
};

} // namespace steelyard::wizards
