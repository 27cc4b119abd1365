#include "app/cli/cell/procedures.h"

#include "app/cli/job_driver.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/jobs/cell/progress_fields.h"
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

void InstrumentOption::declare(Options& options, const char* name, const QString& purpose)
{
    options.text(
        name, text,
        Tr::tr("%1, as PROFILE@PORT[,address=N][,baud=N][,format=7E1][,serial=TEXT][,certificate=TEXT]").arg(purpose));
}

Result<std::optional<Instrument>> InstrumentOption::open(Context& context, InstrumentUse use,
                                                         const QStringList& devicePorts) const
{
    if (text.isEmpty()) {
        return std::nullopt;
    }
    SY_ASSIGN(const InstrumentSpec spec, InstrumentSpec::parse(text));
    const auto isSimulated = [](const QString& port) { return port.startsWith("sim:"); };
    context.ports(std::ranges::all_of(devicePorts + QStringList{spec.port}, isSimulated) ? Clock::Kind::Virtual
                                                                                         : Clock::Kind::Real);
    SY_ASSIGN(Instrument instrument, context.instrument(spec, use));
    tell(Tr::tr("Instrument: %1.").arg(InstrumentLabel::of(instrument).describe()));
    if (!instrument.simulated() && !instrument.info().triedOnHardware) {
        tell(Tr::tr("The profile “%1” is untried on hardware. %2")
                 .arg(instrument.info().name, instrument.info().notes)
                 .trimmed());
    }
    return instrument;
}

void ReferenceOption::declare(Options& options)
{
    instrument.declare(options, "--reference-instrument", Tr::tr("An instrument that measures each load"));
    options.number(
        "--reference-gravity", gravity,
        Tr::tr(
            "The local gravity in m/s², where that instrument reads a force and the loads are masses, or the reverse"));
}

Result<std::optional<LoadReference>> ReferenceOption::open(Context& context, const QStringList& devicePorts) const
{
    SY_ASSIGN(const std::optional<Instrument> opened, instrument.open(context, InstrumentUse::ReadLoad, devicePorts));
    if (!opened && gravity) {
        return fail(ErrorKind::BadInput, Tr::tr("--reference-gravity needs --reference-instrument."));
    }
    return opened ? std::optional(LoadReference{*opened, gravity}) : std::nullopt;
}

