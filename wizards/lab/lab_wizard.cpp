#include "wizards/lab/lab_wizard.h"

#include "core/jobs/lab/outside_programs.h"
#include "ui/devices/choosers.h"
#include "ui/results/lab_results.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"
#include "wizards/lab/plan_editor.h"
#include "wizards/lab/run_monitor.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::wizards {
namespace {

Result<void> takeRun(const LabRun& run, const OpenBuses& buses, const Services& services, const LabSurroundings& around,
                     const Consent& consent, const std::stop_token& stop)
{
    LabRunner runner(run, buses, services.families, services.store, around);
    SY_ASSIGN(const Consequences foreseen, runner.prepare(stop));
    SY_TRY(foreseen.check(consent));
    return runner.go(consent, stop);
}

// The window's own rigs run in real time, so this one is a copy.
Result<void> takeRunFast(const LabRun& run, const Services& services, LabSurroundings around, const Consent& consent,
                         const std::stop_token& stop)
{
    Clock clock(Clock::Kind::Virtual);
    TrafficLog traffic;
    const std::unique_ptr<PortsAndRigs> ports = services.ports.onClock(clock);
    OpenBuses buses;
    for (const QString& name : run.ports()) {
        SY_ASSIGN(const Port port, ports->find(name));
        buses[name] = std::make_shared<Bus>(port, clock, traffic);
    }
    around.useMachines(run.plan, ports->rigOf(run.ports().front()));
    return takeRun(run, buses, services, around, consent, stop);
}

} // namespace

LabWizard::LabWizard(ui::Workspace& workspace, QWidget* parent)
    : StepWizard(workspace, tr("Characterise cells"), parent), editor_(new PlanEditor), monitor_(new RunMonitor)
{
    ui::resizeInLetters(this, 175, 42);
    setButtonText(CommitButton, tr("&Start"));
    setButtonText(CancelButton, tr("Close"));
    setOption(NoCancelButtonOnLastPage);
    addWhichPage();
    addPlanPage();
    addCellsPage();
    addBeforePage();
    addRunningPage();
    auto* page = new StepPage(tr("Results"), {});
    auto* results = new ui::LabResults(workspace);
    page->body()->addWidget(results);
    page->onEnter = [this, results] { results->present(run_); };
    connect(results, &ui::LabResults::said, page, &StepPage::showStatus);
    addPage(page);
}

int LabWizard::nextId() const
{
    return currentId() == Which && stored_ ? (run_.finished.isValid() ? Results : Before) : QWizard::nextId();
}

void LabWizard::keyPressEvent(QKeyEvent* event)
{
    if (currentId() != Running || !event->matches(QKeySequence::Cancel)) {
        StepWizard::keyPressEvent(event);
    }
}

void LabWizard::addWhichPage()
{
    auto* page = new StepPage(
        tr("Which run?"),
        tr("Everything is stored as it is measured. A run that was stopped or cut off goes on at its step."));
    QTreeWidget* const table = ui::makeTable("runs", tr("Runs"), {tr("Test run"), tr("When"), tr("State")});
    table->setCurrentItem(new QTreeWidgetItem(table, {tr("A new run")}));
    page->body()->addWidget(table);
    const Store& store = workspace().services().store;
    workspace().tasks().run(
        page, [&store](const std::stop_token&) { return LabRun::all(store); },
        [=](const Result<std::vector<LabRun>>& runs) {
            page->showStatus(runs ? QString() : runs.error().message, !runs);
            for (const LabRun& each : runs.value_or(std::vector<LabRun>())) {
                (new QTreeWidgetItem(table, {each.title(), localTime(each.started), each.stateText()}))
                    ->setData(0, Qt::UserRole, each.id);
            }
        });
    connect(table, &QTreeWidget::itemDoubleClicked, this, &QWizard::next);
    page->onNext = [this, table, &store] {
        const QString id = table->currentItem()->data(0, Qt::UserRole).toString();
        stored_ = !id.isEmpty();
        if (stored_) {
            run(
                tr("Reading the records…"), [&store, id](const CaptureControl&) { return LabRun::load(store, id); },
                [this](const LabRun& loaded) {
                    run_ = loaded;
                    proceed();
                });
        }
        return !stored_;
    };
    addPage(page);
}

