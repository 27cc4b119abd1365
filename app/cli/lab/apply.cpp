#include "app/cli/job_driver.h"
#include "app/cli/lab/lab.h"
#include "app/cli/lab/run_options.h"
#include "app/cli/lab/take_run.h"
#include "app/cli/output.h"
#include "app/cli/scale/scale_options.h"

#include <QJsonArray>

namespace steelyard::cli {
namespace {

class LabApplyCommand final : public Command {
    [[nodiscard]] QString name() const override { return "lab apply"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Show what tables would do for the cells of a finished run, and write them");
    }

    void declare(Options& options) override
    {
        stored_.declare(options);
        options.text("--cells", cells_,
                     Tr::tr("Their numbers in the run, as 1,3,8-12; if not given, all that tables would improve"));
        options.flag("--check", check_, Tr::tr("Then check them in the chamber, between the fitted points"));
    }

    [[nodiscard]] Result<std::vector<std::size_t>> picked(const std::vector<CellReview>& reviews) const
    {
        std::vector<std::size_t> cells;
        for (const QString& word : cells_.split(',', Qt::SkipEmptyParts)) {
            const std::size_t first = word.section('-', 0, 0).toUInt();
            const std::size_t last = word.contains('-') ? word.section('-', 1).toUInt() : first;
            if (first < 1 || last < first || last > reviews.size()) {
                return fail(ErrorKind::BadInput, Tr::tr("This run has the cells 1 to %1, and “%2” is not among them.")
                                                     .arg(QString::number(reviews.size()), word.left(40)));
            }
            for (std::size_t cell = first; cell <= last; ++cell) {
                cells.push_back(cell - 1);
            }
        }
        for (std::size_t cell = 0; cells_.isEmpty() && cell < reviews.size(); ++cell) {
            if (reviews[cell].worthWriting()) {
                cells.push_back(cell);
            }
        }
        if (cells.empty() && cells_.isEmpty()) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Tables would improve no cell of that run. %1").arg(reviews.front().obstacle).trimmed());
        }
        return cells;
    }

    static QJsonArray changesJson(const LabJob::Snapshot& now)
    {
        QJsonArray changes;
        for (const auto& [cell, change] : now.changes) {
            QJsonObject json = toJson(std::vector{change}).first().toObject();
            json.insert("cell", static_cast<int>(cell) + 1);
            json.insert("address", now.run->cells[cell].device.link.address);
            changes.append(json);
        }
        return changes;
    }

    static Outcome dryRun(const LabJob& job)
    {
        const GroupPreview preview = job.status().find("write")->preview.value_or(GroupPreview());
        const Consequences all = preview.consequences();
        Outcome outcome = tablesOutcome(job);
        for (const GroupPreview::Member& member : preview.members) {
            outcome.text += "\n\n" + member.name + '\n' + changesOutcome(*member.table, member.changes, {}).text;
        }
        std::ranges::for_each(all.notes, tell);
        outcome.text += '\n' + Tr::tr("Dry run: nothing was changed.");
        outcome.json.insert("dry_run", true);
        outcome.json.insert("needs_yes", all.needAgreement());
        outcome.json.insert("needs_break_seal", all.breaksSeal);
        outcome.json.insert("changes", changesJson(job.snapshot()));
        outcome.answerIsNo = false;
        return outcome;
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const std::unique_ptr<LabJob> job, stored_.openJob(context));
        const LabJob::Snapshot found = job->snapshot();
        if (!found.run->finished.isValid()) {
            return fail(ErrorKind::BadInput, Tr::tr("That run has not finished. “lab resume” goes on with it."));
        }
        SY_TRY(found.run->plan.checkGivesTables());
        if (!check_ && stored_.laboratory.statesParticulars()) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Operator, conditions and equipment are those of the check, so they need --check."));
        }
        SY_ASSIGN(const std::vector<std::size_t> cells, picked(*found.reviews));
        // The ports of the check are named now, since they too decide the clock.
        SY_ASSIGN(const OpenBuses buses, context.openBuses(check_ ? found.run->ports() : found.run->cellPorts()));
        job->pickCells(cells, buses);
        JobDriver driver(context, *job);
        SY_TRY(driver.take("review"));
        if (context.common().dryRun) {
            return dryRun(*job);
        }
        SY_TRY(driver.take("write"));
        const QJsonArray changes = changesJson(job->snapshot());
        tell(Tr::tr("The tables are written and read back. Settings changed: %1.").arg(changes.size()));
        if (check_) {
            SY_TRY(takeLabCheck(context, *job, false));
        } else if (!job->status().finished) {
            tell(Tr::tr("They are not confirmed yet. “lab resume %1” checks them in the chamber.").arg(found.run->id));
        }
        Outcome outcome = tablesOutcome(*job);
        outcome.json.insert("changes", changes);
        outcome.answerIsNo = check_ && std::ranges::any_of(cells, [run = job->snapshot().run](std::size_t cell) {
                                 return !run->cells[cell].check.value_or(TableCheck()).confirmed;
                             });
        return outcome;
    }

    StoredRunOptions stored_;
    QString cells_;
    bool check_ = false;
};

} // namespace

CommandPointer labApplyCommand()
{
    return std::make_unique<LabApplyCommand>();
}

} // namespace steelyard::cli
