#include "core/jobs/scale/certificate.h"
#include "ui/results/section_view.h"
#include "ui/scales/deck_plan.h"
#include "ui/style/fields.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"
#include "wizards/scale/pages.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::wizards {
namespace {

class TestPage final : public StepPage {
public:
    TestPage(ScaleWizard& wizard, Phase phase)
        : StepPage(phase == Phase::AsFound ? Tr::tr("As found") : Tr::tr("As left"), {}), wizard_(wizard),
          phase_(phase), view_(new ui::SectionView("test")), instruction_(ui::plainLabel()), live_(new QLabel),
          inService_(new QCheckBox(Tr::tr("&Limits in service"))), guardBand_(new QCheckBox(Tr::tr("&Guard band of U")))
    {
        ui::scaleFont(instruction_, 1.2, true);
        live_->setObjectName("liveError");
        inService_->setObjectName("inService");
        guardBand_->setObjectName("guardBand");
        guardBand_->setToolTip(decisionRuleText(DecisionRule::GuardBand));
        capture_ = ui::makeButton("capture", Tr::tr("C&apture"), [this] { capture(); });
        body()->addWidget(view_, 1);
        body()->addLayout(ui::makeRow({instruction_, nullptr, live_}));
        instruction_->setWordWrap(false);
        body()->addLayout(ui::makeRow({capture_, wizard.rigButton([this] { return std::pair(row().load, spot()); }),
                                       nullptr, inService_, guardBand_,
                                       ui::makeButton("afresh", Tr::tr("Start a&fresh"), [this] { startAfresh(); })}));
        addTypedRow();
        if (phase == Phase::AsFound) {
            auto* fields = new ui::Fields;
            whyNot_ = fields->addText("whyNot", Tr::tr("Or say &why it cannot be tested"));
            body()->addWidget(fields);
        }
        connect(view_->table(), &QTreeWidget::currentItemChanged, this, [this] { showRow(); });
        connect(inService_, &QCheckBox::clicked, this, [this](bool on) {
            wizard_.job().test(phase_).inService = on;
            store();
        });
        connect(guardBand_, &QCheckBox::clicked, this, [this](bool on) {
            wizard_.job().test(phase_).rule = on ? DecisionRule::GuardBand : DecisionRule::Simple;
            store();
        });
        connect(&wizard, &ScaleWizard::weighed, this, [this] { showLive(); });
        onEnter = [this] {
            if (whyNot_ != nullptr) {
                whyNot_->setText(wizard_.job().visit().whyNoAsFound);
            }
            present();
        };
        onNext = [this] {
            // Return presses Next, and must not drop what was just typed.
            indication_.optionalNumber().value_or(0.0).has_value() ? enter() : goOn();
            return false;
        };
    }

private:
    void addTypedRow()
    {
        auto* line = new QHBoxLayout;
        const auto add = [this, line](const QString& name, const QString& text) {
            auto* editor = new QLineEdit;
            auto* label = new QLabel(text);
            editor->setObjectName(name);
            label->setBuddy(editor);
            weightLabels_.emplace_back(label, text);
            line->addWidget(label);
            line->addWidget(editor);
            return ui::NumberField(editor, text);
        };
        load_ = add("rowLoad", Tr::tr("L&oad"));
        indication_ = add("indication", Tr::tr("Or type the &indication"));
        added_ = add("added", Tr::tr("ΔL at changeover"));
        line->addWidget(ui::makeButton("enter", Tr::tr("&Enter"), [this] { enter(); }));
        body()->addLayout(line);
    }

    [[nodiscard]] std::size_t chosen() const
    {
        return std::min<std::size_t>(std::max(0, view_->table()->indexOfTopLevelItem(view_->table()->currentItem())),
                                     test_.rows.size() - 1);
    }
    [[nodiscard]] const TestRow& row() const { return test_.rows.at(chosen()); }
    [[nodiscard]] DeckSpot spot() const { return spotOver(row().position, wizard_.scale().cells.size()); }

    // Before the first load: what this plan would still lack once all of it is taken.
    [[nodiscard]] QString plannedGaps(const Scale& scale) const
    {
        ScaleTest whole = test_;
        for (TestRow& each : whole.rows) {
            each.indication = each.load;
        }
        return missingFrom(whole, scale).isEmpty()
                   ? QString()
                   : Tr::tr("These loads do not make the standard's whole test, so the best result is Incomplete.");
    }

    void present()
    {
        const Visit& visit = wizard_.job().visit();
        test_ = wizard_.job().test(phase_);
        result_ = judge(test_, visit.scale, visit.weights, phase_ == Phase::AsLeft && visit.adjustment);
        ReportSection section = testSection({}, test_, result_, visit.scale);
        section.facts.resize(1); // the decision rule has its own box
        section.notes = {test_.begun() ? result_.judgement.reasons().mid(1).join(' ') : plannedGaps(visit.scale)};
        plot_ = section.plot.value();
        view_->present(section);
        inService_->setChecked(test_.inService);
        guardBand_->setChecked(test_.rule == DecisionRule::GuardBand);
        for (const auto& [label, text] : weightLabels_) {
            label->setText(visit.scale.unit.heading(text));
        }
        const auto open =
            std::ranges::find(test_.rows, false, [](const TestRow& each) { return each.indication.has_value(); });
        // A zero from an earlier sitting may have moved.
        const bool needsZero = test_.emptyTotal && !zeroTaken_ && open != test_.rows.end();
        view_->table()->setCurrentItem(view_->table()->topLevelItem(
            needsZero ? 0 : static_cast<int>(std::min(open - test_.rows.begin(), std::ssize(test_.rows) - 1))));
        showRow();
        (row().typed || (chosen() > 0 && test_.rows[chosen() - 1].typed) ? findChild<QWidget*>("indication") : capture_)
            ->setFocus();
    }

