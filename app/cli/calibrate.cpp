#include "app/cli/context.h"
#include "app/cli/output.h"
#include "app/cli/posix_console.h"
#include "core/base/tr.h"
#include "core/procedures/calibration.h"

namespace steelyard::cli {

namespace {

class CalibrateCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "calibrate"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Calibrate zero and span"); }

    void declare(Options& options) override
    {
        device_.declare(options);
        options.text("--loads", loads_, Tr::tr("The test loads, as 0,500, in the unit that the weight is to show"),
                     Need::Required);
        options.text("--stage", stage_, Tr::tr("Where a device has several, such as system or cell"));
        options.flag("--place-loads", placeLoads_, Tr::tr("On a sim: port, let the rig put each load on, in kg"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const std::vector<double> loads, parseNumberList(loads_));
        SY_TRY(checkLoads(loads));
        if (placeLoads_ && !device_.port.startsWith("sim:")) {
            return fail(ErrorKind::BadInput, Tr::tr("--place-loads needs a sim: port."));
        }
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device_));
        SY_ASSIGN(const std::unique_ptr<Calibration> calibration,
                  Calibration::begin(session, *store, stage_, context.stop()));
        SY_TRY(calibration->setLoads(loads, context.common().dryRun));
        Result<Outcome> outcome = calibrate(context, *calibration, session->family().parameters());
        SY_TRY(calibration->cancel());
        return outcome;
    }

private:
    Result<void> awaitLoad(Context& context, double load) const
    {
        if (placeLoads_) {
            SY_ASSIGN(RigControls* const rig, context.ports().rig(device_.port.mid(4).section('/', 0, 0)));
            rig->setState({.load = load});
            tell(Tr::tr("The rig puts %1 kg on the cell.").arg(plainNumber(load)));
            return {};
        }
        tell(load == 0 ? Tr::tr("Take all load off the scale (load 0), then press Enter.")
                       : Tr::tr("Put a load of %1 on the scale, then press Enter.").arg(plainNumber(load)));
        if (!readInputLine(context.stop())) {
            return context.stop().stop_requested()
                       ? cancelled()
                       : fail(ErrorKind::BadInput,
                              Tr::tr("The input ended before the last load, so nothing was stored."));
        }
        return {};
    }

    Result<Outcome> calibrate(Context& context, Calibration& calibration, const ParameterTable& table) const
    {
        const CaptureControl control{context.stop()};
        SY_ASSIGN(Consent consent, context.consent(calibration.foreseen()));
        for (std::size_t index = 0; index < calibration.points().size(); ++index) {
            SY_TRY(awaitLoad(context, calibration.points()[index].load));
            SY_TRY(calibration.capture(index, consent, control));
            const Capture& taken = *calibration.points()[index].capture;
            tell(QString("  %1 ± %2 %3")
                     .arg(localSignificant(taken.mean, 7), localSignificant(taken.deviation, 2),
                          calibration.input().unit));
        }
        SY_ASSIGN(const CalibrationPreview preview, calibration.preview());
        SY_ASSIGN(consent, context.consent(preview.consequences));
        if (context.common().dryRun) {
            return dryRunOutcome(table, preview.changes, preview.consequences);
        }
        SY_ASSIGN(const CalibrationOutcome done, calibration.commit(consent, control));
        Outcome outcome = changesOutcome(table, done.changes, preview.consequences.notes);
        outcome.json.insert("check", QJsonObject{{"expected", done.check.expected}, {"shown", done.check.shown}});
        outcome.text += '\n' + done.check.describe();
        return outcome;
    }

    DeviceOptions device_;
    QString loads_;
    QString stage_;
    bool placeLoads_ = false;
};

} // namespace

CommandPointer calibrateCommand()
{
    return std::make_unique<CalibrateCommand>();
}

} // namespace steelyard::cli
