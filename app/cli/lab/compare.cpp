#include "app/cli/lab/lab.h"
#include "app/cli/output.h"
#include "app/cli/scale/scale_options.h"
#include "core/jobs/lab/cell_history.h"
#include "core/jobs/scale/scale_records.h"
#include "ui/reports/report_files.h"

#include <QJsonArray>

namespace steelyard::cli {
namespace {

class LabCompareCommand final : public Command {
    [[nodiscard]] QString name() const override { return "lab compare"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Compare one cell's runs over time"); }

    void declare(Options& options) override
    {
        options.text("SERIAL", serial_, Tr::tr("The cell's serial number; without it, the cells are listed"));
        options.text("--protocol", protocol_, Tr::tr("Its protocol, where two cells have that number"));
        options.output("--output", path_, Tr::tr("A file whose name ends in .pdf, .csv or .json"));
    }

    static Outcome listing(const std::vector<TestedCell>& cells)
    {
        QJsonArray list;
        std::vector<QStringList> rows{{Tr::tr("Serial number"), Tr::tr("Protocol"), Tr::tr("Cell"), Tr::tr("Runs")}};
        for (const TestedCell& cell : cells) {
            list.append(QJsonObject{{"serial", cell.identity.serial},
                                    {"protocol", cell.identity.protocol},
                                    {"runs", QJsonArray::fromStringList(cell.runs)}});
            rows.push_back(
                {cell.identity.serial, cell.identity.protocol, cell.name, QString::number(cell.runs.size())});
        }
        return {{{"cells", list}},
                cells.empty() ? Tr::tr("No cell with a serial number has been in a run.") : columns(rows),
                cells.empty()};
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(std::vector<TestedCell> cells, testedCells(*store));
        std::erase_if(cells, [this](const TestedCell& cell) {
            return (!serial_.isEmpty() && cell.identity.serial != serial_) ||
                   (!protocol_.isEmpty() && cell.identity.protocol != protocol_);
        });
        if (serial_.isEmpty()) {
            return path_.isEmpty() ? Result<Outcome>(listing(cells))
                                   : fail(ErrorKind::BadInput, Tr::tr("--output needs a cell's serial number."));
        }
        if (cells.size() > 1) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Cells of %1 and of %2 have that number. Say which with --protocol.")
                            .arg(cells[0].identity.protocol, cells[1].identity.protocol));
        }
        SY_ASSIGN(const CellHistory history, CellHistory::of(*store, cells.empty() ? LabCellIdentity{protocol_, serial_}
                                                                                   : cells.front().identity));
        Report report = history.report();
        if (shouldWrite(context.common(), path_)) {
            SY_ASSIGN(report.company, loadCompany(*store));
            SY_TRY(ui::saveReport(report, path_, ui::localPaper()));
        }
        return Outcome{history.toJson(), sectionText(report.sections.front())};
    }

    QString serial_;
    QString protocol_;
    QString path_;
};

} // namespace

CommandPointer labCompareCommand()
{
    return std::make_unique<LabCompareCommand>();
}

} // namespace steelyard::cli
