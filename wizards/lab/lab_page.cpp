#include "wizards/lab/lab_page.h"

#include "core/jobs/lab/outside_programs.h"
#include "ui/results/lab_results.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "wizards/lab/batch_chooser.h"
#include "wizards/lab/equipment_form.h"
#include "wizards/lab/plan_editor.h"
#include "wizards/lab/run_monitor.h"
#include "wizards/lab/table_picker.h"
#include "wizards/support/bus_widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace steelyard::wizards {

namespace {

// The last of them takes the room that is left.
QWidget* labColumn(std::initializer_list<QWidget*> parts)
{
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QWidget* part : parts) {
        layout->addWidget(part);
    }
    layout->setStretch(layout->count() - 1, 1);
    return column;
}

QWidget* labRow(std::initializer_list<QWidget*> parts)
{
    auto* row = new QWidget;
    row->setLayout(ui::makeRow(parts));
    row->layout()->setContentsMargins(0, 0, 0, 0);
    return row;
}

} // namespace

LabPage::LabPage(ui::Workspace& workspace, const ui::JobRequest& request)
    : JobPageFor(workspace, std::make_shared<LabJob>(workspace.services().families, workspace.services().store)),
      editor_(new PlanEditor), monitor_(new RunMonitor)
{
    addPlanView();
    addCellsView(request);
    addEquipmentView();
    addCheckView();
    addRunView();
    addResultView();
    addReviewView();
    connect(editor_, &PlanEditor::testAsked, this, &LabPage::testProgram);
    connect(this, &JobPage::jobChanged, this, [this] {
        monitor_->end();
        askBeforeLeaving({});
        if (status().finished) {
            this->workspace().releasePorts(this);
        }
    });
    if (!request.saved && !request.record.isEmpty()) {
        run(
            tr("Reading the records…"),
            [id = request.record](LabJob& job, const JobControl&) { return job.openRun(id); },
            [this] { showStep(status().next); });
    }
}

void LabPage::keyPressEvent(QKeyEvent* event)
{
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (enter && busy() && !event->isAutoRepeat()) {
        monitor_->confirm();
    }
    JobPage::keyPressEvent(event);
}

QWidget* LabPage::makeTemplateFields()
{
    auto* fields = new ui::Fields;
    QComboBox* const kind = fields->addChoice(
        "template", tr("&Template"),
        {{"OIML R 60", "r60"}, {tr("Quick compensation"), "compensation"}, {tr("Zero drift"), "zero-drift"}});
    const ui::NumberField capacity = fields->addNumber("capacity", tr("For a c&apacity of"), "1000");
    QComboBox* const unit = fields->addChoice("capacityUnit", tr("U&nit"), {});
    unit->addItems(loadUnits());
    const auto fill = [=, this] {
        if (const Result<double> greatest = capacity.number(); greatest && *greatest > 0) {
            editor_->present(
                TestPlan::from(static_cast<PlanTemplate>(kind->currentIndex()), *greatest, Unit(unit->currentText())));
        }
    };
    fill();
    connect(kind, &QComboBox::currentIndexChanged, this, fill);
    connect(unit, &QComboBox::currentIndexChanged, this, fill);
    connect(fields->findChild<QLineEdit*>("capacity"), &QLineEdit::textEdited, this, fill);
    return fields;
}

QPushButton* LabPage::makeEarlierRunsButton()
{
    auto* button = new QPushButton(tr("&Earlier runs"));
    auto* menu = new QMenu(button);
    menu->setObjectName("earlierRuns");
    menu->setStyleSheet("QMenu { menu-scrollable: 1; }");
    button->setMenu(menu);
    button->setEnabled(false);
    const auto list = [=, this](const Result<std::vector<LabRun>>& runs) {
        if (!succeeded(runs)) {
            return;
        }
        for (const LabRun& each : *runs) {
            QString text = QString("%1  %2: %3").arg(localTime(each.started), each.title(), each.stateText());
            menu->addAction(text.replace('&', "&&"), this, [this, id = each.id] {
                Q_EMIT workspace().jobRequested({.name = "characterise", .record = id});
                leave();
            });
        }
        button->setEnabled(!runs->empty());
    };
    workspace().tasks().run(
        this, [&store = workspace().services().store](const std::stop_token&) { return LabRun::all(store); }, list);
    return button;
}

