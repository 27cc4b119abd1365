#pragma once

#include "core/jobs/lab/lab_runner.h"
#include "ui/chart/curve_plot.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace steelyard::wizards {

// The timeline, the prompts and the live plots of a run that another thread is taking.
class RunMonitor final : public QWidget {
    Q_OBJECT
public:
    explicit RunMonitor(QWidget* parent = nullptr);
    // Those of the check of its tables follow the run's own.
    void listSteps(const LabRun& run, const std::optional<TestPlan>& check);
    // Gives what the run reports to, which may outlive this widget.
    LabSurroundings begin(const LabRun& run);
    // Tells the run that a person has done what it asked for, if it has asked.
    void confirm();
    void end();

Q_SIGNALS:
    // What a person must do now, or else what the run is doing.
    void instructed(const QString& text);

private:
    struct Shared;

    void showProgress();
    void markSteps(int present);
    void plotHistory();

    std::shared_ptr<Shared> shared_;
    QTimer timer_;
    QString prompt_;
    QStringList cellNames_;
    QTreeWidget* timeline_;
    QLabel* state_;
    QLabel* notices_;
    QPushButton* confirm_;
    ui::CurvePlot* temperature_;
    ui::CurvePlot* departures_;
};

} // namespace steelyard::wizards
