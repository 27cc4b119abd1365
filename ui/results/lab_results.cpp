#include "ui/results/lab_results.h"

#include "core/base/enums.h"
#include "ui/reports/report_files.h"
#include "ui/results/cell_history_dialog.h"
#include "ui/results/report_view.h"
#include "ui/results/section_view.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::ui {

LabResults::LabResults(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), figure_(new QComboBox), batch_(new SectionView("batch"))
{
    figure_->setAccessibleName(tr("Figure"));
    for (const FigureColumn& column : figureColumns()) {
        figure_->addItem(column.label, column.key);
    }
    figure_->setCurrentIndex(figure_->findData("zero_drift"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    auto* verdicts = new QHBoxLayout;
    verdicts->setSpacing(3 * fontMetrics().height());
    for (const Verdict verdict : {Verdict::Passed, Verdict::Failed, Verdict::Incomplete}) {
        QLabel* const tally = tallies_[verdict] = new QLabel;
        tally->setObjectName("tally-" + nameOf(verdict));
        scaleFont(tally, 2.4, true);
        verdicts->addWidget(tally);
    }
    verdicts->addStretch();
    verdicts->addWidget(makeButton("saveReports", tr("Save &all reports…"), [this] { saveAll(); }));
    layout->addLayout(verdicts);
    layout->addLayout(makeRow(
        {figure_, nullptr, makeButton("showCell", tr("Show this cell's &report…"), [this] { showCell(cellReport); }),
         makeButton("showSheet", tr("&Data sheet…"), [this] { showCell(dataSheet); }),
         makeButton("showReadings", tr("Its readin&gs…"), [this] { showCell(cellReport, Tr::tr("Readings")); }),
         makeButton("compareRuns", tr("Co&mpare its runs…"), [this] { compareCell(); })}));
    layout->addWidget(batch_, 1);
    connect(figure_, &QComboBox::activated, this, &LabResults::showFigure);
    connect(batch_->table(), &QTreeWidget::itemDoubleClicked, this, [this] { showCell(cellReport); });
}

void LabResults::present(std::shared_ptr<const LabRun> run, std::shared_ptr<const std::vector<CellOutcome>> outcomes)
{
    constexpr int verdictColumn = 2;
    run_ = std::move(run);
    outcomes_ = std::move(outcomes);
    const std::map<Verdict, std::pair<QString, Tone>> marks{{Verdict::Passed, {"✓", Tone::Good}},
                                                            {Verdict::Failed, {"✗", Tone::Bad}},
                                                            {Verdict::Incomplete, {"?", Tone::Caution}}};
    for (const auto& [verdict, tally] : tallies_) {
        const auto count = std::ranges::count(*outcomes_, verdict, &CellOutcome::verdict);
        tally->setText(QString("%1 %2: %3").arg(marks.at(verdict).first, verdictText(verdict)).arg(count));
        tally->setVisible(count > 0);
        QPalette colours = tally->palette();
        colours.setColor(QPalette::WindowText, colourOf(marks.at(verdict).second));
        tally->setPalette(colours);
    }
    batch_->present(batchSection(*run_, *outcomes_));
    QFont large = font();
    large.setPointSizeF(1.2 * large.pointSizeF());
    large.setBold(true);
    for (int row = 0; const CellOutcome& outcome : *outcomes_) {
        QTreeWidgetItem* const item = batch_->table()->topLevelItem(row++);
        item->setFont(verdictColumn, large);
        item->setForeground(verdictColumn, colourOf(marks.at(outcome.verdict()).second));
    }
    batch_->table()->setCurrentItem(batch_->table()->topLevelItem(0));
    showFigure();
}

void LabResults::showFigure()
{
    batch_->plot()->present(batchPlot(*outcomes_, figureColumns().at(figure_->currentIndex())));
}

std::size_t LabResults::chosenCell() const
{
    return std::max(0, batch_->table()->indexOfTopLevelItem(batch_->table()->currentItem()));
}

void LabResults::showCell(CellDocument make, const QString& heading)
{
    auto* dialog = new ReportDialog(workspace_, run_->cells.at(chosenCell()).device.describe(), this);
    dialog->present(make(*run_, *outcomes_, chosenCell()), heading);
    dialog->open();
}

void LabResults::compareCell()
{
    const ScaleCell& device = run_->cells.at(chosenCell()).device;
    LabCellIdentity::of(device.protocol, device.serial)
        .map([this](const LabCellIdentity& cell) { (new CellHistoryDialog(workspace_, this, cell, run_->id))->open(); })
        .or_else([this](const Error& error) { Q_EMIT said(error.message, true); });
}

void LabResults::saveAll()
{
    askFileToSave(this, tr("A new folder for the reports"), tr("Folders (*)"), "reports-" + run_->id,
                  [this](const QString& folder) {
                      workspace_.tasks().run(
                          this,
                          [&store = workspace_.services().store, run = run_, folder](const std::stop_token& stop) {
                              return saveLabReports(store, *run, folder, localPaper(), stop);
                          },
                          [this, folder](const Result<void>& saved) {
                              Q_EMIT said(saved ? tr("Saved as %1.").arg(folder) : saved.error().message, !saved);
                          });
                  });
}

} // namespace steelyard::ui
