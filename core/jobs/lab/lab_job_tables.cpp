// The steps of a LabJob that follow its run: reviewing tables, writing them and checking them.
#include "core/base/tr.h"
#include "core/jobs/lab/lab_job.h"
#include "core/jobs/lab/table_check.h"

namespace steelyard {
namespace {

QString tallyOfChecks(const LabRun& run)
{
    std::map<QString, int> counts;
    for (const LabCell& cell : run.cells) {
        if (cell.written) {
            ++counts[tablesStateText(cell)];
        }
    }
    QStringList parts;
    std::ranges::transform(counts, std::back_inserter(parts),
                           [](const auto& each) { return QString("%1: %2").arg(each.first).arg(each.second); });
    return parts.join(", ");
}

} // namespace

void LabJob::pickCells(std::vector<std::size_t> cells, OpenBuses buses)
{
    std::ranges::sort(cells);
    cells.erase(std::ranges::unique(cells).begin(), cells.end());
    picked_ = std::move(cells);
    cellBuses_ = std::move(buses);
}

Result<TableWriting> LabJob::planTables(const std::stop_token& stop) const
{
    if (picked_.empty()) {
        return fail(ErrorKind::BadInput, Tr::tr("Pick at least one cell."));
    }
    TableWriting writing(store());
    const auto add = [&](std::size_t cell) -> Result<void> {
        const ScaleCell& device = run_->cells[cell].device;
        if (const QString& obstacle = reviews_->at(cell).obstacle; !obstacle.isEmpty()) {
            return fail(ErrorKind::BadInput, obstacle);
        }
        if (!cellBuses_.contains(device.port)) {
            return fail(ErrorKind::PortMissing, Tr::tr("The port %1 is not open.").arg(device.port));
        }
        SY_ASSIGN(const Family* const family, findFamily(families_, device.protocol));
        SY_ASSIGN(const std::shared_ptr<Session> session,
                  Session::open(*cellBuses_.at(device.port), *family, device.link, device.serial, stop));
        return writing.add(*run_, cell, session, stop);
    };
    for (const std::size_t cell : picked_) {
        if (cell >= run_->cells.size()) {
            return fail(ErrorKind::BadInput, Tr::tr("This run has the cells 1 to %1.").arg(run_->cells.size()));
        }
        SY_TRY(add(cell).map_error([&](const Error& error) {
            return Error{error.kind,
                         Tr::tr("Cell %1, %2: %3 Nothing was written.")
                             .arg(QString::number(cell + 1), run_->cells[cell].device.describe(), error.message)};
        }));
    }
    return writing;
}

Result<void> LabJob::previewTables(const std::stop_token& stop)
{
    writePreview_.reset();
    SY_TRY(reload());
    SY_ASSIGN(const TableWriting writing, planTables(stop));
    writePreview_ = writing.preview();
    changes_ = writing.plannedChanges();
    return {};
}

// The preview may be old by now, so the cells are asked again.
Result<void> LabJob::writePreviewed(const JobStep& step, const JobControl& control)
{
    SY_ASSIGN(const std::unique_ptr<QLockFile> lock, lockRun(store(), run_->id));
    SY_TRY(reload());
    SY_ASSIGN(const TableWriting writing, planTables(control.stop()));
    writePreview_ = writing.preview();
    if (writePreview_->consequences().notes != step.consequences().notes) {
        return fail(ErrorKind::NeedsConsent, Tr::tr("Something has changed since the preview. Read it again."));
    }
    LabRun run = *run_;
    const Clock& clock = cellBuses_.begin()->second->clock();
    const QDateTime now = utcOn(clock, clock.now());
    const Result<std::vector<CellChange>> written =
        writing.carryOut(run, control.consent, run.simulated ? std::max(now, run.latestTime().addSecs(1)) : now);
    writePreview_.reset();
    cellBuses_.clear();
    Result<void> saved = run.save(store());
    adopt(std::move(run));
    SY_ASSIGN(changes_, Result<std::vector<CellChange>>(written));
    return saved;
}

Result<void> LabJob::takeCheck(const JobControl& control)
{
    SY_TRY(reload());
    if (!awaitsCheck(*run_)) {
        return {};
    }
    LabRun check = pendingCheck(*run_);
    if (checkParticulars_ && check.step == 0) {
        // The equipment is the run's, unless it has been stated anew.
        const std::vector<LabEquipment> ofRun = std::exchange(check.particulars, *checkParticulars_).equipment;
        if (check.particulars.equipment.empty()) {
            check.particulars.equipment = ofRun;
        }
    }
    SY_TRY(check.check());
    LabSurroundings around = around_;
    // Those who attend see the check as more steps of the run, with the run's own cells.
    around.progress = [this, places = placesInRun(*run_, check), before = elapsed_,
                       steps = static_cast<int>(run_->plan.steps().size())](const LabProgress& own) {
        LabProgress now = own;
        now.step += steps;
        now.elapsed += before;
        now.activity = Tr::tr("Check of the tables, %1").arg(own.activity);
        now.departures.assign(run_->cells.size(), std::nullopt);
        for (std::size_t cell = 0; cell < own.departures.size(); ++cell) {
            now.departures.at(places[cell]) = own.departures[cell];
        }
        around_.progress(now);
    };
    Result<void> taken =
        withRunner(check, around, control.stop(), [&](LabRunner& runner, const Consequences& foreseen) {
            std::ranges::for_each(foreseen.notes, around_.notice);
            return runner.go(control.consent, control.stop()).and_then([&] {
                return LabRun::load(store(), run_->id).and_then([&](LabRun latest) {
                    relocate(latest);
                    concludeCheck(latest, runner.run());
                    return latest.save(store());
                });
            });
        });
    SY_TRY(reload());
    return taken;
}

std::vector<JobStep> LabJob::tableSteps() const
{
    using enum JobStep::State;
    const bool anyWritten =
        std::ranges::any_of(run_->cells, [](const LabCell& cell) { return cell.written.has_value(); });
    const bool pending = awaitsCheck(*run_);
    JobStep review{.key = "review",
                   .title = Tr::tr("Review tables"),
                   .instruction = Tr::tr("Tick the cells that are to get their tables. You will see a preview first."),
                   .action = Tr::tr("Preview"),
                   .state = writePreview_ || anyWritten ? Done : Open};
    JobStep write{.key = "write",
                  .title = Tr::tr("Write tables"),
                  .instruction = Tr::tr("These tables change how the cells weigh. Read the preview, and write them."),
                  .action = Tr::tr("Write"),
                  .state = writePreview_ ? Open : Locked,
                  .optional = writePreview_.has_value(),
                  .repeatable = false,
                  .preview = writePreview_};
    if (!writePreview_ && anyWritten) {
        write.state = Done;
        write.instruction = Tr::tr("The tables have been written.");
    }
    JobStep confirm{.key = "confirm",
                    .title = Tr::tr("Check tables"),
                    .instruction = Tr::tr("With the cells in the chamber, check the tables between the fitted points."),
                    .action = Tr::tr("Start"),
                    .state = pending && !writePreview_ && !untrustedPrograms_ ? Open : Locked,
                    .repeatable = false};
    JobStep outcome{.key = "outcome",
                    .title = Tr::tr("Outcome"),
                    .instruction = tallyOfChecks(*run_),
                    .result = tallyOfChecks(*run_)};
    if (anyWritten && !pending && !writePreview_) {
        confirm.state = outcome.state = Done;
        confirm.instruction = Tr::tr("The check has finished.");
    }
    return {review, write, confirm, outcome};
}

} // namespace steelyard
