#include "app/cli/context.h"
#include "app/cli/named_files.h"
#include "app/cli/output.h"
#include "app/cli/parser_words.h"
#include "app/cli/terminal.h"
#include "app/wiring/environment.h"
#include "core/base/system.h"
#include "core/base/tr.h"
#include "core/bus/trace_file.h"
#include "core/store/store_copies.h"
#include "ui/reports/pdf.h"

#include <CLI/CLI.hpp>

#include <cmath>
#include <sstream>

namespace steelyard::cli {
namespace {

class Cli11Options final : public Options {
public:
    explicit Cli11Options(CLI::App& command) : command_(command) {}

    void flag(const char* name, bool& target, const QString& help) override
    {
        command_.add_flag(name, target, help.toStdString());
    }

    void text(const char* name, QString& target, const QString& help, Need need) override
    {
        single(name, help, need, [&target](const QString& word) { target = word; });
    }

    void list(const char* name, QStringList& target, const QString& help, Need need) override
    {
        const auto keep = [&target](const std::vector<std::string>& words) {
            std::ranges::transform(words, std::back_inserter(target), QString::fromStdString);
        };
        command_.add_option_function<std::vector<std::string>>(name, keep, help.toStdString())
            ->required(need == Need::Required);
    }

    void number(const char* name, std::optional<double>& target, const QString& help, Need need) override
    {
        single(name, help, need, [&target, name](const QString& word) {
            target = numberFrom(name, word);
        })->type_name("NUMBER");
    }

    void whole(const char* name, std::optional<int>& target, const QString& help, Need need) override
    {
        single(name, help, need, [&target, name](const QString& word) {
            const double number = numberFrom(name, word);
            if (number != std::round(number) || std::abs(number) > std::numeric_limits<int>::max()) {
                throw CLI::ValidationError(
                    name, Tr::tr("“%1” is not a whole number of a usable size.").arg(word).toStdString());
            }
            target = static_cast<int>(number);
        })->type_name("N");
    }

private:
    static double numberFrom(const char* name, const QString& word)
    {
        const Result<double> number = parseNumber(word, DecimalMark::Point);
        if (!number) {
            throw CLI::ValidationError(name, number.error().message.toStdString());
        }
        return *number;
    }

    CLI::Option* single(const char* name, const QString& help, Need need,
                        const std::function<void(const QString&)>& keep)
    {
        const auto convert = [keep](const std::string& word) { keep(QString::fromStdString(word)); };
        return command_.add_option_function<std::string>(name, convert, help.toStdString())
            ->required(need == Need::Required);
    }

