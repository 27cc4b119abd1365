#include "app/cli/job_driver.h"
#include "app/cli/output.h"
#include "app/cli/posix_console.h"
#include "app/cli/scale/scale_options.h"
#include "core/base/enums.h"
#include "core/jobs/lab/cell_report.h"
#include "core/jobs/lab/lab_job.h"
#include "core/tables/cell_tables.h"
#include "protocols/registry/families.h"
#include "ui/reports/report_files.h"

#include <QFileInfo>
#include <QJsonArray>

namespace steelyard::cli {
namespace {

class CharacteriseCommand final : public Command {
    [[nodiscard]] QString name() const override { return "characterise"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Judge a cell by OIML R 60, from a table in the order taken");
    }

    void declare(Options& options) override
    {
        table_.declare(options, "TABLE", Need::Required);
        options.text("--class", accuracy_, enumNames(CellClass()).join(", "), Need::Required);
        options.whole("--intervals", intervals_, Tr::tr("The number of intervals, n"), Need::Required);
        options.number("--vmin", vmin_, Tr::tr("The smallest interval, in the unit of the loads"), Need::Required);
        options.text("--unit", unit_, Tr::tr("The unit to convert the loads to; that of their column if not given"));
        options.number("--p", fraction_, Tr::tr("The cell's share of the limit; 0.7 if not given"));
        options.output("--output", path_, Tr::tr("A file whose name ends in .pdf, .csv or .json"));
    }

    Result<Outcome> run(Context& context) override
    {
        CellRating rating{.intervals = *intervals_, .vmin = *vmin_, .fraction = fraction_.value_or(0.7)};
        SY_ASSIGN(rating.accuracy, enumNamed<CellClass>(accuracy_));
        SY_TRY(rating.check());
        Unit unit;
        if (!unit_.isEmpty()) {
            SY_ASSIGN(unit, Unit::ofLoad(unit_));
        }
        SY_ASSIGN(const Table table, table_.read(context, TableKind::CellTest));
        SY_ASSIGN(const CellReadings readings, cellReadingsOf(table, unit));
        SY_ASSIGN(const CellAnalysis analysis, CellAnalysis::of(readings, rating));
        const Report report = tableReport(QFileInfo(table_.path).fileName(), analysis, rating);
        if (shouldWrite(context.common(), path_)) {
            SY_TRY(ui::saveReport(report, path_, ui::localPaper()));
        }
        QStringList parts;
        std::transform(report.sections.begin() + 1, report.sections.end(), std::back_inserter(parts), sectionText);
        return Outcome{analysis.toJson(),
                       (parts << verdictText(*report.verdict) + ". " + report.verdictBasis).join("\n\n"),
                       analysis.verdict.judgement.anyFailed()};
    }

    TableOptions table_;
    QString accuracy_;
    std::optional<int> intervals_;
    std::optional<double> vmin_;
    QString unit_;
    std::optional<double> fraction_;
    QString path_;
};

class LabPlanCommand final : public Command {
    [[nodiscard]] QString name() const override { return "lab plan"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Write a test plan from a template, to edit and run");
    }

    void declare(Options& options) override
    {
        options.text("TEMPLATE", kind_, enumNames(PlanTemplate()).join(", "), Need::Required);
        options.number("--capacity", capacity_, Tr::tr("The greatest load, in --unit"), Need::Required);
        options.text("--unit", unit_, Tr::tr("That of the loads and of vmin; kg if not given"));
        options.output("--output", path_, Tr::tr("The file to write"), Need::Required);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const PlanTemplate kind, enumNamed<PlanTemplate>(kind_));
        const TestPlan plan = TestPlan::from(kind, *capacity_, Unit(unit_));
        if (!shouldWrite(context.common(), path_)) {
            SY_TRY(plan.check());
            return Outcome{{{"file", path_}, {"dry_run", true}}};
        }
        SY_TRY(plan.save(path_));
        return Outcome{{{"file", path_}}, Tr::tr("Saved as %1.").arg(path_)};
    }

    QString kind_;
    std::optional<double> capacity_;
    QString unit_ = "kg";
    QString path_;
};

class LabReportCommand : public Command {
public:
    [[nodiscard]] QString name() const override { return "lab report"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Show the verdicts of a run, and write its reports");
    }

    void declare(Options& options) override
    {
        options.text("RUN", id_, Tr::tr("Its id; the latest if not given"));
        declareOutput(options);
    }

    Result<Outcome> run(Context& context) override
    {
        return stored(context).and_then([&](const LabRun& found) { return conclude(context, found); });
    }

protected:
    void declareOutput(Options& options)
    {
        options.output("--output", folder_, Tr::tr("A folder for each cell's PDF and the batch's CSV"));
    }

    Result<LabRun> stored(Context& context) const
    {
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const std::vector<LabRun> all, LabRun::all(*store));
        return all.empty() ? fail(ErrorKind::BadInput, Tr::tr("There is no run yet."))
                           : LabRun::load(*store, id_.isEmpty() ? all.front().id : id_);
    }

    Result<Outcome> conclude(Context& context, const LabRun& run) const
    {
        if (shouldWrite(context.common(), folder_)) {
            SY_TRY(ui::saveLabReports(**context.store(), run, folder_, ui::localPaper()));
        }
        const std::vector<CellOutcome> outcomes = outcomesOf(run);
        const bool sound = run.finished.isValid() &&
                           std::ranges::count(outcomes, Verdict::Failed, &CellOutcome::verdict) == 0 &&
                           std::ranges::all_of(run.cells, [](const LabCell& cell) { return cell.failure.isEmpty(); });
        return Outcome{toJson(run, outcomes), sectionText(batchReport(run, outcomes).sections.front()), !sound};
    }

private:
    QString id_;
    QString folder_;
};

