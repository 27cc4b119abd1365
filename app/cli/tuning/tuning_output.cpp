#include "app/cli/tuning/tuning_output.h"

#include "app/cli/job_driver.h"
#include "app/cli/output.h"
#include "app/cli/terminal.h"

#include <QTemporaryDir>

namespace steelyard::cli {

Result<Store> storeForTuning(Context& context, bool writes)
{
    if (Result<Store> own = context.records(); own || writes) {
        return own;
    }
    return Store::open(QTemporaryDir().path());
}

Result<Outcome> writeTuning(Context& context, TuningJob& job, Session& session)
{
    const Plan plan = job.plan().value();
    if (context.common().dryRun) {
        return context.carryOut(session, plan);
    }
    const ParameterTable& table = session.family().parameters();
    if (plan.consequences.needAgreement() && !context.common().yes && inputIsTerminal()) {
        tell(changesOutcome(table, plan.changes, {}).text);
    }
    SY_TRY(JobDriver(context, job).take("write"));
    const Applied& applied = job.applied().value();
    Outcome outcome = changesOutcome(table, applied.changes, plan.consequences.notes);
    if (applied.seal.counter) {
        outcome.json.insert("seal_counter", *applied.seal.counter);
    }
    return outcome;
}

} // namespace steelyard::cli
