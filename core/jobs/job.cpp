#include "core/jobs/job.h"

#include "core/base/tr.h"
#include "core/store/ledger.h"

namespace steelyard {

namespace {

Error notPossibleNow(const JobStep& step)
{
    return {ErrorKind::BadInput, step.state == JobStep::State::Locked
                                     ? Tr::tr("The steps before “%1” must be done first.").arg(step.title)
                                     : Tr::tr("That cannot be done with the step “%1”.").arg(step.title)};
}

} // namespace

Job::Job(QString kind, Store store) : kind_(std::move(kind)), store_(std::move(store)), id_(newRecordId()) {}

JobStatus Job::status() const
{
    JobStatus now{.title = title(), .steps = steps(), .finished = finished()};
    now.next = nextStep(now.steps);
    return now;
}

QString Job::nextStep(const std::vector<JobStep>& all) const
{
    const auto waiting = std::ranges::find_if(all, &JobStep::waiting);
    return waiting != all.end() ? waiting->key : all.back().key;
}

Result<JobStep> Job::stepNamed(const QString& key) const
{
    const std::vector<JobStep> all = steps();
    const auto found = std::ranges::find(all, key, &JobStep::key);
    if (found == all.end()) {
        return fail(ErrorKind::BadInput, Tr::tr("This job has no step “%1”.").arg(key));
    }
    return *found;
}

// A step that failed may have changed the state too. Its own error matters more than one of the store.
Result<void> Job::saveAfter(Result<void> work)
{
    Result<void> saved = save();
    return work ? std::move(saved) : std::move(work);
}

Result<void> Job::take(const QString& key, const JobControl& control)
{
    SY_ASSIGN(const JobStep step, stepNamed(key));
    if (!step.canBeTaken()) {
        return fail(notPossibleNow(step));
    }
    SY_TRY(step.consequences().check(control.consent));
    return saveAfter(perform(step, control));
}

Result<void> Job::skip(const QString& key)
{
    SY_ASSIGN(const JobStep step, stepNamed(key));
    if (!step.optional || step.state == JobStep::State::Locked) {
        return fail(notPossibleNow(step));
    }
    return saveAfter(leaveOut(step));
}

Result<void> Job::keep(const QString& key)
{
    SY_ASSIGN(const JobStep step, stepNamed(key));
    if (step.state != JobStep::State::Doubted) {
        return fail(notPossibleNow(step));
    }
    return saveAfter(acceptDoubt(step));
}

Result<void> Job::leaveOut(const JobStep& step)
{
    return fail(notPossibleNow(step));
}

Result<void> Job::acceptDoubt(const JobStep& step)
{
    return fail(notPossibleNow(step));
}

Result<void> Job::restore(const QJsonObject& /*state*/, const JobControl& /*control*/)
{
    return fail(ErrorKind::Unsupported, Tr::tr("That job cannot be reopened."));
}

Result<void> Job::reopen(const QString& id, const JobControl& control)
{
    SY_ASSIGN(const QJsonObject state, stateOfJob(store_, id));
    SY_TRY(restore(state, control));
    id_ = id; // only now, so that a job that could not be restored is never overwritten
    return {};
}

Result<void> Job::save()
{
    const std::optional<QJsonObject> state = storedState();
    if (!state) {
        return {};
    }
    const JobStatus now = status();
    return saveJob(store_,
                   {.id = id_,
                    .kind = kind_,
                    .title = now.title,
                    .progress = now.progress(),
                    .finished = now.finished,
                    .device = device()},
                   *state);
}

Result<void> Job::discard()
{
    SY_TRY(leave());
    return forgetJob(store_, id_);
}

} // namespace steelyard
