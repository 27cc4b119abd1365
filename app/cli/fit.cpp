#include "app/cli/output.h"
#include "app/cli/procedures.h"
#include "core/base/tr.h"
#include "core/metrology/least_squares.h"
#include "core/procedures/calibration.h"
#include "core/procedures/compensation.h"
#include "core/procedures/linearisation.h"
#include "core/records/procedure_records.h"

namespace steelyard::cli {

namespace {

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
    using Starter = std::function<Result<std::shared_ptr<Procedure>>(const std::shared_ptr<Session>&, const Store&)>;

    Result<Outcome> finish(Context& context, Outcome fitted, const Starter& start) const
    {
        if (!apply_) {
            return fitted;
        }
        if (device_.port.isEmpty()) {
            return fail(ErrorKind::BadInput, Tr::tr("--apply needs a device: --port and --protocol."));
        }
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device_));
        SY_ASSIGN(const std::shared_ptr<Procedure> procedure, start(session, *store));
        SY_ASSIGN(Outcome applied, Prompter().drive(context, device_, *procedure));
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

    static Outcome tableOutcome(const std::vector<Assignment>& settings, double residual, const QStringList& figures,
                                const QStringList& warnings)
    {
        QJsonObject parameters;
        std::vector<QStringList> rows;
        for (const auto& [key, value] : settings) {
            parameters.insert(key, toJson(value));
            rows.push_back({key, localSignificant(numberOf(value), 8)});
        }
        return {
            {{"parameters", parameters}, {"max_residual", residual}, {"notes", QJsonArray::fromStringList(warnings)}},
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
        SY_ASSIGN(const TestData data, table_.read({Role::Load, Role::Reading}));
        SY_ASSIGN(const StraightLine line, fitStraightLine(data.loadPoints()));
        QJsonArray residuals;
        double largest = 0;
        for (const ThermalPoint& point : data.points) {
            residuals.append(line.at(point.reading) - point.load);
            largest = std::max(largest, std::abs(line.readingFor(point.load) - point.reading));
        }
        const Outcome fitted{
            {{"gain", line.gain}, {"offset", line.offset}, {"residuals", residuals}, {"max_residual", largest}},
            columns({{Tr::tr("Gain"), localSignificant(line.gain, 10)},
                     {Tr::tr("Offset"), localSignificant(line.offset, 10)},
                     {Tr::tr("Largest residual, as a load"), localSignificant(largest * std::abs(line.gain), 3)}})};
        return finish(context, fitted, [&](const std::shared_ptr<Session>& session, const Store& store) {
            return Calibration::begin(session, store, {FromPoints{data.loadPoints()}, stage_, data.loadUnit});
        });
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

    Result<Outcome> run(Context& /*context*/) override
    {
        SY_ASSIGN(const TestData data, table_.read({Role::Load, Role::Reading}));
        SY_ASSIGN(const PolynomialFit fit, fitPolynomial(data.loadPoints(), *degree_));
        QJsonArray coefficients;
        std::vector<QStringList> rows;
        for (const double coefficient : fit.coefficients) {
            rows.push_back({Tr::tr("load^%1").arg(coefficients.size()), localSignificant(coefficient, 14)});
            coefficients.append(coefficient);
        }
        rows.push_back({Tr::tr("Residual deviation"), localSignificant(fit.residualDeviation, 14)});
        return Outcome{{{"coefficients", coefficients}, {"residual_sd", fit.residualDeviation}}, columns(rows)};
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
        SY_ASSIGN(const TestData data, table_.read({Role::Load, Role::Reading}));
        SY_ASSIGN(const LinearityFit fit,
                  fitLinearity(data.loadPoints(),
                               tables != nullptr ? tables->linearityEnds().mostKnots : knotsOnComputer, method));
        Outcome fitted =
            tableOutcome(tables != nullptr ? tables->settingsFor(fit.corrections) : std::vector<Assignment>(),
                         fit.largestAfter, figuresOf(fit), fit.warnings);
        fitted.json.insert("non_linearity", fit.nonLinearity);
        fitted.json.insert("hysteresis", fit.hysteresis ? QJsonValue(*fit.hysteresis) : QJsonValue());
        return finish(context, fitted, [&](const std::shared_ptr<Session>& session, const Store& store) {
            return Linearisation::begin(session, store, data.loadPoints(), method);
        });
    }

private:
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
                       Tr::tr("The temperature at which nothing is changed; 20 if not given"));
    }

    Result<Outcome> run(Context& context) override
    {
        const double reference = reference_.value_or(20);
        SY_ASSIGN(const TableMethod method, method_.method());
        SY_ASSIGN(const DeviceTables* const tables, deviceTables());
        SY_ASSIGN(const TestData data, table_.read({Role::Temperature, Role::Load, Role::Reading}));
        SY_ASSIGN(const TemperatureFit fit,
                  fitTemperature(data.points, reference,
                                 tables != nullptr ? tables->temperatureEnds().mostKnots : knotsOnComputer, method));
        Outcome fitted = tableOutcome(tables != nullptr ? tables->settingsFor(fit.table) : std::vector<Assignment>(),
                                      fit.largestAfter, figuresOf(fit), fit.warnings);
        fitted.json.insert("zero_drift", QJsonObject{{"before", fit.before.zero}, {"after", fit.after.zero}});
        fitted.json.insert("span_drift", QJsonObject{{"before", fit.before.span}, {"after", fit.after.span}});
        return finish(context, fitted, [&](const std::shared_ptr<Session>& session, const Store& store) {
            return Compensation::begin(session, store, {data.points, reference}, method);
        });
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
