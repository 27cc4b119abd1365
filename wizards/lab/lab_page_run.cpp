// The views of LabPage from the check of the cells on.
#include "ui/results/lab_results.h"
#include "ui/widgets/controls.h"
#include "wizards/lab/equipment_form.h"
#include "wizards/lab/lab_page.h"
#include "wizards/lab/run_monitor.h"
#include "wizards/lab/run_ports.h"
#include "wizards/lab/table_picker.h"

#include <QCheckBox>
#include <QLabel>
#include <QLayout>

namespace steelyard::wizards {

// The ports of a simulated rig never move.
void LabPage::offerPorts(RunPorts* ports, bool wanted)
{
    ports->setVisible(wanted && snapshot().begun && !snapshot().canRunFast);
    if (!ports->isHidden()) {
        ports->present(*snapshot().run);
    }
}

void LabPage::afterMoving(const RunPorts* ports, const std::function<void()>& then)
{
    if (ports->isHidden()) {
        then();
    } else {
        run(tr("Working…"), ports->move(), then);
    }
}

Result<LabJob::Equipment> LabPage::holdEquipment(bool fast)
{
    const Services& services = workspace().services();
    if (fast) {
        return LabJob::Equipment{.fastPorts = &services.ports, .profiles = &services.instruments};
    }
    SY_ASSIGN(const ui::HeldPorts held, workspace().holdPorts(snapshot().run->ports(), windowTitle(), this));
    return LabJob::Equipment{.buses = held.buses, .profiles = &services.instruments};
}

void LabPage::addCheckView()
{
    auto* fast = new QCheckBox(tr("&Fast clock: a copy of the simulated rig sets its own temperature and load"));
    fast->setObjectName("fast");
    QLabel* const ending = ui::plainLabel();
    ending->setAlignment(Qt::AlignTop);
    auto* ports = new RunPorts(workspace(), "resumePort", true);
    const auto showRun = [=, this](const JobStep&) {
        fast->setVisible(snapshot().canRunFast && !status().finished);
        fast->setChecked(snapshot().canRunFast && snapshot().fast);
        offerPorts(ports, !snapshot().run->finished.isValid());
        const QString& why = snapshot().run->ending;
        ending->setText(why.isEmpty() ? QString() : tr("Why it last stopped: %1").arg(why));
    };
    const auto check = [this, fast] {
        if (const Result<LabJob::Equipment> held = holdEquipment(fast->isChecked()); succeeded(held)) {
            take([equipment = *held](LabJob& job, const JobControl&) {
                job.equip(equipment);
                return Result<void>();
            });
        }
    };
    addView("check", {.body = column({fast, ports, ending}), .onShow = showRun, .onAct = [=, this](const JobStep&) {
                          afterMoving(ports, check);
                      }});
}

void LabPage::startWatching(Work prepare)
{
    askBeforeLeaving(tr("Stop the run? The load is taken off, and the chamber goes to its safe temperature. You "
                        "can resume it from the start page."));
    take([around = monitor_->begin(*snapshot().run), prepare = std::move(prepare)](LabJob& job,
                                                                                   const JobControl& control) {
        job.attend(around);
        return prepare ? prepare(job, control) : Result<void>();
    });
    showMessage({});
    showWork(tr("The run is under way."));
}

// The run and the check of its tables share one view.
void LabPage::addRunView()
{
    QLabel* const briefing = ui::plainLabel();
    briefing->setObjectName("tasks");
    ui::scaleFont(briefing, 1.1);
    auto* conditions = new ConditionsForm("check");
    auto* ports = new RunPorts(workspace(), "checkPort", true);
    const auto brief = [=, this](const JobStep& shown) {
        const bool asks = shown.kind() == "confirm" && shown.waiting();
        briefing->setText(snapshot().briefing.join('\n'));
        briefing->setVisible(shown.waiting());
        conditions->setVisible(asks);
        offerPorts(ports, asks);
        monitor_->setHidden(asks);
        monitor_->listSteps(*snapshot().run, snapshot().checkPlan);
    };
    const auto start = [=, this](const JobStep&) {
        briefing->hide();
        startWatching({});
    };
    const auto check = [=, this] {
        const Result<LabParticulars> stated = conditions->particulars();
        const Result<LabJob::Equipment> held = stated.and_then(
            [this](const LabParticulars&) { return holdEquipment(snapshot().canRunFast && snapshot().fast); });
        if (succeeded(held)) {
            briefing->hide();
            conditions->hide();
            ports->hide();
            monitor_->show();
            startWatching([particulars = *stated, equipment = *held](LabJob& job, const JobControl&) {
                job.describeCheck(particulars);
                job.equip(equipment);
                return Result<void>();
            });
        }
    };
    connect(monitor_, &RunMonitor::instructed, this, &LabPage::showWork);
    QWidget* const body = column({briefing, ports, conditions, monitor_});
    body->layout()->setAlignment(briefing, Qt::AlignTop);
    addView("run", {.body = body, .onShow = brief, .onAct = start, .usableWhileBusy = true});
    addView("confirm", {.body = body,
                        .onShow = brief,
                        .onAct = [=, this](const JobStep&) { afterMoving(ports, check); },
                        .usableWhileBusy = true});
}

void LabPage::addResultView()
{
    auto* results = new ui::LabResults(workspace());
    connect(results, &ui::LabResults::said, this, &JobPage::showMessage);
    addView("result", {.body = results, .onShow = [this, results](const JobStep&) {
                           results->present(snapshot().run, snapshot().outcomes);
                       }});
}

void LabPage::addReviewView()
{
    auto* picker = new TablePicker;
    auto* ports = new RunPorts(workspace(), "writePort", false);
    const auto list = [=, this](const JobStep& shown) {
        offerPorts(ports, shown.kind() == "review");
        picker->present(snapshot().run, snapshot().reviews, shown.kind() == "review");
    };
    const auto preview = [this, picker] {
        const Result<ui::HeldPorts> held = workspace().holdPorts(snapshot().run->cellPorts(), windowTitle(), this);
        if (succeeded(held)) {
            take([cells = picker->picked(), buses = held->buses](LabJob& job, const JobControl&) {
                job.pickCells(cells, buses);
                return Result<void>();
            });
        }
    };
    QWidget* const body = column({ports, picker});
    body->setFocusProxy(picker);
    addView("review",
            {.body = body, .onShow = list, .onAct = [=, this](const JobStep&) { afterMoving(ports, preview); }});
    addView("outcome", {.body = body, .onShow = list});
}

} // namespace steelyard::wizards
