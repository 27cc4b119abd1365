#include "wizards/calibration_wizard.h"

#include "ui/changes/change_preview.h"
#include "ui/style/theme.h"
#include "wizards/points_page.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace steelyard::wizards {

CalibrationWizard::CalibrationWizard(ui::Workspace& workspace, ui::DeviceItem& device, QWidget* parent)
    : ProcedureWizard(workspace, device, tr("Calibrate"), parent), foreseen_(new ui::ChangePreview),
      preview_(new ui::ChangePreview)
{
    addLoadsPage();
    addPage(new PointsPage(
        *this, [this] { return calibration_; }, [this] { return foreseen_->consent(); }));
    addPreviewPage();
    addCheckPage();
}

void CalibrationWizard::addLoadsPage()
{
    auto* page = new StepPage(
        tr("Choose the loads"),
        tr("Give them in the unit that the weight is to show. Nothing is stored before you have seen a preview."));
    auto* low = new QLineEdit("0");
    auto* high = new QLineEdit;
    high->setObjectName("loads");
    auto* form = new QFormLayout;
    form->addRow(tr("&First load"), low);
    form->addRow(tr("&Second load"), high);
    page->body()->addLayout(form);
    page->body()->addWidget(foreseen_);
    page->body()->addStretch();
    connect(foreseen_, &ui::ChangePreview::consentChanged, page, &QWizardPage::completeChanged);
    page->ready = [this] { return calibration_ && foreseen_->consented(); };
    page->onEnter = [this] {
        run(
            tr("Reading the device…"),
            [session = device().session(), &store = workspace().services().store](const CaptureControl& control) {
                return Calibration::begin(session, store, {}, control.stop);
            },
            [this](std::shared_ptr<Calibration> begun) {
                calibration_ = std::move(begun);
                setPutBack([held = calibration_] { return held->cancel(); });
                foreseen_->present(device().family().parameters(), {}, calibration_->foreseen());
            });
    };
    page->onNext = [=, this] {
        run(
            {},
            [calibration = calibration_, first = low->text(),
             second = high->text()](const CaptureControl&) -> Result<void> {
                SY_ASSIGN(const double one, parseNumber(first, localDecimalMark()));
                SY_ASSIGN(const double other, parseNumber(second, localDecimalMark()));
                return calibration->setLoads({one, other});
            },
            [this] { proceed(); });
        return false;
    };
    addPage(page);
}

void CalibrationWizard::addPreviewPage()
{
    auto* page = new StepPage(tr("Preview"), tr("Leave the load as it is: the result is checked against it."));
    page->setCommitPage(true);
    page->body()->addWidget(preview_, 1);
    page->onEnter = [this] {
        run(
            tr("Working out the settings…"),
            [calibration = calibration_](const CaptureControl&) { return calibration->preview(); },
            [this](const CalibrationPreview& made) {
                preview_->present(device().family().parameters(), made.changes, made.consequences);
            });
    };
    page->onNext = [this] {
        run(
            tr("Writing…"),
            [calibration = calibration_, consent = foreseen_->consent()](const CaptureControl& control) {
                return calibration->commit(consent, control);
            },
            [this](const CalibrationOutcome& outcome) {
                outcome_ = outcome;
                proceed();
            });
        return false;
    };
    addPage(page);
}

void CalibrationWizard::addCheckPage()
{
    auto* page = new StepPage(tr("Calibrated"), tr("The calibration is stored, and has been read back."));
    QLabel* const check = ui::plainLabel();
    page->body()->addWidget(check);
    page->body()->addStretch();
    page->onEnter = [this, check] { check->setText(outcome_->check.describe()); };
    addPage(page);
}

} // namespace steelyard::wizards
