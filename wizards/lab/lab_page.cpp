#include "wizards/lab/lab_page.h"

#include "core/jobs/lab/outside_programs.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "wizards/lab/batch_chooser.h"
#include "wizards/lab/equipment_form.h"
#include "wizards/lab/plan_editor.h"
#include "wizards/lab/run_monitor.h"
#include "wizards/support/bus_widgets.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace steelyard::wizards {

QWidget* LabPage::column(std::initializer_list<QWidget*> parts)
{
    auto* whole = new QWidget;
    auto* layout = new QVBoxLayout(whole);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QWidget* part : parts) {
        layout->addWidget(part);
    }
    layout->setStretch(layout->count() - 1, 1);
    return whole;
}

QWidget* LabPage::row(std::initializer_list<QWidget*> parts)
{
    auto* whole = new QWidget;
    whole->setLayout(ui::makeRow(parts));
    whole->layout()->setContentsMargins(0, 0, 0, 0);
    return whole;
}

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
    return column({ui::makeButton("openPlan", tr("&Open a plan…"), open),
                   ui::makeButton("savePlan", tr("Sa&ve the plan…"), save), makeEarlierRunsButton()});
}

void LabPage::addPlanView()
{
    QWidget* const templates = makeTemplateFields();
    QWidget* const buttons = makePlanButtons();
    QWidget* const top = row({templates, buttons});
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
    addView("plan", {.body = column({top, editor_}), .onShow = showPlan, .onAct = choose});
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
    QWidget* const top = row({port, add, nullptr});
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
    addView("cells", {.body = column({top, chooser}), .onShow = list, .onAct = choose, .ready = [this] {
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

} // namespace steelyard::wizards
