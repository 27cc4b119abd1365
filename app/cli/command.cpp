#include "app/cli/command.h"

namespace steelyard::cli {

void Options::input(const char* name, QString& path, const QString& help, Need need)
{
    text(name, path, help, need);
    files_.inputs.push_back(&path);
}

void Options::inputs(const char* name, QStringList& paths, const QString& help, Need need)
{
    list(name, paths, help, need);
    files_.inputLists.push_back(&paths);
}

void Options::output(const char* name, QString& path, const QString& help, Need need)
{
    text(name, path, help, need);
    files_.outputs.push_back(&path);
}

std::vector<CommandPointer> allCommands()
{
    std::vector<CommandPointer> commands;
    for (const auto make : {portsCommand,         scanCommand,         paramsCommand,
                            getCommand,           setCommand,          doCommand,
                            watchCommand,         recordCommand,       sealCommand,
                            messageCommand,       calibrateCommand,    lineariseCommand,
                            compensateCommand,    correctionCommand,   fitSpanCommand,
                            fitPolynomialCommand, fitLinearityCommand, fitTemperatureCommand,
                            fitCornersCommand,    verifyCommand,       gravityCommand,
                            recoverCommand,       numberBusCommand,    busRateCommand,
                            backupCommand,        diffCommand,         restoreCommand,
                            historyCommand,       undoCommand,         resumeCommand,
                            healthCommand,        gatherCommand,       bundleCommand,
                            consoleCommand,       simulateCommand,     referenceCommand,
                            exportCommand,        decodeCommand}) {
        commands.push_back(make());
    }
    commands.push_back(monitorCommand());
    commands.push_back(watchScaleCommand());
    for (const auto makeSeveral :
         {scaleCommands, wholeScaleCommands, visitCommands, storeCommands, storeRepairCommands, recordingCommands,
          filterCommands, checkweigherCommands, labCommands, instrumentCommands}) {
        std::ranges::move(makeSeveral(), std::back_inserter(commands));
    }
    commands.push_back(surveyCommand());
    return commands;
}

} // namespace steelyard::cli
