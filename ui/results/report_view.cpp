#include "ui/results/report_view.h"

#include "core/base/enums.h"
#include "core/jobs/lab/cell_report.h"
#include "core/jobs/scale/scale_records.h"
#include "core/tables/cell_tables.h"
#include "ui/import/file_drop.h"
#include "ui/import/import_dialog.h"
#include "ui/reports/report_files.h"
#include "ui/results/section_view.h"
#include "ui/results/verdict_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>

namespace steelyard::ui {

ReportDialog::ReportDialog(Workspace& workspace, const QString& title, QWidget* parent)
    : WorkDialog(workspace, title, parent)
{
    resizeInLetters(this, 150, 47);
    body()->addStretch();
    const auto write = [this, &store = workspace.services().store](const QString& path) {
        run(
            [&store, path, report = *report_](const std::stop_token& stop) {
                Report headed = report;
                headed.company = loadCompany(store).value_or(Company());
                return saveReport(headed, path, localPaper(), stop);
            },
            [this, path] { banner().showNotice(tr("Saved as %1.").arg(path)); });
    };
    addButtons({makeButton("saveReport", tr("&Save…"), [this, write] {
        report_ ? askFileToSave(this, tr("Save the report"), "PDF (*.pdf);;CSV (*.csv);;JSON (*.json)",
                                report_->id + ".pdf", write)
                : banner().showTrouble(tr("Open a table first."));
    })});
}

void ReportDialog::withdraw()
{
    report_.reset();
    delete std::exchange(view_, nullptr);
}

void ReportDialog::present(const Report& report)
{
    withdraw();
    report_ = report;
    view_ = new QWidget;
    auto* verdict = new VerdictView;
    verdict->present(report.verdict.value_or(Verdict::Incomplete), report.verdictBasis);
    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(report.title);
    for (const ReportSection& section : report.sections) {
        if (!section.rows.empty() || section.plot || section.deck) {
            auto* part = new SectionView("section");
            part->present(section);
            tabs->addTab(part, section.heading);
        }
    }
    auto* layout = new QVBoxLayout(view_);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(verdict);
    layout->addWidget(tabs, 1);
    body()->addWidget(view_, 1);
}

CellTableDialog::CellTableDialog(Workspace& workspace, QWidget* parent)
    : ReportDialog(workspace, tr("Judge a table"), parent)
{
    auto* fields = new Fields(
        tr("Columns of load and reading, and perhaps temperature and time, with the rows in the order taken."));
    QComboBox* const accuracy = fields->addChoice("class", tr("&Class"), {});
    accuracy->addItems(enumNames(CellClass()));
    accuracy->setCurrentIndex(static_cast<int>(CellClass::C));
    const NumberField intervals = fields->addNumber("intervals", tr("&Intervals"), "3000");
    const NumberField vmin =
        fields->addNumber("vmin", "&vmin", {}, tr("The smallest interval, in the unit of the loads"));
    QComboBox* const unit =
        fields->addChoice("unit", tr("&Unit of the loads and of vmin"), {{tr("As in the table"), QString()}});
    for (const QString& symbol : loadUnits()) {
        unit->addItem(symbol, symbol);
    }
    const auto rating = [=]() -> Result<CellRating> {
        CellRating typed{static_cast<CellClass>(accuracy->currentIndex())};
        SY_ASSIGN(typed.intervals, intervals.whole());
        SY_ASSIGN(typed.vmin, vmin.number());
        return typed.check().map([&] { return typed; });
    };
    QPushButton* const judge = makeButton("judge", tr("&Judge"), [=, this] {
        withdraw();
        run(
            [wanted = rating(), table = table_, name = tableName_,
             loadUnit = Unit(unit->currentData().toString())](const std::stop_token&) -> Result<Report> {
                SY_TRY(Result<CellRating>(wanted));
                SY_ASSIGN(const CellReadings readings, cellReadingsOf(*table, loadUnit));
                SY_ASSIGN(const CellAnalysis analysis, CellAnalysis::of(readings, *wanted));
                return tableReport(name, analysis, *wanted);
            },
            [this](const Report& report) { present(report); });
    });
    judge->setEnabled(false);
    const auto importPage = [=, this]() -> ImportPage& {
        return ImportDialog::askForTable(
            this->workspace(), this, TableKind::CellTest, [=, this](const Table& table, const ImportSource& source) {
                withdraw();
                table_ = std::make_shared<Table>(table);
                tableName_ = QFileInfo(source.name()).completeBaseName();
                setWindowTitle(source.name());
                judge->setEnabled(true);
                rating() ? judge->click()
                         : banner().showAdvice(tr("The table is read. Now give the cell's rating, and choose Judge."));
            });
    };
    const auto openFile = [importPage](const QString& path) { importPage().openFile(path); };
    FileDrop::allow(this, openFile);
    addButtons({makeButton("openTable", tr("&Open…"),
                           [=, this] { askFileToOpen(this, tr("Open a table"), tableFilter(), {}, openFile); }),
                makeButton("pasteTable", tr("&Paste"), [importPage] { importPage().paste(); }), judge});
    body()->insertWidget(0, fields);
}

} // namespace steelyard::ui
