#include "wizards/scale/whole_scale_pages.h"

#include "ui/widgets/controls.h"
#include "wizards/reference_chooser.h"
#include "wizards/scale/recorded_scale_chooser.h"
#include "wizards/scale/scale_method_form.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QTreeWidget>

namespace steelyard::wizards {

namespace {

// The last one takes what room is left.
QWidget* stackedBody(std::initializer_list<QWidget*> parts)
{
    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QWidget* part : parts) {
        layout->addWidget(part, part == *std::prev(parts.end()) ? 1 : 0);
    }
    return body;
}

template <typename JobType>
void writeWithTotalPaused(ui::JobPageFor<JobType>& page, RecordedScaleChooser& chooser)
{
    chooser.pauseTotal();
    page.take([](JobType&, const JobControl&) { return Result<void>(); });
}

// One row for each load, with what each cell felt of it.
void listTakenLoads(QTreeWidget& table, const ScaleCalibrationJob::Snapshot& job, std::size_t current)
{
    const Scale& scale = job.scale.value();
    QStringList headers{ScaleCalibrationPage::tr("Step"), ScaleCalibrationPage::tr("Load, about")};
    for (std::size_t position = 0; position < scale.cells.size(); ++position) {
        headers << ScaleCalibrationPage::tr("Cell %1").arg(position + 1);
    }
    table.clear();
    table.setColumnCount(static_cast<int>(headers.size()));
    table.setHeaderLabels(headers);
    for (const auto& [load, shares] : job.loads) {
        QStringList row{load.title, scale.weightText(load.load)};
        for (const double share : shares) {
            row << localFixed(100 * share, 2) + " %";
        }
        new QTreeWidgetItem(&table, row);
    }
    table.setCurrentItem(table.topLevelItem(static_cast<int>(current)));
}

void listCellAddresses(QTreeWidget& table, const Scale& scale)
{
    table.clear();
    for (const ScaleCell& cell : scale.cells) {
        const QString position = QString::number(table.topLevelItemCount() + 1);
        new QTreeWidgetItem(&table, {position, QString::number(cell.link.address), cell.describe(), cell.port});
    }
}

} // namespace

ScaleSpanPage::ScaleSpanPage(ui::Workspace& workspace, const ui::JobRequest& request, ScaleCalibrationJob::Kind kind)
    : JobPageFor(workspace,
                 std::make_shared<ScaleCalibrationJob>(kind, workspace.services().store, workspace.services().families))
{
    addWriteView(addScaleChooser(*this, request));
    addResultView();
}

void ScaleSpanPage::start(const Result<ScaleMethodSetUp>& setUp, const std::optional<LoadReference>& reference)
{
    if (succeeded(setUp)) {
        take([chosen = *setUp, reference](ScaleCalibrationJob& job, const JobControl&) {
            job.choose(chosen);
            job.chooseReference(reference);
            return Result<void>();
        });
    }
}

void ScaleSpanPage::addWriteView(RecordedScaleChooser* chooser)
{
    QLabel* const figures = ui::plainLabel();
    figures->setObjectName("figures");
    ui::scaleFont(figures, 1.15);
    figures->setAlignment(Qt::AlignTop);
    const auto showFindings = [this, figures](const JobStep&) {
        figures->setText(snapshot().record ? snapshot().record->findings.join('\n') : QString());
    };
    const auto write = [this, chooser](const JobStep&) { writeWithTotalPaused(*this, *chooser); };
    addView("write", {.body = figures, .onShow = showFindings, .onAct = write});
}

void ScaleSpanPage::addResultView()
{
    QLabel* const check = ui::plainLabel();
    check->setObjectName("result");
    ui::scaleFont(check, 1.5);
    QLabel* const findings = ui::plainLabel();
    findings->setObjectName("findings");
    findings->setAlignment(Qt::AlignTop);
    ui::scaleFont(findings, 1.2);
    const auto showResult = [=, this](const JobStep&) {
        const ScaleCalibrationRecord& record = snapshot().record.value();
        check->setText((record.confirmed() ? "\n✓ " : "\n⚠ ") + record.checkText() + '\n');
        const QStringList lines =
            record.findings + QStringList{tr("State of the scale: %1. This record is kept under Scale → Records.")
                                              .arg(snapshot().scale->stateText())};
        findings->setText(lines.join("\n\n"));
    };
    addView("result", {.body = stackedBody({check, findings}), .onShow = showResult});
}

ScaleCalibrationPage::ScaleCalibrationPage(ui::Workspace& workspace, const ui::JobRequest& request)
    : ScaleSpanPage(workspace, request, ScaleCalibrationJob::Kind::Calibrate)
{
    auto* form = new ScaleMethodForm;
    auto* instrument = new ReferenceChooser(workspace, tr("Amounts are measured b&y"));
    QWidget* const body = stackedBody({form, instrument, new QWidget});
    connect(form, &ScaleMethodForm::methodChanged, instrument,
            [form, instrument] { instrument->setVisible(form->method() == ScaleMethod::Material); });
    const auto showForm = [=, this](const JobStep&) {
        form->setScale(snapshot().scale.value(), snapshot().methods);
        if (snapshot().setUp && !std::exchange(formIsFilled_, true)) {
            form->fill(*snapshot().setUp);
            instrument->present(snapshot().reference);
        }
    };
    const auto useForm = [=, this](const JobStep&) {
        formIsFilled_ = true;
        const Result<std::optional<LoadReference>> reference = instrument->open();
        if (succeeded(reference)) {
            start(form->read(), *reference);
        }
    };
    addView("setUp", {.body = body, .onShow = showForm, .onAct = useForm});
    addLoadViews();
}

