#include "app/cli/cell/procedures.h"

#include "app/cli/job_driver.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/jobs/cell/cell_job.h"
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

namespace {

Result<Outcome> carryOutCellJob(Context& context, CellJob& job, const ParameterTable& table, JobDriver driver)
{
    SY_TRY(driver.take("setUp"));
    tell(job.snapshot().unitsText);
    SY_TRY(driver.takeUntil("write"));
    if (job.previewError()) {
        return fail(*job.previewError());
    }
    const ProcedurePreview preview = job.snapshot().preview.value();
    Outcome outcome = dryRunOutcome(table, preview.changes, preview.consequences);
    if (context.common().dryRun) {
        SY_TRY(context.consent(preview.consequences));
    } else {
        SY_TRY(driver.take("write"));
        const ProcedureOutcome done = job.snapshot().outcome.value();
        outcome = changesOutcome(table, done.changes, preview.consequences.notes);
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
}

} // namespace

Result<Outcome> Prompter::drive(Context& context, const DeviceOptions& device, const std::shared_ptr<Session>& session,
                                const CellSetUp& setUp, const std::function<void(const Procedure&)>& done) const
{
    if (placeLoads && !device.port.startsWith("sim:")) {
        return fail(ErrorKind::BadInput, Tr::tr("--place-loads needs a sim: port."));
    }
    SY_ASSIGN(const Store* const store, context.store());
    SY_ASSIGN(RigControls* const rig, placeLoads ? context.rigOf(device.port) : nullptr);
    CellJob job(static_cast<CellJob::Kind>(setUp.index()), session, *store);
    job.choose(setUp);
    if (context.common().dryRun) {
        job.makeDryRun();
    }
    Result<Outcome> result = carryOutCellJob(context, job, session->family().parameters(), {context, job, rig});
    // A run that failed after a load was taken stays on the window's start page.
    const auto taken = [](const TestPoint& point) { return point.capture.has_value(); };
    if (result || std::ranges::any_of(job.snapshot().points, taken)) {
        SY_TRY(job.leave());
    } else {
        SY_TRY(job.discard());
    }
    if (result && done) {
        done(*job.procedure());
    }
    return result;
}

} // namespace steelyard::cli
