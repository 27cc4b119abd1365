#include "wizards/lab/equipment_form.h"

#include "core/base/enums.h"
#include "core/jobs/scale/weights.h"
#include "ui/instruments/instrument_chooser.h"
#include "ui/model/workspace.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace steelyard::wizards {

namespace {

constexpr std::array labRoles{EquipmentRole::Chamber, EquipmentRole::Thermometer, EquipmentRole::Loader,
                              EquipmentRole::Reference};

QStringList equipmentHeadings()
{
    return {
        EquipmentForm::tr("Role"),        EquipmentForm::tr("Description"),        EquipmentForm::tr("Serial number"),
        EquipmentForm::tr("Certificate"), EquipmentForm::tr("Uncertainty, k = 2"), EquipmentForm::tr("Due date")};
}

} // namespace

ConditionsForm::ConditionsForm(const QString& name)
{
    auto* fields = new ui::Fields;
    operator_ = fields->addText(name + "Operator", tr("Operator"));
    laboratory_ = fields->addText(name + "Laboratory", tr("Laboratory"));
    temperature_ = fields->addNumber(name + "Temperature", tr("Room temperature in °C"));
    humidity_ = fields->addNumber(name + "Humidity", tr("Relative humidity in %"));
    pressure_ = fields->addNumber(name + "Pressure", tr("Air pressure in hPa"));
    notes_ = fields->addText(name + "Notes", tr("Notes"));
    for (QLineEdit* line : fields->findChildren<QLineEdit*>()) {
        line->setProperty("optional", line != operator_);
    }
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(fields);
}

void ConditionsForm::present(const LabParticulars& particulars)
{
    const auto fill = [](const ui::NumberField& field, const std::optional<double>& value) {
        field.show(value ? std::vector{*value} : std::vector<double>());
    };
    operator_->setText(particulars.operatorName);
    laboratory_->setText(particulars.laboratory);
    notes_->setText(particulars.notes);
    fill(temperature_, particulars.roomTemperature);
    fill(humidity_, particulars.humidity);
    fill(pressure_, particulars.pressure);
}

Result<LabParticulars> ConditionsForm::particulars() const
{
    LabParticulars typed{.operatorName = operator_->text().trimmed(),
                         .laboratory = laboratory_->text().trimmed(),
                         .notes = notes_->text().trimmed()};
    SY_ASSIGN(typed.roomTemperature, temperature_.optionalNumber());
    SY_ASSIGN(typed.humidity, humidity_.optionalNumber());
    SY_ASSIGN(typed.pressure, pressure_.optionalNumber());
    return typed.check().map([&] { return typed; });
}

EquipmentForm::EquipmentForm(ui::Workspace& workspace)
    : conditions_(new ConditionsForm("run")),
      last_(ui::makeButton("lastEquipment", tr("E&quipment of the last run"), [this] { takeFromEarlierRun(); }))
{
    setObjectName("equipmentTabs");
    setAccessibleName(tr("Equipment"));
    addTab(conditions_, tr("&Operator and conditions"));
    addTab(makeInstrumentsTab(workspace), tr("&Instruments"));
    addTab(makeListTab(), tr("Ce&rtificates"));
    setCornerWidget(last_);
    last_->hide();
    const auto offer = [this](const Result<std::vector<LabRun>>& runs) {
        for (const LabRun& run : runs.value_or(std::vector<LabRun>())) {
            if (!earlier_ && !(run.instruments.empty() && run.particulars.equipment.empty())) {
                earlier_ = run;
                last_->setToolTip(QString("%1  %2").arg(localTime(run.started), run.title()).toHtmlEscaped());
                last_->show();
            }
        }
    };
    workspace.tasks().run(
        this, [&store = workspace.services().store](const std::stop_token&) { return LabRun::all(store); }, offer);
}

// The room is another day's, and the operator may be.
void EquipmentForm::takeFromEarlierRun()
{
    presentEquipment(earlier_.value());
    setCurrentIndex(1);
}

QWidget* EquipmentForm::makeInstrumentsTab(ui::Workspace& workspace)
{
    auto* tab = new QWidget;
    auto* layout = new QVBoxLayout(tab);
    const QStringList otherwise{tr("None: the plan's program, or a person"), tr("None: as chosen with the cells"),
                                tr("None: the plan's program, or a person"), tr("None: as chosen with the cells")};
    for (const EquipmentRole role : labRoles) {
        choosers_[role] = new ui::InstrumentChooser(workspace, nameOf(role), roleText(role), useOf(role),
                                                    otherwise.at(static_cast<int>(role)));
        layout->addWidget(choosers_[role]);
    }
    layout->addStretch();
    return tab;
}