QWidget* LabPage::makePlanButtons()
{
    const QString filter = tr("Test plans (*.json)");
    const auto open = [=, this] {
        ui::askFileToOpen(this, tr("Open a plan"), filter, {}, [this](const QString& path) {
            showMessage({});
            succeeded(TestPlan::load(path).map([this](const TestPlan& plan) { editor_->present(plan); }));
        });
    };
    const auto save = [=, this] {
        if (const Result<TestPlan> plan = editor_->plan(); succeeded(plan)) {
            ui::askFileToSave(this, tr("Save the plan"), filter, "plan.json", [plan, this](const QString& path) {
                if (succeeded(plan->save(path))) {
                    showMessage(tr("Saved as %1.").arg(path));
                }
            });
        }
    };
    return labColumn({ui::makeButton("openPlan", tr("&Open a plan…"), open),
                      ui::makeButton("savePlan", tr("Sa&ve the plan…"), save), makeEarlierRunsButton()});
}

void LabPage::addPlanView()
{
    QWidget* const templates = makeTemplateFields();
    QWidget* const buttons = makePlanButtons();
    QWidget* const top = labRow({templates, buttons});
    const auto showPlan = [this, top, filled = false](const JobStep&) mutable {
        if (snapshot().plan && !std::exchange(filled, true)) {
            editor_->present(*snapshot().plan);
        }
        top->setHidden(snapshot().begun);
        editor_->setReadOnly(snapshot().begun);
    };
    const auto choose = [this](const JobStep&) {
        if (const Result<TestPlan> plan = editor_->plan(); succeeded(plan)) {
            take([chosen = *plan, connected = connectedCells()](LabJob& job, const JobControl&) {
                job.choosePlan(chosen);
                job.offer(connected);
                return Result<void>();
            });
        }
    };
    addView("plan", {.body = labColumn({top, editor_}), .onShow = showPlan, .onAct = choose});
}

void LabPage::testProgram(EquipmentRole role)
{
    const Store& store = workspace().services().store;
    const Result<TestPlan> plan = editor_->plan();
    const Result<Consequences> foreseen =
        plan.and_then([&](const TestPlan& typed) { return foreseeProgramTest(store, typed, role); });
    if (!succeeded(foreseen)) {
        return;
    }
    const auto test = [this, &store, typed = *plan, role](bool agreed) {
        const auto said = std::make_shared<QString>();
        const auto work = [=, &store](LabJob&, const JobControl& control) {
            return steelyard::testProgram(store, typed, role, {.agreed = agreed}, control.stop())
                .map([&](const QString& result) { *said = result; });
        };
        run(tr("Running the program…"), work, [this, said] { showMessage(*said); });
    };
    if (!foreseen->needAgreement()) {
        test(false);
        return;
    }
    confirm(foreseen->notes.join('\n'), tr("Run it once"), [test] { test(true); });
}

std::vector<ScaleCell> LabPage::connectedCells() const
{
    std::vector<ScaleCell> cells;
    std::ranges::transform(workspace().devices(), std::back_inserter(cells), [](const ui::DeviceItem* device) {
        const Identity identity = device->session()->identity();
        return ScaleCell{device->port().name, device->family().info().protocol, device->session()->link(),
                         identity.model, identity.serial};
    });
    return cells;
}

void LabPage::addCellsView(const ui::JobRequest& request)
{
    ui::PortBox* const port = portBoxFor(workspace(), request);
    port->setAccessibleName(tr("Port"));
    const auto scanPort = [this, port] {
        const Result<ui::HeldPorts> held = workspace().holdPorts({port->port()}, windowTitle(), this);
        if (succeeded(held)) {
            run(
                tr("Scanning…"),
                [bus = held->buses.at(port->port()), &families = workspace().services().families](
                    LabJob& job, const JobControl& control) { return job.offerThoseOn(*bus, families, {}, control); },
                [this] { focusStep(); });
        }
    };
    QPushButton* const add = ui::makeButton("findCells", tr("&Add the cells on this port"), scanPort);
    auto* chooser = new BatchChooser;
    QWidget* const top = labRow({port, add, nullptr});
    const auto list = [=, this](const JobStep&) {
        chooser->present(snapshot().offered, snapshot().run.get());
        chooser->setEnabled(!snapshot().begun);
        top->setHidden(snapshot().begun);
        if (snapshot().offered.empty()) {
            QMetaObject::invokeMethod(add, qOverload<>(&QWidget::setFocus), Qt::QueuedConnection);
        }
    };
    const auto choose = [this, chooser](const JobStep&) {
        take([batch = chooser->batch()](LabJob& job, const JobControl&) {
            job.chooseBatch(batch);
            return Result<void>();
        });
    };
    addView("cells", {.body = labColumn({top, chooser}), .onShow = list, .onAct = choose, .ready = [this] {
                          return !snapshot().offered.empty();
                      }});
}

