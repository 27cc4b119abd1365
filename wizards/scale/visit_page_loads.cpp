// What a VisitPage shows while weights are moved: the plan of each pass and test, and their captures.

#include "core/base/enums.h"
#include "core/jobs/scale/certificate.h"
#include "ui/results/section_view.h"
#include "ui/scales/deck_drawing.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fields.h"
#include "wizards/reference_chooser.h"
#include "wizards/scale/visit_page.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QTreeWidget>

namespace steelyard::wizards {

namespace {

// A number that is typed in a line of several, with its label before it.
class InlineNumber {
public:
    InlineNumber(QBoxLayout* row, const QString& name, const QString& text)
        : text_(text), label_(new QLabel(text)), line_(new QLineEdit)
    {
        line_->setObjectName(name);
        line_->setProperty("optional", true);
        label_->setBuddy(line_);
        row->addWidget(label_);
        row->addWidget(line_, 1);
    }

    [[nodiscard]] ui::NumberField field() const { return {line_, text_}; }
    [[nodiscard]] QLineEdit* line() const { return line_; }
    void present(const Unit& unit, std::optional<double> number) const
    {
        label_->setText(unit.heading(text_));
        field().show(number ? std::vector{*number} : std::vector<double>());
    }

private:
    QString text_;
    QLabel* label_;
    QLineEdit* line_;
};

QCheckBox* addPlanBox(ui::Fields* fields, const QString& name, const QString& text)
{
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    fields->addRow(box);
    return box;
}

QString planSummary(const VisitJob::TestState& state, const Scale& scale)
{
    const double heaviest = std::ranges::max(state.test.rows, {}, &TestRow::load).load;
    QString text =
        VisitPage::tr("The test has %n weighing(s), up to %1.", nullptr, static_cast<int>(state.test.rows.size()))
            .arg(scale.weightText(heaviest));
    if (!state.gaps.isEmpty()) {
        text += ' ' + VisitPage::tr("As it stands, the best result is Incomplete, and the certificate will say:") +
                "\n•  " + state.gaps.join("\n•  ");
    }
    return text;
}

} // namespace

void VisitPage::addPositionsView()
{
    auto* fields = new ui::Fields;
    const ui::NumberField load = fields->addNumber("positionLoad", tr("Rough &weight of the load"));
    ui::DeckDrawing* const deck = addDeck();
    const auto start = [this, load](const JobStep&) {
        if (const Result<double> typed = load.number(); succeeded(typed)) {
            take([weight = *typed](VisitJob& job, const JobControl&) {
                job.planPositions(weight);
                return Result<void>();
            });
        }
    };
    addStep("positions", {.body = stack({deck, fields}, deck),
                          .onEnter = [this, load](const JobStep&) { load.show({snapshot().adjustmentPlan.load}); },
                          .onAct = start});
}

void VisitPage::addAdjustView()
{
    auto* fields =
        new ui::Fields(tr("The weight goes once over each cell, or each pair. The factors are written into "
                          "the cells, so that any indicator gets them. You see them before they are written."));
    QComboBox* const by = fields->addChoice("by", tr("&Adjust"),
                                            {{tr("Each corner, and the span"), nameOf(Trim::Corners)},
                                             {tr("Each section, and the span"), nameOf(Trim::Sections)},
                                             {tr("Only the span"), nameOf(Trim::SpanOnly)}});
    const ui::NumberField load = fields->addNumber("movedLoad", tr("&Weight that is moved"));
    const ui::NumberField span = fields->addNumber("span", tr("Heavier load for the s&pan"), {}, tr("If there is one"));
    fields->findChild<QLineEdit*>("span")->setProperty("optional", true);
    auto* instrument = new ReferenceChooser(workspace(), tr("Loads are measured b&y"));
    fields->addRow(instrument);
    const auto enter = [=, this](const JobStep&) {
        const AdjustmentPlan& plan = snapshot().adjustmentPlan;
        by->setCurrentIndex(static_cast<int>(plan.trim));
        instrument->present(plan.reference);
        load.show({plan.load});
        span.show(plan.spanLoad ? std::vector{*plan.spanLoad} : std::vector<double>());
    };
    const auto typed = [=]() -> Result<Work> {
        AdjustmentPlan plan{.trim = static_cast<Trim>(by->currentIndex())};
        SY_ASSIGN(plan.load, load.number());
        SY_ASSIGN(plan.spanLoad, span.optionalNumber());
        SY_ASSIGN(const std::optional<LoadReference> reference, instrument->open());
        plan.reference = reference ? std::optional(reference->choice()) : std::nullopt;
        return [plan, reference](VisitJob& job, const JobControl&) {
            job.planAdjustment(plan);
            job.useReference(reference);
            return Result<void>();
        };
    };
    const auto start = [this, typed](const JobStep&) {
        if (const Result<Work> prepare = typed(); succeeded(prepare)) {
            takeWithCells(*prepare);
        }
    };
    addStep("adjust", {.body = stack({fields}, nullptr), .onEnter = enter, .onAct = start});
    addStep("seal", {});
}

void VisitPage::addPlacementView()
{
    const auto present = [this](const JobStep& step) {
        if (step.number() > 0) {
            countWeightFrom(step.kind() == "position" ? snapshot().emptyOfPositions : snapshot().emptyOfAdjustment);
        }
    };
    const auto capture = [this](const JobStep& step) {
        const Result<std::optional<LoadReference>> opened =
            openReference(workspace(), step.kind() == "placement" ? snapshot().adjustmentPlan.reference : std::nullopt);
        if (succeeded(opened)) {
            takeWithCells([reference = *opened](VisitJob& job, const JobControl&) {
                job.useReference(reference);
                return Result<void>();
            });
        }
    };
    const View view{.body = addDeck(), .onShow = present, .onAct = capture};
    addStep("position", view);
    addStep("placement", view);
}

void VisitPage::addWriteView()
{
    auto* errors = new ui::SectionView("errors");
    const auto present = [this, errors](const JobStep& step) {
        const std::optional<AdjustmentRecord>& record = snapshot().adjustment;
        ReportSection section = record ? adjustmentSection(*record, scale()) : ReportSection();
        // While they are still to be written, the changes need the room, and the faults stand beside their consent.
        if (step.preview) {
            section.plot.reset();
            section.notes.clear();
            section.facts.clear();
        }
        countWeightFrom(snapshot().emptyOfAdjustment);
        errors->present(section);
        errors->table()->setVisible(record.has_value());
    };
    const auto write = [this](const JobStep&) {
        stopWeighing();
        takeWithCells();
    };
    addStep("write", {.body = errors, .onShow = present, .onAct = write});
}

void VisitPage::addTestPlanView()
{
    auto* fields = new ui::Fields;
    QComboBox* const source = fields->addChoice("source", tr("&Indications"),
                                                {{tr("Captured from the cells"), "cells"},
                                                 {tr("Typed from the site's indicator"), "typed"},
                                                 {tr("Read from the site's indicator, over a cable"), "read"}});
    auto* indicator =
        new ui::InstrumentChooser(workspace(), "siteIndicator", tr("Its &profile"), InstrumentUse::ReadLoad);
    fields->addRow(indicator);
    indicator->hide();
    connect(source, &QComboBox::currentIndexChanged, indicator,
            [=] { indicator->setVisible(source->currentData() == "read"); });
    QCheckBox* const substitution =
        addPlanBox(fields, "substitution", tr("Go on to Max with substitu&tion loads, such as a lorry or gravel"));
    QCheckBox* const inService =
        addPlanBox(fields, "inService", tr("Limits in s&ervice, which are twice the initial ones"));
    QCheckBox* const guardBand = addPlanBox(fields, "guardBand", tr("Guard &band: add the uncertainty to each error"));
    QCheckBox* const afresh = addPlanBox(fields, "afresh", tr("Start &afresh, and forget what has been taken"));
    auto* excuse = new ui::Fields;
    QLineEdit* const whyNot = excuse->addText("whyNot", tr("Or say &why it cannot be tested"));
    whyNot->setProperty("optional", true);
    QLabel* const summary = ui::plainLabel();
    summary->setObjectName("planSummary");
    const auto enter = [=, this](const JobStep& step) {
        const VisitJob::TestState& state = snapshot().tests.at(phaseOf(step));
        source->setCurrentIndex(snapshot().typing ? 1 : 0);
        if (snapshot().indicator) {
            source->setCurrentIndex(source->findData("read"));
            indicator->present(snapshot().indicator);
        }
        substitution->setChecked(state.test.usesSubstitution());
        substitution->setVisible(state.weightsFallShort || state.test.usesSubstitution());
        inService->setChecked(state.test.inService);
        inService->setVisible(scale().tolerances.standard != Standard::Process);
        guardBand->setChecked(state.test.rule == DecisionRule::GuardBand);
        afresh->setChecked(false);
        afresh->setVisible(state.test.begun());
        whyNot->setText(snapshot().visit.whyNoAsFound);
        excuse->setVisible(phaseOf(step) == Phase::AsFound && !state.test.begun());
    };
    const auto summarise = [=, this] {
        const VisitJob::TestState& state = snapshot().tests.at(phaseOf(step()));
        const bool asShown = substitution->isChecked() == state.test.usesSubstitution();
        summary->setText(asShown ? planSummary(state, scale()) : QString());
    };
    connect(substitution, &QCheckBox::clicked, this, summarise);
    const auto start = [=, this](const JobStep&) {
        const Result<std::optional<InstrumentSpec>> spec = indicator->isHidden() ? std::nullopt : indicator->chosen();
        if (!succeeded(spec)) {
            return;
        }
        const ScaleTestPlan plan{.inService = inService->isChecked(),
                                 .rule = guardBand->isChecked() ? DecisionRule::GuardBand : DecisionRule::Simple,
                                 .substitution = substitution->isChecked(),
                                 .afresh = afresh->isChecked(),
                                 .typed = source->currentData() != "cells",
                                 .whyNot = excuse->isHidden() ? QString() : whyNot->text().trimmed(),
                                 .indicator = *spec};
        take([plan](VisitJob& job, const JobControl&) {
            job.planTest(plan);
            return Result<void>();
        });
    };
    const View view{stack({fields, excuse, summary}, nullptr), enter, [summarise](const JobStep&) { summarise(); },
                    start};
    addStep("asFound", view);
    addStep("asLeft", view);
}

QString VisitPage::liveErrorText() const
{
    const std::optional<ScaleReading> reading = live_ ? live_->current() : std::nullopt;
    if (!reading || !reading->total || !reading->calibrated || !step().expected || step().number() == 0) {
        return {};
    }
    const VisitJob::TestState& state = snapshot().tests.at(phaseOf(step()));
    const TestRow& row = state.test.rows.at(step().number());
    const double off = *reading->total - step().expected->value;
    if (row.exchange && row.substitute > 0) {
        return tr("Against the load before: %1. Within %2 will do.")
            .arg(scale().weightText(off), scale().weightText(step().expected->tolerance));
    }
    // What a substitute really weighs is not known to the live weight.
    if (row.substitute > 0 || std::abs(off) > step().expected->tolerance) {
        return {};
    }
    return (state.result.tolerances.allows(row.load, off) ? tr("Error now: %1, within the limit")
                                                          : tr("Error now: %1, BEYOND the limit"))
        .arg(scale().weightText(off));
}

void VisitPage::addRowView()
{
    ui::DeckDrawing* const deck = addDeck();
    QLabel* const error = ui::plainLabel();
    error->setObjectName("liveError");
    ui::scaleFont(error, 1.15, true);
    auto* entry = new QWidget;
    auto* line = new QHBoxLayout(entry);
    line->setContentsMargins(0, 0, 0, 0);
    const InlineNumber load(line, "rowLoad", tr("L&oad"));
    const InlineNumber indication(line, "indication", tr("&Indication, if typed"));
    const InlineNumber added(line, "added", tr("ΔL"));
    connect(this, &VisitPage::weighed, error, [this, error] {
        if (error->isVisible()) {
            error->setText(liveErrorText());
        }
    });
    const auto enter = [=, this](const JobStep& step) {
        const TestRow& row = snapshot().tests.at(phaseOf(step)).test.rows.at(step.number());
        load.present(scale().unit, row.load);
        indication.present(scale().unit, {});
        added.present(scale().unit, {});
        indication.line()->setProperty("optional", !snapshot().typing || snapshot().indicator);
        error->clear();
    };
    const auto present = [=, this](const JobStep& step) {
        entry->setEnabled(step.canBeTaken());
        indication.line()->selectAll();
        if (step.number() > 0 || step.state == JobStep::State::Done) {
            countWeightFrom(snapshot().tests.at(phaseOf(step)).test.emptyTotal);
        }
    };
    const auto typed = [=]() -> Result<RowEntry> {
        RowEntry row;
        SY_ASSIGN(row.load, load.field().number());
        SY_ASSIGN(row.indication, indication.field().optionalNumber());
        SY_ASSIGN(row.added, added.field().optionalNumber());
        return row;
    };
    const auto capture = [this, typed](const JobStep&) {
        const Result<RowEntry> row = typed();
        if (!succeeded(row)) {
            return;
        }
        const Result<std::optional<Instrument>> instrument =
            openIfChosen(workspace(), snapshot().typing && !row->indication ? snapshot().indicator : std::nullopt);
        if (!succeeded(instrument)) {
            return;
        }
        const auto prepare = [entered = *row, indicator = *instrument](VisitJob& job, const JobControl&) {
            job.enterRow(entered);
            job.useIndicator(indicator);
            return Result<void>();
        };
        if (row->indication || snapshot().typing) {
            take(prepare);
        } else {
            takeWithCells(prepare);
        }
    };
    const View view{stack({deck, error, entry}, deck), enter, present, capture};
    addStep("found", view);
    addStep("left", view);
}

} // namespace steelyard::wizards
