#include "app/cli/command.h"

namespace steelyard::cli {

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
                            healthCommand,        bundleCommand,       consoleCommand,
                            simulateCommand,      referenceCommand}) {
        commands.push_back(make());
    }
    for (const auto makeSeveral : {scaleCommands, visitCommands, storeCommands, recordingCommands, filterCommands,
                                   checkweigherCommands, labCommands}) {
        std::ranges::move(makeSeveral(), std::back_inserter(commands));
    }
    return commands;
}

} // namespace steelyard::cli