QWidget* EquipmentForm::makeListTab()
{
    auto* tab = new QWidget;
    auto* layout = new QVBoxLayout(tab);
    layout->addWidget(ui::plainLabel(tr("The report lists each row that you fill in. The uncertainty of the errors "
                                        "rests on that of the load reference, or else of the loading machine.")));
    auto* list = new QWidget;
    grid_ = new QGridLayout(list);
    grid_->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(list);
    for (int column = 0; const QString& heading : equipmentHeadings()) {
        grid_->addWidget(new QLabel(heading), 0, column++);
    }
    grid_->setColumnStretch(1, 2);
    std::ranges::for_each(labRoles, [this](EquipmentRole role) { addRow(role); });
    layout->addLayout(ui::makeRow({ui::makeButton("addEquipment", tr("&Add a row"),
                                                  [this] { addRow(EquipmentRole::Other).description->setFocus(); }),
                                   nullptr}));
    layout->addStretch();
    return tab;
}

EquipmentForm::Row& EquipmentForm::addRow(EquipmentRole role)
{
    const int number = static_cast<int>(rows_.size()) + 1;
    const QStringList headings = equipmentHeadings();
    QWidget* previous = rows_.empty() ? nullptr : rows_.back().due;
    int column = 0;
    const auto place = [&](QWidget* control, const QString& name) {
        control->setObjectName(name + QString::number(number));
        control->setAccessibleName(tr("%1, row %2").arg(headings[column]).arg(number));
        grid_->addWidget(control, number, column++);
        if (previous != nullptr) {
            setTabOrder(previous, control);
        }
        previous = control;
    };
    const auto line = [&](const QString& name, const QString& hint = {}) {
        auto* edit = new QLineEdit;
        edit->setPlaceholderText(hint);
        edit->setProperty("optional", true);
        place(edit, name);
        return edit;
    };
    auto* roles = new QComboBox;
    while (roles->count() < enumNames(role).size()) {
        roles->addItem(roleText(static_cast<EquipmentRole>(roles->count())));
    }
    roles->setCurrentIndex(static_cast<int>(role));
    ui::ignoreWheel(roles);
    place(roles, "role");
    const bool thermal = role == EquipmentRole::Chamber || role == EquipmentRole::Thermometer;
    return rows_.emplace_back(Row{roles, line("description"), line("serial"), line("certificate"),
                                  line("uncertainty", thermal ? tr("such as 0.1 °C") : tr("such as 0.005 %")),
                                  line("due", tr("YYYY-MM-DD"))});
}

void EquipmentForm::present(const LabRun& run)
{
    conditions_->present(run.particulars);
    presentEquipment(run);
}

void EquipmentForm::presentEquipment(const LabRun& run)
{
    for (const auto& [role, chooser] : choosers_) {
        const auto named = std::ranges::find(run.instruments, role, &LabInstrument::role);
        chooser->present(named != run.instruments.end() ? std::optional(named->spec) : std::nullopt);
    }
    for (const Row& row : rows_) {
        std::ranges::for_each(row.lines(), &QLineEdit::clear);
    }
    for (const LabEquipment& equipment : run.particulars.equipment) {
        const auto unused = std::ranges::find_if(rows_, [&](const Row& each) {
            return each.role->currentIndex() == static_cast<int>(equipment.role) && each.description->text().isEmpty();
        });
        const Row& row = unused != rows_.end() ? *unused : addRow(equipment.role);
        row.description->setText(equipment.description);
        row.serial->setText(equipment.serial);
        row.certificate->setText(equipment.certificate);
        row.uncertainty->setText(equipment.uncertaintyText());
        row.due->setText(equipment.due.toString(Qt::ISODate));
    }
}

void EquipmentForm::setReadOnly(bool readOnly)
{
    last_->setEnabled(!readOnly);
    for (int tab = 0; tab < count(); ++tab) {
        widget(tab)->setEnabled(!readOnly);
    }
}

Result<LabJob::SetUp> EquipmentForm::setUp() const
{
    LabJob::SetUp typed;
    SY_ASSIGN(typed.particulars, conditions_->particulars());
    for (const auto& [role, chooser] : choosers_) {
        SY_ASSIGN(const std::optional<InstrumentSpec> spec, chooser->chosen());
        if (spec) {
            typed.instruments.push_back({role, *spec});
        }
    }
    for (const Row& row : rows_) {
        if (std::ranges::all_of(row.lines(), [](const QLineEdit* line) { return line->text().trimmed().isEmpty(); })) {
            continue;
        }
        LabEquipment& equipment = typed.particulars.equipment.emplace_back(
            LabEquipment{static_cast<EquipmentRole>(row.role->currentIndex()), row.description->text().trimmed(),
                         row.serial->text().trimmed(), row.certificate->text().trimmed()});
        SY_TRY(equipment.setUncertainty(row.uncertainty->text()));
        SY_ASSIGN(equipment.due, parseDueDate(row.due->text()));
    }
    return typed;
}

} // namespace steelyard::wizards
