#include "ui/results/lab_results.h"

#include "core/jobs/lab/cell_report.h"
#include "ui/reports/report_files.h"
#include "ui/results/report_view.h"
#include "ui/results/section_view.h"
#include "ui/style/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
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
    layout->addLayout(makeRow({figure_, nullptr, makeButton("showCell", tr("&Show this cell…"), [this] { showCell(); }),
                               makeButton("saveReports", tr("Save &all reports…"), [this] { saveAll(); })}));
    layout->addWidget(batch_, 1);
    connect(figure_, &QComboBox::activated, this, &LabResults::showFigure);
    connect(batch_->table(), &QTreeWidget::itemDoubleClicked, this, &LabResults::showCell);
}

void LabResults::present(const LabRun& run)
{
    run_ = run;
    outcomes_ = outcomesOf(run);
    batch_->present(batchReport(run, outcomes_).sections.front());
    batch_->table()->setCurrentItem(batch_->table()->topLevelItem(0));
    showFigure();
}

void LabResults::showFigure()
{
    batch_->plot()->present(batchPlot(outcomes_, figureColumns().at(figure_->currentIndex())));
}

void LabResults::showCell()
{
    const std::size_t cell = std::max(0, batch_->table()->indexOfTopLevelItem(batch_->table()->currentItem()));
    auto* dialog = new ReportDialog(workspace_, run_.cells.at(cell).device.describe(), this);
    dialog->present(cellReport(run_, outcomes_, cell));
    dialog->open();
}

void LabResults::saveAll()
{
    askFileToSave(this, tr("A new folder for the reports"), tr("Folders (*)"), "reports-" + run_.id,
                  [this](const QString& folder) {
                      workspace_.tasks().run(
                          this,
                          [&store = workspace_.services().store, run = run_, folder](const std::stop_token& stop) {
                              return saveLabReports(store, run, folder, localPaper(), stop);
                          },
                          [this, folder](const Result<void>& saved) {
                              Q_EMIT said(saved ? tr("Saved as %1.").arg(folder) : saved.error().message, !saved);
                          });
                  });
}

} // namespace steelyard::ui
