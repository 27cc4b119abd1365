// How a VisitPage shows a test's result, the check on the site's indicator, and the certificate.

#include "core/jobs/scale/certificate.h"
#include "ui/results/certificate_panel.h"
#include "ui/results/section_view.h"
#include "ui/results/verdict_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fields.h"
#include "wizards/reference_chooser.h"
#include "wizards/scale/visit_page.h"

#include <QLabel>
#include <QLineEdit>

namespace steelyard::wizards {

void VisitPage::addTestResultView()
{
    auto* verdict = new ui::VerdictView;
    auto* rows = new ui::SectionView("test");
    const auto present = [=, this](const JobStep& step) {
        const VisitJob::TestState& state = snapshot().tests.at(phaseOf(step));
        ReportSection section = testSection({}, state.test, state.result, scale());
        countWeightFrom(state.test.emptyTotal);
        section.facts.clear();
        section.notes = state.result.notes;
        verdict->present(state.result.judgement.verdict(), state.result.judgement.reasons().join(' '));
        rows->present(section);
    };
    const View view{.body = stack({verdict, rows}, rows), .onShow = present};
    addStep("foundResult", view);
    addStep("leftResult", view);
}

void VisitPage::addIndicatorView()
{
    auto* fields = new ui::Fields;
    const ui::NumberField load = fields->addNumber("indicatorLoad", tr("L&oad"));
    const ui::NumberField shown = fields->addNumber("shown", tr("&Indication"));
    auto* instrument = new ui::InstrumentChooser(workspace(), "checkedIndicator", tr("Or &read it from"),
                                                 InstrumentUse::ReadLoad, tr("Nothing: it is typed"));
    fields->addRow(instrument);
    connect(instrument, &ui::InstrumentChooser::changed, fields, [fields, instrument] {
        const Result<std::optional<InstrumentSpec>> spec = instrument->chosen();
        fields->findChild<QLineEdit*>("shown")->setEnabled(spec && !*spec);
    });
    QLabel* const note = ui::plainLabel();
    const auto enter = [=, this](const JobStep&) {
        const std::optional<IndicatorCheck>& check = snapshot().visit.indicator;
        load.show(check ? std::vector{check->load} : std::vector<double>());
        shown.show(check ? std::vector{check->shown} : std::vector<double>());
        instrument->present(snapshot().indicator);
    };
    const auto present = [=, this](const JobStep& step) {
        fields->setVisible(!snapshot().allAnswer);
        fields->setEnabled(step.canBeTaken());
        const QString unit = tr("Both are in %1.").arg(scale().unit.symbol()) + ' ';
        note->setText((snapshot().allAnswer ? QString() : unit) +
                      tr("If you leave this out, the certificate says that the indicator was not checked."));
        fields->findChild<QLineEdit*>("shown")->selectAll();
    };
    const auto entered = [=, this]() -> Result<Work> {
        std::optional<IndicatorCheck> check;
        if (!snapshot().allAnswer) {
            SY_ASSIGN(const double known, load.number());
            SY_ASSIGN(const std::optional<Instrument> indicator, openIfChosen(workspace(), instrument->chosen()));
            if (indicator) {
                return [indicator, known](VisitJob& job, const JobControl& control) {
                    return job.readIndicator(*indicator, known, control.stop());
                };
            }
            SY_ASSIGN(const double typed, shown.number());
            check = {known, typed};
        }
        return [check](VisitJob& job, const JobControl&) {
            job.enterIndicator(check);
            return Result<void>();
        };
    };
    const auto goOn = [this, entered](const JobStep&) {
        if (const Result<Work> prepare = entered(); succeeded(prepare)) {
            stopWeighing();
            take(*prepare);
        }
    };
    addStep("indicator", {stack({fields, note}, nullptr), enter, present, goOn});
}

void VisitPage::addCertificateView()
{
    auto* verdict = new ui::VerdictView;
    auto* panel = new ui::CertificatePanel(workspace());
    for (QLineEdit* line : panel->findChildren<QLineEdit*>()) {
        line->setProperty("optional", true);
    }
    connect(panel, &ui::CertificatePanel::issued, this, [this] {
        run({}, [](VisitJob& job, const JobControl&) { return job.reload().and_then([&] { return job.save(); }); });
    });
    const auto present = [this, verdict](const JobStep&) {
        const Visit& visit = snapshot().visit;
        const Judgement judgement = visit.judgement();
        verdict->present(visit.issue ? *visit.issuedVerdict() : judgement.verdict(), judgement.reasons().join(' '));
    };
    addStep("certificate",
            {stack({verdict, panel}, panel), [this, panel](const JobStep&) { panel->present(snapshot().visit.id); },
             present, [panel](const JobStep&) { panel->issue(); }});
}

} // namespace steelyard::wizards
