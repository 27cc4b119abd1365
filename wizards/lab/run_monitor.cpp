#include "wizards/lab/run_monitor.h"

#include "ui/style/theme.h"
#include "ui/style/widgets.h"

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
      state_(ui::plainLabel()), prompt_(ui::plainLabel()), notices_(ui::plainLabel()),
      confirm_(ui::makeButton("confirm", tr("It is &done"),
                              [this] {
                                  const std::scoped_lock lock(shared_->mutex);
                                  shared_->question.clear();
                                  shared_->answered.notify_all();
                                  confirm_->hide();
                              })),
      temperature_(new ui::CurvePlot({}, tr("Temperature (°C)"))),
      departures_(new ui::CurvePlot(tr("Hours"), tr("Each cell (ppm)")))
{
    ui::scaleFont(prompt_, 1.5, true);
    prompt_->setObjectName("prompt");
    timeline_->setFixedWidth(50 * fontMetrics().averageCharWidth());
    confirm_->hide();
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addWidget(timeline_, 0, 0, -1, 1);
    grid->addWidget(state_, 0, 1);
    grid->addLayout(ui::makeRow({prompt_, confirm_}), 1, 1);
    grid->addWidget(temperature_, 2, 1);
    grid->addWidget(departures_, 3, 1);
    grid->addWidget(notices_, 4, 1);
    grid->setRowStretch(2, 2);
    grid->setRowStretch(3, 3);
    connect(&timer_, &QTimer::timeout, this, &RunMonitor::showProgress);
}

LabSurroundings RunMonitor::begin(const LabRun& run)
{
    shared_ = std::make_shared<Shared>();
    timeline_->clear();
    for (const LabStep& step : run.plan.steps()) {
        new QTreeWidgetItem(timeline_,
                            {run.plan.describe(step), QString("≈ %1").arg((run.plan.lengthOf(step) + 59s) / 1min)});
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
        prompt_->clear();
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
    for (int step = 0; step <= std::min(now.step, timeline_->topLevelItemCount() - 1); ++step) {
        timeline_->topLevelItem(step)->setText(1, step < now.step ? "✓" : "▶");
    }
    timeline_->setCurrentItem(timeline_->topLevelItem(now.step));
    state_->setText(tr("%1 (about %2 left)").arg(now.activity, hoursText(now.left)));
    const QString prompt = shared_->question.isEmpty() ? now.prompt : shared_->question;
    if (!prompt.isEmpty() && prompt + '.' != prompt_->text()) {
        QApplication::alert(this);
    }
    prompt_->setText(prompt.isEmpty() ? prompt : prompt + '.');
    confirm_->setHidden(shared_->question.isEmpty());
    notices_->setText(shared_->notices.mid(std::max<qsizetype>(0, shared_->notices.size() - 3)).join('\n'));

    ui::CurvePlot::Curve temperature;
    std::vector<ui::CurvePlot::Curve> cells(now.departures.size());
    for (const LabProgress& moment : shared_->history) {
        const double hours = toSeconds(moment.elapsed) / 3600;
        temperature.points.emplace_back(hours, *moment.temperature);
        for (std::size_t cell = 0; cell < cells.size(); ++cell) {
            if (moment.departures[cell]) {
                cells[cell].points.emplace_back(hours, *moment.departures[cell]);
            }
        }
    }
    temperature_->present({temperature});
    departures_->present(cells);
}

} // namespace steelyard::wizards