void LabWizard::addPlanPage()
{
    auto* page = new StepPage(tr("The plan"), {});
    auto* fields = new ui::Fields;
    QComboBox* const kind = fields->addChoice(
        "template", tr("&Template"),
        {{"OIML R 60", "r60"}, {tr("Quick compensation"), "compensation"}, {tr("Zero drift"), "zero-drift"}});
    const ui::NumberField capacity = fields->addNumber("capacity", tr("For a &capacity of"), "1000");
    QComboBox* const unit = fields->addChoice("capacityUnit", tr("&Unit"), {});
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
    connect(fields->findChild<QLineEdit*>(), &QLineEdit::textEdited, this, fill);
    const QString filter = tr("Test plans (*.json)");
    const auto open = [=, this] {
        ui::askFileToOpen(this, tr("Open a plan"), filter, {}, [=, this](const QString& path) {
            page->showStatus({});
            succeeded(TestPlan::load(path).map([this](const TestPlan& plan) { editor_->present(plan); }));
        });
    };
    const auto save = [=, this] {
        if (const Result<TestPlan> plan = editor_->plan(); succeeded(plan)) {
            ui::askFileToSave(this, tr("Save the plan"), filter, "plan.json", [=, this](const QString& path) {
                succeeded(plan->save(path).map([=] { page->showStatus(tr("Saved as %1.").arg(path)); }));
            });
        }
    };
    page->body()->addLayout(ui::makeRow(
        {fields, ui::makeButton("openPlan", tr("&Open…"), open), ui::makeButton("savePlan", tr("&Save…"), save)}));
    page->body()->addWidget(editor_, 1);
    page->onNext = [this] { return succeeded(editor_->plan()); };
    addPage(page);
}

void LabWizard::addCellsPage()
{
    auto* page =
        new StepPage(tr("The cells"), tr("Add the devices of each port, and untick any that is not under test."));
    auto* port = new ui::PortBox(workspace(), "port");
    port->setAccessibleName(tr("Port"));
    QTreeWidget* const table = ui::makeTable("cells", tr("Cells"), {tr("Cell"), tr("Port"), tr("Link")});
    auto* fields = new ui::Fields;
    QComboBox* const thermometer = fields->addChoice("thermometerDevice", tr("&Temperature from"),
                                                     {{tr("The plan's command, or else the cells"), -1}});
    QComboBox* const reference = fields->addChoice("reference", tr("&Load from"), {{tr("The plan"), -1}});
    const auto devices = std::make_shared<std::vector<ScaleCell>>();
    const auto take = [=](const std::vector<ScaleCell>& found) {
        for (const ScaleCell& cell : found) {
            if (std::ranges::none_of(*devices, [&](const ScaleCell& known) {
                    return known.port == cell.port && known.link == cell.link;
                })) {
                (new QTreeWidgetItem(table, {cell.describe(), cell.port, cell.link.describe()}))
                    ->setCheckState(0, Qt::Checked);
                thermometer->addItem(cell.describe(), table->topLevelItemCount() - 1);
                reference->addItem(cell.describe(), table->topLevelItemCount() - 1);
                devices->push_back(cell);
            }
        }
    };
    const auto find = [=, this] {
        if (const Result<std::shared_ptr<Bus>> bus = workspace().takeOver(port->port()); succeeded(bus)) {
            run(
                tr("Scanning…"),
                [bus = *bus, &families = workspace().services().families, observer = scanObserver()](
                    const CaptureControl& control) { return cellsOn(*bus, families, {}, observer, control.stop); },
                take);
        }
    };
    page->body()->addLayout(
        ui::makeRow({port, ui::makeButton("findCells", tr("&Add the cells on this port"), find), nullptr}));
    page->body()->addWidget(table, 1);
    page->body()->addWidget(fields);
    page->onEnter = [this, port] {
        if (workspace().rig() != nullptr) {
            port->setEditText(workspace().rig()->ports().front().name);
        }
    };
    page->onNext = [=, this] {
        std::vector<ScaleCell> ticked;
        std::ranges::copy_if(*devices, std::back_inserter(ticked), [&](const ScaleCell& cell) {
            return table->topLevelItem(static_cast<int>(&cell - devices->data()))->checkState(0) == Qt::Checked;
        });
        const auto chosen = [&](const QComboBox* list) {
            return list->currentIndex() > 0 ? std::optional(devices->at(list->currentIndex() - 1)) : std::nullopt;
        };
        return succeeded(LabRun::of(editor_->plan().value(), ticked, chosen(thermometer), chosen(reference))
                             .map([this](const LabRun& fresh) { run_ = fresh; }));
    };
    addPage(page);
}

