// What a VisitPage shows before any weight is moved.

#include "core/jobs/scale/certificate.h"
#include "ui/devices/choosers.h"
#include "ui/results/section_view.h"
#include "ui/scales/deck_drawing.h"
#include "ui/scales/weights_editor.h"
#include "ui/widgets/controls.h"
#include "wizards/scale/scale_form.h"
#include "wizards/scale/visit_page.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::wizards {

namespace {

QWidget* visitButtonRow(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QWidget;
    row->setLayout(ui::makeRow(widgets));
    row->layout()->setContentsMargins(0, 0, 0, 0);
    return row;
}

// Guesses the port of a new scale's cells. It is empty if nothing tells.
QString likeliestCellPort(const ui::Workspace& workspace)
{
    if (workspace.selected() != nullptr) {
        return workspace.selected()->port().name;
    }
    return workspace.rig() != nullptr ? workspace.rig()->ports().front().name : QString();
}

} // namespace

void VisitPage::addScaleView()
{
    const RigControls* const rig = workspace().rig();
    form_ = new ScaleForm(rig != nullptr ? descriptionFor(*rig) : ScaleDescription());
    QPushButton* const onlyWatch = ui::makeButton("watch", tr("Only w&atch it"), [this] { watch(*form_->chosen()); });
    onlyWatch->hide();
    connect(form_, &ScaleForm::choiceChanged, onlyWatch, [this, onlyWatch] {
        onlyWatch->setVisible(form_->chosen() != nullptr && !form_->chosen()->cells.empty());
    });
    const auto settle = [this] {
        if (!scale().id.isEmpty()) {
            form_->settleOn(scale(), snapshot().visit.technician);
        }
    };
    connect(this, &JobPage::jobChanged, this, [this, settle] {
        if (form_->chosen() == nullptr) {
            settle();
        }
    });
    const auto describe = [this](const JobStep&) {
        if (const Result<ScaleDescription> told = form_->description(); succeeded(told)) {
            take([description = *told](VisitJob& job, const JobControl&) {
                job.describe(description);
                return Result<void>();
            });
        }
    };
    addStep("scale", {.body = stack({form_, visitButtonRow({onlyWatch, nullptr})}, nullptr),
                      .onEnter = [settle](const JobStep&) { settle(); },
                      .onAct = describe});
}

void VisitPage::searchCells(const QString& port)
{
    const Result<ui::HeldPorts> held = workspace().holdPorts({port}, status().title, this);
    if (!succeeded(held)) {
        return;
    }
    stopWeighing();
    run(
        tr("Searching…"),
        [bus = held->buses.at(port), &families = workspace().services().families](
            VisitJob& job, const JobControl& control) { return job.addCellsOn(*bus, {}, families, {}, control); },
        [this] {
            showStep("cells");
            showMessage(tr("%n cell(s) are listed.", nullptr, static_cast<int>(snapshot().cells.size())));
        });
}

void VisitPage::adoptConnectedCells(const QString& port)
{
    const std::vector<FoundDevice> known = workspace().connectedOn(port);
    if (known.empty() || !snapshot().cells.empty()) {
        return;
    }
    if (const Result<std::shared_ptr<Bus>> bus = workspace().bus(port); succeeded(bus)) {
        run(
            {},
            [open = *bus, known](VisitJob& job, const JobControl& control) {
                return job.addCellsOn(*open, known, {}, {}, control);
            },
            [this] {
                showStep("cells");
                showMessage(tr("These are already connected. If any cell is missing, search the port."));
            });
    }
}

void VisitPage::offerReplacement()
{
    const Work propose =
        withCells([](VisitJob& job, const JobControl& control) { return job.proposeReplacement({}, control); });
    if (propose) {
        run(tr("Looking for the cell that has failed…"), propose, [this] { showStep("replace"); });
    }
}

void VisitPage::addCellsView(const QString& port)
{
    auto* ports = new ui::PortBox(workspace(), "port");
    ports->setAccessibleName(tr("Port"));
    ports->setMinimumContentsLength(24);
    QTreeWidget* const table =
        ui::makeTable("cells", tr("Cells"), {tr("Position"), tr("Cell"), tr("Port"), tr("Address and rate")}, 1);
    QPushButton* const move = ui::makeButton("movePort", tr("They are now on this &port"), [this, ports] {
        stopWeighing();
        run({}, [to = ports->port()](VisitJob& job, const JobControl&) { return job.moveCellsTo(to); });
    });
    QPushButton* const remove = ui::makeButton("removeCell", tr("Leave this cell &out"), [this, table] {
        const auto position = static_cast<std::size_t>(table->indexOfTopLevelItem(table->currentItem()));
        run({}, [position](VisitJob& job, const JobControl&) { return job.removeCell(position); });
    });
    QPushButton* const replace = ui::makeButton("replaceCell", tr("&Replace a cell"), [this] { offerReplacement(); });
    QPushButton* const search =
        ui::makeButton("findCells", tr("Se&arch this port"), [this, ports] { searchCells(ports->port()); });
    const auto enter = [this, ports, port](const JobStep&) {
        const QString likeliest = port.isEmpty() ? likeliestCellPort(workspace()) : port;
        if (const QString first = snapshot().cells.empty() ? likeliest : snapshot().cells.front().port;
            !first.isEmpty()) {
            ports->setEditText(first);
        }
        QMetaObject::invokeMethod(
            this, [this, ports] { adoptConnectedCells(ports->port()); }, Qt::QueuedConnection);
    };
    const auto list = [=, this](const JobStep& step) {
        table->clear();
        for (const ScaleCell& cell : snapshot().cells) {
            new QTreeWidgetItem(table, {QString::number(table->topLevelItemCount() + 1), cell.describe(), cell.port,
                                        cell.link.describe()});
        }
        search->setEnabled(step.canBeTaken());
        move->setEnabled(step.canBeTaken() && !snapshot().cells.empty());
        remove->setEnabled(move->isEnabled());
        replace->setVisible(step.canBeTaken() && hasBaselines(scale()));
    };
    const auto goOn = [this, ports](const JobStep&) {
        if (snapshot().cells.empty()) {
            searchCells(ports->port());
        } else {
            stopWeighing();
            takeWithCells();
        }
    };
    QWidget* const above = visitButtonRow({ports, search, move, nullptr});
    addStep("cells", {stack({above, table, visitButtonRow({remove, nullptr, replace})}, table), enter, list, goOn});
}

