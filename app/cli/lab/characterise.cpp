#include "app/cli/lab/lab.h"
#include "app/cli/output.h"
#include "app/cli/scale/scale_options.h"
#include "app/cli/table_options.h"
#include "core/base/enums.h"
#include "core/jobs/lab/table_outcomes.h"
#include "ui/reports/report_files.h"

#include <QFileInfo>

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
        options.text("--cell", cell_, Tr::tr("Only this cell of the table, by its label or serial number"));
        options.text("--pass", pass_,
                     Tr::tr("Only this pass of a run's readings: before, after or corrected-not-in-device"));
        options.output("--output", path_, Tr::tr("A file whose name ends in .pdf, .csv or .json"));
    }

    Result<Outcome> run(Context& context) override
    {
        CellRating rating{.intervals = *intervals_, .vmin = *vmin_, .fraction = fraction_.value_or(0.7)};
        SY_ASSIGN(rating.accuracy, enumNamed<CellClass>(accuracy_));
        SY_TRY(rating.check());
        TableSelection selection{.cell = cell_};
        if (!unit_.isEmpty()) {
            SY_ASSIGN(selection.loadUnit, Unit::ofLoad(unit_));
        }
        if (!pass_.isEmpty()) {
            SY_ASSIGN(selection.pass, enumNamed<TestPass>(pass_));
        }
        SY_ASSIGN(const Table table, table_.read(context, TableKind::CellTest));
        SY_ASSIGN(const JudgedTable judged, JudgedTable::of(table, rating, selection));
        const Report report = judged.report(QFileInfo(table_.path).fileName());
        if (shouldWrite(context.common(), path_)) {
            SY_TRY(ui::saveReport(report, path_, ui::localPaper()));
        }
        QStringList parts;
        std::transform(report.sections.begin() + 1, report.sections.end(), std::back_inserter(parts), sectionText);
        return Outcome{judged.toJson(),
                       (parts << verdictText(*report.verdict) + ". " + report.verdictBasis).join("\n\n"),
                       judged.verdict() == Verdict::Failed};
    }

    TableOptions table_;
    QString accuracy_;
    std::optional<int> intervals_;
    std::optional<double> vmin_;
    QString unit_;
    std::optional<double> fraction_;
    QString cell_;
    QString pass_;
    QString path_;
};

} // namespace

CommandPointer characteriseCommand()
{
    return std::make_unique<CharacteriseCommand>();
}

} // namespace steelyard::cli
