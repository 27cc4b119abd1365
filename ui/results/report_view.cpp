#include "ui/results/report_view.h"

#include "core/base/enums.h"
#include "core/jobs/lab/table_outcomes.h"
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
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QStackedWidget>

namespace steelyard::ui {

namespace {

ReportSection withFactsAsTable(ReportSection section)
{
    if (section.rows.empty() && !section.plot) {
        section.headers = {ReportDialog::tr("Item"), ReportDialog::tr("Value")};
        for (const auto& [name, value] : std::exchange(section.facts, {})) {
            if (!value.isEmpty()) {
                section.rows.push_back({name, value});
            }
        }
    }
    return section;
}

} // namespace

ReportDialog::ReportDialog(Workspace& workspace, const QString& title, QWidget* parent)
    : WorkDialog(workspace, title, parent)
{
    resizeInLetters(this, 190, 47);
    resize(size().boundedTo(screen()->availableSize() - QSize(40, 70)));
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
                : banner().showTrouble(tr("There is no report to save yet."));
    })});
}

void ReportDialog::withdraw()
{
    report_.reset();
    delete std::exchange(view_, nullptr);
}

void ReportDialog::present(const Report& report, const QString& heading)
{
    withdraw();
    report_ = report;
    view_ = new QWidget;
    auto* layout = new QVBoxLayout(view_);
    layout->setContentsMargins(0, 0, 0, 0);
    if (report.verdict) {
        auto* verdict = new VerdictView;
        verdict->present(*report.verdict, report.verdictBasis);
        layout->addWidget(verdict);
    }
    auto* headings = new QListWidget;
    headings->setObjectName("reportParts");
    headings->setAccessibleName(report.title);
    headings->setWordWrap(true);
    headings->setFixedWidth(30 * fontMetrics().averageCharWidth());
    auto* parts = new QStackedWidget;
    for (const ReportSection& section : report.sections) {
        auto* part = new SectionView("section");
        part->present(withFactsAsTable(section));
        parts->addWidget(part);
        headings->addItem(section.heading);
    }
    connect(headings, &QListWidget::currentRowChanged, parts, &QStackedWidget::setCurrentIndex);
    const auto first = std::ranges::find_if(report.sections, [&](const ReportSection& section) {
        return heading.isEmpty() ? !section.rows.empty() : section.heading == heading;
    });
    headings->setCurrentRow(first != report.sections.end() ? static_cast<int>(first - report.sections.begin()) : 0);
    layout->addLayout(makeRow({headings, parts}), 1);
    body()->addWidget(view_, 1);
    if (focusWidget() == nullptr) {
        headings->setFocus();
    }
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
    cell_ = new QComboBox;
    cell_->setObjectName("tableCell");
    cell_->setAccessibleName(tr("Cell"));
    pass_ = new QComboBox;
    pass_->setObjectName("tablePass");
    pass_->setAccessibleName(tr("Pass"));
    cell_->hide();
    pass_->hide();
    const auto rating = [=]() -> Result<CellRating> {
        CellRating typed{static_cast<CellClass>(accuracy->currentIndex())};
        SY_ASSIGN(typed.intervals, intervals.whole());
        SY_ASSIGN(typed.vmin, vmin.number());
        return typed.check().map([&] { return typed; });
    };
    QPushButton* const judge = makeButton("judge", tr("&Judge"), [=, this] {
        withdraw();
        TableSelection selection{Unit(unit->currentData().toString()), cell_->currentData().toString()};
        if (pass_->currentData().isValid()) {
            selection.pass = static_cast<TestPass>(pass_->currentData().toInt());
        }
        run(
            [wanted = rating(), table = table_, name = tableName_,
             selection](const std::stop_token&) -> Result<Report> {
                SY_TRY(Result<CellRating>(wanted));
                SY_ASSIGN(const JudgedTable judged, JudgedTable::of(*table, *wanted, selection));
                return judged.report(name);
            },
            [this](const Report& report) { present(report); });
    });
    judge->setEnabled(false);
    connect(cell_, &QComboBox::activated, judge, &QPushButton::click);
    connect(pass_, &QComboBox::activated, judge, &QPushButton::click);
    const auto importPage = [=, this]() -> ImportPage& {
        return ImportDialog::askForTable(
            this->workspace(), this, TableKind::CellTest, [=, this](const Table& table, const ImportSource& source) {
                withdraw();
                table_ = std::make_shared<Table>(table);
                offerCells(table);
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
    body()->insertLayout(1, makeRow({cell_, pass_, nullptr}));
    setTabOrder(unit, cell_);
    setTabOrder(cell_, pass_);
}

void CellTableDialog::offerCells(const Table& table)
{
    const std::map<TestPass, QString> passNames{{TestPass::Before, tr("Before the tables")},
                                                {TestPass::After, tr("After the tables")},
                                                {TestPass::Corrected, tr("Corrected, not in the device")}};
    const std::vector<CellTable> cells = cellTablesOf(table);
    cell_->clear();
    cell_->addItem(tr("All cells, each judged apart"));
    for (const CellTable& cell : cells) {
        cell_->addItem(tr("Cell %1").arg(cell.name()), cell.name());
    }
    pass_->clear();
    pass_->addItem(tr("The pass that decides"));
    for (const auto& [pass, name] : passNames) {
        if (std::ranges::any_of(cells, [pass = pass](const CellTable& cell) { return cell.passes.contains(pass); })) {
            pass_->addItem(name, static_cast<int>(pass));
        }
    }
    cell_->setVisible(cells.size() > 1);
    pass_->setVisible(pass_->count() > 2);
}

} // namespace steelyard::ui
