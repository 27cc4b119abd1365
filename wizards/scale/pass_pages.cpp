#include "core/base/enums.h"
#include "core/jobs/scale/certificate.h"
#include "ui/changes/change_preview.h"
#include "ui/results/section_view.h"
#include "ui/scales/deck_plan.h"
#include "ui/style/fields.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"
#include "wizards/scale/pages.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

namespace steelyard::wizards {
namespace {

// The placements of one pass over the deck: take each, or take one again.
class PassList final : public QWidget {
public:
    PassList(ScaleWizard& wizard, StepPage& page)
        : wizard_(wizard), page_(page), table_(ui::makeTable("placements", Tr::tr("Placements"),
                                                             {Tr::tr("Placement"), Tr::tr("Load"), Tr::tr("Taken")})),
          instruction_(ui::plainLabel())
    {
        ui::scaleFont(instruction_, 1.2, true);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->addWidget(table_, 1);
        layout->addWidget(instruction_);
        capture_ = ui::makeButton("capture", Tr::tr("C&apture"), [this] { capture(); });
        layout->addLayout(
            ui::makeRow({capture_, wizard.rigButton([this] { return std::pair(step().load, step().spot); }), nullptr}));
        connect(table_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* row) {
            if (row != nullptr) {
                instruction_->setText(step().instruction + '.');
                wizard_.deck().markSpot(step().load > 0 ? std::optional(step().spot) : std::nullopt);
            }
        });
        connect(&wizard, &StepWizard::workEnded, this, [this] {
            if (isVisible()) {
                present(pass_);
            }
        });
    }

    void present(std::shared_ptr<DeckPass> pass)
    {
        table_->clear();
        pass_ = std::move(pass);
        for (const DeckStep& each : pass_->steps) {
            new QTreeWidgetItem(
                table_, {each.name, wizard_.scale().weightText(each.load), each.captures.empty() ? QString() : "✓"});
        }
        const auto open =
            std::ranges::find_if(pass_->steps, [](const DeckStep& each) { return each.captures.empty(); });
        table_->setCurrentItem(table_->topLevelItem(
            static_cast<int>(std::min(open - pass_->steps.begin(), std::ssize(pass_->steps) - 1))));
        begun_ = std::ranges::any_of(pass_->steps, [](const DeckStep& each) { return !each.captures.empty(); });
        complete_ = pass_->complete();
        if (complete_) {
            instruction_->setText(Tr::tr("All are taken. Leave the load where it is, and go on."));
        }
        capture_->setFocus();
        Q_EMIT page_.completeChanged();
    }

    [[nodiscard]] bool begun() const { return begun_; }
    [[nodiscard]] bool complete() const { return complete_; }
    [[nodiscard]] const std::shared_ptr<DeckPass>& pass() const { return pass_; }

private:
    [[nodiscard]] std::size_t chosen() const { return std::max(0, table_->indexOfTopLevelItem(table_->currentItem())); }
    [[nodiscard]] const DeckStep& step() const { return pass_->steps.at(chosen()); }

    void capture()
    {
        wizard_.workConnected(
            Tr::tr("Measuring…"),
            [pass = pass_, index = chosen()](ScaleJob& job, const CaptureControl& control) {
                return job.take(*pass, index, control);
            },
            [] {});
    }

