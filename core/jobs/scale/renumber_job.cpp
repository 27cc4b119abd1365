#include "core/jobs/scale/renumber_job.h"

#include "core/base/tr.h"

namespace steelyard {

QString RenumberJob::title() const
{
    return scale() ? Tr::tr("Renumber %1").arg(scale()->name) : Tr::tr("Renumber a scale");
}

Result<void> RenumberJob::study(const JobControl& /*control*/)
{
    planned_.reset();
    return {};
}

std::vector<JobStep> RenumberJob::ownSteps() const
{
    return {{.key = "setUp",
             .title = Tr::tr("Addresses"),
             .instruction = Tr::tr("The addresses will rise with the positions. Check that the positions are right."),
             .action = Tr::tr("Preview"),
             .state = planned_ ? JobStep::State::Done : JobStep::State::Open}};
}

Result<void> RenumberJob::performOwn(const JobStep& /*step*/, const JobControl& control)
{
    planned_.reset();
    SY_ASSIGN(planned_, Renumbering::plan(*connected(), store(), firstAddress_, control.stop()));
    return {};
}

Result<GroupPreview> RenumberJob::write(const JobControl& control)
{
    // A copy, since a try that has moved nothing leaves the plan as good as it was.
    Renumbering renumbering = planned_.value();
    SY_TRY(renumbering.carryOut(*connected(), control.consent, control.progress));
    return renumbering.preview();
}

bool RenumberJob::continues(const JournalEntry& entry) const
{
    return Renumbering::made(store(), entry) && Renumbering::scaleOf(store(), entry) == scale()->id;
}

void RenumberJob::describeWrite(JobStep& step) const
{
    const bool needless = planned_ && planned_->movesNothing();
    step.title = Tr::tr("Renumber");
    step.instruction = needless ? Tr::tr("The addresses already follow the deck.") : Tr::tr("Check the new addresses.");
    step.action = needless ? Tr::tr("Go on") : Tr::tr("Renumber");
}

void RenumberJob::describeResult(JobStep& step) const
{
    step.instruction = Tr::tr("The addresses follow the deck, and each cell answers at its own.");
    step.result = Tr::tr("In order");
}

} // namespace steelyard
