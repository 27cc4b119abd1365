#pragma once

#include "app/cli/context.h"
#include "core/jobs/lab/lab_run.h"

namespace steelyard::cli {

CommandPointer characteriseCommand();
CommandPointer labPlanCommand();
CommandPointer labTestCommand();
CommandPointer labApplyCommand();
CommandPointer labRunCommand();
CommandPointer labResumeCommand();
CommandPointer labReportCommand();
CommandPointer labCompareCommand();

// Gives the latest run where the id is empty.
Result<LabRun> storedRun(Context& context, const QString& id);
void declareReportFolder(Options& options, QString& folder);
// Gives a run's verdicts, and writes its reports if a folder is named.
Result<Outcome> reportRun(Context& context, const LabRun& run, const QString& folder);

} // namespace steelyard::cli
