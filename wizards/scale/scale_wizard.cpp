#include "wizards/scale/scale_wizard.h"

#include "ui/scales/deck_plan.h"
#include "ui/style/widgets.h"
#include "wizards/scale/pages.h"

#include <QPushButton>

namespace steelyard::wizards {

ScaleWizard::ScaleWizard(ui::Workspace& workspace, QWidget* parent)
    : StepWizard(workspace, tr("Commission a scale"), parent),
      job_(std::make_shared<ScaleJob>(workspace.services().store, workspace.services().families)),
      deck_(new ui::DeckPlan(Qt::Vertical))
{
    ui::resizeInLetters(this, 180, 42);
    setButtonText(CancelButton, tr("Close"));
    setOption(NoCancelButtonOnLastPage);
    deck_->setFixedWidth(17 * fontMetrics().height());
    setSideWidget(deck_);
    connect(this, &StepWizard::workEnded, this, &ScaleWizard::followJob);
    connect(this, &QWizard::currentIdChanged, this, [this] { deck_->markSpot({}); });
    for (const auto add : {addScalePages, addCellPages, addPassPages, addTestPages, addClosingPages}) {
        add(*this);
    }
}

void ScaleWizard::followJob()
{
    if (live_ && live_->connected() == job_->connected()) {
        live_->setPaused(false);
        return;
    }
    delete live_;
    if (job_->connected()) {
        live_ = new ui::ScaleItem(job_->connected(), workspace().tasks(), this);
        connect(live_, &ui::ScaleItem::changed, this, &ScaleWizard::weighed);
    }
    deck_->follow(live_);
}

std::optional<double> ScaleWizard::liveTotal() const
{
    const std::optional<ScaleReading> reading = live_ ? live_->current() : std::nullopt;
    return reading && reading->calibrated ? reading->total : std::nullopt;
}

void ScaleWizard::release()
{
    job_->disconnect();
    followJob();
}

ScaleWizard::Page ScaleWizard::pageOf(VisitStage step)
{
    return std::array{Cells, Weights, Positions, AsFound, Adjust, AsLeft, Indicator, Certificate}.at(
        static_cast<std::size_t>(step));
}

void ScaleWizard::advanceTo(VisitStage step)
{
    work(
        tr("Saving…"), [step](ScaleJob& job, const CaptureControl&) { return job.advanceTo(step); },
        [this, step] { goTo(pageOf(step)); });
}

void ScaleWizard::goTo(Page page)
{
    target_ = page;
    proceed();
    target_.reset();
}

int ScaleWizard::nextId() const
{
    return target_ ? *target_ : QWizard::nextId();
}

QPushButton* ScaleWizard::rigButton(const std::function<std::pair<double, DeckSpot>()>& wanted)
{
    QPushButton* const button = ui::makeButton("loadRig", tr("&Do that to the simulated rig"), [this, wanted] {
        const auto [load, spot] = wanted();
        placeLoad(*workspace().rig(), scale(), load, spot);
    });
    connect(this, &QWizard::currentIdChanged, button,
            [this, button] { button->setVisible(scale().simulated && workspace().rig() != nullptr); });
    return button;
}

} // namespace steelyard::wizards