void LabPage::addEquipmentView()
{
    auto* form = new EquipmentForm(workspace());
    const auto fill = [this, form, filled = false](const JobStep&) mutable {
        if (!std::exchange(filled, true)) {
            form->present(*snapshot().run);
        }
        form->setReadOnly(snapshot().begun);
    };
    const auto choose = [this, form](const JobStep&) {
        if (const Result<LabJob::SetUp> setUp = form->setUp(); succeeded(setUp)) {
            take([typed = *setUp](LabJob& job, const JobControl&) {
                job.chooseSetUp(typed);
                return Result<void>();
            });
        }
    };
    addView("equipment", {.body = form, .onShow = fill, .onAct = choose});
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
    const auto showRun = [=, this](const JobStep&) {
        fast->setVisible(snapshot().canRunFast && !status().finished);
        fast->setChecked(snapshot().canRunFast && snapshot().fast);
        const QString& why = snapshot().run->ending;
        ending->setText(why.isEmpty() ? QString() : tr("Why it last stopped: %1").arg(why));
    };
    const auto check = [this, fast](const JobStep&) {
        if (const Result<LabJob::Equipment> held = holdEquipment(fast->isChecked()); succeeded(held)) {
            take([equipment = *held](LabJob& job, const JobControl&) {
                job.equip(equipment);
                return Result<void>();
            });
        }
    };
    addView("check", {.body = labColumn({fast, ending}), .onShow = showRun, .onAct = check});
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
    const auto brief = [=, this](const JobStep& shown) {
        const bool asks = shown.kind() == "confirm" && shown.waiting();
        briefing->setText(snapshot().briefing.join('\n'));
        briefing->setVisible(shown.waiting());
        conditions->setVisible(asks);
        monitor_->setHidden(asks);
        monitor_->listSteps(*snapshot().run, snapshot().checkPlan);
    };
    const auto start = [=, this](const JobStep&) {
        briefing->hide();
        startWatching({});
    };
    const auto check = [=, this](const JobStep&) {
        const Result<LabParticulars> stated = conditions->particulars();
        const Result<LabJob::Equipment> held = stated.and_then(
            [this](const LabParticulars&) { return holdEquipment(snapshot().canRunFast && snapshot().fast); });
        if (succeeded(held)) {
            briefing->hide();
            conditions->hide();
            monitor_->show();
            startWatching([particulars = *stated, equipment = *held](LabJob& job, const JobControl&) {
                job.describeCheck(particulars);
                job.equip(equipment);
                return Result<void>();
            });
        }
    };
    connect(monitor_, &RunMonitor::instructed, this, &LabPage::showWork);
    QWidget* const body = labColumn({briefing, conditions, monitor_});
    body->layout()->setAlignment(briefing, Qt::AlignTop);
    addView("run", {.body = body, .onShow = brief, .onAct = start, .usableWhileBusy = true});
    addView("confirm", {.body = body, .onShow = brief, .onAct = check, .usableWhileBusy = true});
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
    const auto list = [this, picker](const JobStep& shown) {
        picker->present(snapshot().run, snapshot().reviews, shown.kind() == "review");
    };
    const auto preview = [this, picker](const JobStep&) {
        const Result<ui::HeldPorts> held = workspace().holdPorts(snapshot().run->cellPorts(), windowTitle(), this);
        if (succeeded(held)) {
            take([cells = picker->picked(), buses = held->buses](LabJob& job, const JobControl&) {
                job.pickCells(cells, buses);
                return Result<void>();
            });
        }
    };
    addView("review", {.body = picker, .onShow = list, .onAct = preview});
    addView("outcome", {.body = picker, .onShow = list});
}

} // namespace steelyard::wizards
