#include "core/jobs/job_step.h"

#include "core/base/tr.h"

namespace steelyard {

RigState WantedLoad::setUp(RigState rig) const
{
    rig.load = kilograms;
    rig.x = x.value_or(rig.x);
    rig.y = y.value_or(rig.y);
    rig.temperature = temperature.value_or(rig.temperature);
    return rig;
}

bool JobStep::canBeTaken() const
{
    return !action.isEmpty() && state != State::Locked && (state != State::Done || repeatable);
}

const JobStep* JobStatus::find(const QString& key) const
{
    const auto found = std::ranges::find(steps, key, &JobStep::key);
    return found != steps.end() ? &*found : nullptr;
}

QString JobStatus::progress() const
{
    const JobStep* const step = find(next);
    if (step == nullptr) {
        return {};
    }
    if (finished) {
        return step->result.isEmpty() ? Tr::tr("Finished") : step->result;
    }
    const QString name = step->group.isEmpty() ? step->title : QString("%1, %2").arg(step->group, step->title);
    return Tr::tr("Next: %1").arg(name);
}

} // namespace steelyard