    CLI::App& command_;
};

int exitStatus(ErrorKind kind)
{
    switch (kind) {
    case ErrorKind::BadInput:
    case ErrorKind::Unsupported: return 2;
    case ErrorKind::NeedsConsent:
    case ErrorKind::Sealed: return 4;
    default: return 3;
    }
}

int report(const Result<Outcome>& result, bool json)
{
    Outcome outcome = result ? *result : Outcome{.failure = result.error()};
    if (outcome.failure) {
        outcome.json.insert("error", errorJson(*outcome.failure));
    }
    if (json && !outcome.json.isEmpty()) {
        print(outcome.json);
    } else if (!json && !outcome.text.isEmpty()) {
        print(outcome.text);
    }
    if (outcome.failure) {
        tell(outcome.failure->message);
        return exitStatus(outcome.failure->kind);
    }
    if (const Result<void> printed = checkPrinted(); !printed) {
        tell(printed.error().message);
        return exitStatus(printed.error().kind);
    }
    return outcome.answerIsNo ? 1 : 0;
}

CLI::App* addCommand(CLI::App& program, const Command& command)
{
    CLI::App* parent = &program;
    const QStringList words = command.name().split(' ');
    if (words.size() > 1) {
        const std::string group = words.front().toStdString();
        const auto known = program.get_subcommands([&](CLI::App* app) { return app->get_name() == group; });
        parent = known.empty() ? program.add_subcommand(group)->require_subcommand(1) : known.front();
        parent->description(parent->get_description() + (known.empty() ? "" : ", ") + words.back().toStdString());
    }
    return parent->add_subcommand(words.back().toStdString(), command.summary().toStdString());
}

// Only a PDF needs fonts and charts, which take a moment to load.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv)
{
    const bool namesPdf = std::any_of(argv, argv + argc, [](const char* word) {
        return QString::fromLocal8Bit(word).endsWith(".pdf", Qt::CaseInsensitive);
    });
    if (namesPdf || (argc > 1 && QStringList{"report", "lab", "characterise"}.contains(argv[1]))) {
        return ui::makeOffscreenApplication(argc, argv);
    }
    return std::make_unique<QCoreApplication>(argc, argv);
}

Result<Outcome> runAndRelease(Command& chosen, std::vector<CommandPointer> commands, const CommonOptions& common,
                              const std::stop_token& stop)
{
    auto context = std::make_unique<Context>(common, stop);
    Result<Outcome> outcome = chosen.run(*context);
    for (const QString& key : outcome ? context->addedJson().keys() : QStringList()) {
        outcome->json.insert(key, context->addedJson()[key]);
    }
    if (const Result<void> unharmed = context->checkNoAccident(); outcome && !unharmed) {
        if (!outcome->text.isEmpty()) {
            tell(outcome->text);
        }
        outcome = fail(unharmed.error());
    }
    const std::shared_ptr<TraceFile> trace = context->traffic().trace();
    // A command may still hold sessions, which must end before the context's buses. Those end here, so that the
    // device is released before a script hears the result.
    commands.clear();
    context.reset();
    const Result<void> traced = trace ? trace->close() : Result<void>();
    if (traced) {
        return outcome;
    }
    if (!outcome) {
        tell(traced.error().message);
        return outcome;
    }
    tell(outcome->text);
    return fail(traced.error().kind, traced.error().message + ' ' + Tr::tr("The command itself ran to its end."));
}

// This also brings out a damaged store after a command that can do without one.
void refreshStoreCopy(const Result<Outcome>& outcome)
{
    const Result<void> copied = StoreCopies(app::dataFolder()).refresh();
    const QString said = outcome ? outcome->text : outcome.error().message;
    if (!copied && !said.contains(Store::pathIn(app::dataFolder()))) {
        tell(copied.error().message);
    }
}

int runProgram(int argc, char** argv)
{
    prepareProcess();
    const Interruption interruption;
    const std::unique_ptr<QCoreApplication> application = makeApplication(argc, argv);
    app::introduceApplication();

    CLI::App program(Tr::tr("Finds, configures and calibrates digital load cells.").toStdString(), "steelyard-cli");
    program.allow_windows_style_options(false); // a path may begin with a slash there too
    translateHelp(program);
    program.set_version_flag("--version", QCoreApplication::applicationVersion().toStdString(),
                             Tr::tr("Show the version").toStdString());
    program.require_subcommand(0, 1);
    CommonOptions common;
    std::vector<CommandPointer> commands = allCommands();
    Command* chosen = nullptr;
    FileOptions fileOptions;
    for (const CommandPointer& each : commands) {
        Command* const command = each.get();
        CLI::App* const parser = addCommand(program, *command);
        Cli11Options options(*parser);
        command->declare(options);
        common.declare(options);
        parser->final_callback([&chosen, &fileOptions, command, files = options.files()] {
            chosen = command;
            fileOptions = files;
        });
    }
    // Qt has them in Unicode on every system. CLI11 takes them last first.
    const QStringList arguments = QCoreApplication::arguments();
    std::vector<std::string> words;
    std::transform(arguments.rbegin(), arguments.rend() - 1, std::back_inserter(words),
                   [](const QString& word) { return word.toStdString(); });
    try {
        program.parse(words);
    } catch (const CLI::Success& helpOrVersion) {
        std::ostringstream text;
        program.exit(helpOrVersion, text);
        return report(Outcome{.text = QString::fromStdString(text.str()).chopped(1)}, false);
    } catch (const CLI::ParseError& error) {
        return report(
            fail(ErrorKind::BadInput, Tr::tr("%1. See --help.").arg(explain(error, program, arguments.last()))),
            arguments.contains("--json"));
    }
    if (chosen == nullptr) {
        return report(fail(ErrorKind::BadInput, QString::fromStdString(program.help())), false);
    }
    const app::Logging logging("steelyard-cli");
    common.trace = devicePath(common.trace).value_or(common.trace);
    for (QString* const path : fileOptions.outputs) {
        *path = devicePath(*path).value_or(*path);
    }
    NamedFiles files(fileOptions, common.trace, common.dryRun);
    Result<Outcome> outcome = files.prepare().and_then(
        [&] { return runAndRelease(*chosen, std::move(commands), common, interruption.token()); });
    files.conclude(outcome);
    if (!common.dryRun) {
        refreshStoreCopy(outcome);
    }
    return report(outcome, common.json);
}

} // namespace
} // namespace steelyard::cli

int main(int argc, char** argv)
{
    try {
        return steelyard::cli::runProgram(argc, argv);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 3;
    }
}