void VisitPage::addReplaceView()
{
    auto* fields = new ui::Fields;
    QComboBox* const position = fields->addChoice("position", tr("&Position"), {});
    QLineEdit* const serial = fields->addText("serial", tr("Serial &number on its label"), {},
                                              tr("Needed if the new cell answers at no address"));
    serial->setProperty("optional", true);
    connect(position, &QComboBox::currentIndexChanged, this, [this](int index) {
        run({}, [index](VisitJob& job, const JobControl& control) {
            return job.proposeReplacement(static_cast<std::size_t>(index), control);
        });
    });
    const auto list = [this, position](const JobStep&) {
        const QSignalBlocker quiet(position);
        position->clear();
        for (const ScaleCell& cell : scale().cells) {
            const int number = position->count() + 1;
            position->addItem(QString("%1: %2").arg(QString::number(number), cell.describe()), number);
        }
        position->setCurrentIndex(static_cast<int>(snapshot().replacing.value_or(0)));
    };
    const auto replace = [this, serial](const JobStep&) {
        stopWeighing();
        takeWithCells([label = givenText(serial->text().trimmed())](VisitJob& job, const JobControl&) {
            job.nameNewCell(label);
            return Result<void>();
        });
    };
    addStep("replace", {.body = stack({fields}, nullptr), .onShow = list, .onAct = replace});
}

void VisitPage::addBaselineView()
{
    auto* view = new ui::SectionView("drift");
    ui::DeckDrawing* const deck = addDeck();
    QPushButton* const renew = ui::makeButton("renew", tr("&Take this as the new baseline"), [this] {
        if (const Work work =
                withCells([](VisitJob& job, const JobControl& control) { return job.renewBaseline(control); })) {
            run(tr("Measuring…"), work, [this] { showMessage(tr("The new baseline is stored.")); });
        }
    });
    const auto present = [=, this](const JobStep& step) {
        const bool compared = !snapshot().drifts.empty();
        view->present(driftSection(snapshot().drifts, scale()));
        view->setVisible(compared);
        deck->setVisible(!compared);
        renew->setVisible(compared && step.canBeTaken());
    };
    QWidget* const either = stack({deck, view}, deck);
    addStep("baseline", {.body = stack({either, visitButtonRow({renew, nullptr})}, either),
                         .onShow = present,
                         .onAct = [this](const JobStep&) { takeWithCells(); }});
}

void VisitPage::addWeightsView()
{
    auto* editor = new ui::WeightsEditor(workspace());
    QLabel* const warnings = ui::plainLabel();
    warnings->setObjectName("weightWarnings");
    QPushButton* const end = ui::makeButton("noVisit", tr("Only record the scale, &without a test"), [this] {
        run(
            {}, [](VisitJob& job, const JobControl&) { return job.endWithoutVisit(); }, [this] { watch(scale()); });
    });
    connect(editor, &ui::WeightsEditor::refused, this, [this](const QString& text) { showMessage(text, true); });
    connect(editor, &ui::WeightsEditor::changed, this, [=, this] {
        const QStringList found =
            WeightSet(editor->ticked(), scale().unit).warnings(scale().tolerances, QDate::currentDate());
        warnings->setText(found.isEmpty() ? QString() : "⚠ " + found.join("\n⚠ "));
    });
    const auto goOn = [this, editor](const JobStep&) {
        // Enter must not drop a weight that has just been typed.
        if (editor->isEdited()) {
            showMessage({});
            editor->save();
            return;
        }
        take([weights = editor->ticked()](VisitJob& job, const JobControl&) {
            job.chooseWeights(weights);
            return Result<void>();
        });
    };
    addStep("weights", {stack({editor, warnings, visitButtonRow({end, nullptr})}, editor),
                        [this, editor](const JobStep&) { editor->present(snapshot().visit.weights); },
                        [this, end](const JobStep&) { end->setVisible(!snapshot().begun); }, goOn});
}

} // namespace steelyard::wizards
