#include "core/jobs/cell/shunt_job.h"

#include "core/base/tr.h"

namespace steelyard {

ShuntJob::ShuntJob(std::shared_ptr<Session> session, Store store)
    : Job("shunt", std::move(store)), session_(std::move(session))
{}

QString ShuntJob::title() const
{
    return Tr::tr("Shunt check");
}

std::vector<JobStep> ShuntJob::steps() const
{
    using enum JobStep::State;
    return {{.key = "measure",
             .title = Tr::tr("Measure"),
             .instruction = Tr::tr("Leave the load as it is."),
             .action = Tr::tr("Measure"),
             .state = result_ ? Done : Open},
            {.key = "result",
             .title = Tr::tr("Result"),
             .instruction = result_ ? Tr::tr("The shunt is off again.") : QString(),
             .state = result_ ? Done : Locked}};
}

Result<void> ShuntJob::perform(const JobStep& /*step*/, const JobControl& control)
{
    SY_ASSIGN(const std::shared_ptr<Session> held, Session::hold(session_, title()));
    result_.reset();
    SY_ASSIGN(result_, checkShunt(*held, store(), control.capture));
    return {};
}

} // namespace steelyard
