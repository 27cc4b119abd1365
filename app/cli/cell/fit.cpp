#include "app/cli/cell/procedures.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/jobs/cell/calibration.h"
#include "core/jobs/cell/compensation.h"
#include "core/jobs/cell/linearisation.h"
#include "core/metrology/least_squares.h"
#include "core/store/procedure_records.h"

namespace steelyard::cli {

namespace {

// What the table's header says; "" where it names none.
QJsonObject unitsOfColumns(const TestData& data)
{
    return {{"load", data.loadUnit.symbol()}, {"reading", data.readingUnit.symbol()}};
}

// "kg per mV/V". Empty unless the table names both.
QString unitPer(const Unit& above, const Unit& below, int power = 1)
{
    if (!above.known() || !below.known()) {
        return {};
    }
    return Tr::tr("%1 per %2")
        .arg(above.text(), power == 1 ? below.text() : QString("%1^%2").arg(below.text()).arg(power));
}

// A fit that can also be written to a device.
class AppliedFit : public Command {
public:
    void declare(Options& options) override
    {
        table_.declare(options, "TABLE", Need::Required);
        device_.declare(options, Need::Optional);
        options.flag("--apply", apply_, Tr::tr("Write the result to the device"));
    }

protected:
    Result<Outcome> finish(Context& context, Outcome fitted, const CellSetUp& setUp,
                           const std::function<void(const Procedure&)>& done = {}) const
    {
        if (!apply_) {
            return fitted;
        }
        if (device_.port.isEmpty()) {
            return fail(ErrorKind::BadInput, Tr::tr("--apply needs a device: --port and --protocol."));
        }
        SY_ASSIGN(const Outcome applied, Prompter().drive(context, {device_}, setUp, {}, done));
        return withFieldsOf(fitted, applied);
    }

    static Outcome withFieldsOf(const Outcome& fitted, Outcome applied)
    {
        for (const QString& key : fitted.json.keys()) {
            if (!applied.json.contains(key)) {
                applied.json.insert(key, fitted.json[key]);
            }
        }
        return applied;
    }

    // Nothing for a family whose correction is kept on the computer, which needs its device.
    [[nodiscard]] Result<const DeviceTables*> deviceTables() const
    {
        SY_ASSIGN(const Family* const family, device_.family());
        if (family->tables() == nullptr && !apply_) {
            return fail(ErrorKind::Unsupported,
                        Tr::tr("%1 holds no such table. With its --port and --apply, Steelyard keeps a "
                               "correction for it on this computer.")
                            .arg(family->info().title));
        }
        return family->tables();
    }

    static Outcome tableOutcome(const std::vector<Assignment>& settings, const Quantity& residual,
                                const QStringList& figures, const QStringList& warnings)
    {
        QJsonObject parameters;
        std::vector<QStringList> rows;
        for (const auto& [key, value] : settings) {
            parameters.insert(key, toJson(value));
            rows.push_back({key, localSignificant(numberOf(value), 8)});
        }
        return {{{"parameters", parameters},
                 {"max_residual", residual.value},
                 {"residual_unit", residual.unit.symbol()},
                 {"notes", QJsonArray::fromStringList(warnings)}},
                (QStringList{columns(rows)} + figures + warnings).join('\n')};
    }

