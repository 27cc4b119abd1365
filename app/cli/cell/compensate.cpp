#include "app/cli/cell/procedures.h"
#include "core/base/tr.h"
#include "core/jobs/cell/compensation.h"

namespace steelyard::cli {

namespace {

class CompensateCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "compensate"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Make a temperature table, from soaks or known drifts");
    }

    void declare(Options& options) override
    {
        devices_.declare(options);
        options.text("--temperatures", temperatures_,
                     Tr::tr("In °C: the soaks, in order; with known drifts, the two ends of the range"));
        options.text("--loads", loads_, Tr::tr("To take at each soak, in the weight's unit, as 0,500"));
        options.number("--settle", settle_,
                       Tr::tr("Minutes for which temperature and reading must stay still; 5 if not given"));
        options.number("--zero-drift", zeroDrift_, Tr::tr("Known, in ppm of the full scale for each °C"));
        options.number("--span-drift", spanDrift_, Tr::tr("Known, in ppm of the reading for each °C"));
        options.number("--full-scale", fullScale_,
                       Tr::tr("The reading at capacity: in mV/V where the device holds the table, and otherwise in the "
                              "weight's unit; that of a 2 mV/V cell if not given"));
        options.number("--reference", reference_,
                       Tr::tr("The temperature at which nothing is changed, in °C; 20 if not given"));
        options.text(
            "--thermometer", thermometer_.place,
            Tr::tr("Another device with a sensor, as PORT[,ADDRESS[,BAUD]]; or an instrument, as PROFILE@PORT"));
        method_.declare(options);
        instrument_.declare(options);
        prompter_.declare(options);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const TableMethod method, method_.method());
        CompensationOptions options{.reference = reference_.value_or(20)};
        const bool known = zeroDrift_ || spanDrift_;
        if (known == !loads_.isEmpty() || (!known && temperatures_.isEmpty())) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Give either --temperatures and --loads, or --zero-drift and --span-drift."));
        }
        SY_ASSIGN(const std::vector<double> temperatures,
                  parseNumberList(temperatures_.isEmpty() ? "-10,40" : temperatures_, DecimalMark::Point));
        if (known) {
            options.source = ThermalCoefficients{{zeroDrift_.value_or(0), spanDrift_.value_or(0)},
                                                 fullScale_.value_or(0),
                                                 std::ranges::min(temperatures),
                                                 std::ranges::max(temperatures)};
        } else {
            SY_ASSIGN(const std::vector<double> loads, parseNumberList(loads_, DecimalMark::Point));
            options.source = Soaks{temperatures, loads, fromSeconds(60 * std::clamp(settle_.value_or(5), 0.0, 1e4))};
        }
        SY_ASSIGN(const std::vector<DeviceOptions> devices, devices_.all());
        SY_ASSIGN(const auto reference, instrument_.open(context, {devices.front().port}));
        CellJob::Instruments instruments{reference};
        const QStringList ports{devices.front().port};
        if (thermometer_.place.contains('@')) {
            SY_ASSIGN(instruments.thermometer,
                      InstrumentOption{thermometer_.place}.open(context, InstrumentUse::ReadTemperature, ports));
        } else {
            SY_TRY(context.buses(ports)); // the cells' port decides the clock
            SY_ASSIGN(options.thermometer, thermometer_.open(context));
        }
        return prompter_.drive(context, devices, CompensationSetUp{options, method}, instruments);
    }

private:
    BatchOptions devices_;
    ReferenceOption instrument_;
    ThermometerOption thermometer_;
    MethodOption method_;
    Prompter prompter_;
    QString temperatures_;
    QString loads_;
    std::optional<double> settle_;
    std::optional<double> zeroDrift_;
    std::optional<double> spanDrift_;
    std::optional<double> fullScale_;
    std::optional<double> reference_;
};

} // namespace

CommandPointer compensateCommand()
{
    return std::make_unique<CompensateCommand>();
}

} // namespace steelyard::cli
