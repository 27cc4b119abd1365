#include "app/cli/scale/scale_options.h"

#include "app/cli/job_driver.h"
#include "app/cli/output.h"
#include "app/cli/terminal.h"
#include "core/jobs/scale/scale_records.h"
#include "core/tables/scale_tables.h"
#include "protocols/registry/families.h"

namespace steelyard::cli {

void ToleranceOptions::declare(Options& options)
{
    options.text("--standard", standard, enumNames(Standard()).join(", "), Need::Required);
    options.text("--class", accuracy, enumNames(AccuracyClass()).join(", "));
    options.number("--tolerance", percent,
                   Tr::tr("With --standard process, in place of a class: the limit in % of Max"));
    options.text("--max", maxima, Tr::tr("The capacity; for a multi-interval scale each range's, as 2,5,15"),
                 Need::Required);
    options.text("--e", intervals, Tr::tr("The interval; one for each range"), Need::Required);
}

Result<Tolerances> ToleranceOptions::tolerances() const
{
    Tolerances limits;
    SY_ASSIGN(limits.standard, enumNamed<Standard>(standard));
    if (limits.standard == Standard::Process) {
        if (!percent || !accuracy.isEmpty()) {
            return fail(ErrorKind::BadInput, Tr::tr("--standard process needs --tolerance, and takes no --class."));
        }
        limits.processPercent = *percent;
    } else {
        if (percent || accuracy.isEmpty()) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("--standard %1 needs --class, and takes no --tolerance.").arg(nameOf(limits.standard)));
        }
        SY_ASSIGN(limits.accuracy, enumNamed<AccuracyClass>(QString(accuracy).remove(' ')));
    }
    SY_ASSIGN(const std::vector<double> tops, parseNumberList(maxima, DecimalMark::Point));
    // With one range, a comma can only be a decimal mark.
    SY_ASSIGN(const std::vector<double> steps,
              tops.size() == 1
                  ? parseNumber(intervals, DecimalMark::Point).map([](double one) { return std::vector{one}; })
                  : parseNumberList(intervals, DecimalMark::Point));
    SY_ASSIGN(limits.ranges, rangesFrom(tops, steps));
    SY_TRY(limits.check());
    return limits;
}

Result<IndicationTable> readIndications(Context& context, const TableOptions& table, const Unit& unit)
{
    SY_ASSIGN(const Table read, table.read(context, TableKind::ScaleTest));
    return indicationsOf(read, unit);
}

QString sectionText(const ReportSection& section)
{
    std::vector<QStringList> rows{section.headers};
    for (const std::vector<ReportCell>& cells : section.rows) {
        std::ranges::transform(cells, std::back_inserter(rows.emplace_back()), &ReportCell::text);
    }
    QStringList lines{section.heading, columns(rows)};
    for (const auto& [name, value] : section.facts) {
        lines << QString("%1: %2").arg(name, value);
    }
    return (lines + section.notes).join('\n');
}

void ScaleCommand::declare(Options& options)
{
    options.text("SCALE", scale_, Tr::tr("Its name or id"), Need::Required);
    options.text("--port", port_, Tr::tr("Where its cells are now, if not where they were"));
    prompter_.declare(options);
}

Result<Outcome> ScaleCommand::run(Context& context)
{
    SY_ASSIGN(const Store* const store, context.store());
    SY_ASSIGN(Scale scale, findScale(*store, scale_));
    SY_ASSIGN(scale, port_.isEmpty() ? scale : onPort(scale, port_));
    ScaleJob job(*store, allFamilies());
    SY_TRY(job.open(scale));
    return work(context, job);
}

Result<OpenBuses> ScaleCommand::busesOf(Context& context, const Scale& scale) const
{
    const QStringList ports = scale.ports();
    if (prompter_.placeLoads && !ports.value(0).startsWith("sim:")) {
        return fail(ErrorKind::BadInput, Tr::tr("--place-loads needs a sim: port."));
    }
    return context.openBuses(ports);
}

Result<void> ScaleCommand::connect(Context& context, ScaleJob& job) const
{
    SY_ASSIGN(const OpenBuses buses, busesOf(context, job.scale()));
    return job.connect(buses, {context.stop()});
}

Result<void> ScaleCommand::prompt(Context& context, const Scale& scale, const QString& instruction, double load,
                                  DeckSpot spot) const
{
    if (prompter_.placeLoads) {
        SY_ASSIGN(RigControls* const rig, context.rigOf(scale.ports().front()));
        placeLoad(*rig, scale, load, spot);
        return {};
    }
    tell(Tr::tr("%1, then press Enter.").arg(instruction));
    if (!readInputLine(context.stop())) {
        return context.stop().stop_requested()
                   ? cancelled()
                   : fail(ErrorKind::BadInput, Tr::tr("The input ended before the last load. No cell was changed."));
    }
    return {};
}

Result<RigControls*> ScaleCommand::loadingRig(Context& context, const Scale& scale) const
{
    return prompter_.placeLoads ? context.rigOf(scale.ports().value(0)) : nullptr;
}

Result<void> ScaleCommand::refuseDryRun(const Context& context)
{
    return context.common().dryRun
               ? fail(ErrorKind::BadInput, Tr::tr("This command changes no device, and has no dry run."))
               : Result<void>();
}

VisitJob::Keeping keepingFor(const Context& context)
{
    return context.common().dryRun ? VisitJob::Keeping::Nothing : VisitJob::Keeping::Records;
}

Result<Outcome> VisitCommand::work(Context& context, ScaleJob& opened)
{
    VisitJob job(**context.store(), allFamilies(), keepingFor(context));
    SY_TRY(job.openScale(opened.scale()));
    return drive(context, job);
}

Result<void> VisitCommand::connectCells(Context& context, VisitJob& job) const
{
    SY_ASSIGN(OpenBuses buses, busesOf(context, job.scale()));
    job.useBuses(std::move(buses));
    return job.connect({.capture = {context.stop()}});
}

Result<void> VisitCommand::captureAll(Context& context, VisitJob& job, const QString& kind) const
{
    SY_ASSIGN(RigControls* const rig, loadingRig(context, job.scale()));
    return JobDriver(context, job, rig).takeAll(kind);
}

} // namespace steelyard::cli
