#include "app/cli/cell/procedures.h"

#include "app/cli/output.h"
#include "app/cli/posix_console.h"
#include "core/base/tr.h"
#include "protocols/registry/families.h"

#include <QJsonArray>

namespace steelyard::cli {

void MethodOption::declare(Options& options)
{
    options.text("--method", name, Tr::tr("best, for the smallest largest error; or exact, at the test points"));
}

Result<TableMethod> MethodOption::method() const
{
    if (name != "best" && name != "exact") {
        return fail(ErrorKind::BadInput,
                    Tr::tr("There is no “%1”. Choose from: %2.").arg(name.left(40), "best, exact"));
    }
    return name == "best" ? TableMethod::Best : TableMethod::Exact;
}

void ThermometerOption::declare(Options& options)
{
    options.text("--thermometer", place, Tr::tr("Another device with a sensor, as PORT[,ADDRESS[,BAUD]]"));
}

Result<Thermometer> ThermometerOption::open(Context& context) const
{
    if (place.isEmpty()) {
        return Thermometer();
    }
    const Family* const family = *std::ranges::find_if(
        allFamilies(), [](const Family* each) { return each->parameters().find("temperature").has_value(); });
    const QStringList parts = place.split(',');
    DeviceOptions device{.port = parts.front(), .protocol = family->info().protocol};
    if (parts.size() > 1) {
        device.address = parts[1].toInt();
    }
    if (parts.size() > 2) {
        device.baud = parts[2].toInt();
    }
    return context.connect(device).and_then(thermometerOf);
}

void Prompter::declare(Options& options)
{
    options.flag("--place-loads", placeLoads,
                 Tr::tr("On a sim: port, let the rig set each load, in kg, and each temperature"));
}

Result<void> Prompter::takePoints(Context& context, const DeviceOptions& device, Procedure& procedure,
                                  const Consent& consent) const
{
    tell(procedure.unitsText());
    if (!procedure.points().empty() && inputIsTerminal() && !placeLoads) {
        tell(Tr::tr("At a prompt, “back” takes the previous point again, and “skip” leaves this one out."));
    }
    for (std::size_t index = 0; index < procedure.points().size();) {
        const TestPoint& point = procedure.points()[index];
        std::optional<QString> answer = QString();
        if (placeLoads) {
            SY_ASSIGN(RigControls* const rig, context.rigOf(device.port));
            rig->setState(point.setUp(rig->state()));
            tell(Tr::tr("The rig sets up %1.").arg(point.name()));
        } else {
            tell(Tr::tr("%1, then press Enter.").arg(point.instruction()));
            answer = readInputLine(context.stop());
        }
        if (!answer) {
            return context.stop().stop_requested()
                       ? cancelled()
                       : fail(ErrorKind::BadInput,
                              Tr::tr("The input ended before the last load, so nothing was stored."));
        }
        if (*answer == "back") {
            index -= index > 0 ? 1 : 0;
            continue;
        }
        procedure.setUsed(index, *answer != "skip");
        if (point.used) {
            SY_TRY(procedure.capture(index, consent, {context.stop()}));
            tell(QString("  %1 ± %2 (%3)")
                     .arg(localSignificant(point.capture->mean, 7), localSignificant(point.capture->deviation, 2),
                          procedure.input().unit.text()));
        }
        ++index;
    }
    return {};
}

Result<Outcome> Prompter::drive(Context& context, const DeviceOptions& device, Procedure& procedure) const
{
    Result<Outcome> result = [&]() -> Result<Outcome> {
        if (placeLoads && !device.port.startsWith("sim:")) {
            return fail(ErrorKind::BadInput, Tr::tr("--place-loads needs a sim: port."));
        }
        SY_ASSIGN(const Family* const family, device.family());
        SY_ASSIGN(Consent consent, context.consent(procedure.foreseen()));
        SY_TRY(takePoints(context, device, procedure, consent));
        SY_ASSIGN(const ProcedurePreview preview, procedure.preview());
        SY_ASSIGN(consent, context.consent(preview.consequences));
        Outcome outcome = dryRunOutcome(family->parameters(), preview.changes, preview.consequences);
        if (!context.common().dryRun) {
            SY_ASSIGN(const ProcedureOutcome done, procedure.commit(consent, {context.stop()}));
            outcome = changesOutcome(family->parameters(), done.changes, preview.consequences.notes);
            outcome.json.insert("check", QJsonObject{{"expected", done.check.expected},
                                                     {"shown", done.check.shown},
                                                     {"unit", done.check.unit.symbol()}});
            outcome.json.insert("in_device", done.inDevice);
            outcome.text = (done.inDevice ? outcome.text : Tr::tr("The correction is kept on this computer.")) + '\n' +
                           done.check.describe();
        }
        QJsonArray errors;
        for (const ErrorPoint& point : preview.errors) {
            errors.append(QJsonObject{{"at", point.x}, {"before", point.before}, {"after", point.after}});
        }
        if (preview.format) {
            outcome.json.insert("weight_format", preview.format->toJson());
        }
        outcome.json.insert("errors", errors);
        outcome.json.insert("figures", QJsonArray::fromStringList(preview.figures));
        outcome.text = (preview.figures + QStringList{outcome.text}).join('\n');
        return outcome;
    }();
    SY_TRY(procedure.cancel());
    return result;
}

} // namespace steelyard::cli
