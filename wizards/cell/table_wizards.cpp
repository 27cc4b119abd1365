#include "wizards/cell/table_wizards.h"

#include "core/jobs/cell/compensation.h"
#include "core/jobs/cell/linearisation.h"
#include "ui/style/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>

namespace steelyard::wizards {

namespace {

using EndsOf = TableEnds (DeviceTables::*)() const;

// The reading that the table takes in.
const ParameterSpec& tableInput(const Family& family, EndsOf ends)
{
    return family.parameters().at(family.tables() != nullptr ? (family.tables()->*ends)().input : "weight");
}

QLabel* whereItGoes(const ui::DeviceItem& device, EndsOf ends)
{
    const ParameterSpec& input = tableInput(device.family(), ends);
    const bool inDevice = device.family().tables() != nullptr;
    const QStringList sentences{
        inDevice ? GuidedProcedure::tr("The table goes into the device.")
                 : GuidedProcedure::tr(
                       "This device holds no table. Steelyard keeps a correction of its weight on this computer."),
        readingsText(inDevice ? input.key : "weight", device.format().unitOf(input)), device.format().remark};
    QLabel* const label = ui::plainLabel(sentences.join(' ').trimmed());
    label->setObjectName("tableUnits");
    return label;
}

} // namespace

LinearityWizard::LinearityWizard(ui::Workspace& workspace, ui::DeviceItem& device, QWidget* parent)
    : GuidedProcedure(workspace, device, tr("Linearise"), parent)
{
    const auto starter = [method = addMethodChoice()](const Linearisation::Source& source,
                                                      const ColumnUnits& units) -> Result<Starter> {
        return [source, units, chosen = method()](const std::shared_ptr<Session>& session, const Store& store) {
            return Linearisation::begin(session, store, source, chosen, units);
        };
    };
    common().addRow(whereItGoes(device, &DeviceTables::linearityEnds));

    auto* live =
        new ui::Fields(tr("Calibrate first. Cover the whole range, with more loads than the table has points."));
    const ui::NumberField loads =
        live->addNumber("loads", tr("&Loads in %1").arg(device.format().unit.text()), {}, "0; 100; 200; 300; 400; 500");
    auto* bothWays = new QCheckBox(tr("Take them &rising and falling, to see the hysteresis"));
    bothWays->setObjectName("bothWays");
    bothWays->setChecked(true);
    live->addRow(bothWays);
    addWay("weights", tr("With test weights"), live, [=] {
        return loads.list().and_then([&](const std::vector<double>& list) {
            return starter(bothWays->isChecked() ? upAndDown(list) : list, {});
        });
    });

    addTableWay(tr("From a table of loads and readings"), TableKind::Points, [=](const TestData& read) {
        return starter(read.loadPoints(), {read.loadUnit, read.readingUnit});
    });
}

TemperatureWizard::TemperatureWizard(ui::Workspace& workspace, ui::DeviceItem& device, QWidget* parent)
    : GuidedProcedure(workspace, device, tr("Compensate temperature"), parent)
{
    const auto method = addMethodChoice();
    const ui::NumberField reference = common().addNumber("reference", tr("&Reference in °C"), "20");
    std::vector<std::shared_ptr<Session>> sensors{nullptr};
    std::vector<std::pair<QString, QVariant>> names{{tr("As typed for each soak"), 0}};
    for (const ui::DeviceItem* other : workspace.devices()) {
        if (other->family().parameters().find("temperature")) {
            names.emplace_back(other->title(), static_cast<int>(sensors.size()));
            sensors.push_back(other->session());
        }
    }
    const QComboBox* const sensor =
        device.family().tables() == nullptr ? common().addChoice("sensor", tr("T&emperature"), names) : nullptr;
    common().addRow(whereItGoes(device, &DeviceTables::temperatureEnds));
    const auto starter = [=](const decltype(CompensationOptions::source)& source,
                             const ColumnUnits& units) -> Result<Starter> {
        SY_ASSIGN(const double celsius, reference.number());
        return [source, units, celsius, chosen = method(),
                other = sensors.at(sensor != nullptr ? sensor->currentIndex() : 0)](
                   const std::shared_ptr<Session>& session, const Store& store) -> Result<std::shared_ptr<Procedure>> {
            SY_ASSIGN(const Thermometer thermometer, other ? thermometerOf(other) : Thermometer());
            return Compensation::begin(session, store, {source, celsius, thermometer, units}, chosen);
        };
    };

    auto* live = new ui::Fields(tr("A point is taken only once the temperature and the reading have both settled."));
    const ui::NumberField soaks = live->addNumber("temperatures", tr("Te&mperatures in °C"), "20; 40; -10");
    const Unit shown = device.format().unit.plain();
    const ui::NumberField loads = live->addNumber(
        "loads", shown.isLoad() ? tr("&Loads at each, in %1").arg(shown.text()) : tr("&Loads at each, in any one unit"),
        {}, "0; 500");
    const ui::NumberField settle = live->addNumber("settle", tr("&Settled for, in minutes"), "5");
    addWay("soaks", tr("In a chamber"), live, [=]() -> Result<Starter> {
        SY_ASSIGN(const std::vector<double> temperatures, soaks.list());
        SY_ASSIGN(const std::vector<double> list, loads.list());
        SY_ASSIGN(const double minutes, settle.number());
        return starter(Soaks{temperatures, list, fromSeconds(60 * std::clamp(minutes, 0.0, 1e4))}, {});
    });

    addTableWay(tr("From a table of temperatures, loads and readings"), TableKind::ThermalPoints,
                [=](const TestData& read) {
                    return starter(read.points, {read.loadUnit, read.readingUnit});
                });

    auto* known = new ui::Fields(tr("A data sheet's figures do not cover the drift of the electronics."));
    const ui::NumberField zero =
        known->addNumber("zeroDrift", tr("&Zero drift in ppm/°C"), {}, tr("of the full scale"));
    const ui::NumberField span = known->addNumber("spanDrift", tr("&Span drift in ppm/°C"), {}, tr("of the reading"));
    const Unit input = device.format().unitOf(tableInput(device.family(), &DeviceTables::temperatureEnds));
    const ui::NumberField full = known->addNumber("fullScale", tr("Reading at ca&pacity, in %1").arg(input.text()), {},
                                                  tr("empty: that of a 2 mV/V cell"));
    addWay("known", tr("From known coefficients"), known, [=]() -> Result<Starter> {
        SY_ASSIGN(const double ofZero, zero.number());
        SY_ASSIGN(const double ofSpan, span.number());
        SY_ASSIGN(const std::optional<double> fullScale, full.optionalNumber());
        return starter(ThermalCoefficients{{ofZero, ofSpan}, fullScale.value_or(0)}, {});
    });
}

} // namespace steelyard::wizards