    void showRow()
    {
        instruction_->setText(row().instruction(wizard_.scale()) + '.');
        wizard_.deck().markSpot(row().load > 0 ? std::optional(spot()) : std::nullopt);
        load_.show({row().load});
        indication_.show({});
        added_.show({});
    }

    void showLive()
    {
        if (!isVisible() || busy() || test_.rows.empty()) {
            return;
        }
        const std::optional<double> total = wizard_.liveTotal();
        const double error = total.value_or(0) - test_.emptyTotal.value_or(0) - row().load;
        const Scale& scale = wizard_.scale();
        const bool within = result_.tolerances.allows(row().load, error);
        Plot plot = plot_;
        // While the load is still being moved, its point would flatten the plot.
        if (total && std::abs(error) < 3 * result_.tolerances.limitAt(result_.tolerances.maximum())) {
            plot.series.push_back({Tr::tr("Now"), {{row().load, error}}});
        }
        view_->plot()->present(plot);
        live_->setText(
            total ? (within ? Tr::tr("Error now: %1, within the limit") : Tr::tr("Error now: %1, OUTSIDE the limit"))
                        .arg(scale.weightText(error))
                  : QString());
    }

    // The chosen row with the load as typed.
    [[nodiscard]] Result<TestRow> editedRow() const
    {
        SY_TRY(wizard_.job().checkTestable(phase_));
        TestRow edited{.part = row().part, .position = row().position, .falling = row().falling};
        SY_ASSIGN(edited.load, load_.number());
        if (chosen() == 0 && row().load == 0 && edited.load != 0) {
            return fail(ErrorKind::BadInput, Tr::tr("The first row is the empty scale."));
        }
        SY_TRY(edited.check(result_.tolerances));
        return edited;
    }

    void capture()
    {
        if (const Result<TestRow> edited = editedRow(); wizard_.succeeded(edited)) {
            wizard_.workConnected(
                Tr::tr("Measuring…"),
                [phase = phase_, index = chosen(), load = edited->load](ScaleJob& job, const CaptureControl& control) {
                    double& stored = job.test(phase).rows.at(index).load;
                    const double before = std::exchange(stored, load);
                    return job.takeRow(phase, index, control).or_else([&](const Error&) { stored = before; });
                },
                [this, index = chosen()] {
                    zeroTaken_ |= index == 0;
                    present();
                });
        }
    }

    void enter()
    {
        const auto typed = [this]() -> Result<TestRow> {
            SY_ASSIGN(TestRow edited, editedRow());
            SY_ASSIGN(edited.indication, indication_.number());
            SY_ASSIGN(edited.added, added_.optionalNumber());
            edited.typed = true;
            SY_TRY(edited.check(result_.tolerances));
            return edited;
        }();
        if (wizard_.succeeded(typed)) {
            wizard_.job().test(phase_).rows.at(chosen()) = *typed;
            store();
        }
    }

    void startAfresh()
    {
        if (wizard_.succeeded(wizard_.job().checkTestable(phase_))) {
            const Visit& visit = wizard_.job().visit();
            wizard_.job().test(phase_) = proposeTest(visit.scale, visit.weights, test_.inService);
            wizard_.job().test(phase_).rule = test_.rule;
            store();
        }
    }

    void store()
    {
        wizard_.work(
            Tr::tr("Saving…"), [](ScaleJob& job, const CaptureControl&) { return job.save(); }, [this] { present(); });
    }

    void goOn()
    {
        if (phase_ == Phase::AsLeft) {
            wizard_.advanceTo(VisitStage::Indicator);
            return;
        }
        wizard_.job().visit().whyNoAsFound = whyNot_->text().trimmed();
        if (wizard_.succeeded(wizard_.job().checkAsFound())) {
            wizard_.advanceTo(VisitStage::Adjust);
        }
    }

    ScaleWizard& wizard_;
    Phase phase_;
    ScaleTest test_; // a copy, since the job's own changes on its worker
    TestResult result_;
    Plot plot_;
    bool zeroTaken_ = false;
    ui::SectionView* view_;
    QLabel* instruction_;
    QLabel* live_;
    QCheckBox* inService_;
    QCheckBox* guardBand_;
    std::vector<std::pair<QLabel*, QString>> weightLabels_; // with their text, to which the unit is added
    QPushButton* capture_;
    QLineEdit* whyNot_ = nullptr;
    ui::NumberField load_;
    ui::NumberField indication_;
    ui::NumberField added_;
};

} // namespace

void addTestPages(ScaleWizard& wizard)
{
    wizard.setPage(ScaleWizard::AsFound, new TestPage(wizard, Phase::AsFound));
    wizard.setPage(ScaleWizard::AsLeft, new TestPage(wizard, Phase::AsLeft));
}

} // namespace steelyard::wizards