namespace {

Result<void> takeCellJobSteps(Context& context, CellJob& job, JobDriver driver)
{
    SY_TRY(driver.take("setUp"));
    tell(job.snapshot().unitsText);
    SY_TRY(driver.takeUntil("write"));
    if (const std::optional<Error> error = job.previewError()) {
        return fail(*error);
    }
    if (!context.common().dryRun) {
        return driver.take("write");
    }
    SY_TRY(context.consent(job.status().find("write")->consequences()));
    return {};
}

// Of a cell that has been written, or else of one that a dry run has previewed.
Outcome outcomeOfCell(const JobCell::State& cell)
{
    const ParameterTable& table = cell.session->family().parameters();
    const ProcedurePreview& preview = cell.preview.value();
    Outcome outcome = dryRunOutcome(table, preview.changes, preview.consequences);
    if (const std::optional<ProcedureOutcome>& done = cell.outcome) {
        outcome = changesOutcome(table, done->changes, preview.consequences.notes);
        outcome.json.insert("check", QJsonObject{{"expected", done->check.expected},
                                                 {"shown", done->check.shown},
                                                 {"unit", done->check.unit.symbol()}});
        outcome.json.insert("in_device", done->inDevice);
        outcome.text = (done->inDevice ? outcome.text : Tr::tr("The correction is kept on this computer.")) + '\n' +
                       done->check.describe();
    }
    QJsonArray errors;
    for (const ErrorPoint& point : preview.errors) {
        errors.append(QJsonObject{{"at", point.x}, {"before", point.before}, {"after", point.after}});
    }
    if (preview.format) {
        outcome.json.insert("weight_format", preview.format->toJson());
    }
    for (const TestPoint& point : cell.points) {
        if (point.measured && point.used) {
            outcome.json["reference"] = outcome.json["reference"].toArray() << toArchive(*point.measured);
        }
    }
    outcome.json.insert("errors", errors);
    outcome.json.insert("figures", QJsonArray::fromStringList(preview.figures));
    outcome.text = (preview.figures + QStringList{outcome.text}).join('\n');
    return outcome;
}

// `ended` says how the steps went, and `left` whether every cell that is not written has its old settings.
Result<Outcome> outcomeOfBatch(const CellJob& job, const Result<void>& ended, const Result<void>& left, bool dryRun)
{
    BatchOutcome all;
    for (const JobCell& cell : job.cells()) {
        const JobCell::State state = cell.state();
        const int address = state.session->link().address;
        if (state.outcome) {
            all.addWritten(address, outcomeOfCell(state));
        } else if (dryRun && ended && state.preview) {
            all.add(address, outcomeOfCell(state));
        } else {
            using enum MemberResult::State;
            const std::optional<Error> own = state.failure ? state.failure : cell.previewError();
            all.addUnwritten(address, {.state = cell.leftAltered() ? CutOff : NotWritten, .error = own});
        }
    }
    Outcome outcome = all.outcome();
    if (!outcome.failure && !(ended && left)) {
        outcome.failure = ended ? left.error() : ended.error();
        const auto isWritten = [](const JobCell& cell) { return cell.outcome().has_value(); };
        return std::ranges::any_of(job.cells(), isWritten) ? Result<Outcome>(outcome) : fail(*outcome.failure);
    }
    for (const Result<void>& part : {ended, left}) {
        if (!part) {
            tell(part.error().message);
        }
    }
    return outcome;
}

} // namespace

Result<Outcome> Prompter::drive(Context& context, const std::vector<DeviceOptions>& devices, const CellSetUp& setUp,
                                const CellJob::Instruments& instruments,
                                const std::function<void(const Procedure&)>& done) const
{
    const QString& port = devices.front().port;
    if (placeLoads && !port.startsWith("sim:")) {
        return fail(ErrorKind::BadInput, Tr::tr("--place-loads needs a sim: port."));
    }
    SY_ASSIGN(const Store* const store, context.store());
    CellJob::Sessions sessions;
    const auto connect = [&](const DeviceOptions& device) -> Result<void> {
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device));
        sessions.push_back(session);
        return {};
    };
    if (devices.size() == 1) {
        SY_TRY(connect(devices.front()));
    } else {
        SY_ASSIGN(const std::optional<Outcome> unready, prepareEach(devices, connect));
        if (unready) {
            return *unready;
        }
    }
    SY_ASSIGN(RigControls* const rig, placeLoads ? context.rigOf(port) : nullptr);
    CellJob job(static_cast<CellJob::Kind>(setUp.index()), sessions.front(), *store);
    job.choose(setUp);
    job.chooseCells(sessions);
    job.chooseInstruments(instruments);
    if (context.common().dryRun) {
        job.makeDryRun();
    }
    const Result<void> ended = takeCellJobSteps(context, job, {context, job, rig});
    // A run that failed after a load was taken stays on the window's start page.
    const auto hasTakenLoad = [](const JobCell& cell) {
        return std::ranges::any_of(cell.points(), [](const TestPoint& point) { return point.capture.has_value(); });
    };
    const Result<void> left = ended || std::ranges::any_of(job.cells(), hasTakenLoad) ? job.leave() : job.discard();
    if (devices.size() > 1) {
        return outcomeOfBatch(job, ended, left, context.common().dryRun);
    }
    SY_TRY(Result<void>(left));
    SY_TRY(Result<void>(ended));
    if (done) {
        done(*job.cells().front().procedure());
    }
    return outcomeOfCell(job.cells().front().state());
}

} // namespace steelyard::cli
