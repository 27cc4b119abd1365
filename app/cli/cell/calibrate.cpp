#include "app/cli/cell/procedures.h"
#include "app/cli/job_driver.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/jobs/cell/graduation.h"
#include "core/jobs/cell/shunt_job.h"

namespace steelyard::cli {

namespace {

class CalibrateCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "calibrate"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Calibrate zero and span, with or without weights");
    }

    void declare(Options& options) override
    {
        devices_.declare(options);
        options.text("--loads", loads_, Tr::tr("With these test loads, as 0,500"));
        table_.declare(options, "--table", Need::Optional);
        options.number("--substitution", substitution_, Tr::tr("By substitution, with weights of this load"));
        options.whole("--rounds", rounds_, Tr::tr("How often material takes their place; 1 if not given"));
        options.flag("--zero-only", zeroOnly_, Tr::tr("A new zero under the old span"));
        options.text("--mvv", outputs_,
                     Tr::tr("From a data sheet: the output at capacity in mV/V, or a list with one for each cell"));
        options.number("--mvv-zero", zeroBalance_, Tr::tr("The data sheet's output at no load"));
        options.whole("--cells", cells_, Tr::tr("How many equal cells are wired in parallel"));
        options.flag("--rated", rated_, Tr::tr("From the factory's adjustment of the cell"));
        options.number("--capacity", capacity_, Tr::tr("Of one cell"));
        options.number("--dead-load", deadLoad_, Tr::tr("What always rests on the cells; 0 if not given"));
        options.flag("--measure-zero", measureZero_, Tr::tr("Measure the dead load instead"));
        options.number("--latitude", latitude_, Tr::tr("Correct for gravity: where it is used, in degrees"));
        options.number("--height", height_, Tr::tr("And how high, in m"));
        options.number("--from-latitude", fromLatitude_, Tr::tr("Where it was calibrated"));
        options.number("--from-height", fromHeight_, Tr::tr("And how high, in m"));
        options.number("--from-gravity", fromGravity_, Tr::tr("Or the gravity there, in m/s²"));
        options.flag("--shunt-check", shuntCheck_, Tr::tr("Only measure the step that the shunt makes"));
        options.text("--stage", options_.stage, Tr::tr("Where a device has several, such as system or cell"));
        options.text("--unit", unit_,
                     Tr::tr("That the weight is to show, remembered with the device: %1").arg(loadUnits().join(", ")));
        options.text("--loads-unit", loadsUnit_, Tr::tr("Of the loads and the capacity, where it is another"));
        options.number("--max", options_.maximum,
                       Tr::tr("The most that it is to weigh, in --unit; about the cell's capacity if not given"));
        options.number(
            "--division", options_.division,
            Tr::tr(
                "The step in which Steelyard shows the weight, in --unit; about a ten-thousandth of Max if not given"));
        instrument_.declare(options);
        prompter_.declare(options);
    }

    Result<Outcome> run(Context& context) override
    {
        table_.noteIfUnused();
        const std::array ways{!loads_.isEmpty(),         !table_.path.isEmpty(),
                              substitution_.has_value(), zeroOnly_,
                              !outputs_.isEmpty(),       rated_,
                              latitude_.has_value(),     shuntCheck_};
        if (std::ranges::count(ways, true) != 1) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Give one of --loads, --table, --substitution, --zero-only, --mvv, --rated, "
                               "--latitude and --shunt-check."));
        }
        if (shuntCheck_) {
            if (instrument_.given()) {
                return fail(ErrorKind::BadInput, Tr::tr("A shunt check has no load for a reference to measure."));
            }
            return devices_.forEach([&](const DeviceOptions& device) { return measureShunt(context, device); });
        }
        SY_ASSIGN(options_.unit, unit_.isEmpty() ? Unit() : Unit::ofLoad(unit_));
        SY_ASSIGN(options_.loadsUnit, loadsUnit_.isEmpty() ? Unit() : Unit::ofLoad(loadsUnit_));
        options_.unit = options_.unit.known() ? options_.unit : options_.loadsUnit;
        options_.touchNothing = context.common().dryRun;
        SY_ASSIGN(options_.recipe, makeRecipe(context));
        SY_TRY(pointsFor(options_.recipe));
        SY_TRY(checkGraduation(options_));
        SY_ASSIGN(const std::vector<DeviceOptions> devices, devices_.all());
        SY_ASSIGN(const auto reference, instrument_.open(context, {devices.front().port}));
        return prompter_.drive(context, devices, options_, {reference});
    }

