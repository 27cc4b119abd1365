// How a VisitPage shows a test's result, the check on the site's indicator, and the certificate.

#include "core/jobs/scale/certificate.h"
#include "ui/results/report_bar.h"
#include "ui/results/section_view.h"
#include "ui/style/fields.h"
#include "ui/style/theme.h"
#include "wizards/scale/visit_page.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>

namespace steelyard::wizards {

namespace {

// A verdict in large type, with all its reasons beside it.
class VisitVerdict final : public QWidget {
public:
    VisitVerdict() : word_(ui::plainLabel()), reasons_(ui::plainLabel())
    {
        word_->setObjectName("result");
        word_->setWordWrap(false);
        reasons_->setObjectName("reasons");
        ui::scaleFont(word_, 2.6, true);
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(fontMetrics().height());
        layout->addWidget(word_, 0, Qt::AlignTop);
        layout->addWidget(reasons_, 1);
    }

    void present(const Judgement& judgement)
    {
        const std::map<Verdict, ui::Tone> tones{{Verdict::Passed, ui::Tone::Good},
                                                {Verdict::Incomplete, ui::Tone::Caution},
                                                {Verdict::Failed, ui::Tone::Bad}};
        QPalette colours = palette();
        colours.setColor(QPalette::WindowText, ui::colourOf(tones.at(judgement.verdict())));
        word_->setPalette(colours);
        word_->setText(verdictText(judgement.verdict()));
        reasons_->setText(judgement.reasons().join('\n'));
    }

private:
    QLabel* word_;
    QLabel* reasons_;
};

} // namespace

void VisitPage::addTestResultView()
{
    auto* verdict = new VisitVerdict;
    auto* rows = new ui::SectionView("test");
    const auto present = [=, this](const JobStep& step) {
        const VisitJob::TestState& state = snapshot().tests.at(phaseOf(step));
        ReportSection section = testSection({}, state.test, state.result, scale());
        section.facts.clear();
        section.notes = state.result.notes;
        verdict->present(state.result.judgement);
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
    QLabel* const note = ui::plainLabel();
    const auto enter = [=, this](const JobStep&) {
        const std::optional<IndicatorCheck>& check = snapshot().visit.indicator;
        load.show(check ? std::vector{check->load} : std::vector<double>());
        shown.show(check ? std::vector{check->shown} : std::vector<double>());
    };
    const auto present = [=, this](const JobStep& step) {
        fields->setVisible(!snapshot().allAnswer);
        fields->setEnabled(step.canBeTaken());
        const QString unit = tr("Both are in %1.").arg(scale().unit.symbol()) + ' ';
        note->setText((snapshot().allAnswer ? QString() : unit) +
                      tr("If you leave this out, the certificate says that the indicator was not checked."));
        fields->findChild<QLineEdit*>("shown")->selectAll();
    };
    const auto typed = [=, this]() -> Result<std::optional<IndicatorCheck>> {
        if (snapshot().allAnswer) {
            return std::nullopt;
        }
        IndicatorCheck check;
        SY_ASSIGN(check.load, load.number());
        SY_ASSIGN(check.shown, shown.number());
        return check;
    };
    const auto goOn = [this, typed](const JobStep&) {
        if (const Result<std::optional<IndicatorCheck>> check = typed(); succeeded(check)) {
            stopWeighing();
            take([entered = *check](VisitJob& job, const JobControl&) {
                job.enterIndicator(entered);
                return Result<void>();
            });
        }
    };
    addStep("indicator", {stack({fields, note}, nullptr), enter, present, goOn});
}

void VisitPage::addCertificateView()
{
    auto* verdict = new VisitVerdict;
    auto* bar = new ui::ReportBar(workspace());
    connect(bar, &ui::ReportBar::saved, this, [this](const QString& text) { showMessage(text); });
    connect(bar, &ui::ReportBar::refused, this, [this](const QString& text) { showMessage(text, true); });
    addStep("certificate", {.body = stack({verdict, bar}, nullptr), .onShow = [=, this](const JobStep&) {
                                verdict->present(snapshot().visit.judgement());
                                bar->offer(snapshot().visit.id, true);
                            }});
}

} // namespace steelyard::wizards
