#include "app/cli/lab/lab.h"
#include "app/cli/output.h"
#include "app/cli/scale/scale_options.h"
#include "core/jobs/lab/cell_report.h"
#include "ui/reports/report_files.h"

namespace steelyard::cli {
namespace {

class LabReportCommand final : public Command {
    [[nodiscard]] QString name() const override { return "lab report"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Show the verdicts of a run, and write its reports");
    }

    void declare(Options& options) override
    {
        options.text("RUN", id_, Tr::tr("Its id; the latest if not given"));
        declareReportFolder(options, folder_);
    }

    Result<Outcome> run(Context& context) override
    {
        return storedRun(context, id_).and_then([&](const LabRun& found) {
            return reportRun(context, found, folder_);
        });
    }

    QString id_;
    QString folder_;
};

} // namespace

void declareReportFolder(Options& options, QString& folder)
{
    options.output("--output", folder,
                   Tr::tr("A folder for each cell's report and data sheet, batch.pdf, batch.csv and readings.csv"));
}

Result<Outcome> reportRun(Context& context, const LabRun& run, const QString& folder)
{
    if (shouldWrite(context.common(), folder)) {
        SY_TRY(ui::saveLabReports(**context.store(), run, folder, ui::localPaper()));
    }
    const std::vector<CellOutcome> outcomes = outcomesOf(run);
    const bool sound = run.finished.isValid() &&
                       std::ranges::count(outcomes, Verdict::Failed, &CellOutcome::verdict) == 0 &&
                       std::ranges::all_of(run.cells, [](const LabCell& cell) { return cell.failure.isEmpty(); });
    return Outcome{toJson(run, outcomes), sectionText(batchSection(run, outcomes)), !sound};
}

CommandPointer labReportCommand()
{
    return std::make_unique<LabReportCommand>();
}

} // namespace steelyard::cli