    ScaleWizard& wizard_;
    StepPage& page_;
    std::shared_ptr<DeckPass> pass_;
    bool begun_ = false;
    bool complete_ = false;
    QTreeWidget* table_;
    QLabel* instruction_;
    QPushButton* capture_;
};

// That of the eccentricity test, which the weights at hand can make.
double cornerLoad(const Visit& visit)
{
    const ScaleTest test = proposeTest(visit.scale, visit.weights, false);
    return std::ranges::find(test.rows, TestPart::Eccentricity, &TestRow::part)->load;
}

StepPage* positionsPage(ScaleWizard& wizard)
{
    auto* page = new StepPage(
        Tr::tr("Positions"),
        Tr::tr("Positions are numbered round the deck. Load each in turn, with any load, and the cell that feels it "
               "most is placed there. If the plan is already right, just go on."));
    auto* list = new PassList(wizard, *page);
    page->body()->addWidget(list);
    page->onEnter = [list, &wizard] {
        list->present(std::make_shared<DeckPass>(
            DeckPass::plan(wizard.scale(), Trim::Corners, cornerLoad(wizard.job().visit())).value()));
    };
    page->ready = [list] { return list->complete() || !list->begun(); };
    page->onNext = [list, &wizard] {
        const VisitStage following = wizard.job().visit().altered ? VisitStage::Adjust : VisitStage::AsFound;
        if (!list->complete()) {
            wizard.advanceTo(following);
            return false;
        }
        wizard.workConnected(
            Tr::tr("Saving…"),
            [pass = list->pass()](ScaleJob& job, const CaptureControl&) { return job.assignPositions(*pass); },
            [page = wizard.step(), following, &wizard] {
                page->onEnter(); // the captures are in the old order
                wizard.advanceTo(following);
            });
        return false;
    };
    return page;
}

StepPage* adjustPage(ScaleWizard& wizard, ui::ChangePreview* seals)
{
    auto* page =
        new StepPage(Tr::tr("Adjustment"), Tr::tr("The weight goes once over each cell, or each pair. The factors are "
                                                  "written into the cells, so that any indicator gets them."));
    auto* fields = new ui::Fields;
    QComboBox* const by = fields->addChoice("by", Tr::tr("&Adjust"),
                                            {{Tr::tr("Each corner, and the span"), "corners"},
                                             {Tr::tr("Each section, and the span"), "sections"},
                                             {Tr::tr("Only the span"), "span"},
                                             {Tr::tr("Nothing"), "none"}});
    ui::NumberField load = fields->addNumber("load", Tr::tr("&Weight that is moved"));
    ui::NumberField span =
        fields->addNumber("span", Tr::tr("Heavier load for the &span"), {}, Tr::tr("If there is one"));
    page->body()->addWidget(fields);
    page->body()->addStretch();
    page->onEnter = [=, &wizard] {
        const Visit& visit = wizard.job().visit();
        const WeightSet weights(visit.weights, visit.scale.unit);
        const double heaviest = visit.weights.empty() ? 0 : weights.loadNear(visit.scale.tolerances.maximum());
        load.show({cornerLoad(visit)});
        span.show(heaviest > cornerLoad(visit) ? std::vector{heaviest} : std::vector<double>());
    };
    const auto plan = [=, &wizard]() -> Result<DeckPass> {
        SY_TRY(wizard.job().checkAsFound());
        SY_ASSIGN(const Trim trim, enumNamed<Trim>(by->currentData().toString()));
        SY_ASSIGN(const double moved, load.number());
        SY_ASSIGN(const std::optional<double> heavier, span.optionalNumber());
        return DeckPass::plan(wizard.scale(), trim, moved, heavier);
    };
    page->onNext = [=, &wizard] {
        if (by->currentData() == "none") {
            const Visit& visit = wizard.job().visit();
            wizard.advanceTo(visit.altered || !visit.result(Phase::AsFound) ? VisitStage::AsLeft
                                                                            : VisitStage::Indicator);
        } else if (const Result<DeckPass> pass = plan(); wizard.succeeded(pass)) {
            wizard.pass = std::make_shared<DeckPass>(*pass);
            wizard.workConnected(
                Tr::tr("Reading the seals…"),
                [](ScaleJob& job, const CaptureControl&) { return job.foreseeAdjustment(); },
                [seals, &wizard](const Consequences& foreseen) {
                    seals->present({}, {}, foreseen);
                    wizard.goTo(foreseen.check({}) ? ScaleWizard::Pass : ScaleWizard::Seals);
                });
        }
        return false;
    };
    return page;
}

StepPage* consentPage(const QString& title, const QString& explanation, ui::ChangePreview* preview)
{
    auto* page = new StepPage(title, explanation);
    page->ready = [preview] { return preview->consented(); };
    QObject::connect(preview, &ui::ChangePreview::consentChanged, page, &QWizardPage::completeChanged);
    return page;
}

} // namespace

void addPassPages(ScaleWizard& wizard)
{
    auto* seals = new ui::ChangePreview;
    auto* changes = new ui::ChangePreview;
    auto* errors = new ui::SectionView("errors");
    wizard.setPage(ScaleWizard::Positions, positionsPage(wizard));
    wizard.setPage(ScaleWizard::Adjust, adjustPage(wizard, seals));

    StepPage* const sealPage = consentPage(
        Tr::tr("The seal"), Tr::tr("Before you move any weight: this is what writing the result will mean."), seals);
    sealPage->body()->addWidget(seals);
    sealPage->body()->addStretch();
    wizard.setPage(ScaleWizard::Seals, sealPage);

    auto* passPage = new StepPage(Tr::tr("One pass over the deck"), {});
    auto* list = new PassList(wizard, *passPage);
    passPage->body()->addWidget(list);
    passPage->onEnter = [list, &wizard] { list->present(wizard.pass); };
    passPage->ready = [list] { return list->complete(); };
    passPage->onNext = [=, &wizard] {
        wizard.workConnected(
            Tr::tr("Working out the factors…"),
            [pass = wizard.pass](ScaleJob& job, const CaptureControl&) { return job.previewAdjustment(*pass); },
            [=, &wizard](const AdjustmentPreview& preview) {
                ReportSection section = adjustmentSection(preview.record, wizard.scale());
                section.notes.clear(); // they stand beside the box that overrules them
                errors->present(section);
                changes->present(preview.changes);
                changes->setConsent(preview.record.faults.isEmpty() ? seals->consent() : Consent());
                wizard.proceed();
            });
        return false;
    };
    wizard.setPage(ScaleWizard::Pass, passPage);

    StepPage* const previewPage =
        consentPage(Tr::tr("Preview"), Tr::tr("Nothing of this has been written yet."), changes);
    previewPage->setCommitPage(true);
    auto* sides = new QHBoxLayout;
    sides->addWidget(errors, 1);
    sides->addWidget(changes, 1);
    previewPage->body()->addLayout(sides);
    previewPage->onNext = [changes, &wizard] {
        wizard.work(
            Tr::tr("Writing…"),
            [consent = changes->consent()](ScaleJob& job, const CaptureControl& control) {
                return job.commitAdjustment(consent, control);
            },
            [&wizard] { wizard.proceed(); });
        return false;
    };
    wizard.setPage(ScaleWizard::Preview, previewPage);
}

} // namespace steelyard::wizards