void LabWizard::addBeforePage()
{
    auto* page = new StepPage(tr("Before you leave"), {});
    QLabel* const summary = ui::plainLabel();
    summary->setObjectName("tasks");
    auto* allow = new QCheckBox(tr("I &allow these programs to run"));
    allow->setObjectName("allow");
    fast_ = new QCheckBox(tr("&Fast clock: a copy of the simulated rig sets its own temperature and load"));
    fast_->setObjectName("fast");
    fast_->setChecked(true);
    breakSeal_ = new QCheckBox(tr("Also write to sealed cells: I am breaking the sea&l on purpose"));
    for (QWidget* part : std::initializer_list<QWidget*>{summary, allow, breakSeal_, fast_}) {
        page->body()->addWidget(part);
    }
    page->body()->addStretch();
    page->setCommitPage(true);
    const Store& store = workspace().services().store;
    const auto present = [=, this, &store] {
        const QStringList ports = run_.ports();
        fast_->setVisible(std::ranges::all_of(ports, [](const QString& port) { return port.startsWith("sim:"); }));
        breakSeal_->setVisible(run_.plan.tables != TableChoice::None);
        const std::vector<LabStep> steps = run_.plan.steps();
        const Duration length = std::transform_reduce(steps.begin() + run_.step, steps.end(), Duration(), std::plus(),
                                                      [this](const LabStep& step) { return run_.plan.lengthOf(step); });
        const QStringList tasks = !fast_->isHidden() && fast_->isChecked() ? QStringList() : run_.plan.personsTasks();
        const std::optional<QString> warning = commandsWarning(store, run_.plan.commands);
        QStringList lines{tr("%1. It will take about %2.").arg(run_.title(), hoursText(length)), run_.ending};
        lines << (tasks.isEmpty() ? QStringList{tr("No step needs a person.")} : tasks)
              << (run_.plan.tables != TableChoice::None ? tr("Tables are written without asking again.") : QString())
              << run_.plan.ratingWarning().value_or(QString()) << warning.value_or(QString());
        lines.removeAll(QString());
        summary->setText(lines.join("\n\n"));
        allow->setVisible(warning.has_value());
        Q_EMIT page->completeChanged();
    };
    page->onEnter = [=] {
        allow->setChecked(false);
        present();
    };
    connect(fast_, &QCheckBox::clicked, this, present);
    connect(allow, &QCheckBox::toggled, page, &QWizardPage::completeChanged);
    page->ready = [allow] { return allow->isHidden() || allow->isChecked(); };
    page->onNext = [this, page, allow, &store] {
        const Result<void> trusted = allow->isChecked() ? trustCommands(store, run_.plan.commands) : Result<void>();
        if (!trusted) {
            page->showStatus(trusted.error().message, true);
        }
        return trusted.has_value();
    };
    addPage(page);
}

void LabWizard::addRunningPage()
{
    auto* page = new StepPage(tr("The run"), {});
    QPushButton* const toggle =
        ui::makeButton("stopRun", tr("&Go on"), [this, page] { page->busy() ? stopWork() : start(); });
    page->keepUsable();
    page->body()->addWidget(monitor_, 1);
    page->body()->addLayout(ui::makeRow({toggle, nullptr}));
    connect(page, &QWizardPage::completeChanged, toggle,
            [=] { toggle->setText(page->busy() ? tr("S&top, and make safe") : tr("&Go on")); });
    connect(this, &StepWizard::workEnded, monitor_, &RunMonitor::end);
    page->onEnter = [this] { start(); };
    page->onNext = [this] {
        run(
            tr("Reading the records…"),
            [&store = workspace().services().store, id = run_.id](const CaptureControl&) {
                return LabRun::load(store, id);
            },
            [this](const LabRun& loaded) {
                run_ = loaded;
                proceed();
            });
        return false;
    };
    addPage(page);
}

void LabWizard::start()
{
    const bool fast = !fast_->isHidden() && fast_->isChecked();
    const Result<OpenBuses> buses = fast ? OpenBuses() : workspace().busesFor(run_.ports());
    if (!succeeded(buses)) {
        return;
    }
    LabSurroundings around = monitor_->begin(run_);
    around.useMachines(run_.plan, nullptr);
    run(
        {},
        [=, given = run_, services = workspace().services(),
         consent = Consent{true, breakSeal_->isChecked()}](const CaptureControl& control) {
            const LabRun latest = LabRun::load(services.store, given.id).value_or(given);
            return fast ? takeRunFast(latest, services, around, consent, control.stop)
                        : takeRun(latest, *buses, services, around, consent, control.stop);
        },
        [this] { next(); });
}

} // namespace steelyard::wizards