private:
    // Shows how a list was understood.
    static QString listed(const std::vector<double>& numbers)
    {
        QStringList texts;
        std::ranges::transform(numbers, std::back_inserter(texts), localNumber);
        return texts.join("; ");
    }

    static Result<Outcome> measureShunt(Context& context, const DeviceOptions& device)
    {
        if (context.common().dryRun) {
            return fail(
                ErrorKind::BadInput,
                Tr::tr("A shunt check must switch the shunt, so it has no dry run. It stores nothing in the device."));
        }
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device));
        ShuntJob job(session, *store);
        SY_TRY(JobDriver(context, job).take("measure"));
        const ShuntResult result = job.snapshot().value();
        return Outcome{{{"shunt_mvv", result.step}, {"shunt_weight", result.asWeight}, {"unit", result.unit.symbol()}},
                       result.describe()};
    }

    Result<Recipe> fromTable(Context& context)
    {
        SY_ASSIGN(const TestData data, table_.testData(context));
        if (data.loadUnit.isLoad() && options_.loadsUnit.known() && data.loadUnit != options_.loadsUnit) {
            return fail(ErrorKind::BadInput, Tr::tr("The table's loads are in %1, and --loads-unit says %2.")
                                                 .arg(data.loadUnit.text(), options_.loadsUnit.text()));
        }
        const Unit given = options_.loadsUnit.known() ? options_.loadsUnit : data.loadUnit;
        options_.unit = options_.unit.known() ? options_.unit : given;
        options_.readingsUnit = data.readingUnit;
        SY_ASSIGN(const double factor, columnFactor(Tr::tr("The loads"), given, options_.unit));
        FromPoints recipe{data.loadPoints()};
        for (LoadPoint& point : recipe.points) {
            point.load *= factor;
        }
        return recipe;
    }

    Result<Recipe> withoutWeights(double factor)
    {
        constexpr int mostCells = 64;
        const auto deadLoad = measureZero_ ? std::nullopt : std::optional(factor * deadLoad_.value_or(0));
        if (rated_) {
            // A cell reports its capacity in kg.
            options_.unit = options_.unit.known() || capacity_ ? options_.unit : Unit("kg");
            const double perKilogram = Quantity{1, Unit("kg")}.in(options_.unit, standardGravity).value_or(1);
            return FromRating{capacity_ ? std::optional(factor * *capacity_) : std::nullopt, perKilogram, deadLoad};
        }
        SY_ASSIGN(std::vector<double> outputs, parseSimilarNumbers(outputs_, DecimalMark::Point));
        if (cells_ && (*cells_ < 1 || *cells_ > mostCells || (outputs.size() > 1 && std::ssize(outputs) != *cells_))) {
            return fail(
                ErrorKind::BadInput,
                Tr::tr("--cells must be from 1 to %1, and agree with the outputs that are listed.").arg(mostCells));
        }
        outputs.resize(cells_.value_or(static_cast<int>(outputs.size())), outputs.front());
        if (outputs.size() > 1) {
            tell(Tr::tr("%1 cells: %2 mV/V.").arg(QString::number(outputs.size()), listed(outputs)));
        }
        return FromDataSheet{outputs, zeroBalance_.value_or(0), factor * capacity_.value_or(0), deadLoad};
    }

    Result<Recipe> makeRecipe(Context& context)
    {
        SY_ASSIGN(const double factor, columnFactor(Tr::tr("The loads"), options_.loadsUnit, options_.unit));
        if (!loads_.isEmpty()) {
            SY_ASSIGN(std::vector<double> loads, parseNumberList(loads_, DecimalMark::Point));
            tell(Tr::tr("Loads: %1.").arg(listed(loads)));
            std::ranges::for_each(loads, [factor](double& load) { load *= factor; });
            return WithWeights{loads};
        }
        if (substitution_) {
            return BySubstitution{factor * *substitution_, rounds_.value_or(1)};
        }
        if (latitude_) {
            if (fromGravity_.has_value() == fromLatitude_.has_value()) {
                return fail(ErrorKind::BadInput,
                            Tr::tr("Say where it was calibrated, by --from-latitude or --from-gravity."));
            }
            SY_ASSIGN(const double calibrated,
                      fromGravity_ ? *fromGravity_ : gravityAt(*fromLatitude_, fromHeight_.value_or(0)));
            SY_ASSIGN(const double used, gravityAt(*latitude_, height_.value_or(0)));
            return ForGravity{calibrated, used};
        }
        if (zeroOnly_) {
            return ZeroOnly{};
        }
        return table_.path.isEmpty() ? withoutWeights(factor) : fromTable(context);
    }

    BatchOptions devices_;
    ReferenceOption instrument_;
    TableOptions table_;
    Prompter prompter_;
    CalibrationOptions options_;
    QString loads_;
    QString outputs_;
    QString unit_;
    QString loadsUnit_;
    std::optional<double> substitution_;
    std::optional<double> zeroBalance_;
    std::optional<double> capacity_;
    std::optional<double> deadLoad_;
    std::optional<double> latitude_;
    std::optional<double> height_;
    std::optional<double> fromLatitude_;
    std::optional<double> fromHeight_;
    std::optional<double> fromGravity_;
    std::optional<int> rounds_;
    std::optional<int> cells_;
    bool zeroOnly_ = false;
    bool rated_ = false;
    bool measureZero_ = false;
    bool shuntCheck_ = false;
};

} // namespace

CommandPointer calibrateCommand()
{
    return std::make_unique<CalibrateCommand>();
}

} // namespace steelyard::cli