class LabResumeCommand : public LabReportCommand {
public:
    [[nodiscard]] QString name() const override { return "lab resume"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Go on with a run that was stopped or cut off"); }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const LabRun found, stored(context));
        LabJob job(allFamilies(), **context.store());
        SY_TRY(job.openRun(found.id));
        return take(context, job);
    }

protected:
    // The job's cells must have been chosen.
    Result<Outcome> take(Context& context, LabJob& job) const
    {
        const std::shared_ptr<const LabRun> chosen = job.snapshot().run;
        SY_ASSIGN(const OpenBuses buses, context.openBuses(chosen->ports()));
        job.equip({buses, context.ports().rigOf(chosen->ports().front())});
        job.attend(surroundings());
        std::ranges::for_each(job.snapshot().briefing, tell);
        if (context.common().dryRun) {
            return describeSteps(job);
        }
        if (job.status().finished) {
            return fail(ErrorKind::BadInput, Tr::tr("That run has finished."));
        }
        JobDriver driver(context, job);
        SY_TRY(driver.takeUntil("run"));
        // The consent comes first, since a run that is refused cannot be resumed.
        SY_TRY(context.consent(job.status().find("run")->consequences()));
        tell(Tr::tr("If this is cut off, “lab resume %1” goes on.").arg(chosen->id));
        SY_TRY(driver.take("run"));
        return conclude(context, *job.snapshot().run);
    }

private:
    static Outcome describeSteps(const LabJob& job)
    {
        const TestPlan plan = job.snapshot().plan.value();
        QStringList steps;
        std::ranges::transform(plan.steps(), std::back_inserter(steps),
                               [&](const LabStep& step) { return plan.describe(step); });
        const JobStatus status = job.status();
        if (const JobStep* const programs = status.find("programs")) {
            std::ranges::for_each(programs->warning.notes, tell);
        }
        return {{{"dry_run", true},
                 {"steps", QJsonArray::fromStringList(steps)},
                 {"tasks", QJsonArray::fromStringList(job.personsTasks())}},
                steps.join('\n')};
    }

    static LabSurroundings surroundings()
    {
        LabSurroundings around{.notice = tell};
        around.confirm = [](const QString& instruction, const std::stop_token& stop) -> Result<void> {
            tell(Tr::tr("%1, then press Enter.").arg(instruction));
            if (readInputLine(stop)) {
                return {};
            }
            return stop.stop_requested() ? cancelled()
                                         : fail(ErrorKind::BadInput,
                                                Tr::tr("The input ended before the last load. No cell was changed."));
        };
        around.progress = [last = LabProgress()](const LabProgress& now) mutable {
            if (now.activity != last.activity) {
                tell(Tr::tr("%1 (about %2 left)").arg(now.activity, hoursText(now.left)));
            }
            if (now.prompt != last.prompt && !now.prompt.isEmpty()) {
                tell(now.prompt + '.');
            }
            last = now;
        };
        return around;
    }
};

class LabRunCommand final : public LabResumeCommand {
    [[nodiscard]] QString name() const override { return "lab run"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Take the cells on one or more ports through a test plan");
    }

    void declare(Options& options) override
    {
        options.input("PLAN", path_, Tr::tr("Its file"), Need::Required);
        options.list("--port", ports_, Tr::tr("Where its cells are"), Need::Required);
        options.text("--protocol", protocol_, protocolChoices());
        options.whole("--baud", scan_.baud, Tr::tr("Only at this rate, in bit/s"));
        options.text("--thermometer", thermometer_,
                     Tr::tr("A device that gives the temperature, as PORT,PROTOCOL[,ADDRESS[,BAUD]]"));
        options.text("--reference", reference_, Tr::tr("A cell whose weight is the load, in the same form"));
        declareOutput(options);
    }

    static Result<std::optional<ScaleCell>> helper(Context& context, const QString& place)
    {
        if (place.isEmpty()) {
            return std::nullopt;
        }
        SY_ASSIGN(const DeviceOptions device, DeviceOptions::parse(place));
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device));
        return ScaleCell{device.port, session->family().info().protocol, session->link(), session->identity().model,
                         session->identity().serial};
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const TestPlan plan, TestPlan::load(path_));
        SY_ASSIGN(const Families families, familiesNamed(protocol_));
        QStringList all = ports_ + QStringList{thermometer_.section(',', 0, 0), reference_.section(',', 0, 0)};
        all.removeAll(QString());
        SY_ASSIGN(const OpenBuses buses, context.openBuses(all));
        SY_ASSIGN(const Store* const store, context.store());
        LabJob job(allFamilies(), *store);
        job.keepNoDraft();
        job.choosePlan(plan);
        ports_.removeDuplicates();
        for (const QString& port : ports_) {
            Bus& bus = *buses.at(port);
            SY_TRY(job.offerThoseOn(bus, families, scan_,
                                    {.capture = {context.stop()}, .scan = context.scanObserver(bus)}));
        }
        SY_ASSIGN(const std::optional<ScaleCell> thermometer, helper(context, thermometer_));
        SY_ASSIGN(const std::optional<ScaleCell> reference, helper(context, reference_));
        job.chooseBatch({job.snapshot().offered, thermometer, reference});
        JobDriver driver(context, job);
        SY_TRY(driver.take("plan"));
        SY_TRY(driver.take("cells"));
        return take(context, job);
    }

    QString path_;
    QStringList ports_;
    QString protocol_;
    ScanOptions scan_;
    QString thermometer_;
    QString reference_;
};

} // namespace

std::vector<CommandPointer> labCommands()
{
    return commandsOf<CharacteriseCommand, LabPlanCommand, LabRunCommand, LabResumeCommand, LabReportCommand>();
}

} // namespace steelyard::cli
