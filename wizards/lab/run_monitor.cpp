#include "wizards/lab/run_monitor.h"

#include "core/jobs/lab/table_check.h"
#include "ui/widgets/controls.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::wizards {

struct RunMonitor::Shared {
    std::mutex mutex;
    std::condition_variable_any answered;
    std::vector<LabProgress> history; // thinned as it grows
    Duration spacing = 1s;
    LabProgress latest;
    QString question;
    QStringList notices;
    bool changed = false;

    void take(const LabProgress& progress)
    {
        constexpr std::size_t mostKept = 2000;
        const std::scoped_lock lock(mutex);
        latest = progress;
        changed = true;
        if (progress.temperature && (history.empty() || progress.elapsed - history.back().elapsed >= spacing)) {
            history.push_back(progress);
        }
        if (history.size() > mostKept) {
            std::erase_if(history, [odd = false](const LabProgress&) mutable { return odd = !odd; });
            spacing = 2 * progress.elapsed / mostKept;
        }
    }
};

RunMonitor::RunMonitor(QWidget* parent)
    : QWidget(parent), timeline_(ui::makeTable("timeline", tr("Timeline"), {tr("Step"), tr("Minutes")})),
      state_(ui::plainLabel()), notices_(ui::plainLabel()),
      confirm_(ui::makeButton("taskDone", tr("It is &done") + "  ⏎", [this] { confirm(); })),
      temperature_(new ui::CurvePlot({}, "°C")), departures_(new ui::CurvePlot(tr("Hours"), tr("Drift (ppm)")))
{
    ui::scaleFont(state_, 1.15);
    ui::scaleFont(confirm_, 1.25, true);
    timeline_->setFixedWidth(40 * fontMetrics().averageCharWidth());
    timeline_->setFocusPolicy(Qt::NoFocus);
    QSizePolicy keepingPlace = confirm_->sizePolicy();
    keepingPlace.setRetainSizeWhenHidden(true);
    confirm_->setSizePolicy(keepingPlace);
    confirm_->hide();
    temperature_->setAccessibleName(tr("Temperature"));
    departures_->setObjectName("drift");
    departures_->placeLegendBelow();
    QHBoxLayout* const now = ui::makeRow({state_, confirm_});
    now->setStretch(0, 1);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addWidget(timeline_, 0, 0, -1, 1);
    grid->addLayout(now, 0, 1);
    grid->addWidget(temperature_, 1, 1);
    grid->addWidget(departures_, 2, 1);
    grid->addWidget(notices_, 3, 1);
    grid->setRowStretch(1, 1);
    grid->setRowStretch(2, 3);
    connect(&timer_, &QTimer::timeout, this, &RunMonitor::showProgress);
}

void RunMonitor::listSteps(const LabRun& run, const std::optional<TestPlan>& check)
{
    const auto list = [this](const TestPlan& plan, const QString& form) {
        for (const LabStep& step : plan.steps()) {
            new QTreeWidgetItem(
                timeline_, {form.arg(plan.describe(step)), QString("≈ %1").arg((plan.lengthOf(step) + 59s) / 1min)});
        }
    };
    timeline_->clear();
    list(run.plan, "%1");
    if (check) {
        list(*check, tr("Check, %1"));
    }
    markSteps(run.finished.isValid() && !awaitsCheck(run) ? timeline_->topLevelItemCount() : run.step);
}

void RunMonitor::markSteps(int present)
{
    for (int step = 0; step < std::min(present, timeline_->topLevelItemCount()); ++step) {
        timeline_->topLevelItem(step)->setText(1, "✓");
    }
    timeline_->setCurrentItem(timeline_->topLevelItem(present));
}

void RunMonitor::confirm()
{
    if (confirm_->isVisible()) {
        const std::scoped_lock lock(shared_->mutex);
        shared_->question.clear();
        shared_->changed = true;
        shared_->answered.notify_all();
        confirm_->hide();
    }
}

LabSurroundings RunMonitor::begin(const LabRun& run)
{
    shared_ = std::make_shared<Shared>();
    shared_->latest.step = run.step;
    cellNames_.clear();
    for (const LabCell& cell : run.cells) {
        cellNames_ << QString("%1: %2").arg(
            QString::number(cellNames_.size() + 1),
            cell.device.serial.value_or(tr("address %1").arg(cell.device.link.address)));
    }
    timer_.start(300ms);
    return {.confirm =
                [shared = shared_](const QString& instruction, const std::stop_token& stop) {
                    std::unique_lock lock(shared->mutex);
                    shared->question = instruction;
                    shared->changed = true;
                    return shared->answered.wait(lock, stop, [&] { return shared->question.isEmpty(); })
                               ? Result<void>()
                               : cancelled();
                },
            .progress = [shared = shared_](const LabProgress& progress) { shared->take(progress); },
            .notice =
                [shared = shared_](const QString& message) {
                    qWarning().noquote() << message;
                    const std::scoped_lock lock(shared->mutex);
                    shared->notices << message;
                    shared->changed = true;
                }};
}

void RunMonitor::end()
{
    if (timer_.isActive()) {
        timer_.stop();
        showProgress();
        prompt_.clear();
        state_->clear();
        confirm_->hide();
    }
}

void RunMonitor::showProgress()
{
    const std::scoped_lock lock(shared_->mutex);
    if (!std::exchange(shared_->changed, false)) {
        return;
    }
    const LabProgress& now = shared_->latest;
    markSteps(now.step);
    state_->setText(tr("%1 (about %2 left)").arg(now.activity, hoursText(now.left)));
    const QString prompt = shared_->question.isEmpty() ? now.prompt : shared_->question;
    if (std::exchange(prompt_, prompt) != prompt && !prompt.isEmpty()) {
        QApplication::alert(this);
    }
    Q_EMIT instructed(prompt.isEmpty() ? tr("The run is under way.") : prompt + '.');
    confirm_->setHidden(shared_->question.isEmpty());
    notices_->setText(shared_->notices.mid(std::max<qsizetype>(0, shared_->notices.size() - 3)).join('\n'));
    plotHistory();
}

// The caller holds the lock.
void RunMonitor::plotHistory()
{
    ui::CurvePlot::Curve temperature;
    std::vector<ui::CurvePlot::Curve> cells;
    std::ranges::transform(cellNames_, std::back_inserter(cells),
                           [](const QString& name) { return ui::CurvePlot::Curve{name}; });
    for (const LabProgress& moment : shared_->history) {
        const double hours = toSeconds(moment.elapsed) / 3600;
        temperature.points.emplace_back(hours, *moment.temperature);
        for (std::size_t cell = 0; cell < std::min(cells.size(), moment.departures.size()); ++cell) {
            if (moment.departures[cell]) {
                cells[cell].points.emplace_back(hours, *moment.departures[cell]);
            }
        }
    }
    temperature_->present({temperature});
    departures_->present(cells);
}

} // namespace steelyard::wizards
