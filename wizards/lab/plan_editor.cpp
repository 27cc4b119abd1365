#include "wizards/lab/plan_editor.h"

#include "core/base/enums.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

namespace steelyard::wizards {

template <typename Member>
void PlanEditor::add(ui::Fields& to, const char* name, const QString& label, Member member, const QString& hint)
{
    using Value = std::remove_reference_t<std::invoke_result_t<Member, TestPlan&>>;
    QLineEdit* const line = to.addText(name, label, {}, hint);
    line->setProperty("optional", true); // the keyboard need not begin there
    const ui::NumberField field(line, label);
    shows_.push_back([=](TestPlan& plan) {
        if constexpr (std::is_same_v<Value, QString>) {
            line->setText(std::invoke(member, plan));
        } else if constexpr (std::is_same_v<Value, Unit>) {
            line->setText(std::invoke(member, plan).symbol());
        } else if constexpr (std::is_same_v<Value, std::optional<double>>) {
            const Value value = std::invoke(member, plan);
            line->setText(value ? localNumber(*value) : QString());
        } else if constexpr (std::is_arithmetic_v<Value>) {
            field.show({static_cast<double>(std::invoke(member, plan))});
        } else {
            field.show(std::invoke(member, plan));
        }
    });
    takes_.push_back([=](TestPlan& plan) -> Result<void> {
        if constexpr (std::is_same_v<Value, QString> || std::is_same_v<Value, Unit>) {
            std::invoke(member, plan) = Value(line->text().trimmed());
        } else if constexpr (std::is_same_v<Value, std::optional<double>>) {
            SY_ASSIGN(std::invoke(member, plan), field.optionalNumber());
        } else if constexpr (std::is_same_v<Value, int>) {
            SY_ASSIGN(std::invoke(member, plan), field.whole());
        } else if constexpr (std::is_same_v<Value, double>) {
            SY_ASSIGN(std::invoke(member, plan), field.number());
        } else {
            SY_ASSIGN(std::invoke(member, plan), field.list());
        }
        return {};
    });
}

template <typename Member>
void PlanEditor::addChoice(ui::Fields& to, const char* name, const QString& label, const QStringList& texts,
                           Member member)
{
    using Value = std::remove_reference_t<std::invoke_result_t<Member, TestPlan&>>;
    QComboBox* const list = to.addChoice(name, label, {});
    for (const QString& key : enumNames(Value())) {
        list->addItem(texts.value(list->count(), key), key);
    }
    shows_.push_back([=](TestPlan& plan) { list->setCurrentIndex(static_cast<int>(std::invoke(member, plan))); });
    takes_.push_back([=](TestPlan& plan) {
        std::invoke(member, plan) = static_cast<Value>(list->currentIndex());
        return Result<void>();
    });
}

void PlanEditor::addProgram(ui::Fields& to, EquipmentRole role, QString LabCommands::*command, const QString& hint)
{
    add(
        to, qPrintable(nameOf(role)), roleText(role),
        [command](TestPlan& plan) -> QString& { return plan.commands.*command; }, hint);
    QPushButton* const test =
        ui::makeButton(nameOf(role) + "ProgramTest", tr("Test…"), [this, role] { Q_EMIT testAsked(role); });
    test->setAccessibleName(tr("Test the program: %1").arg(roleText(role)));
    to.addBeside(test);
}

PlanEditor::PlanEditor(QWidget* parent) : QWidget(parent)
{
    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(tr("Plan"));
    const auto tab = [tabs](const QString& title, const QString& explanation = {}) -> ui::Fields& {
        auto* fields = new ui::Fields(explanation);
        fields->layout()->setContentsMargins(10, 10, 10, 10);
        tabs->addTab(fields, title);
        return *fields;
    };
    const auto in = [](auto part, auto member) { return [=](TestPlan& plan) -> auto& { return plan.*part.*member; }; };

    ui::Fields& test = tab(tr("Test"));
    add(test, "planName", tr("Name"), &TestPlan::name);
    add(test, "temperatures", tr("Temperatures in °C"), &TestPlan::temperatures);
    add(test, "loads", tr("Loads, rising"), &TestPlan::loads);
    add(test, "unit", tr("Unit of the loads"), &TestPlan::unit, loadUnits().join(", "));
    add(test, "preloads", tr("Preloads"), &TestPlan::preloads);
    add(test, "rest", tr("Rest in minutes"), &TestPlan::restMinutes);
    add(test, "runs", tr("Runs up and down"), &TestPlan::runs);
    add(test, "settle", tr("Seconds from load to reading"), &TestPlan::settleSeconds);
    add(test, "creep", tr("Creep test in minutes, or 0"), &TestPlan::creepMinutes);
    addChoice(test, "tables", tr("Write tables, and check them"),
              {tr("No"), tr("Each cell its own"), tr("One for the batch")}, &TestPlan::tables);

    ui::Fields& soak =
        tab(tr("Soak and safety"), tr("A soak is over when temperature and readings have both been steady."));
    add(soak, "steady", tr("Steady for, in minutes"), in(&TestPlan::soak, &SoakRule::minutes));
    add(soak, "band", tr("Within °C of the set point"), in(&TestPlan::soak, &SoakRule::band));
    add(soak, "spread", tr("Temperature steady within °C"), in(&TestPlan::soak, &SoakRule::spread));
    add(soak, "drift", tr("Readings steady within ppm"), in(&TestPlan::soak, &SoakRule::drift));
    add(soak, "timeout", tr("Give up after, in hours"), in(&TestPlan::soak, &SoakRule::timeoutHours));
    add(soak, "lowest", tr("Abort below, in °C"), &TestPlan::lowestTemperature);
    add(soak, "highest", tr("Abort above, in °C"), &TestPlan::highestTemperature);
    add(soak, "cellCapacity", tr("The cells' capacity"), &TestPlan::capacity,
        tr("In the unit of the loads; a load beyond it is refused"));
    add(soak, "safe", tr("Safe temperature in °C"), &TestPlan::safeTemperature);

    ui::Fields& limits = tab("OIML R 60");
    addChoice(limits, "class", tr("Class"), {}, in(&TestPlan::rating, &CellRating::accuracy));
    add(limits, "intervals", tr("Number of intervals"), in(&TestPlan::rating, &CellRating::intervals));
    add(limits, "vmin", tr("Smallest interval vmin, in the unit of the loads"),
        in(&TestPlan::rating, &CellRating::vmin));
    add(limits, "p", tr("p, the cell's share of the limit"), in(&TestPlan::rating, &CellRating::fraction));

    ui::Fields& machines =
        tab(tr("Machines"), tr("Each is a program with its arguments, run without a shell. The set point is added as "
                               "the last argument. Without a program or an instrument, a person is asked. Instruments "
                               "are chosen in the step Equipment."));
    addProgram(machines, EquipmentRole::Chamber, &LabCommands::chamber);
    addProgram(machines, EquipmentRole::Loader, &LabCommands::loader, tr("It must end once the load is on"));
    addProgram(machines, EquipmentRole::Thermometer, &LabCommands::thermometer,
               tr("It prints °C; without it, a device's sensor is read"));
    add(machines, "gravity", tr("Local gravity in m/s²"), &TestPlan::gravity,
        tr("Needed only to convert between a force and a mass"));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(tabs);
}

void PlanEditor::present(const TestPlan& plan)
{
    std::ranges::for_each(shows_, [copy = plan](const auto& show) mutable { show(copy); });
}

void PlanEditor::setReadOnly(bool readOnly)
{
    for (ui::Fields* fields : findChildren<ui::Fields*>()) {
        fields->setEnabled(!readOnly);
    }
}

Result<TestPlan> PlanEditor::plan() const
{
    TestPlan typed;
    for (const auto& take : takes_) {
        SY_TRY(take(typed));
    }
    return typed.check().map([&] { return typed; });
}

} // namespace steelyard::wizards
