#include "core/jobs/scale/certificate.h"
#include "ui/results/company_dialog.h"
#include "ui/results/report_bar.h"
#include "ui/style/fields.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"
#include "wizards/scale/pages.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace steelyard::wizards {
namespace {

StepPage* indicatorPage(ScaleWizard& wizard)
{
    auto* page = new StepPage(
        Tr::tr("Check on the site's indicator"),
        Tr::tr("Steelyard has let go of the cells. Connect the site's indicator again, zero it, put a known load on "
               "the scale, "
               "and type what it shows. With both left empty, the certificate says that this check was not made."));
    auto* fields = new ui::Fields;
    const ui::NumberField load = fields->addNumber("load", Tr::tr("&Load"));
    const ui::NumberField shown = fields->addNumber("shown", Tr::tr("&Indication"));
    QLabel* const unit = ui::plainLabel();
    page->body()->addWidget(fields);
    page->body()->addWidget(unit);
    page->body()->addStretch();
    page->onEnter = [&wizard, unit] {
        unit->setText(Tr::tr("Both are in %1.").arg(wizard.scale().unit.symbol()));
        wizard.release();
    };
    const auto typed = [=]() -> Result<std::optional<IndicatorCheck>> {
        SY_ASSIGN(const std::optional<double> anyLoad, load.optionalNumber());
        SY_ASSIGN(const std::optional<double> anyShown, shown.optionalNumber());
        if (!anyLoad && !anyShown) {
            return std::nullopt;
        }
        IndicatorCheck check;
        SY_ASSIGN(check.load, load.number());
        SY_ASSIGN(check.shown, shown.number());
        return check;
    };
    page->onNext = [typed, &wizard] {
        if (const Result<std::optional<IndicatorCheck>> check = typed(); wizard.succeeded(check)) {
            wizard.job().visit().indicator = *check;
            wizard.work(
                Tr::tr("Saving…"), [](ScaleJob& job, const CaptureControl&) { return job.finish(); },
                [&wizard] { wizard.proceed(); });
        }
        return false;
    };
    return page;
}

StepPage* certificatePage(ScaleWizard& wizard)
{
    auto* page = new StepPage(Tr::tr("Certificate"),
                              Tr::tr("The visit is stored. Scale > Records prints it again at any time."));
    QLabel* const verdict = ui::plainLabel();
    QLabel* const basis = ui::plainLabel();
    auto* bar = new ui::ReportBar(wizard.workspace());
    verdict->setObjectName("result");
    ui::scaleFont(verdict, 2, true);
    page->body()->addWidget(verdict);
    page->body()->addWidget(basis);
    page->body()->addLayout(ui::makeRow({bar, nullptr, ui::makeButton("company", Tr::tr("Your &company…"), [&wizard] {
                                             (new ui::CompanyDialog(wizard.workspace(), &wizard))->open();
                                         })}));
    page->body()->addStretch();
    QObject::connect(bar, &ui::ReportBar::saved, page, [page](const QString& message) { page->showStatus(message); });
    QObject::connect(bar, &ui::ReportBar::refused, page,
                     [page](const QString& message) { page->showStatus(message, true); });
    page->onEnter = [=, &wizard] {
        const Report report = certificateOf(wizard.job().visit());
        verdict->setText(verdictText(report.verdict.value()));
        basis->setText(report.verdictBasis);
        bar->offer(report.id, true);
    };
    return page;
}

} // namespace

void addClosingPages(ScaleWizard& wizard)
{
    wizard.setPage(ScaleWizard::Indicator, indicatorPage(wizard));
    wizard.setPage(ScaleWizard::Certificate, certificatePage(wizard));
}

} // namespace steelyard::wizards
