#pragma once

#include "core/base/result.h"

#include <QJsonObject>
#include <QStringList>

#include <memory>
#include <optional>

namespace steelyard::cli {

class Context;

enum class Need { Optional, Required };

// The members of a command that name files.
struct FileOptions {
    std::vector<const QString*> inputs;
    std::vector<const QStringList*> inputLists;
    std::vector<QString*> outputs;
};

// Binds a command's members to its options. A name without dashes is a positional argument.
class Options {
public:
    virtual ~Options() = default;

    virtual void flag(const char* name, bool& target, const QString& help) = 0;
    virtual void text(const char* name, QString& target, const QString& help, Need need = Need::Optional) = 0;
    virtual void list(const char* name, QStringList& target, const QString& help, Need need = Need::Optional) = 0;
    // The number may have a decimal point or comma, or be hexadecimal.
    virtual void number(const char* name, std::optional<double>& target, const QString& help,
                        Need need = Need::Optional) = 0;
    virtual void whole(const char* name, std::optional<int>& target, const QString& help,
                       Need need = Need::Optional) = 0;

    // Every file that a command reads or writes is declared by one of these, so that `NamedFiles` can guard it.
    void input(const char* name, QString& path, const QString& help, Need need = Need::Optional);
    void inputs(const char* name, QStringList& paths, const QString& help, Need need = Need::Optional);
    void output(const char* name, QString& path, const QString& help, Need need = Need::Optional);
    [[nodiscard]] const FileOptions& files() const { return files_; }

private:
    FileOptions files_;
};

struct Outcome {
    QJsonObject json;
    QString text;
    bool answerIsNo = false;
    std::optional<Error> failure; // of a part of the work: the rest is shown, and this decides the exit status
};

class Command {
public:
    virtual ~Command() = default;

    // Two words for a command within a group, as in "fit span".
    [[nodiscard]] virtual QString name() const = 0;
    [[nodiscard]] virtual QString summary() const = 0;
    virtual void declare(Options& options) = 0;
    virtual Result<Outcome> run(Context& context) = 0;
};

using CommandPointer = std::unique_ptr<Command>;

CommandPointer portsCommand();
CommandPointer scanCommand();
CommandPointer paramsCommand();
CommandPointer getCommand();
CommandPointer setCommand();
CommandPointer doCommand();
CommandPointer watchCommand();
CommandPointer recordCommand();
CommandPointer exportCommand();
CommandPointer sealCommand();
CommandPointer messageCommand();
CommandPointer calibrateCommand();
CommandPointer lineariseCommand();
CommandPointer compensateCommand();
CommandPointer correctionCommand();
CommandPointer fitSpanCommand();
CommandPointer fitPolynomialCommand();
CommandPointer fitLinearityCommand();
CommandPointer fitTemperatureCommand();
CommandPointer gravityCommand();
CommandPointer recoverCommand();
CommandPointer numberBusCommand();
CommandPointer busRateCommand();
CommandPointer backupCommand();
CommandPointer diffCommand();
CommandPointer restoreCommand();
CommandPointer historyCommand();
CommandPointer undoCommand();
CommandPointer resumeCommand();
CommandPointer surveyCommand();
CommandPointer healthCommand();
CommandPointer gatherCommand();
CommandPointer bundleCommand();
CommandPointer consoleCommand();
CommandPointer decodeCommand();
CommandPointer monitorCommand();
CommandPointer watchScaleCommand();
CommandPointer fitCornersCommand();
CommandPointer verifyCommand();
CommandPointer simulateCommand();
CommandPointer referenceCommand();

template <typename... Each>
std::vector<CommandPointer> commandsOf()
{
    std::vector<CommandPointer> commands;
    (commands.push_back(std::make_unique<Each>()), ...);
    return commands;
}

std::vector<CommandPointer> scaleCommands();
std::vector<CommandPointer> visitCommands();
std::vector<CommandPointer> storeCommands();
std::vector<CommandPointer> certificateCommands();
std::vector<CommandPointer> customerCommands();
std::vector<CommandPointer> wholeScaleCommands();
std::vector<CommandPointer> storeRepairCommands();
std::vector<CommandPointer> recordingCommands();
std::vector<CommandPointer> filterCommands();
std::vector<CommandPointer> labCommands();
std::vector<CommandPointer> instrumentCommands();
std::vector<CommandPointer> allCommands();
std::vector<CommandPointer> checkweigherCommands();

} // namespace steelyard::cli
