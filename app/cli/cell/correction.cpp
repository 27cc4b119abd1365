#include "app/cli/cell/procedures.h"
#include "app/cli/output.h"
#include "core/base/tr.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

class CorrectionCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "correction"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Show a weight with the correction that this computer keeps for it");
    }

    void declare(Options& options) override
    {
        device_.declare(options);
        options.number("--temperature", temperature_, Tr::tr("The cell's, in °C"));
        thermometer_.declare(options);
        options.flag("--remove", remove_, Tr::tr("Stop applying the correction"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device_));
        if (remove_ && !context.common().dryRun) {
            SY_TRY(removeCorrection(*session, *store));
        }
        SY_ASSIGN(const Correction correction, loadCorrection(*session, *store));
        SY_ASSIGN(const Thermometer thermometer, thermometer_.open(context));
        if (thermometer) {
            SY_ASSIGN(temperature_, thermometer(context.stop()));
        }
        if (correction.needsTemperature() && !temperature_) {
            return fail(ErrorKind::BadInput, Tr::tr("This correction needs --temperature or --thermometer."));
        }
        SY_ASSIGN(const WeightFormat format, context.weightFormat(*session));
        SY_ASSIGN(const Reading reading,
                  session->run([](Connection& connection) { return connection.device().weigh(); }));
        const std::optional<double> corrected =
            correction.empty() ? std::nullopt : correction.apply(reading, temperature_);
        QStringList lines{Tr::tr("The device shows %1.")
                              .arg(reading.valid() ? Quantity{reading.value, format.unit}.text() : reading.problem())};
        lines << (corrected ? Tr::tr("Corrected by Steelyard, not in the device: %1")
                                  .arg(Quantity{*corrected, format.unit}.text(7))
                            : Tr::tr("No correction is applied."));
        if (!format.remark.isEmpty()) {
            lines << format.remark;
        }
        return Outcome{{{"weight", reading.valid() ? QJsonValue(reading.value) : QJsonValue()},
                        {"corrected", corrected ? QJsonValue(*corrected) : QJsonValue()},
                        {"unit", format.unit.symbol()},
                        {"notes", QJsonArray::fromStringList(correction.suspended)}},
                       (lines + correction.suspended).join('\n'),
                       !corrected && !remove_};
    }

private:
    DeviceOptions device_;
    ThermometerOption thermometer_;
    std::optional<double> temperature_;
    bool remove_ = false;
};

} // namespace

CommandPointer correctionCommand()
{
    return std::make_unique<CorrectionCommand>();
}

} // namespace steelyard::cli
