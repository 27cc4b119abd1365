#include "wizards/cell/calibration_page.h"

#include <QComboBox>
#include <QLineEdit>

namespace steelyard::wizards {

namespace {

std::optional<double> times(std::optional<double> number, double factor)
{
    return number ? std::optional(*number * factor) : std::nullopt;
}

std::vector<double> listOf(std::optional<double> number)
{
    return number ? std::vector{*number} : std::vector<double>();
}

} // namespace

CalibrationPage::CalibrationPage(ui::Workspace& workspace, ui::DeviceItem& device)
    : CellPage(workspace, device, CellJob::Kind::Calibrate), factoryAdjusted_(device.family().info().factoryAdjusted)
{
    addGraduation(device.format());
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

void CalibrationPage::addGraduation(const WeightFormat& present)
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
    if (loadUnits().contains(present.unit.symbol())) {
        unit_->setCurrentText(present.unit.symbol());
        maximum_.show(listOf(present.maximum));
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

Result<CalibrationOptions> CalibrationPage::commonOptions(bool withGraduation) const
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

void CalibrationPage::showSetUp(const CellSetUp& setUp)
{
    const auto& options = std::get<CalibrationOptions>(setUp);
    if (stage_ != nullptr) {
        stage_->setCurrentIndex(std::max(0, stage_->findData(options.stage)));
    }
    unit_->setCurrentText(options.unit.symbol());
    loadsUnit_->setCurrentText(options.loadsUnit.symbol());
    maximum_.show(listOf(options.maximum));
    division_.show(listOf(options.division));
    const double factor = unitFactor(unit_->currentText(), loadsUnit_->currentText()).value_or(1);
    if (const auto* const weights = std::get_if<WithWeights>(&options.recipe)) {
        std::vector<double> loads = weights->loads;
        std::ranges::for_each(loads, [factor](double& load) { load *= factor; });
        firstLoad_.show({loads.front()});
        furtherLoads_.show({loads.begin() + 1, loads.end()});
    } else if (const auto* const silo = std::get_if<BySubstitution>(&options.recipe)) {
        chooseWay("substitution");
        weights_.show({factor * silo->weights});
        rounds_.show({static_cast<double>(silo->substitutions)});
    } else if (const auto* const sheet = std::get_if<FromDataSheet>(&options.recipe);
               sheet != nullptr && !factoryAdjusted_) {
        chooseWay("sheet");
        capacity_.show({factor * sheet->capacity});
        deadLoad_.show(listOf(times(sheet->deadLoad, factor)));
        outputs_.show(sheet->outputs);
        zeroBalance_.show({sheet->zeroBalance});
    } else if (const auto* const rating = std::get_if<FromRating>(&options.recipe);
               rating != nullptr && factoryAdjusted_) {
        chooseWay("rated");
        capacity_.show(listOf(times(rating->capacity, factor)));
        deadLoad_.show(listOf(times(rating->deadLoad, factor)));
    } else if (std::holds_alternative<FromPoints>(options.recipe)) {
        chooseWay("table");
    } else if (keepsUnit(options.recipe)) {
        chooseWay(std::holds_alternative<ZeroOnly>(options.recipe) ? "zero" : "gravity");
    }
}

void CalibrationPage::addRecipe(const QString& key, const QString& title, QWidget* inputs,
                                const std::function<Result<Recipe>(double)>& read)
{
    addWay(key, title, inputs, [this, read]() -> Result<CellSetUp> {
        SY_ASSIGN(const Recipe recipe, unitFactor(loadsUnit_->currentText(), unit_->currentText()).and_then(read));
        SY_ASSIGN(CalibrationOptions options, commonOptions(!keepsUnit(recipe)));
        options.recipe = recipe;
        return options;
    });
}

void CalibrationPage::addWaysWithLoads()
{
    auto* weights =
        new ui::Fields(tr("Two loads give a line. More give a least-squares line, and show its residuals."));
    firstLoad_ = weights->addNumber("firstLoad", tr("&First load"), "0");
    furtherLoads_ = weights->addNumber("loads", tr("Test &loads"), {}, tr("one, or several, as 250; 500"));
    addRecipe("weights", tr("With test weights"), weights, [this](double factor) -> Result<Recipe> {
        SY_ASSIGN(std::vector<double> loads, furtherLoads_.list());
        SY_ASSIGN(const double lowest, firstLoad_.number());
        loads.insert(loads.begin(), lowest);
        std::ranges::for_each(loads, [factor](double& load) { load *= factor; });
        return WithWeights{loads};
    });

    auto* silo = new ui::Fields(
        tr("For a silo with few weights: put them on, replace them with material, and put them on again."));
    weights_ = silo->addNumber("weights", tr("&Load of the weights"));
    rounds_ = silo->addNumber("rounds", tr("&Rounds of material"), "2");
    addRecipe("substitution", tr("By substitution"), silo, [this](double factor) -> Result<Recipe> {
        SY_ASSIGN(const double load, weights_.number());
        SY_ASSIGN(const double count, rounds_.number());
        return BySubstitution{factor * load, qRound(std::clamp(count, 0.0, 1000.0))};
    });

    addTableWay(tr("From a table of loads and readings"), TableKind::Points,
                [this](const TestData& read) -> Result<CellSetUp> {
                    SY_ASSIGN(CalibrationOptions options, commonOptions(true));
                    SY_ASSIGN(const double factor,
                              columnFactor(tr("The loads"), read.loadUnit.known() ? read.loadUnit : options.loadsUnit,
                                           options.unit));
                    FromPoints recipe{read.loadPoints()};
                    std::ranges::for_each(recipe.points, [factor](LoadPoint& point) { point.load *= factor; });
                    options.recipe = recipe;
                    options.readingsUnit = read.readingUnit;
                    return options;
                });
}

void CalibrationPage::addWaysWithoutLoads()
{
    auto* sheet = new ui::Fields(tr("Good to about 0.1 %, since errors of the mounting stay unseen."));
    capacity_ = sheet->addNumber("capacity", tr("&Capacity of one cell"), {},
                                 factoryAdjusted_ ? tr("empty: as the cell reports it") : QString());
    deadLoad_ = sheet->addNumber("deadLoad", tr("&Dead load"), {}, tr("empty: measure the empty scale"));
    if (factoryAdjusted_) {
        addRecipe("rated", tr("From the cell's rated capacity"), sheet, [this](double factor) -> Result<Recipe> {
            SY_ASSIGN(const std::optional<double> full, capacity_.optionalNumber());
            SY_ASSIGN(const std::optional<double> dead, deadLoad_.optionalNumber());
            SY_ASSIGN(const double perKilogram, unitFactor("kg", unit_->currentText()));
            return FromRating{times(full, factor), perKilogram, times(dead, factor)};
        });
        return;
    }
    outputs_ = sheet->addNumber("outputs", tr("&Output in mV/V"), {},
                                tr("at capacity, of each cell in parallel, as 2.001; 1.998"));
    zeroBalance_ = sheet->addNumber("zeroBalance", tr("&Zero balance in mV/V"), "0");
    addRecipe("sheet", tr("From a data sheet or certificate"), sheet, [this](double factor) -> Result<Recipe> {
        SY_ASSIGN(const double full, capacity_.number());
        SY_ASSIGN(const std::optional<double> dead, deadLoad_.optionalNumber());
        SY_ASSIGN(const std::vector<double> signal, outputs_.similarNumbers());
        SY_ASSIGN(const double balance, zeroBalance_.number());
        return FromDataSheet{signal, balance, factor * full, times(dead, factor)};
    });
}

void CalibrationPage::addTrims()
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