void ScaleCalibrationPage::addLoadViews()
{
    auto* fields = new ui::Fields(tr("If the ticket or the meter gives another amount, type that before you capture."));
    const ui::NumberField amount = fields->addNumber("amount", tr("&Amount"));
    QTreeWidget* const table = ui::makeTable("loads", tr("Loads"), {tr("Step")});
    table->setFocusPolicy(Qt::NoFocus);
    QWidget* const body =
        stackedBody({fields, ui::plainLabel(tr("Each cell's signal, as a share of its full scale:")), table});
    const auto showLoads = [=, this](const JobStep& step) {
        fields->setVisible(step.kind() == "delivery" && !snapshot().reference);
        if (step.kind() == "delivery") {
            amount.show({snapshot().loads.at(step.number()).load.added});
        }
        listTakenLoads(*table, snapshot(), step.number());
    };
    const auto capture = [this, amount](const JobStep& step) {
        if (const Result<double> typed = amount.number(); succeeded(typed)) {
            formIsFilled_ = false;
            take([number = step.number(), value = *typed](ScaleCalibrationJob& job, const JobControl&) {
                return job.setDelivery(number, value);
            });
        }
    };
    addView("load", {.body = body, .onShow = showLoads});
    addView("delivery", {.body = body, .onShow = showLoads, .onAct = capture});
}

CornerTrimPage::CornerTrimPage(ui::Workspace& workspace, const ui::JobRequest& request)
    : ScaleSpanPage(workspace, request, ScaleCalibrationJob::Kind::Trim)
{
    auto* fields = new ui::Fields(methodAdvice(ScaleMethod::Trim));
    QComboBox* const cell = fields->addChoice("trimmedCell", tr("C&ell"), {});
    const ui::NumberField percent =
        fields->addNumber("trimPercent", tr("&Trim by (%)"), {}, tr("above 0, the cell reads more"));
    const auto listCells = [this, cell, percent, wanted = request.position.value_or(0)](const JobStep&) {
        int chosen = cell->count() > 0 ? cell->currentIndex() : static_cast<int>(wanted);
        if (const std::optional<ScaleMethodSetUp>& reopened = snapshot().setUp; reopened && cell->count() == 0) {
            chosen = static_cast<int>(reopened->position);
            percent.show({reopened->trimPercent});
        }
        cell->clear();
        for (const ScaleCell& each : snapshot().scale->cells) {
            cell->addItem(QString("%1: %2").arg(QString::number(cell->count() + 1), each.describe()), cell->count());
        }
        cell->setCurrentIndex(chosen < cell->count() ? chosen : 0);
    };
    const auto trim = [this, cell, percent](const JobStep&) {
        start(percent.number().map([cell](double by) {
            return ScaleMethodSetUp{.method = ScaleMethod::Trim,
                                    .position = static_cast<std::size_t>(cell->currentIndex()),
                                    .trimPercent = by};
        }));
    };
    addView("setUp", {.body = fields, .onShow = listCells, .onAct = trim});
}

RenumberScalePage::RenumberScalePage(ui::Workspace& workspace, const ui::JobRequest& request)
    : JobPageFor(workspace, std::make_shared<RenumberJob>(workspace.services().store, workspace.services().families))
{
    RecordedScaleChooser* const chooser = addScaleChooser(*this, request);
    auto* fields = new ui::Fields;
    QLineEdit* const line = fields->addText("firstAddress", tr("Fi&rst address"), {},
                                            tr("empty: the cells share out the addresses that they have"));
    line->setProperty("optional", true);
    QTreeWidget* const cells =
        ui::makeTable("cellAddresses", tr("Cells"), {tr("Position"), tr("Address"), tr("Cell"), tr("Port")}, 2);
    QWidget* const body = stackedBody({fields, cells});
    const auto showCells = [=, this](const JobStep& step) {
        fields->setVisible(step.key == "setUp");
        listCellAddresses(*cells, snapshot().scale.value());
    };
    const auto plan = [this, line](const JobStep&) {
        std::optional<int> first;
        if (givenText(line->text())) {
            const Result<int> typed = ui::NumberField(line, tr("First address")).whole();
            if (!succeeded(typed)) {
                return;
            }
            first = *typed;
        }
        take([first](RenumberJob& job, const JobControl&) {
            job.choose(first);
            return Result<void>();
        });
    };
    addView("setUp", {.body = body, .onShow = showCells, .onAct = plan});
    addView("write", {.onAct = [this, chooser](const JobStep&) { writeWithTotalPaused(*this, *chooser); }});
    addView("result", {.body = body, .onShow = showCells});
}

} // namespace steelyard::wizards
