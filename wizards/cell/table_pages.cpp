#include "wizards/cell/table_pages.h"

#include "core/jobs/cell/compensation.h"
#include "core/jobs/cell/linearisation.h"
#include "ui/widgets/controls.h"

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
        inDevice
            ? CellPage::tr("The table goes into the device.")
            : CellPage::tr("This device holds no table. Steelyard keeps a correction of its weight on this computer."),
        readingsText(inDevice ? input.key : "weight", device.format().unitOf(input)), device.format().remark};
    QLabel* const label = ui::plainLabel(sentences.join(' ').trimmed());
    label->setObjectName("tableUnits");
    return label;
}

} // namespace

LinearityPage::LinearityPage(ui::Workspace& workspace, ui::DeviceItem& device)
    : CellPage(workspace, device, CellJob::Kind::Linearise), method_(addMethodChoice()),
      bothWays_(new QCheckBox(tr("Take them &rising and falling, to see the hysteresis")))
{
    const auto setUpFor = [this](const Linearisation::Source& source, const ColumnUnits& units) -> Result<CellSetUp> {
        return LinearisationSetUp{source, static_cast<TableMethod>(method_->currentIndex()), units};
    };
    common().addRow(whereItGoes(device, &DeviceTables::linearityEnds));

    auto* live =
        new ui::Fields(tr("Calibrate first. Cover the whole range, with more loads than the table has points."));
    loads_ =
        live->addNumber("loads", tr("&Loads in %1").arg(device.format().unit.text()), {}, "0; 100; 200; 300; 400; 500");
    bothWays_->setObjectName("bothWays");
    bothWays_->setChecked(true);
    live->addRow(bothWays_);
    addWay("weights", tr("With test weights"), live, [=, this] {
        return loads_.list().and_then([&](const std::vector<double>& list) {
            return setUpFor(bothWays_->isChecked() ? upAndDown(list) : list, {});
        });
    });

    addTableWay(tr("From a table of loads and readings"), TableKind::Points, [=](const TestData& read) {
        return setUpFor(read.loadPoints(), {read.loadUnit, read.readingUnit});
    });
}

void LinearityPage::showSetUp(const CellSetUp& setUp)
{
    const auto& chosen = std::get<LinearisationSetUp>(setUp);
    method_->setCurrentIndex(static_cast<int>(chosen.method));
    if (const auto* const loads = std::get_if<std::vector<double>>(&chosen.source)) {
        loads_.show(*loads);
        bothWays_->setChecked(false); // the list already holds the way down
    } else {
        chooseWay("table");
    }
}

TemperaturePage::TemperaturePage(ui::Workspace& workspace, ui::DeviceItem& device)
    : CellPage(workspace, device, CellJob::Kind::Compensate), method_(addMethodChoice()),
      reference_(common().addNumber("reference", tr("&Reference in °C"), "20"))
{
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
    if (sensor != nullptr) {
        addThermometerChoice();
    }
    common().addRow(whereItGoes(device, &DeviceTables::temperatureEnds));
    const auto setUpFor = [=, this](const decltype(CompensationOptions::source)& source,
                                    const ColumnUnits& units) -> Result<CellSetUp> {
        SY_ASSIGN(const double celsius, reference_.number());
        CompensationSetUp setUp{{source, celsius, {}, units}, static_cast<TableMethod>(method_->currentIndex())};
        if (const std::shared_ptr<Session>& other = sensors.at(sensor != nullptr ? sensor->currentIndex() : 0)) {
            // Whether it has a sensor is asked on the job's worker, with the first temperature.
            setUp.options.thermometer = [other](const std::stop_token& stop) {
                return thermometerOf(other).and_then([&](const Thermometer& read) { return read(stop); });
            };
        }
        return setUp;
    };

    auto* live = new ui::Fields(tr("A point is taken only once the temperature and the reading have both settled."));
    soaks_ = live->addNumber("temperatures", tr("Te&mperatures in °C"), "20; 40; -10");
    const Unit shown = device.format().unit.plain();
    loads_ = live->addNumber(
        "loads", shown.isLoad() ? tr("&Loads at each, in %1").arg(shown.text()) : tr("&Loads at each, in any one unit"),
        {}, "0; 500");
    settling_ = live->addNumber("settle", tr("&Settled for, in minutes"), "5");
    addWay("soaks", tr("In a chamber"), live, [=, this]() -> Result<CellSetUp> {
        SY_ASSIGN(const std::vector<double> temperatures, soaks_.list());
        SY_ASSIGN(const std::vector<double> list, loads_.list());
        SY_ASSIGN(const double minutes, settling_.number());
        return setUpFor(Soaks{temperatures, list, fromSeconds(60 * std::clamp(minutes, 0.0, 1e4))}, {});
    });

    addTableWay(tr("From a table of temperatures, loads and readings"), TableKind::ThermalPoints,
                [=](const TestData& read) {
                    return setUpFor(read.points, {read.loadUnit, read.readingUnit});
                });

    auto* known = new ui::Fields(tr("A data sheet's figures do not cover the drift of the electronics."));
    zeroDrift_ = known->addNumber("zeroDrift", tr("&Zero drift in ppm/°C"), {}, tr("of the full scale"));
    spanDrift_ = known->addNumber("spanDrift", tr("&Span drift in ppm/°C"), {}, tr("of the reading"));
    const Unit input = device.format().unitOf(tableInput(device.family(), &DeviceTables::temperatureEnds));
    fullScale_ = known->addNumber("fullScale", tr("Reading at ca&pacity, in %1").arg(input.text()), {},
                                  tr("empty: that of a 2 mV/V cell"));
    addWay("known", tr("From known coefficients"), known, [=, this]() -> Result<CellSetUp> {
        SY_ASSIGN(const double ofZero, zeroDrift_.number());
        SY_ASSIGN(const double ofSpan, spanDrift_.number());
        SY_ASSIGN(const std::optional<double> fullScale, fullScale_.optionalNumber());
        return setUpFor(ThermalCoefficients{{ofZero, ofSpan}, fullScale.value_or(0)}, {});
    });
}

void TemperaturePage::showSetUp(const CellSetUp& setUp)
{
    const auto& chosen = std::get<CompensationSetUp>(setUp);
    method_->setCurrentIndex(static_cast<int>(chosen.method));
    reference_.show({chosen.options.reference});
    if (const auto* const soaks = std::get_if<Soaks>(&chosen.options.source)) {
        soaks_.show(soaks->temperatures);
        loads_.show(soaks->loads);
        settling_.show({toSeconds(soaks->settling) / 60});
    } else if (const auto* const known = std::get_if<ThermalCoefficients>(&chosen.options.source)) {
        chooseWay("known");
        zeroDrift_.show({known->drift.zero});
        spanDrift_.show({known->drift.span});
        fullScale_.show(known->fullScale != 0 ? std::vector{known->fullScale} : std::vector<double>());
    } else {
        chooseWay("table");
    }
}

} // namespace steelyard::wizards