    TableOptions table_;
    DeviceOptions device_;
    bool apply_ = false;
};

class FitSpan final : public AppliedFit {
public:
    [[nodiscard]] QString name() const override { return "fit span"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Fit load = reading × gain − offset"); }

    void declare(Options& options) override
    {
        AppliedFit::declare(options);
        options.text("--stage", stage_, Tr::tr("Whose input the readings are"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const TestData data, table_.testData(context));
        SY_ASSIGN(const StraightLine line, fitStraightLine(data.loadPoints()));
        QJsonArray residuals;
        double largest = 0;
        for (const ThermalPoint& point : data.points) {
            residuals.append(line.at(point.reading) - point.load);
            largest = std::max(largest, std::abs(line.readingFor(point.load) - point.reading));
        }
        const Outcome fitted{
            {{"gain", line.gain},
             {"offset", line.offset},
             {"residuals", residuals},
             {"max_residual", largest},
             {"units", unitsOfColumns(data)}},
            columns({{Tr::tr("Gain"), localSignificant(line.gain, 10) + ' ' + unitPer(data.loadUnit, data.readingUnit)},
                     {Tr::tr("Offset"), Quantity{line.offset, data.loadUnit}.text(10)},
                     {Tr::tr("Largest residual, as a load"),
                      Quantity{largest * std::abs(line.gain), data.loadUnit}.text(3)}})};
        return finish(context, fitted,
                      CalibrationOptions{.recipe = FromPoints{data.loadPoints()},
                                         .stage = stage_,
                                         .unit = data.loadUnit,
                                         .readingsUnit = data.readingUnit});
    }

private:
    QString stage_;
};

class FitPolynomial final : public Command {
public:
    [[nodiscard]] QString name() const override { return "fit polynomial"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Fit the reading as a polynomial of the load"); }

    void declare(Options& options) override
    {
        table_.declare(options, "TABLE", Need::Required);
        options.whole("--degree", degree_, Tr::tr("From 0 to 10"), Need::Required);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const TestData data, table_.testData(context));
        SY_ASSIGN(const PolynomialFit fit, fitPolynomial(data.loadPoints(), *degree_));
        QJsonArray coefficients;
        std::vector<QStringList> rows;
        for (const double coefficient : fit.coefficients) {
            const auto power = static_cast<int>(coefficients.size());
            rows.push_back(
                {Tr::tr("load^%1").arg(power),
                 localSignificant(coefficient, 14) + ' ' +
                     (power == 0 ? data.readingUnit.text() : unitPer(data.readingUnit, data.loadUnit, power))});
            coefficients.append(coefficient);
        }
        rows.push_back({Tr::tr("Residual deviation"), Quantity{fit.residualDeviation, data.readingUnit}.text(14)});
        return Outcome{
            {{"coefficients", coefficients}, {"residual_sd", fit.residualDeviation}, {"units", unitsOfColumns(data)}},
            columns(rows)};
    }

private:
    TableOptions table_;
    std::optional<int> degree_;
};

class FitLinearity final : public AppliedFit {
public:
    [[nodiscard]] QString name() const override { return "fit linearity"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Make a linearity table from loads and readings"); }

    void declare(Options& options) override
    {
        AppliedFit::declare(options);
        method_.declare(options);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const TableMethod method, method_.method());
        SY_ASSIGN(const DeviceTables* const tables, deviceTables());
        SY_ASSIGN(const TestData data, table_.testData(context));
        if (!apply_) {
            SY_ASSIGN(const std::vector<LoadPoint> points, inOneUnit(data));
            SY_ASSIGN(const LinearityFit fit, fitLinearity(points, tables->linearityEnds().mostKnots, method));
            return outcomeOf(fit, tables, data.readingUnit.known() ? data.readingUnit : data.loadUnit);
        }
        // Only the device knows how its table's input and its weight are related.
        Outcome fitted;
        const auto describe = [&](const Procedure& done) {
            fitted = outcomeOf(static_cast<const Linearisation&>(done).result(), tables, done.input().unit);
        };
        const LinearisationSetUp setUp{data.loadPoints(), method, {data.loadUnit, data.readingUnit}};
        SY_ASSIGN(const Outcome applied, finish(context, {}, setUp, describe));
        return withFieldsOf(fitted, applied);
    }

private:
    static Result<std::vector<LoadPoint>> inOneUnit(const TestData& data)
    {
        constexpr double furthestGain = 0.1;
        std::vector<LoadPoint> points = data.loadPoints();
        if (!data.loadUnit.known() || !data.readingUnit.known()) {
            return points;
        }
        if (const Result<double> factor = Quantity{1, data.loadUnit}.in(data.readingUnit, standardGravity)) {
            std::ranges::for_each(points, [&](LoadPoint& point) { point.load *= *factor; });
            return points;
        }
        SY_ASSIGN(const StraightLine line, fitStraightLine(points));
        if (!(std::abs(line.gain - 1) < furthestGain)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("The loads are in %1 and the readings in %2, and only the device's calibration relates "
                               "the two. Add its --port and --apply, with --dry-run to write nothing.")
                            .arg(data.loadUnit.text(), data.readingUnit.text()));
        }
        return points;
    }

    static Outcome outcomeOf(const LinearityFit& fit, const DeviceTables* tables, const Unit& unit)
    {
        Outcome fitted =
            tableOutcome(tables != nullptr ? tables->settingsFor(fit.corrections) : std::vector<Assignment>(),
                         {fit.largestAfter, unit}, figuresOf(fit, unit), fit.warnings);
        fitted.json.insert("non_linearity", fit.nonLinearity);
        fitted.json.insert("hysteresis", fit.hysteresis ? QJsonValue(*fit.hysteresis) : QJsonValue());
        return fitted;
    }

    MethodOption method_;
};

class FitTemperature final : public AppliedFit {
public:
    [[nodiscard]] QString name() const override { return "fit temperature"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Make a temperature table from temperatures, loads and readings");
    }

    void declare(Options& options) override
    {
        AppliedFit::declare(options);
        method_.declare(options);
        options.number("--reference", reference_,
                       Tr::tr("The temperature at which nothing is changed, in °C; 20 if not given"));
    }

    Result<Outcome> run(Context& context) override
    {
        const double reference = reference_.value_or(20);
        SY_ASSIGN(const TableMethod method, method_.method());
        SY_ASSIGN(const DeviceTables* const tables, deviceTables());
        SY_ASSIGN(const TestData data, table_.testData(context, TableKind::ThermalPoints));
        if (tables != nullptr) {
            SY_ASSIGN(const Family* const family, device_.family());
            const ParameterSpec& input = family->parameters().at(tables->temperatureEnds().input);
            SY_TRY(columnFactor(Tr::tr("The readings"), data.readingUnit, Unit(input.unit)));
        }
        SY_ASSIGN(const TemperatureFit fit,
                  fitTemperature(data.points, reference,
                                 tables != nullptr ? tables->temperatureEnds().mostKnots : knotsOnComputer, method));
        Outcome fitted = tableOutcome(tables != nullptr ? tables->settingsFor(fit.table) : std::vector<Assignment>(),
                                      {fit.largestAfter, data.readingUnit}, figuresOf(fit), fit.warnings);
        fitted.json.insert("zero_drift", QJsonObject{{"before", fit.before.zero}, {"after", fit.after.zero}});
        fitted.json.insert("span_drift", QJsonObject{{"before", fit.before.span}, {"after", fit.after.span}});
        return finish(context, fitted,
                      CompensationSetUp{{data.points, reference, {}, {data.loadUnit, data.readingUnit}}, method});
    }

private:
    MethodOption method_;
    std::optional<double> reference_;
};

} // namespace

CommandPointer fitSpanCommand()
{
    return std::make_unique<FitSpan>();
}

CommandPointer fitPolynomialCommand()
{
    return std::make_unique<FitPolynomial>();
}

CommandPointer fitLinearityCommand()
{
    return std::make_unique<FitLinearity>();
}

CommandPointer fitTemperatureCommand()
{
    return std::make_unique<FitTemperature>();
}

} // namespace steelyard::cli
