#include "wizards/cell/calibration_wizard.h"

#include <QComboBox>
#include <QLineEdit>

namespace steelyard::wizards {

namespace {

std::optional<double> times(std::optional<double> number, double factor)
{
    return number ? std::optional(*number * factor) : std::nullopt;
}

} // namespace

CalibrationWizard::CalibrationWizard(ui::Workspace& workspace, ui::DeviceItem& device, QWidget* parent)
    : GuidedProcedure(workspace, device, tr("Calibrate"), parent)
{
    addGraduation();
    std::vector<std::pair<QString, QVariant>> choices;
    for (const Stage& stage : device.family().info().stages) {
        choices.emplace_back(stage.label, stage.key);
    }
    if (choices.size() > 1) {
        stage_ = common().addChoice("stage", tr("St&age"), choices);
    }
    addWaysWithLoads();
    addWaysWithoutLoads();
    addTrims();
}

void CalibrationWizard::addGraduation()
{
    std::vector<std::pair<QString, QVariant>> choices;
    for (const QString& name : loadUnits()) {
        choices.emplace_back(name, name);
    }
    unit_ = common().addChoice("unit", tr("The weight is to &show"), choices);
    QLineEdit* const maximum =
        common().addText("max", tr("Ma&x, in that unit"), {}, tr("empty: about the cell's capacity"));
    QLineEdit* const division =
        common().addText("division", tr("Di&vision, in that unit"), {}, tr("empty: about a ten-thousandth of Max"));
    maximum->setProperty("optional", true);
    division->setProperty("optional", true);
    maximum_ = {maximum, tr("Max")};
    division_ = {division, tr("Division")};
    loadsUnit_ = common().addChoice("loadsUnit", tr("Loads are &given in"), choices);
    connect(unit_, &QComboBox::currentIndexChanged, loadsUnit_, &QComboBox::setCurrentIndex);
    if (const WeightFormat& present = device().format(); loadUnits().contains(present.unit.symbol())) {
        unit_->setCurrentText(present.unit.symbol());
        maximum_.show(present.maximum ? std::vector{*present.maximum} : std::vector<double>());
        division_.show({present.division});
    }
    // What was offered for one unit would be wrong in another.
    connect(unit_, &QComboBox::currentIndexChanged, this, [maximum, division] {
        for (QLineEdit* line : {maximum, division}) {
            if (!line->isModified()) {
                line->clear();
            }
        }
    });
    onWayChosen([=, this](const QString& way) {
        for (QWidget* input : std::initializer_list<QWidget*>{unit_, maximum, division, loadsUnit_}) {
            input->setEnabled(way != "zero" && way != "gravity");
        }
    });
}

Result<CalibrationOptions> CalibrationWizard::commonOptions(bool withGraduation) const
{
    CalibrationOptions options{.stage = stage_ != nullptr ? stage_->currentData().toString() : QString()};
    if (withGraduation) {
        options.unit = Unit(unit_->currentText());
        options.loadsUnit = Unit(loadsUnit_->currentText());
        SY_ASSIGN(options.maximum, maximum_.optionalNumber());
        SY_ASSIGN(options.division, division_.optionalNumber());
    }
    return options;
}

GuidedProcedure::Starter CalibrationWizard::starterFor(const CalibrationOptions& options)
{
    return [options](const std::shared_ptr<Session>& session, const Store& store) {
        return Calibration::begin(session, store, options);
    };
}

void CalibrationWizard::addRecipe(const QString& key, const QString& title, QWidget* inputs,
                                  const std::function<Result<Recipe>(double)>& read)
{
    addWay(key, title, inputs, [this, read]() -> Result<Starter> {
        SY_ASSIGN(const Recipe recipe, unitFactor(loadsUnit_->currentText(), unit_->currentText()).and_then(read));
        SY_ASSIGN(CalibrationOptions options, commonOptions(!keepsUnit(recipe)));
        options.recipe = recipe;
        return starterFor(options);
    });
}

void CalibrationWizard::addWaysWithLoads()
{
    auto* weights =
        new ui::Fields(tr("Two loads give a line. More give a least-squares line, and show its residuals."));
    const ui::NumberField first = weights->addNumber("firstLoad", tr("&First load"), "0");
    const ui::NumberField further =
        weights->addNumber("loads", tr("Test &loads"), {}, tr("one, or several, as 250; 500"));
    addRecipe("weights", tr("With test weights"), weights, [=](double factor) -> Result<Recipe> {
        SY_ASSIGN(std::vector<double> loads, further.list());
        SY_ASSIGN(const double lowest, first.number());
        loads.insert(loads.begin(), lowest);
        std::ranges::for_each(loads, [factor](double& load) { load *= factor; });
        return WithWeights{loads};
    });

    auto* silo = new ui::Fields(
        tr("For a silo with few weights: put them on, replace them with material, and put them on again."));
    const ui::NumberField total = silo->addNumber("weights", tr("&Load of the weights"));
    const ui::NumberField rounds = silo->addNumber("rounds", tr("&Rounds of material"), "2");
    addRecipe("substitution", tr("By substitution"), silo, [=](double factor) -> Result<Recipe> {
        SY_ASSIGN(const double load, total.number());
        SY_ASSIGN(const double count, rounds.number());
        return BySubstitution{factor * load, qRound(std::clamp(count, 0.0, 1000.0))};
    });

    addTableWay(tr("From a table of loads and readings"), TableKind::Points,
                [this](const TestData& read) -> Result<Starter> {
                    SY_ASSIGN(CalibrationOptions options, commonOptions(true));
                    SY_ASSIGN(const double factor,
                              columnFactor(tr("The loads"), read.loadUnit.known() ? read.loadUnit : options.loadsUnit,
                                           options.unit));
                    FromPoints recipe{read.loadPoints()};
                    std::ranges::for_each(recipe.points, [factor](LoadPoint& point) { point.load *= factor; });
                    options.recipe = recipe;
                    options.readingsUnit = read.readingUnit;
                    return starterFor(options);
                });
}

void CalibrationWizard::addWaysWithoutLoads()
{
    const bool rated = device().family().info().factoryAdjusted;
    auto* sheet = new ui::Fields(tr("Good to about 0.1 %, since errors of the mounting stay unseen."));
    const ui::NumberField capacity = sheet->addNumber("capacity", tr("&Capacity of one cell"), {},
                                                      rated ? tr("empty: as the cell reports it") : QString());
    const ui::NumberField deadLoad =
        sheet->addNumber("deadLoad", tr("&Dead load"), {}, tr("empty: measure the empty scale"));
    if (rated) {
        addRecipe("rated", tr("From the cell's rated capacity"), sheet, [=, this](double factor) -> Result<Recipe> {
            SY_ASSIGN(const std::optional<double> full, capacity.optionalNumber());
            SY_ASSIGN(const std::optional<double> dead, deadLoad.optionalNumber());
            SY_ASSIGN(const double perKilogram, unitFactor("kg", unit_->currentText()));
            return FromRating{times(full, factor), perKilogram, times(dead, factor)};
        });
        return;
    }
    const ui::NumberField outputs = sheet->addNumber("outputs", tr("&Output in mV/V"), {},
                                                     tr("at capacity, of each cell in parallel, as 2.001; 1.998"));
    const ui::NumberField zero = sheet->addNumber("zeroBalance", tr("&Zero balance in mV/V"), "0");
    addRecipe("sheet", tr("From a data sheet or certificate"), sheet, [=](double factor) -> Result<Recipe> {
        SY_ASSIGN(const double full, capacity.number());
        SY_ASSIGN(const std::optional<double> dead, deadLoad.optionalNumber());
        SY_ASSIGN(const std::vector<double> signal, outputs.similarNumbers());
        SY_ASSIGN(const double balance, zero.number());
        return FromDataSheet{signal, balance, factor * full, times(dead, factor)};
    });
}

void CalibrationWizard::addTrims()
{
    addRecipe("zero", tr("Zero only"),
              new ui::Fields(tr("The empty scale becomes the zero. The span, and so the unit, stay as they are.")),
              [](double /*factor*/) { return ZeroOnly{}; });

    auto* places = new ui::Fields(tr("For a scale that was calibrated elsewhere. The unit stays as it is."));
    const std::array fields{places->addNumber("fromLatitude", tr("&Calibrated at latitude"), {}, "°"),
                            places->addNumber("fromHeight", tr("and height"), "0", "m"),
                            places->addNumber("latitude", tr("&Used at latitude"), {}, "°"),
                            places->addNumber("height", tr("and height"), "0", "m")};
    addRecipe("gravity", tr("Correct for gravity"), places, [fields](double /*factor*/) -> Result<Recipe> {
        std::array<double, 2> gravities{};
        for (std::size_t place = 0; place < 2; ++place) {
            SY_ASSIGN(const double latitude, fields.at(2 * place).number());
            SY_ASSIGN(const double height, fields.at(2 * place + 1).number());
            SY_ASSIGN(gravities.at(place), gravityAt(latitude, height));
        }
        return ForGravity{gravities[0], gravities[1]};
    });
}

} // namespace steelyard::wizards
