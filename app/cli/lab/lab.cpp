#include "app/cli/lab/lab.h"

#include "core/base/tr.h"

namespace steelyard::cli {

Result<LabRun> storedRun(Context& context, const QString& id)
{
    SY_ASSIGN(const Store* const store, context.store());
    SY_ASSIGN(const std::vector<LabRun> all, LabRun::all(*store));
    return all.empty() ? fail(ErrorKind::BadInput, Tr::tr("There is no run yet."))
                       : LabRun::load(*store, id.isEmpty() ? all.front().id : id);
}

std::vector<CommandPointer> labCommands()
{
    std::vector<CommandPointer> commands;
    for (const auto make : {characteriseCommand, labPlanCommand, labTestCommand, labRunCommand, labResumeCommand,
                            labApplyCommand, labReportCommand, labCompareCommand}) {
        commands.push_back(make());
    }
    return commands;
}

} // namespace steelyard::cli
