#include "ui/results/report_bar.h"

#include "core/jobs/catalogue.h"
#include "ui/model/workspace.h"
#include "ui/reports/report_files.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>

namespace steelyard::ui {

ReportBar::ReportBar(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), paper_(new QComboBox),
      budget_(new QCheckBox(tr("With the &uncertainty budget")))
{
    paper_->addItems({"A4", "Letter"});
    paper_->setCurrentIndex(static_cast<int>(localPaper()));
    paper_->setAccessibleName(tr("Paper"));
    setLayout(makeRow({makeButton("savePdf", tr("Save as &PDF…"), [this] { save("pdf"); }), paper_,
                       makeButton("saveCsv", "CSV…", [this] { save("csv"); }),
                       makeButton("saveJson", "JSON…", [this] { save("json"); }), budget_, nullptr}));
    budget_->setObjectName("budget");
    layout()->setContentsMargins(0, 0, 0, 0);
    setFocusProxy(findChild<QPushButton*>("savePdf"));
    offer({});
}

void ReportBar::offer(const QString& record, bool isCertificate, const QString& fileName)
{
    budget_->setVisible(isCertificate);
    record_ = record;
    fileName_ = fileName.isEmpty() ? record : fileName;
    setEnabled(!record.isEmpty());
}

void ReportBar::save(const QString& suffix)
{
    const auto write = [this](const QString& path) {
        workspace_.tasks().run(
            this,
            [&store = workspace_.services().store, id = record_, path,
             options = CertificateOptions{budget_->isChecked()},
             paper = static_cast<Paper>(paper_->currentIndex())](const std::stop_token& stop) {
                return reportFor(store, id, options).and_then([&](const Report& report) {
                    return saveReport(report, path, paper, stop);
                });
            },
            [this, path](const Result<void>& written) {
                Q_EMIT(written ? saved(tr("Saved as %1.").arg(path)) : refused(written.error().message));
            });
    };
    askFileToSave(this, tr("Save the report"), QString("%1 (*.%2)").arg(suffix.toUpper(), suffix),
                  fileName_ + '.' + suffix, write);
}

} // namespace steelyard::ui
